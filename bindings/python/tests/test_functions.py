"""Every function against MPFR and MPC, in every mode."""

import inspect
import itertools
import pickle
import random
from fractions import Fraction

import gmpy2
import pytest
from hypothesis import given
from hypothesis import strategies as st

import elemfn
from elemfn import Ball, Complex, Float
from oracle import (
    MODES,
    assert_same,
    context,
    exact,
    floats,
    fractions,
    modes,
    random_float,
    rounded,
)

GMPY2_NAMES = {"ln": "log", "rsqrt": "rec_sqrt", "sincos": "sin_cos"}
CONSTANTS = {
    "pi": gmpy2.const_pi,
    "tau": lambda: 2 * gmpy2.const_pi(),
    "e": lambda: gmpy2.exp(1),
    "ln2": gmpy2.const_log2,
    "ln10": lambda: gmpy2.log(10),
}
# gmpy2 lacks these. They are computed with so many more bits that a second rounding does no harm.
COMPOSED = {
    "sinpi": lambda x: gmpy2.sin(gmpy2.const_pi() * x),
    "cospi": lambda x: gmpy2.cos(gmpy2.const_pi() * x),
    "tanpi": lambda x: gmpy2.tan(gmpy2.const_pi() * x),
}
COMPOSED_COMPLEX = {
    # MPC has this one, but sometimes rounds it wrongly: see docs/complex.md.
    "sqrt": gmpy2.sqrt,
    "expm1": lambda z: gmpy2.exp(z) - 1,
    "log1p": lambda z: gmpy2.log(1 + z),
}

FUNCTIONS = [name for name in elemfn._native.__all__ if inspect.isbuiltin(getattr(elemfn, name))]
REAL = sorted({*FUNCTIONS} - {*CONSTANTS, "sum", "dot", "phase", "polar", "rect"})
COMPLEX = [name for name in REAL if "takes real numbers" not in getattr(elemfn, name).__doc__]
SPECIAL = ["0", "-0", "1", "-1", "inf", "-inf", "nan", "1e-30000", "-1e9"]


def arity(name):
    return len(inspect.signature(getattr(elemfn, name)).parameters) - 3


def results(value):
    return value if isinstance(value, tuple) else (value,)


def reference(name, arguments, bits, mode):
    is_complex = isinstance(arguments[0], gmpy2.mpc)
    if composed := (COMPOSED_COMPLEX if is_complex else COMPOSED).get(name):
        with context(3 * bits + 300):
            value = composed(*arguments)
        return (context(bits, mode).plus(value),)
    return results(getattr(context(bits, mode), GMPY2_NAMES.get(name, name))(*arguments))


def check(name, arguments, bits):
    peers = [z.__mpc__() if isinstance(z, Complex) else z.__mpfr__() for z in arguments]
    for mode in MODES:
        found = results(getattr(elemfn, name)(*arguments, bits=bits, round=mode))
        for pair in zip(found, reference(name, peers, bits, mode), strict=True):
            assert_same(*pair)


@pytest.mark.parametrize("name", REAL)
def test_real(name):
    rng, function = random.Random(name), getattr(elemfn, name)
    for bits in [24, 53, 113, 256, 257, 1000] * 4:
        arguments = [random_float(rng, bits) for _ in range(arity(name))]
        check(name, arguments, bits)
        check(name, arguments, rng.randint(2, 200))
        assert repr(function(*arguments)) == repr(function(*arguments, bits=bits))


@pytest.mark.parametrize("name", [name for name in REAL if name not in COMPOSED])
def test_special_values(name):
    for texts in itertools.product(SPECIAL, repeat=arity(name)):
        check(name, [Float(text, bits=53) for text in texts], 53)


@pytest.mark.parametrize("name", COMPLEX)
def test_complex(name):
    rng = random.Random(name)
    for bits in [24, 53, 113, 300] * 3:
        parts = [(random_float(rng, bits), random_float(rng, bits)) for _ in range(arity(name))]
        check(name, [Complex(*pair) for pair in parts], bits)


@pytest.mark.parametrize("mode", MODES)
def test_constants_and_polar_forms(mode):
    z = Complex("0.3-1.7j", bits=100)
    options = {"bits": 70, "round": mode}
    with context(70, mode):
        for name, constant in CONSTANTS.items():
            assert_same(getattr(elemfn, name)(**options), constant())
        assert_same(elemfn.phase(z, **options), gmpy2.phase(z.__mpc__()))
        assert_same(elemfn.polar(z, **options)[0], gmpy2.hypot(z.real, z.imag))
    assert elemfn.polar(z, **options)[1] == elemfn.phase(z, **options)
    with context(300):
        point = 3 * gmpy2.exp(gmpy2.mpc(0, 2))
    assert_same(elemfn.rect(3, 2, **options), context(70, mode).plus(point))


