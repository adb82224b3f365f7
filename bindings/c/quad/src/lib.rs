//! `libelemfn_quad`: the elementary functions of libquadmath (`expq`) and of glibc (`expf128`).
//!
//! Nothing here or in the library computes in `f64`, because the caller may have changed the
//! floating-point state that Rust assumes.
#![cfg(all(target_os = "linux", target_arch = "x86_64"))]
#![allow(unsafe_code, reason = "this is an interface to C")]

mod call;
mod x86_64;

use call::call;
use elemfn::complex::Complex;
use elemfn::ieee::Binary128;
use elemfn::{Float, Round};
use std::cmp::Ordering;
use x86_64::Quad;

/// Exports a function under each of some names.
macro_rules! export {
    ([$($name:ident)*] $arguments:tt $(-> $result:ty)? = $value:expr) => {
        export!(@each [$($name)*] $arguments [$($result)?] $value);
    };
    (@each [$($name:ident)*] $arguments:tt $result:tt $value:expr) => {
        $(export!(@one $name $arguments $result $value);)*
    };
    (@one $name:ident ($($argument:ident: $type:ty),+) [$($result:ty)?] $value:expr) => {
        // SAFETY: the function has the signature and the meaning of the one that it stands in for.
        #[unsafe(no_mangle)]
        #[allow(improper_ctypes_definitions, reason = "a `Quad` passes as C's type does")]
        extern "C" fn $name($($argument: $type),+) $(-> $result)? {
            $value
        }
    };
}

/// Takes the method, its second argument if it has one, and the names in C.
macro_rules! real {
    ($($method:ident($($y:ident)?) $names:tt;)*) => {$(
        #[inline(always)]
        fn $method(x: Quad, $($y: Quad)?) -> Quad {
            let [value] = call(
                [x, $($y)?].map(Binary128::from),
                #[inline(always)]
                |[x, $($y)?], mode| [x.$method($($y,)? mode)],
                |[x, $($y)?]| [x.$method($($y,)? Round::Zero).0],
            );
            value.into()
        }

        export!($names (x: Quad $(, $y: Quad)?) -> Quad = $method(x, $($y)?));
    )*};
}

real! {
    exp_round() [expq expf128];
    exp2_round() [exp2q exp2f128];
    exp10_round() [exp10f128];
    exp_m1_round() [expm1q expm1f128];
    ln_round() [logq logf128];
    log2_round() [log2q log2f128];
    log10_round() [log10q log10f128];
    ln_1p_round() [log1pq log1pf128];
    powf_round(y) [powq powf128];
    sqrt_round() [sqrtq sqrtf128];
    rsqrt_round() [];
    cbrt_round() [cbrtq cbrtf128];
    hypot_round(y) [hypotq hypotf128];
    sin_round() [sinq sinf128];
    cos_round() [cosq cosf128];
    tan_round() [tanq tanf128];
    sin_pi_round() [sinpif128];
    cos_pi_round() [cospif128];
    tan_pi_round() [tanpif128];
    asin_round() [asinq asinf128];
    acos_round() [acosq acosf128];
    atan_round() [atanq atanf128];
    atan2_round(y) [atan2q atan2f128];
    sinh_round() [sinhq sinhf128];
    cosh_round() [coshq coshf128];
    tanh_round() [tanhq tanhf128];
    asinh_round() [asinhq asinhf128];
    acosh_round() [acoshq acoshf128];
    atanh_round() [atanhq atanhf128];
}

// At -0, C has the infinity with that sign, where the library follows MPFR.
export!([rsqrtf128] (x: Quad) -> Quad = Binary128::from(rsqrt_round(x)).copysign(x.into()).into());

fn sin_cos(x: Quad) -> [Binary128; 2] {
    // Neither is ever near the largest number.
    call([x.into()], |[x], mode| x.sin_cos_round(mode).into(), |_| [Float::ZERO; 2])
}

export!([sincosq sincosf128] (x: Quad, sin: *mut Quad, cos: *mut Quad) = {
    let values = sin_cos(x).map(Quad::from);
    // SAFETY: the caller passes two places for numbers.
    unsafe { (*sin, *cos) = values.into() }
});

/// C's complex type, which passes in memory as this does.
type Pair = Complex<Binary128>;

export!([cexpiq] (x: Quad) -> Pair = {
    let [sin, cos] = sin_cos(x);
    Complex::new(cos, sin)
});
export!([cabsq cabsf128] (z: Pair) -> Quad = hypot_round(z.re.into(), z.im.into()));
export!([cargq cargf128] (z: Pair) -> Quad = atan2_round(z.im.into(), z.re.into()));

fn parts<T>((z, [re_side, im_side]): (Complex<T>, [Ordering; 2])) -> [(T, Ordering); 2] {
    [(z.re, re_side), (z.im, im_side)]
}

/// Takes the method, its second argument and that one's parts if it has one, the names in C, and
/// perhaps what amends the result.
macro_rules! complex {
    ($($method:ident($($w:ident = $c:ident $d:ident)?) $names:tt $($amend:ident)?;)*) => {$(
        const _: () = {
            #[inline(never)]
            fn value(z: Pair, $($w: Pair)?) -> Pair {
                let [re, im] = call(
                    [z.re, z.im, $($w.re, $w.im)?],
                    |[a, b, $($c, $d)?], mode| parts(Complex::new(a, b).$method($(Complex::new($c, $d),)? mode)),
                    |[a, b, $($c, $d)?]| {
                        parts(Complex::new(a, b).$method($(Complex::new($c, $d),)? Round::Zero)).map(|it| it.0)
                    },
                );
                $(let [re, im] = $amend(z, [re, im]);)?
                Complex::new(re, im)
            }

            export!($names (z: Pair $(, $w: Pair)?) -> Pair = value(z, $($w)?));
        };
    )*};
}

complex! {
    exp_round() [cexpq cexpf128];
    ln_round() [clogq clogf128];
    log10_round() [clog10q clog10f128];
    sqrt_round() [csqrtq csqrtf128];
    powf_round(w = c d) [cpowq cpowf128];
    sin_round() [csinq csinf128];
    cos_round() [ccosq ccosf128];
    tan_round() [ctanq ctanf128] keep_zero_im;
    asin_round() [casinq casinf128];
    acos_round() [cacosq cacosf128];
    atan_round() [catanq catanf128];
    sinh_round() [csinhq csinhf128];
    cosh_round() [ccoshq ccoshf128];
    tanh_round() [ctanhq ctanhf128] keep_zero_re;
    asinh_round() [casinhq casinhf128];
    acosh_round() [cacoshq cacoshf128] keep_right_angle;
    atanh_round() [catanhq catanhf128];
}

// Since C17, one part of these results is known where the other is NaN. The library follows MPC and C11.

fn keep_zero_re(z: Pair, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    [if z.re.is_zero() { z.re } else { re }, im]
}

fn keep_zero_im(z: Pair, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    [re, if z.im.is_zero() { z.im } else { im }]
}

fn keep_right_angle(z: Pair, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    let is_upright = z.re.is_zero() && z.im.is_nan();
    [re, if is_upright { atan2_round(Binary128::ONE.into(), z.re.into()).into() } else { im }]
}
