// A plugin of copies.c, with whichever MPFR it was linked to.

#include <stdio.h>

#include <mpfr.h>

// Prints e^x, x^3 and their flags, with that largest exponent.
void show_exp(long x, long emax) {
    mpfr_t y;
    mpfr_init2(y, 100), mpfr_set_si(y, x, MPFR_RNDN);
    mpfr_set_emax(emax), mpfr_clear_flags();
    int ternary = mpfr_exp(y, y, MPFR_RNDN);
    mpfr_flags_t flags = mpfr_flags_save();
    mpfr_printf("%Ra %d %x\n", y, (ternary > 0) - (ternary < 0), flags);
    // MPFR's own function takes this call, and ends in a jump to another that is exported.
    mpfr_set_si(y, x, MPFR_RNDN), mpfr_clear_flags();
    mpfr_pow_si(y, y, 3, MPFR_RNDN);
    flags = mpfr_flags_save();
    mpfr_printf("%Ra %x\n", y, flags);
    mpfr_clear(y);
}
