//! A program that imports all of this crate beside all of nalgebra.
//!
//! A name that both crates export is an error only where it is used. So this module uses each of
//! our names, and those of nalgebra that a library of numbers might want for itself.

use elemfn::*;
use nalgebra::*;

#[allow(unused_imports)]
mod names {
    use super::{Acos, Acosh, Asin, Asinh, Atan, Atan2, Atanh, Cbrt, Cos, Cosh, Exp, Exp2, Exp10};
    use super::{Ball, Fixed, Float, Parts, Precision, Radius, Round, float};
    #[cfg(feature = "alloc")]
    use super::{BigBall, BigFloat};
    use super::{
        ExactValue, IntegerError, ParseError, PartsError, PrecisionError, PrimitiveInteger,
    };
    use super::{Expm1, Hypot, Log, Log1p, Log2, Log10, Pow, Powi, Sin, SinCos, Sinh, Tan, Tanh};

    use super::{Cholesky, LU, Norm, QR, SVD, Scale, Schur, Unit};
    use super::{Complex, ComplexField, Field, Quaternion, RealField, Scalar};
    use super::{Const, Dim, Dyn, RawStorage, Storage};
    use super::{DMatrix, Matrix, MatrixView, MatrixViewMut, SMatrix, SquareMatrix};
    use super::{DVector, Point, RowVector, SVector, Vector, VectorView, VectorViewMut};
    use super::{abs, center, clamp, convert, distance, inf, max, min, one, sup, wrap, zero};
}

#[test]
fn both_crates_can_be_imported_whole() {
    let z: Complex<Float<2>> = Complex::new(float!(3), Float::PI);
    assert_eq!(Vector2::new(z.re, z.im).x, Float::from(3));
}
