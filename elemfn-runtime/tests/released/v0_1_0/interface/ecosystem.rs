//! The traits of other crates.

#[cfg(feature = "num-traits")]
fn with_num_traits<const N: usize, const M: usize>() {
    use elemfn::{Float, ParseError};
    use num_traits::float::{FloatCore, TotalOrder};
    use num_traits::real::Real;
    use num_traits::{
        AsPrimitive, Bounded, ConstOne, ConstZero, Euclid, FloatConst, FromPrimitive, Inv, MulAdd,
        MulAddAssign, Num, NumCast, One, Pow, Signed, ToPrimitive, Zero,
    };

    implements! {
        Float<N>: num_traits::Float, FloatCore, FloatConst, TotalOrder, Real,
            Num<FromStrRadixErr = ParseError>, Zero, One, ConstZero, ConstOne, Signed, Bounded,
            Euclid, Inv<Output = Float<N>>, MulAdd<Output = Float<N>>, MulAddAssign,
            FromPrimitive, ToPrimitive, NumCast, AsPrimitive<Float<M>>;
    }

    macro_rules! casts {
        ($($primitive:ty)*) => {$(implements! {
            Float<N>: AsPrimitive<$primitive>;
            $primitive: AsPrimitive<Float<N>>;
        })*};
    }
    for_each_integer!(casts);
    casts!(f32 f64);

    macro_rules! powers {
        ($($exponent:ty)*) => { implements!(Float<N>: $(Pow<$exponent, Output = Float<N>>),*;) };
    }
    powers!(Float<N> u8 u16 u32 u64 usize i8 i16 i32 i64 isize f32 f64);
}

#[cfg(feature = "simba")]
fn with_simba<const N: usize, const M: usize>() {
    use approx::{AbsDiffEq, RelativeEq, UlpsEq};
    use elemfn::Float;
    use simba::scalar::{ComplexField, Field, RealField, SubsetOf};
    use simba::simd::{PrimitiveSimdValue, SimdValue};

    implements! {
        Float<N>: AbsDiffEq<Epsilon = Float<N>>, RelativeEq, UlpsEq,
            SimdValue<Element = Float<N>, SimdBool = bool>, PrimitiveSimdValue,
            Field, ComplexField<RealField = Float<N>>, RealField, nalgebra::RealField,
            SubsetOf<f32>, SubsetOf<f64>, SubsetOf<Float<M>>;
    }

    macro_rules! subsets {
        ($($primitive:ty)*) => { implements!($($primitive: SubsetOf<Float<N>>;)*) };
    }
    for_each_integer!(subsets);
    subsets!(f32 f64);
}

#[cfg(feature = "rand")]
fn with_rand<const N: usize, const M: usize>() {
    use elemfn::Float;
    use rand::distr::uniform::{SampleUniform, UniformSampler};
    use rand::distr::{Distribution, Open01, OpenClosed01, StandardUniform};
    use std::fmt::Debug;

    type Sampler<const N: usize> = <Float<N> as SampleUniform>::Sampler;
    have_auto_traits!(Sampler<N>);
    implements! {
        Float<N>: SampleUniform;
        Sampler<N>: UniformSampler<X = Float<N>>, Clone, Copy, Debug, PartialEq;
        StandardUniform: Distribution<Float<N>>;
        OpenClosed01: Distribution<Float<N>>;
        Open01: Distribution<Float<N>>;
    }
}

#[cfg(feature = "serde")]
fn with_serde<const N: usize, const M: usize>() {
    use serde::{Serialize, de::DeserializeOwned};

    implements! {
        elemfn::Float<N>: Serialize, DeserializeOwned;
        elemfn::Ball<N>: Serialize, DeserializeOwned;
        elemfn::Radius: Serialize, DeserializeOwned;
        elemfn::Precision: Serialize, DeserializeOwned;
    }
    #[cfg(feature = "alloc")]
    implements! {
        elemfn::BigFloat: Serialize, DeserializeOwned;
        elemfn::BigBall: Serialize, DeserializeOwned;
    }
}
