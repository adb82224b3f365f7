"""Bad input, and Ctrl-C."""

import doctest
import math
import signal
import subprocess
import sys
from decimal import Decimal

import pytest

import elemfn
from elemfn import Ball, Complex, Float

ONE = Float(1, bits=53)


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: Float("0.1"), TypeError, r"Float\(\.\.\., bits=256\)"),
        (lambda: elemfn.exp(1), TypeError, r"exp\(\.\.\., digits=50\)"),
        (lambda: elemfn.pi(), TypeError, r"pi\(bits=256\)"),
        (lambda: Float("1,5", bits=53), ValueError, "'1,5'.*comma"),
        (lambda: Complex("1+", bits=53), ValueError, "cannot read"),
        (lambda: Ball("[1 +/- x]", bits=53), ValueError, "cannot read"),
        (lambda: Float("1" * 3_000_000, bits=53), ValueError, r"1\.\.\.'"),
        (lambda: Float(1, bits=1), ValueError, "from 2 to 1048576, not 1"),
        (lambda: Float(1, bits=10**30), ValueError, "from 2 to 1048576"),
        (lambda: Float(1, digits=315_653), ValueError, "from 1 to 315652"),
        (lambda: Float(1, bits=53.0), TypeError, "bits must be an integer"),
        (lambda: Float(1, bits=53, digits=9), ValueError, "not both"),
        (lambda: Float(1j, bits=53), TypeError, "not complex"),
        (lambda: Ball(1, bits=53, radius=-1), ValueError, "negative"),
        (lambda: elemfn.exp(ONE, round="even"), ValueError, "not 'even'"),
        (lambda: elemfn.exp(ONE, prec=5), TypeError, "keyword argument 'prec'"),
        (lambda: elemfn.exp(ONE, ONE), TypeError, "1 positional argument, not 2"),
        (lambda: elemfn.pow(ONE), TypeError, "2 positional arguments, not 1"),
        (lambda: elemfn.exp("1", bits=53), TypeError, "does not take str"),
        (lambda: elemfn.cbrt(Complex(ONE)), TypeError, "does not take a complex"),
        (lambda: elemfn.exp(Ball(ONE), round="up"), TypeError, "rounding mode"),
        (lambda: elemfn.dot([ONE], []), ValueError, "1 and 0 numbers"),
        (lambda: ONE + Decimal(1), TypeError, "unsupported operand"),
        (lambda: Ball(ONE) + 1j, TypeError, "complex number with a Ball"),
        (lambda: Ball(ONE) < 2, TypeError, "not supported"),
        (lambda: Complex(ONE) < 2, TypeError, "not supported"),
        (lambda: pow(ONE, 2, 3), TypeError, "unsupported operand"),
        (lambda: int(ONE * math.nan), ValueError, "NaN"),
        (lambda: math.floor(ONE / 0), OverflowError, "infinity"),
        (lambda: format(ONE, "d"), ValueError, "format specifier"),
        (lambda: format(ONE, ".2000000e"), OverflowError, "digits"),
        (lambda: format(Float("1e300000000", 53), "f"), OverflowError, "digits"),
    ],
)
def test_message_names_the_cause(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_digits_as_bits():
    for digits in [1, 15, 50, 97_879, 315_652]:
        assert Float(0, digits=digits).bits == (10**digits).bit_length() + 1


def test_the_package_docstring():
    assert doctest.testmod(elemfn) == (0, 3)


def test_calls_work_while_the_interpreter_shuts_down():
    code = """if True:
        import elemfn, os
        class Last:
            def __del__(self, sqrt=elemfn.sqrt, write=os.write):
                write(1, sqrt(4, bits=53).hex().encode())
        last = Last()"""
    assert subprocess.check_output([sys.executable, "-c", code]) == b"0x1p+1"


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_ctrl_c_stops_a_long_call():
    """A second thread announces the call. It can run only once the call gives up the GIL."""
    code = """if True:
        import elemfn, signal, sys, threading
        signal.signal(signal.SIGINT, signal.default_int_handler)
        sys.setswitchinterval(1000)
        z, results = elemfn.Complex(1, 2, bits=2**20) / 7, []
        gate = threading.Lock()
        gate.acquire()
        threading.Thread(target=lambda: gate.acquire() and print("computing")).start()
        try:
            gate.release()
            results.extend(map(elemfn.pow, [z], [z]))
        except KeyboardInterrupt:
            print(results, elemfn.sqrt(4, bits=30_000))"""
    command = [sys.executable, "-u", "-c", code]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout.readline() == "computing\n"
        child.send_signal(signal.SIGINT)
        assert child.stdout.read() == "[] 2.0\n"
    assert child.returncode == 0
