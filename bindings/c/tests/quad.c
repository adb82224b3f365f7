// Every function of libelemfn_quad against MPFR and MPC: values, flags and errno, in four modes.

#define _GNU_SOURCE
#include <complex.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#ifdef __aarch64__
#include <mpc.h>

#include "long_double.h"
#else
#define MPFR_WANT_FLOAT128
#include <mpc.h>
#include <quadmath.h>
#endif

typedef __float128 quad;
typedef unsigned __int128 bits;

// An older C library lacks these.
#define NEWER(name) extern _Float128 name(_Float128) __attribute__((weak));
NEWER(rsqrtf128) NEWER(sinpif128) NEWER(cospif128) NEWER(tanpif128)

static const int MODES[] = {FE_TONEAREST, FE_TOWARDZERO, FE_UPWARD, FE_DOWNWARD};
static int failures;

static bits to_bits(quad x) {
    bits b;
    memcpy(&b, &x, sizeof b);
    return b;
}

static quad from_bits(bits b) {
    quad x;
    memcpy(&x, &b, sizeof x);
    return x;
}

static void expect(int holds, const char *what, quad x, quad y, int mode) {
    if (holds) return;
#pragma omp critical
    if (failures++ < 20) {
        char first[64], second[64];
        quadmath_snprintf(first, sizeof first, "%Qa", x);
        quadmath_snprintf(second, sizeof second, "%Qa", y);
        printf("%s is wrong at %s, %s in mode %d\n", what, first, second, mode);
    }
}

static uint64_t next(uint64_t *state) {
    *state = *state * 6364136223846793005 + 1442695040888963407;
    return *state ^ *state >> 29;
}

static quad near_one(uint64_t *state) {
    bits fraction = (bits)next(state) << 48 ^ next(state);
    return from_bits((bits)(next(state) & 1) << 127 | (bits)(0x3ffc + next(state) % 6) << 112 | fraction);
}

// Often special, or such that a result is near an end of the range.
static quad argument(uint64_t *state) {
    const quad special[] = {0, 1, 2, 0.5, 3, FLT128_MAX, FLT128_MIN, FLT128_DENORM_MIN, INFINITY, NAN, 16384};
    const quad edges[] = {11356, -11355, -11433, 16384, -16382, -16494, 4932, -4965};
    quad x = near_one(state);
    switch (next(state) % 8) {
    case 0:
    case 1: return copysignq(special[next(state) % 11], x);
    case 2: return edges[next(state) % 8] + x;
    case 3: return scalbnq(x, (int)(next(state) % 32900) - 16500);
    default: return x;
    }
}

struct outcome {
    quad value;
    int flags, error;
};

// What Annex F asks for, given MPFR's result at 113 bits. That call has set MPFR's flags.
static struct outcome narrowed(mpfr_t y, int ternary, mpfr_rnd_t mode, int has_nan) {
    int is_pole = mpfr_divby0_p();
    int grew = ternary * MPFR_SIGN(y) > 0;
    int is_least = mpfr_regular_p(y) && mpfr_get_exp(y) == -16381 && mpfr_min_prec(y) == 1;
    int is_tiny = mpfr_zero_p(y) || (mpfr_regular_p(y) && mpfr_get_exp(y) < -16381) || (is_least && grew);
    mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    mpfr_set_emin(-16493), mpfr_set_emax(16384);
    ternary = mpfr_subnormalize(y, mpfr_check_range(y, ternary, mode), mode);
    int overflows = mpfr_overflow_p();
    mpfr_set_emin(emin), mpfr_set_emax(emax);

    int is_invalid = mpfr_nan_p(y) && !has_nan, underflows = is_tiny && ternary;
    return (struct outcome){
        mpfr_get_float128(y, MPFR_RNDN),
        (is_invalid ? FE_INVALID : 0) | (is_pole ? FE_DIVBYZERO : 0) | (overflows ? FE_OVERFLOW : 0) |
            (underflows ? FE_UNDERFLOW : 0) | (ternary ? FE_INEXACT : 0),
        is_invalid ? EDOM : is_pole || overflows || (underflows && mpfr_zero_p(y)) ? ERANGE : 0,
    };
}

static int same(quad a, quad b) { return to_bits(a) == to_bits(b) || (isnanq(a) && isnanq(b)); }

