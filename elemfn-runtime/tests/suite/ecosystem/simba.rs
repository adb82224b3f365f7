//! `Float<N>` as a scalar of nalgebra, and the comparisons of approx.

use super::assert_like_f64;
use approx::{RelativeEq, UlpsEq, assert_relative_eq};
use elemfn::{Float, float};
use nalgebra::{Complex, Matrix2, Matrix3, Rotation2, Rotation3, Vector2, Vector3};
use simba::scalar::{ComplexField, RealField};

#[test]
fn methods_behave_as_those_of_f64() {
    macro_rules! methods {
        ($($unary:ident)*; $($binary:ident)*; $($real:ident)*) => {
            assert_like_f64!(|x, y|
                $(ComplexField::$unary(x),)* $(ComplexField::$binary(x, y),)*
                $(RealField::$real(x, y)),*);
        };
    }
    methods! {
        real imaginary conjugate modulus modulus_squared norm1 argument signum abs recip floor ceil
        round trunc fract sqrt cbrt exp ln sin cos atan sinh sinc;
        scale unscale powf powc log hypot;
        min max atan2 copysign
    }
    assert_like_f64!(|x, y| x.to_exp().0, x.to_exp().1, x.try_sqrt().unwrap_or(y));
    macro_rules! constants {
        ($($name:ident)*) => { $(assert_eq!(Float::<2>::$name().to_f64(), f64::$name());)* };
    }
    constants! {
        pi two_pi frac_pi_2 frac_pi_3 frac_pi_4 frac_pi_6 frac_pi_8 frac_1_pi frac_2_pi
        frac_2_sqrt_pi e log2_e log10_e ln_2 ln_10
    }
}

/// Users may rely on these, so they stay as docs/ecosystem.md lists them.
#[test]
fn the_differences_from_f64_are_kept() {
    type F = Float<2>;
    for (min, max, theirs) in [(f64::NAN, 3.0, 1.0), (0.0, f64::NAN, 1.0), (3.0, 0.0, 3.0)] {
        assert!(RealField::clamp(F::ONE, min.into(), max.into()).is_nan());
        assert_eq!(RealField::clamp(1.0, min, max), theirs);
    }
    assert!(!F::MAX.ulps_eq(&F::INFINITY, F::ZERO, 1) && f64::MAX.ulps_eq(&f64::INFINITY, 0.0, 1));
    assert!(!F::ZERO.ulps_eq(&F::ZERO.next_up(), F::ZERO, 1));
    assert!(0_f64.ulps_eq(&0_f64.next_up(), 0.0, 1));
}

/// docs/ecosystem.md warns of these calls. If one of them improves, its row there should go.
#[test]
fn constants_of_f64_limit_some_calls() {
    type F = Float<4>;
    let error = |x: F, truth: i32| (x - F::from(truth)).abs().to_f64();
    let eight = Complex::from(F::from(8));
    assert!((1e-17..1e-15).contains(&error(ComplexField::cbrt(eight).re, 2)));
    assert!(error(eight.cbrt().re, 2) < 1e-75);

    let vector = Vector3::new(3, 4, 5).cast::<F>();
    assert!((1e-17..1e-15).contains(&error(vector.lp_norm(3), 6)));
    assert!(error(vector.lp_norm(4).powi(4), 962) < 1e-72);

    let axes = [Vector3::x_axis(), Vector3::y_axis(), Vector3::z_axis()];
    let is_observable = |gap: F| {
        let rotation = Rotation3::from_axis_angle(&axes[1], F::FRAC_PI_2 - gap);
        rotation.euler_angles_ordered(axes, false).1
    };
    assert!(is_observable(float!(1e-5)) && !is_observable(float!(1e-7)));
}

#[test]
fn decompositions_keep_the_precision() {
    type F = Float<3>;
    let epsilon = float!(1e-55);
    let matrix = Matrix3::new(2, -1, 0, -1, 2, -1, 0, -1, 2).cast::<F>();
    assert_relative_eq!(
        matrix.symmetric_eigenvalues().max(),
        F::SQRT_2 + F::from(2),
        epsilon = epsilon
    );
    assert_relative_eq!(matrix.singular_values().min(), F::from(2) - F::SQRT_2, epsilon = epsilon);
    assert_relative_eq!(matrix.cholesky().unwrap().determinant(), F::from(4), epsilon = epsilon);

    let turned = Rotation2::new(F::FRAC_PI_4) * Vector2::x();
    assert_relative_eq!(turned, Vector2::repeat(F::FRAC_1_SQRT_2), epsilon = epsilon);
    assert_eq!(turned.cast::<f64>().x, std::f64::consts::FRAC_1_SQRT_2);
    assert_eq!(turned.cast::<Float<1>>().y, Float::FRAC_1_SQRT_2);

    let (one, i) = (Complex::<F>::ONE, Complex::I);
    assert_eq!(Matrix2::new(one, i, i, one).determinant(), one + one);
}

#[test]
fn comparisons_count_steps_and_ratios() {
    type F = Float<2>;
    for start in [F::PI, F::ONE.next_down().next_down(), -F::ONE.next_up(), F::MIN_POSITIVE, F::MIN]
    {
        let mut x = start;
        for steps in 1..8 {
            x = x.next_up();
            // At the bottom of the range a difference rounds to zero, so no epsilon may accept it.
            let within =
                |most| [x.ulps_eq(&start, -F::ONE, most), start.ulps_eq(&x, -F::ONE, most)];
            assert_eq!([within(steps), within(steps - 1)], [[true; 2], [false; 2]], "{start:x}");
        }
    }
    for (a, b) in
        [(F::ONE, -F::ONE), (F::MAX, F::MIN_POSITIVE), (F::MAX, F::INFINITY), (F::NAN, F::NAN)]
    {
        assert!(!a.ulps_eq(&b, F::ZERO, u32::MAX) && !a.relative_eq(&b, F::ZERO, float!(0.5)));
    }
    assert!(F::INFINITY.relative_eq(&F::INFINITY, F::ZERO, F::ZERO));
    let near = |ratio| F::from(100).relative_eq(&F::from(99), F::ZERO, ratio);
    assert!(near(float!(0.0101)) && !near(float!(0.0099)));
}