@pytest.mark.parametrize("name", REAL)
def test_fractions_are_rounded_once(name):
    rng = random.Random(name)
    for mode in [*MODES] * 3:
        arguments = [
            Fraction(rng.randint(-3000, 9000), 10**4 - 27) * rng.choice([1, 7])
            for _ in range(arity(name))
        ]
        found = results(getattr(elemfn, name)(*arguments, bits=60, round=mode))
        expected = reference(name, [rounded(x, 500) for x in arguments], 60, mode)
        for pair in zip(found, expected, strict=True):
            assert_same(*pair)


@pytest.mark.parametrize(
    ("name", "arguments", "value"),
    [
        ("pow", ["8", "1/3"], "2"),
        ("pow", ["1/27", "-2/3"], "9"),
        ("pow", ["-1/3", "-3"], "-27"),
        ("pow", ["1/3", "0"], "1"),
        ("pow", ["1", "1/3"], "1"),
        ("pow", ["0", "1/3"], "0"),
        ("pow", ["125/8", "2/3"], "25/4"),
        ("sqrt", ["1/9"], "1/3"),
        ("cbrt", ["-1/27"], "-1/3"),
        ("rsqrt", ["4/25"], "5/2"),
        ("hypot", ["3/5", "-4/5"], "1"),
        ("hypot", ["1/3", "0"], "1/3"),
        ("log10", ["1/1000"], "-3"),
        ("sinpi", ["-5/6"], "-1/2"),
        ("cospi", ["2/3"], "-1/2"),
        ("cospi", ["5/3"], "1/2"),
        ("atan2", ["0", "1/3"], "0"),
    ],
)
def test_exact_values_at_fractions(name, arguments, value):
    for mode, bits in itertools.product(MODES, [2, 3, 4, 53]):
        found = getattr(elemfn, name)(*map(Fraction, arguments), bits=bits, round=mode)
        assert_same(found, rounded(Fraction(value), bits, mode))


def test_fractions_at_the_ends_of_the_range():
    large = Fraction(10**30, 3)
    assert elemfn.exp(large, bits=53).is_infinite()
    assert elemfn.tanh(large, bits=53, round="down") == 1 - 2**-53
    assert elemfn.pow(-8, Fraction(1, 3), bits=53).is_nan()
    with pytest.raises(TypeError, match="round it to a Float first"):
        Complex(8, bits=53) ** Fraction(1, 3)
    with pytest.raises(ValueError, match="working precision"):
        elemfn.sin(3**700_000, bits=53)


@given(
    st.lists(st.tuples(floats | fractions, floats | fractions), max_size=6), modes, st.booleans()
)
def test_sum_and_dot_round_once(pairs, mode, cancels):
    if cancels:
        pairs = pairs + [(-x, y) for x, y in pairs[1:]]
    xs, ys = [x for x, _ in pairs], [y for _, y in pairs]
    options = {"bits": 10, "round": mode}
    total, products = sum(map(exact, xs)), sum(exact(x) * exact(y) for x, y in pairs)
    assert elemfn.sum(iter(xs), **options) == Float(rounded(total, 10, mode))
    assert elemfn.dot(xs, ys, **options) == Float(rounded(products, 10, mode))


def test_sum_sees_a_far_smaller_term():
    tiny, thirds = Float("1e-300000000", bits=53), [Fraction(1, 3), Fraction(2, 3)]
    assert elemfn.sum([*thirds, tiny], round="up") == 1 + 2**-52
    assert elemfn.sum([*thirds, -tiny], round="down") == 1 - 2**-53
    assert elemfn.sum([*thirds, tiny, -1]) == tiny
    assert elemfn.sum([*thirds, -1], bits=53, round="down").is_signed()


def test_complex_sum_and_dot():
    assert elemfn.sum([1e30j, 1 + 1j, Fraction(1, 2), -1e30j], bits=10) == 1.5 + 1j
    assert elemfn.dot([1 + 2j, 3], [3 - 1j, 1j], bits=10) == 5 + 8j


@pytest.mark.parametrize("name", REAL)
def test_balls_hold_the_value(name):
    function = getattr(elemfn, name)
    points = [Fraction(13 if name == "acosh" else 3, 10)] * arity(name)
    balls = results(function(*(Ball(x, bits=60) for x in points)))
    for ball, value in zip(balls, results(function(*points, bits=300)), strict=True):
        assert value in ball
        assert ball.radius < 2**-50


def test_functions_pickle_by_name():
    assert all(pickle.loads(pickle.dumps(f)) is f for f in [elemfn.exp, elemfn.ln, elemfn.sum])