// Makes a call in a mode, and compares all that it does.
#define CHECK(call) \
    do { \
        fesetround(MODES[mode]), feclearexcept(FE_ALL_EXCEPT), errno = 0; \
        quad value = call; \
        int flags = fetestexcept(FE_ALL_EXCEPT), error = errno; \
        fesetround(FE_TONEAREST); \
        expect(same(value, expected.value), #call, x, y, mode); \
        expect(flags == expected.flags && error == expected.error, "a flag of " #call, x, y, mode); \
    } while (0)

#define BY_MPFR(call) (mpfr_clear_flags(), expected = narrowed(r, call, mode, has_nan))
#define ONLY_GLIBC(f, theirs) BY_MPFR(mpfr_##theirs(r, a, mode)); if (f##f128) CHECK(f##f128(x));
#define UNARY(f) BY_MPFR(mpfr_##f(r, a, mode)); CHECK(f##q(x)); CHECK(f##f128(x));
#define BINARY(f) BY_MPFR(mpfr_##f(r, a, b, mode)); CHECK(f##q(x, y)); CHECK(f##f128(x, y));

static void check_real(quad x, quad y, mpfr_rnd_t mode) {
    MPFR_DECL_INIT(a, 113); MPFR_DECL_INIT(b, 113); MPFR_DECL_INIT(r, 113);
    mpfr_set_float128(a, x, mode), mpfr_set_float128(b, y, mode);
    struct outcome expected;
    int has_nan = isnanq(x);
    UNARY(exp) UNARY(exp2) UNARY(expm1) UNARY(log) UNARY(log2) UNARY(log10) UNARY(log1p)
    UNARY(sqrt) UNARY(cbrt) UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan)
    UNARY(sinh) UNARY(cosh) UNARY(tanh) UNARY(asinh) UNARY(acosh) UNARY(atanh)
    BY_MPFR(mpfr_exp10(r, a, mode)); CHECK(exp10f128(x));
    ONLY_GLIBC(sinpi, sinpi) ONLY_GLIBC(cospi, cospi) ONLY_GLIBC(tanpi, tanpi)
    // C gives -0 its sign here, and MPFR does not.
    BY_MPFR(mpfr_rec_sqrt(r, a, mode));
    expected.value = x == 0 ? copysignq(INFINITY, x) : expected.value;
    if (rsqrtf128) CHECK(rsqrtf128(x));

    has_nan |= isnanq(y);
    BINARY(pow) BINARY(atan2) CHECK(cargq(__builtin_complex(y, x)));
    BINARY(hypot) CHECK(cabsf128(__builtin_complex(x, y)));

    quad sine, cosine;
    sincosq(x, &sine, &cosine);
    expect(same(sine, sinq(x)) && same(cosine, cosq(x)), "sincosq", x, 0, 0);
#ifndef __aarch64__
    __complex128 turn = cexpiq(x);
    expect(same(cimagq(turn), sine) && same(crealq(turn), cosine), "cexpiq", x, 0, 0);
#endif
}

// MPC judges at more than twice the precision, where its faults in the last bit do not matter.
#define COMPLEX(f, ...) \
    do { \
        mpc_##f(r, a, __VA_OPT__(a,) MPC_RNDNN); \
        fesetround(MODES[mode]); \
        __complex128 values[] = {c##f##q(z __VA_OPT__(, z)), c##f##f128(z __VA_OPT__(, z))}; \
        fesetround(FE_TONEAREST); \
        quad re = mpfr_get_float128(mpc_realref(r), mode), im = mpfr_get_float128(mpc_imagref(r), mode); \
        for (int i = 0; i < 2; i++) \
            expect(same(crealq(values[i]), re) && same(cimagq(values[i]), im), "c" #f, x, y, mode); \
    } while (0);

static void check_complex(quad x, quad y, mpfr_rnd_t mode) {
    __complex128 z = __builtin_complex(x, y);
    mpc_t a, r;
    mpc_init2(a, 113), mpc_init2(r, 300);
    mpfr_set_float128(mpc_realref(a), x, mode), mpfr_set_float128(mpc_imagref(a), y, mode);
    COMPLEX(exp) COMPLEX(log) COMPLEX(log10) COMPLEX(sqrt) COMPLEX(pow, twice)
    COMPLEX(sin) COMPLEX(cos) COMPLEX(tan) COMPLEX(asin) COMPLEX(acos) COMPLEX(atan)
    COMPLEX(sinh) COMPLEX(cosh) COMPLEX(tanh) COMPLEX(asinh) COMPLEX(acosh) COMPLEX(atanh)
    mpc_clear(a), mpc_clear(r);
}

#define RAISES(value, flags) \
    (feclearexcept(FE_ALL_EXCEPT), result = (value), expect(fetestexcept(FE_ALL_EXCEPT) == (flags), #value, 0, 0, 0))

static void check_special_cases(void) {
    volatile quad result, zero = 0, one = 1, three = 3, largest = FLT128_MAX;
    const bits signalling = (bits)0x7fff << 112 | 77, quiet = signalling | (bits)1 << 111;
    RAISES(expq(from_bits(quiet)), 0);
    expect(to_bits(result) == quiet, "a payload", 0, 0, 0);
    RAISES(powq(from_bits(signalling), zero), FE_INVALID);
    expect(to_bits(result) == quiet, "a signalling NaN", 0, 0, 0);
    RAISES(crealq(clogq(zero)), FE_DIVBYZERO);
    RAISES(crealq(cexpq(largest)), FE_OVERFLOW | FE_INEXACT);
    RAISES(crealq(cexpq(__builtin_complex(one, (quad)INFINITY))), FE_INVALID);
    RAISES(crealq(csqrtq(__builtin_complex(three, (quad)4))), 0);
    expect(crealq(ctanhq(__builtin_complex(zero, (quad)INFINITY))) == 0, "ctanhq", 0, INFINITY, 0);
    expect(cimagq(ctanq(__builtin_complex((quad)NAN, zero))) == 0, "ctanq", NAN, 0, 0);
    expect(cimagq(cacoshq(__builtin_complex(zero, (quad)NAN))) == M_PI_2q, "cacoshq", 0, NAN, 0);

    // The program's own arithmetic still follows the mode, and raises its flags.
    fesetround(FE_UPWARD);
    RAISES(one / three, FE_INEXACT);
    quad above = result;
    fesetround(FE_DOWNWARD);
    RAISES(one / three, FE_INEXACT);
    expect(result < above, "the rounding of a quotient", 0, 0, 0);
    RAISES(largest * three, FE_OVERFLOW | FE_INEXACT);
    RAISES(one / zero, FE_DIVBYZERO);
    fesetround(FE_TONEAREST);
}

int main(void) {
#pragma omp parallel for schedule(dynamic)
    for (uint64_t seed = 0; seed < 6000; seed++) {
        uint64_t state = seed * 0x9e3779b97f4a7c15;
        quad x = argument(&state), y = argument(&state);
        check_real(x, y, seed % 4);
        x = near_one(&state), y = near_one(&state);
        if (seed % 15 == 0) check_complex(x, y, seed % 4);
    }
    check_special_cases();
    return failures > 0;
}
