"""The protocols of Python's numbers, against those of Fraction and float."""

import copy
import math
import numbers
import operator
import pickle
import sys
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import elemfn
from elemfn import Ball, Complex, Float
from oracle import assert_same, exact, floats, fractions, modes, plain_numbers, precisions, rounded

FIELD = [operator.add, operator.sub, operator.mul, operator.truediv]
DIVISIONS = [operator.truediv, operator.floordiv, operator.mod]
RELATIONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]
HUGE, TINY = Float("0x1.8p+1073741000", bits=53), Float("0x1.8p-1073741000", bits=53)

complexes = st.builds(Complex, fractions, fractions, precisions)
balls = st.builds(Ball, fractions, precisions, radius=fractions.map(abs))


@settings(max_examples=300)
@given(floats, floats | plain_numbers)
def test_operators_round_once(x, y):
    bits = max(x.bits, getattr(y, "bits", 0))
    for op in FIELD + DIVISIONS[1:]:
        for a, b in [(x, y), (y, x)]:
            if b or op not in DIVISIONS:
                found = op(a, b)
                assert found.bits == bits
                assert found == Float(rounded(op(exact(a), exact(b)), bits))
    if y:
        assert divmod(x, y) == (x // y, x % y)


@given(floats, fractions, modes)
def test_arithmetic_in_a_mode(x, y, mode):
    for function, op in zip([elemfn.add, elemfn.sub, elemfn.mul, elemfn.div], FIELD, strict=True):
        if x:
            assert function(y, x, round=mode) == Float(rounded(op(y, exact(x)), x.bits, mode))


@pytest.mark.parametrize("op", FIELD + DIVISIONS[1:])
def test_special_values_are_those_of_float(op):
    values = [0.0, -0.0, 3.0, -3.0, math.inf, -math.inf, math.nan]
    for x in values:
        for y in [*values, Fraction(1, 3), Fraction(-1, 3)]:
            for a, b, ours in [(x, y, op(Float(x, 53), y)), (y, x, op(y, Float(x, 53)))]:
                if (b or op not in DIVISIONS) and (abs(x) != 3 or isinstance(y, float)):
                    assert str(ours) == str(op(float(a), float(b)))


def test_invalid_operations_give_nan_or_infinity():
    one = Float(1, bits=53)
    found = [one / 0, -one // 0, one % 0, 0 * one / 0, (-one) ** 0.5, elemfn.log(-one)]
    assert list(map(str, found)) == ["inf", "-inf", "nan", "nan", "nan", "nan"]


@given(complexes, floats | plain_numbers)
def test_complex_with_real(z, x):
    a, b, c, bits = exact(z.real), exact(z.imag), exact(x), max(z.bits, getattr(x, "bits", 0))
    assert z + x == x + z == Complex(a + c, b, bits)
    assert x - z == -(z - x) == Complex(c - a, -b, bits)
    assert z * x == x * z == Complex(a * c, b * c, bits)
    if x:
        assert z / x == Complex(a / c, b / c, bits)
    if z:
        assert x / z == Complex(c * a / (a * a + b * b), -c * b / (a * a + b * b), bits)


def test_powers_and_mixed_kinds():
    two = Float(2, bits=100)
    assert (two**10, 10**two, (4 * two) ** Fraction(1, 3)) == (1024, 100, 2)
    assert repr((two + 1j) ** 2) == "Complex('3.0', '4.0', bits=100)"
    assert abs(Complex(3, 4, 10).conjugate()) == 5
    assert 4 in Ball(2, bits=10) ** two


@given(floats, floats | plain_numbers)
def test_comparisons_and_hash(x, y):
    for other in [y, exact(x), exact(x) * (1 + Fraction(1, 3**300))]:
        for relation in RELATIONS:
            assert relation(x, other) == relation(exact(x), exact(other))
            assert relation(other, x) == relation(exact(other), exact(x))
    assert hash(x) == hash(exact(x)) == hash(Complex(x))


@given(st.complex_numbers(allow_nan=False))
def test_complex_equality_and_hash(z):
    ours = Complex(z, bits=53)
    assert ours == z == complex(ours)
    assert hash(ours) == hash(z)
    assert (ours == z.real) == (ours.real == z) == (z.imag == 0)


def test_nan_and_decimal_comparisons():
    nan = Float("nan", bits=53)
    assert [relation(nan, Fraction(1, 3)) for relation in RELATIONS] == [0, 1, 0, 0, 0, 0]
    assert nan in {nan}
    assert Decimal("0.1") < Float("0.1", bits=53) < Decimal("1e999999999999")
    assert Float(0.5, bits=2) == Decimal("0.5")


def test_extreme_exponents_cost_nothing():
    third, prime = Fraction(1, 3), sys.hash_info.modulus
    assert 0 < TINY < third < 10**400 < HUGE
    assert hash(HUGE) == 3 * pow(2, 1073740999, prime) % prime
    assert (HUGE + third, TINY + third) == (HUGE, Float(third, 53))
    assert (HUGE // third, TINY // third, -TINY // third) == (HUGE * 3, 0, -1)
    assert HUGE % Fraction(7, 3) == Float(Fraction(9 * pow(2, 1073740999, 7) % 7, 3), 53)
    assert (TINY % third, -TINY % third, third % HUGE) == (TINY, Float(third, 53), Float(third, 53))
    assert (round(TINY), math.ceil(TINY), round(TINY, 5), round(HUGE, -5)) == (0, 1, 0, HUGE)
    assert f"{TINY:.2f}" == "0.00"
    assert f"{HUGE:.5e}" == f"{HUGE.__mpfr__():.5e}"


def test_integers_longer_than_any_precision():
    long = 2**2_000_000 + 1
    assert Float(2**2_000_000, bits=2) - long == -1
    assert Float(long, bits=2) < long


@given(floats, st.integers(-30, 90))
@example(Float(2.5, 53), 0)
@example(Float(-0.375, 53), 2)
def test_rounding_to_integers_and_places(x, places):
    for function in [int, round, math.floor, math.ceil, math.trunc, bool]:
        assert function(x) == function(exact(x))
    assert x.as_integer_ratio() == exact(x).as_integer_ratio()
    assert round(x, places) == Float(rounded(round(exact(x), places), x.bits))


@given(fractions, precisions, modes)
def test_constructor_rounds_once(value, bits, mode):
    assert_same(Float(value, bits, round=mode), rounded(value, bits, mode))


def _options(*texts):
    return st.sampled_from(["", *texts])


specs = st.tuples(
    _options("<", "*^", "=", "0=", "0>"),
    _options("+", " ", "-"),
    _options("z"),
    _options("#"),
    _options("0"),
    _options("9", "12", "30"),
    _options(",", "_"),
    _options(".0", ".1", ".3", ".20"),
    _options(*"eEfFgG"),
).map("".join)


@settings(max_examples=500)
@given(st.floats(allow_subnormal=False) | st.integers(-(10**6), 10**6).map(lambda n: n / 64), specs)
def test_format_is_that_of_float(x, spec):
    assert format(Float(x, bits=53), spec) == format(x, spec)
    assert str(Float(x, bits=53)) == str(x)


def test_other_formats():
    assert f"{Float(0.125, 53):8.1%}" == "   12.5%"
    assert f"{Complex(1.5, -2, 53):>14.2f}" == f"{1.5 - 2j:>14.2f}"
    assert f"{Complex(1.5, 2, 53)}" == str(Complex(1.5, 2, 53)) == "(1.5+2.0j)"
    assert f"{Ball(1.5, 53, radius=0.25):.2f}" == "[1.50 +/- 0.25]"
    third = Float(Fraction(1, 3), digits=70_010)
    assert f"{third:.70000f}" == "0." + "3" * 70_000
    assert f"{third:.70000e}" == "3." + "3" * 70_000 + "e-01"


@given(floats | complexes | balls | st.floats().map(lambda x: Float(x, 53)))
def test_repr_pickle_and_copy(x):
    copies = [pickle.loads(pickle.dumps(x, protocol)) for protocol in (0, pickle.HIGHEST_PROTOCOL)]
    for other in [eval(repr(x), vars(elemfn)), copy.copy(x), copy.deepcopy(x), *copies]:
        assert other.__reduce__() == x.__reduce__()


def test_old_pickles_stay_readable():
    """Never edit these bytes: they stand for users' files."""
    frozen = (
        b"\x80\x02celemfn\nFloat\nq\x00X \x00\x00\x000x1.999999999999999999"
        b"999999ap-4q\x01Kd\x86q\x02Rq\x03celemfn\nComplex\nq\x04X\x07\x00\x00\x00-0"
        b"x0p+0q\x05X\x03\x00\x00\x00infq\x06K\x07\x87q\x07Rq\x08celemfn\nBall\nq\tX\x15\x00\x00\x00"
        b"[0x1.8p+0 +/- 0x1p-2]q\nK5\x86q\x0bRq\x0c\x87q\r."
    )
    x, z, ball = pickle.loads(frozen)
    assert repr(x) == "Float('0.1', bits=100)"
    assert repr(z) == "Complex('-0.0', 'inf', bits=7)"
    assert (ball.midpoint, ball.radius, ball.bits) == (1.5, 0.25, 53)


def test_classes():
    x = Float(1, bits=2)
    assert isinstance(x, numbers.Real)
    assert isinstance(Complex(x), numbers.Complex)
    assert not isinstance(Complex(x), numbers.Real)
    assert not isinstance(Ball(x), numbers.Number)
    with pytest.raises(AttributeError):
        x.bits = 3
    with pytest.raises(TypeError):
        type("Derived", (Float,), {})


@given(balls, fractions)
def test_ball_membership_and_arithmetic(ball, x):
    midpoint, radius = exact(ball.midpoint), exact(ball.radius)
    assert ball.lower <= midpoint - radius <= midpoint + radius <= ball.upper
    for point in [
        x,
        *(midpoint + radius * (k + Fraction(e, 3**400)) for k in (-1, 1) for e in (-1, 1)),
    ]:
        assert (point in ball) == (abs(point - midpoint) <= radius)
    for op in FIELD:
        if x:
            assert op(midpoint + radius, x) in op(ball, x)


def test_ball_queries():
    a, b = Ball("[1 +/- 1]", bits=53), Ball(3, bits=60, radius=1.5)
    assert a.overlaps(b)
    assert a in a.hull(b)
    assert 1.75 in a.intersection(b)
    assert a.intersection(b + 9) is None
    assert a.to_float(53) is None
    assert elemfn.acos(Ball(-1, bits=100)).to_float(53) == math.pi
    assert (1 / a).is_indeterminate()
    assert a != +Ball(a)
