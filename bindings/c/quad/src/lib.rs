//! `libelemfn_quad`: the elementary functions of libquadmath (`expq`) and of glibc (`expf128`, and on
//! aarch64 `expl`).
//!
//! Nothing here or in the library computes in `f64`, because the caller may have changed the
//! floating-point state that Rust assumes.
#![cfg(all(
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64"),
    target_endian = "little"
))]
#![allow(unsafe_code, reason = "this is an interface to C")]

#[macro_use]
mod arch;
mod call;

use arch::{Pair, Quad};
use call::call;
use elemfn::complex::Complex;
use elemfn::ieee::Binary128;
use elemfn::{Float, Round};
use std::cmp::Ordering;

/// Exports a function under the names that its stem has in libquadmath and in glibc, or in one of them.
macro_rules! export {
    ([] $($function:tt)*) => {};
    ([$stem:ident] $($function:tt)*) => {
        export!([quadmath $stem] $($function)*);
        export!([glibc $stem] $($function)*);
    };
    ([quadmath $stem:ident] $($function:tt)*) => {
        export!(@one $stem "q" $($function)*);
    };
    ([glibc $stem:ident] $($function:tt)*) => {
        export!(@one $stem "f128" $($function)*);
        // Only there is `long double` binary128.
        #[cfg(target_arch = "aarch64")]
        export!(@one $stem "l" $($function)*);
    };
    (@one $stem:ident $suffix:literal $entry:ident $($function:tt)*) => {
        const _: () = {
            $entry!(concat!(stringify!($stem), $suffix), $($function)*);
        };
    };
}

/// Takes the method, its second argument if it has one, and the stem in C.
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

        export!($names plain (x: Quad $(, $y: Quad)?) -> Quad = $method(x, $($y)?));
    )*};
}

real! {
    exp_round() [exp];
    exp2_round() [exp2];
    exp10_round() [glibc exp10];
    exp_m1_round() [expm1];
    ln_round() [log];
    log2_round() [log2];
    log10_round() [log10];
    ln_1p_round() [log1p];
    powf_round(y) [pow];
    sqrt_round() [sqrt];
    rsqrt_round() [];
    cbrt_round() [cbrt];
    hypot_round(y) [hypot];
    sin_round() [sin];
    cos_round() [cos];
    tan_round() [tan];
    sin_pi_round() [glibc sinpi];
    cos_pi_round() [glibc cospi];
    tan_pi_round() [glibc tanpi];
    asin_round() [asin];
    acos_round() [acos];
    atan_round() [atan];
    atan2_round(y) [atan2];
    sinh_round() [sinh];
    cosh_round() [cosh];
    tanh_round() [tanh];
    asinh_round() [asinh];
    acosh_round() [acosh];
    atanh_round() [atanh];
}

// At -0, C has the infinity with that sign, where the library follows MPFR.
export!([glibc rsqrt] plain (x: Quad) -> Quad = Binary128::from(rsqrt_round(x)).copysign(x.into()).into());

fn sin_cos(x: Quad) -> [Binary128; 2] {
    // Neither is ever near the largest number.
    call([x.into()], |[x], mode| x.sin_cos_round(mode).into(), |_| [Float::ZERO; 2])
}

export!([sincos] plain (x: Quad, sin: *mut Quad, cos: *mut Quad) = {
    let values = sin_cos(x).map(Quad::from);
    // SAFETY: the caller passes two places for numbers.
    unsafe { (*sin, *cos) = values.into() }
});

export!([quadmath cexpi] with_pairs (x: Quad) -> Pair = {
    let [sin, cos] = sin_cos(x);
    Pair::new([cos, sin])
});
export!([cabs] with_pairs (z: Pair) -> Quad = hypot_round(z.re, z.im));
export!([carg] with_pairs (z: Pair) -> Quad = atan2_round(z.im, z.re));

fn parts<T>((z, [re_side, im_side]): (Complex<T>, [Ordering; 2])) -> [(T, Ordering); 2] {
    [(z.re, re_side), (z.im, im_side)]
}

/// Takes the method, its second argument and that one's parts if it has one, the stem in C, and
/// perhaps what amends the result.
macro_rules! complex {
    ($($method:ident($($w:ident = $c:ident $d:ident)?) $names:tt $($amend:ident)?;)*) => {$(
        const _: () = {
            #[inline(never)]
            fn value(z: Pair, $($w: Pair)?) -> Pair {
                let [re, im] = call(
                    [z.re, z.im, $($w.re, $w.im)?].map(Binary128::from),
                    |[a, b, $($c, $d)?], mode| parts(Complex::new(a, b).$method($(Complex::new($c, $d),)? mode)),
                    |[a, b, $($c, $d)?]| {
                        parts(Complex::new(a, b).$method($(Complex::new($c, $d),)? Round::Zero)).map(|it| it.0)
                    },
                );
                $(let [re, im] = $amend(Complex::new(z.re.into(), z.im.into()), [re, im]);)?
                Pair::new([re, im])
            }

            export!($names with_pairs (z: Pair $(, $w: Pair)?) -> Pair = value(z, $($w)?));
        };
    )*};
}

complex! {
    exp_round() [cexp];
    ln_round() [clog];
    log10_round() [clog10];
    sqrt_round() [csqrt];
    powf_round(w = c d) [cpow];
    sin_round() [csin];
    cos_round() [ccos];
    tan_round() [ctan] keep_zero_im;
    asin_round() [casin];
    acos_round() [cacos];
    atan_round() [catan];
    sinh_round() [csinh];
    cosh_round() [ccosh];
    tanh_round() [ctanh] keep_zero_re;
    asinh_round() [casinh];
    acosh_round() [cacosh] keep_right_angle;
    atanh_round() [catanh];
}

// Since C17, one part of these results is known where the other is NaN. The library follows MPC and C11.

fn keep_zero_re(z: Complex<Binary128>, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    [if z.re.is_zero() { z.re } else { re }, im]
}

fn keep_zero_im(z: Complex<Binary128>, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    [re, if z.im.is_zero() { z.im } else { im }]
}

fn keep_right_angle(z: Complex<Binary128>, [re, im]: [Binary128; 2]) -> [Binary128; 2] {
    let is_upright = z.re.is_zero() && z.im.is_nan();
    [re, if is_upright { atan2_round(Binary128::ONE.into(), z.re.into()).into() } else { im }]
}
