"""Numbers of other libraries."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import gmpy2
import mpmath
import numpy as np
import pytest
from hypothesis import given

import elemfn
from elemfn import Ball, Complex, Float
from oracle import exact, floats


@given(floats)
def test_gmpy2_both_ways(x):
    peer = gmpy2.mpfr(x)
    assert (peer.precision, peer.as_integer_ratio()) == (x.bits, x.as_integer_ratio())
    assert repr(Float(peer)) == repr(x)
    assert repr(Complex(gmpy2.mpc(Complex(x, -x)))) == repr(Complex(x, -x))


@given(floats)
def test_mpmath_both_ways(x):
    with mpmath.workprec(x.bits):
        numerator, denominator = x.as_integer_ratio()
        peer, pair = mpmath.mpf(x), mpmath.mpmathify(Complex(x, -x))
        assert peer * denominator == numerator
    assert Float(peer, x.bits) == x
    assert Complex(pair, bits=x.bits) == Complex(x, -x)


@pytest.mark.parametrize("text", ["inf", "-inf", "nan", "0.0", "-0.0"])
def test_special_values(text):
    x = Float(text, bits=53)
    for peer in [gmpy2.mpfr(text), gmpy2.mpfr(x), Decimal(text), np.float32(text), float(text)]:
        assert str(Float(peer, bits=53)) == text
    if text != "-0.0":
        assert mpmath.mpf(x)._mpf_ == mpmath.mpf(text)._mpf_
        assert str(Float(mpmath.mpf(text), bits=53)) == text


def test_exponents_past_our_range():
    for power, value in [(10**30, "inf"), (-(10**30), "0.0"), (2**40, "inf")]:
        assert str(Float(mpmath.ldexp(3, power), bits=53)) == value
    assert Float(Decimal("-1e999999999999"), bits=53).is_infinite()


def test_decimal_is_rounded_once():
    assert Float(Decimal("0.1"), 200, round="up") == Float(Fraction(1, 10), 200, round="up")
    assert Float(Decimal.from_float(0.1), bits=200) == 0.1
    assert Fraction(1, 10) in Ball(Decimal("0.1"), bits=20)


def test_other_exact_operands():
    one = Float(1, bits=100)
    assert one + np.uint64(2**64 - 1) == one + gmpy2.mpz(2**64 - 1) == 2**64
    assert one * np.float32(0.1) == exact(np.float32(0.1))
    assert one * np.complex64(1 + 2j) == 1 + 2j
    assert one * gmpy2.mpq(1, 3) == one / 3
    assert one.__add__(np.array(1)) is NotImplemented


def test_functions_pass_arrays_on(monkeypatch):
    monkeypatch.setitem(sys.modules, "elemfn._arrays", SimpleNamespace(call=lambda *call: call))
    array = np.ones(1)
    assert elemfn.sum(array) == ("sum", (array,), None, "nearest")
    assert elemfn.pow(2, array, digits=3, round="up") == ("pow", (2, array), 11, "up")


def test_scalars_need_no_other_package():
    code = """if True:
        import sys
        sys.modules.update(numpy=None, gmpy2=None, mpmath=None)
        import elemfn, fractions
        print(f"{elemfn.exp(fractions.Fraction(1), digits=10):.5f}")"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "2.71828\n"
