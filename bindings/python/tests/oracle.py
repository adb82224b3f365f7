"""MPFR and MPC, through gmpy2, as the judges of results; and numbers to try."""

from fractions import Fraction

import gmpy2
from hypothesis import strategies as st

from elemfn import Complex, Float

MODES = {
    "nearest": gmpy2.RoundToNearest,
    "zero": gmpy2.RoundToZero,
    "down": gmpy2.RoundDown,
    "up": gmpy2.RoundUp,
}


def context(bits, mode="nearest"):
    return gmpy2.context(precision=bits, round=MODES[mode])


def assert_same(found, expected):
    """The same precision and value, where the zeros differ and NaN equals itself."""
    if isinstance(expected, gmpy2.mpc):
        assert type(found) is Complex
        assert_same(found.real, expected.real)
        assert_same(found.imag, expected.imag)
    else:
        assert type(found) is Float
        assert repr(found) == repr(Float(expected))


def rounded(value, bits, mode="nearest"):
    """An integer or a fraction, rounded once by MPFR."""
    with context(bits, mode):
        return gmpy2.mpfr(gmpy2.mpq(value))


def exact(x):
    return Fraction(*x.as_integer_ratio())


def random_float(rng, bits):
    size = Fraction(rng.getrandbits(bits) | 1 << bits - 1, 1 << bits)
    return Float(rng.choice([-1, 1]) * size * Fraction(2) ** rng.randint(-4, 4), bits=bits)


precisions = st.sampled_from([2, 3, 24, 53, 64, 65, 113, 256, 300])
modes = st.sampled_from(list(MODES))
_integers = st.integers(-9, 9) | st.integers(-(2**320), 2**320)
_scales = (st.integers(-4, 4) | st.integers(-1500, 1500)).map(lambda n: Fraction(2) ** n)
fractions = st.builds(lambda n, d, s: Fraction(n, abs(d) or 3) * s, _integers, _integers, _scales)
floats = st.builds(Float, fractions, precisions)
plain_numbers = _integers | st.floats(allow_nan=False, allow_infinity=False) | fractions
