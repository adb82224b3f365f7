// Prints all that the exported functions do on seeded cases: values, ternary values and flags.

#define _GNU_SOURCE
#include <fenv.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

#include <mpfr.h>

enum { STREAMS = 8, CASES = 400 };

struct stream {
    gmp_randstate_t random;
    FILE *out;
};

static long below(struct stream *s, long limit) { return gmp_urandomm_ui(s->random, limit); }

static mpfr_prec_t precision(struct stream *s) {
    const mpfr_prec_t usual[] = {1, 2, 24, 53, 64, 113, 128, 256};
    return below(s, 2) ? usual[below(s, 8)] : 1 + below(s, below(s, 12) ? 400 : 5000);
}

static void choose(struct stream *s, mpfr_t x) {
    const double special[] = {0, 1, 2, 0.5, 9, 100, 1 / 0.0, __builtin_nan("")};
    mpfr_urandom(x, s->random, MPFR_RNDU);
    switch (below(s, 8)) {
    case 0: mpfr_set_d(x, special[below(s, 8)], MPFR_RNDN); break;
    case 1: mpfr_mul_2si(x, x, below(s, 400) - 300, MPFR_RNDN); break;
    case 2: mpfr_mul_2si(x, x, below(s, 2) ? 31 : -3000, MPFR_RNDN); break;
    default: mpfr_mul_2si(x, x, below(s, 5), MPFR_RNDN);
    }
    mpfr_setsign(x, x, below(s, 3) == 0, MPFR_RNDN);
}

// The result `r` is sometimes a copy of `x` that stands for the argument too.
#define SHOW(call) \
    do { \
        mpfr_srcptr x = is_shared ? (mpfr_set(r, a, MPFR_RNDN), r) : a; \
        (void)x, mpfr_clear_flags(); \
        int ternary = call; \
        mpfr_flags_t flags = mpfr_flags_save(); \
        ternary = has_two_results ? ternary : (ternary > 0) - (ternary < 0); \
        mpfr_fprintf(s->out, "%s %d: %Ra %Ra %d %x\n", #call, number, r, other, ternary, flags); \
    } while (0);
#define UNARY(f) SHOW(mpfr_##f(r, x, mode))
#define BINARY(f) SHOW(mpfr_##f(r, x, b, mode))

static void one_case(struct stream *s, int number) {
    // The usual range, the widest one, or a narrow one.
    const mpfr_exp_t ends[] = {(1 << 30) - 1, mpfr_get_emax_max(), 4 + below(s, 30)};
    mpfr_exp_t end = ends[below(s, 3)];
    mpfr_set_emin(-end), mpfr_set_emax(end);
    mpfr_rnd_t mode = below(s, 5);
    int is_shared = below(s, 4) == 0, has_two_results = 0;
    long n = below(s, 2) ? below(s, 80) - 40 : below(s, 1L << 40);
    mpz_t z;
    mpz_init_set_si(z, n);
    mpz_mul_2exp(z, z, below(s, 4) ? 0 : 70);
    mpfr_t a, b, r, other;
    mpfr_init2(a, precision(s)), mpfr_init2(b, precision(s)), mpfr_init2(other, precision(s));
    mpfr_init2(r, is_shared || below(s, 2) ? mpfr_get_prec(a) : precision(s));
    choose(s, a), choose(s, b);

    UNARY(exp) UNARY(exp2) UNARY(exp10) UNARY(expm1) UNARY(log) UNARY(log2) UNARY(log1p)
    // MPFR does not return from an integer logarithm that the precision cannot hold.
    if (mpfr_get_prec(r) > 2) UNARY(log10)
    UNARY(rec_sqrt) UNARY(cbrt) UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan)
    UNARY(sinpi) UNARY(cospi) UNARY(tanpi) UNARY(sinh) UNARY(cosh) UNARY(tanh)
    UNARY(asinh) UNARY(acosh) UNARY(atanh) BINARY(pow) BINARY(powr) BINARY(atan2) BINARY(hypot)
    SHOW(mpfr_log_ui(r, labs(n), mode)) SHOW(mpfr_ui_pow(r, labs(n), x, mode))
    SHOW(mpfr_pow_ui(r, x, labs(n), mode)) SHOW(mpfr_pow_si(r, x, n, mode)) SHOW(mpfr_pow_z(r, x, z, mode))
    SHOW(mpfr_pow_uj(r, x, labs(n), mode)) SHOW(mpfr_pow_sj(r, x, n, mode))
    has_two_results = 1;
    SHOW(mpfr_sin_cos(r, other, x, mode)) SHOW(mpfr_sin_cos(other, r, x, mode))
    SHOW(mpfr_sinh_cosh(r, other, x, mode))

    // An exponent near or past elemfn's limit. MPFR itself is slow there in most functions.
    has_two_results = 0;
    mpfr_mul_2si(a, a, (below(s, 2) ? 1 : -1) * ((1L << 30) + below(s, 8) - 4), MPFR_RNDN);
    UNARY(exp) UNARY(log) UNARY(cbrt) UNARY(rec_sqrt)
    mpfr_clears(a, b, r, other, NULL), mpz_clear(z);
}

// A faithful result is one of the two neighbours.
static int is_faithful(void) {
    MPFR_DECL_INIT(x, 100); MPFR_DECL_INIT(y, 100); MPFR_DECL_INIT(low, 100); MPFR_DECL_INIT(high, 100);
    mpfr_set_ui(x, 3, MPFR_RNDN);
    mpfr_exp(y, x, MPFR_RNDF), mpfr_exp(low, x, MPFR_RNDD), mpfr_exp(high, x, MPFR_RNDU);
    return mpfr_equal_p(y, low) || mpfr_equal_p(y, high);
}

int main(void) {
    if (!is_faithful()) return 1;
    char *texts[STREAMS];
#pragma omp parallel for
    for (int index = 0; index < STREAMS; index++) {
        size_t length;
        struct stream s = {.out = open_memstream(&texts[index], &length)};
        gmp_randinit_default(s.random), gmp_randseed_ui(s.random, index);
        fesetround(index % 2 ? FE_UPWARD : FE_TONEAREST);
        for (int number = 0; number < CASES; number++) one_case(&s, index * CASES + number);
        fclose(s.out);
    }
    for (int index = 0; index < STREAMS; index++) fputs(texts[index], stdout);
    return 0;
}
