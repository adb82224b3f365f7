"""The dtypes, against the scalars, which the other files hold to gmpy2."""

import io
import math
import os
import pickle
import signal
import subprocess
import sys
import threading
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as shapes

import elemfn
from elemfn import Complex, ComplexDType, Float, FloatDType

BITS = [2, 24, 53, 64, 113, 256, 1000, 4608]
SPECIAL = [0.0, -0.0, 1.0, -1.0, math.inf, -math.inf, math.nan, 1e-30, 1e30]
WAVES = ["sin", "cos", "tan", "sinh", "cosh", "tanh"]
ON_BOTH_KINDS = ["exp", "expm1", "log", "log10", "log1p", "sqrt", *WAVES, *(f"a{f}" for f in WAVES)]
UNARY = [*ON_BOTH_KINDS, "exp2", "log2", "cbrt"]
BINARY = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "pow": np.power,
    "hypot": np.hypot,
    "atan2": np.arctan2,
}


def sample(bits, count=30, seed=0, special=True):
    doubles = np.random.default_rng(seed).uniform(-9, 9, count)
    return np.concatenate([doubles, SPECIAL if special else []]).astype(FloatDType(bits)) / 3


def complex_sample(bits, count=12, seed=0):
    z = np.zeros(count, ComplexDType(bits))
    elemfn.real(z)[:] = sample(bits, count, seed, special=False)
    elemfn.imag(z)[:] = sample(bits, count, seed + 100, special=False)
    return z


def texts(values):
    """Tells apart precisions and the signs of zeros."""
    return [repr(value) for value in np.asarray(values, dtype=object).flat]


def exact(x):
    return Fraction(*x.as_integer_ratio())


@pytest.mark.parametrize("bits", BITS)
def test_ufuncs_equal_the_scalars(bits):
    a, b = sample(bits), sample(bits, seed=1)[::-1]
    for name in UNARY:
        assert texts(getattr(np, name)(a)) == texts([getattr(elemfn, name)(x) for x in a]), name
    for name, ufunc in BINARY.items():
        assert texts(ufunc(a, b)) == texts(list(map(getattr(elemfn, name), a, b))), name
    assert texts(divmod(a, b)) == texts([a // b, a % b])
    assert texts(np.transpose(divmod(a, b))) == texts(list(map(divmod, a, b)))


@pytest.mark.parametrize("bits", [24, 113, 300])
def test_complex_ufuncs_equal_the_scalars(bits):
    z, w = complex_sample(bits), complex_sample(bits, seed=1)
    for name in ON_BOTH_KINDS:
        assert texts(getattr(np, name)(z)) == texts([getattr(elemfn, name)(x) for x in z]), name
    for name in ["add", "sub", "mul", "div", "pow"]:
        assert texts(BINARY[name](z, w)) == texts(list(map(getattr(elemfn, name), z, w))), name
    assert texts(abs(z)) == texts([abs(x) for x in z])
    assert texts(elemfn.phase(z)) == texts([elemfn.phase(x) for x in z])
    assert texts(np.conj(z)) == texts([x.conjugate() for x in z])
    assert texts(elemfn.real(z) + 1j * elemfn.imag(z)) == texts(z)
    assert repr(z @ w) == repr(elemfn.dot(list(z), list(w))) == repr(elemfn.dot(z, w))
    assert repr(np.vecdot(z, w)) == repr(np.conj(z) @ w)
    assert repr(z.sum()) == repr(elemfn.sum(list(z)))


@pytest.mark.parametrize("mode", ["nearest", "zero", "down", "up"])
@pytest.mark.parametrize("bits", [None, 40, 200])
def test_functions_take_arrays_in_every_mode(mode, bits):
    a, options = sample(113), {"bits": bits, "round": mode}
    for name in [*UNARY, "exp10", "rsqrt", "sinpi", "cospi", "tanpi"]:
        function = getattr(elemfn, name)
        assert texts(function(a, **options)) == texts([function(x, **options) for x in a]), name
    sines, cosines = elemfn.sincos(a, **options)
    assert texts([sines, cosines]) == texts([elemfn.sin(a, **options), elemfn.cos(a, **options)])
    assert texts(elemfn.fma(a, 0.1, 3, **options)) == texts(
        [elemfn.fma(x, 0.1, 3, **options) for x in a]
    )
    assert repr(elemfn.sum(a[:30], **options)) == repr(elemfn.sum(list(a[:30]), **options))


def test_functions_need_a_precision():
    assert texts(elemfn.log(np.arange(1, 3), bits=90)) == texts(
        [Float(0, bits=90), elemfn.ln2(bits=90)]
    )
    with pytest.raises(TypeError, match="needs a precision"):
        elemfn.exp(np.ones(3))
    with pytest.raises(TypeError, match="needs a precision"):
        np.array(["0.1"], FloatDType)
    for bits in [1, 4609, -5]:
        with pytest.raises(ValueError, match=str(bits)):
            FloatDType(bits)


def test_exact_operations_equal_those_of_doubles():
    doubles = np.array([*SPECIAL, 2.5, -3.5, 0.75, -7.25])
    a = doubles.astype(FloatDType(53))
    unary = "negative absolute sign floor ceil trunc rint square reciprocal isnan isinf isfinite"
    binary = "copysign fmod maximum minimum fmax fmin less less_equal greater greater_equal equal"
    with np.errstate(all="ignore"):
        for ufunc in (getattr(np, name) for name in f"{unary} signbit logical_not".split()):
            np.testing.assert_array_equal(ufunc(a).astype(float), ufunc(doubles), str(ufunc))
        for ufunc in (getattr(np, name) for name in f"{binary} not_equal".split()):
            expected = ufunc(doubles[:, None], doubles)
            np.testing.assert_array_equal(ufunc(a[:, None], a).astype(float), expected, str(ufunc))
    np.testing.assert_array_equal(np.clip(a, -1, 2.0).astype(float), np.clip(doubles, -1, 2))
    np.testing.assert_array_equal(np.sort(a).astype(float), np.sort(doubles))
    assert np.nextafter(a[2:3], 2)[0] == math.nextafter(1, 2)
    assert list(a.argsort(kind="stable")) == list(doubles.argsort(kind="stable"))
    assert (a.argmax(), a.argmin(), a[7:].argmax(), a[7:].argmin()) == (6, 6, 1, 5)
    assert list(a.nonzero()[0]) == list(doubles.nonzero()[0])


def test_operands_are_exact_and_arrays_promote():
    a, wide = sample(8), FloatDType(100)
    for operand in [0.1, 257, 3**200, True, np.int64(257)]:
        assert texts(a * operand) == texts([x * operand for x in a])
        assert texts(operand - a) == texts([elemfn.sub(operand, x) for x in a])
    assert texts(a + Fraction(1, 3)) == texts([x + Fraction(1, 3) for x in a])
    assert not (np.array([0.1], FloatDType(8)) == 0.1)[0]
    assert (a * np.arange(a.size)).dtype == np.where(a > 0, a, 0.5).dtype == FloatDType(8)
    assert (a + np.ones(1)).dtype == FloatDType(53)
    assert (a + Float(1, bits=100)).dtype == np.concatenate([a, a.astype(wide)]).dtype == wide
    assert (a * 1j).dtype == ComplexDType(8)
    assert np.result_type(wide, ComplexDType(8)) == ComplexDType(100)
    assert np.array([Float(1, bits=7), Complex(1, bits=70)]).dtype == ComplexDType(70)
    assert texts(np.exp(a, out=np.empty(a.size, wide))) == texts(elemfn.exp(a, bits=100))


@given(shapes.mutually_broadcastable_shapes(num_shapes=2, min_side=0, max_side=5), st.data())
def test_broadcasting_and_strides(found, data):
    def strided(shape, seed):
        base = sample(113, 2 * math.prod(shape), seed, special=False)
        return base[:: data.draw(st.sampled_from([2, -2]))].reshape(shape[::-1]).T

    a, b = (strided(shape, seed) for seed, shape in enumerate(found.input_shapes))
    objects = a.astype(object)
    assert texts(a / b) == texts(objects / b.astype(object))
    for axis in range(a.ndim if a.size else 0):
        assert texts(a.cumsum(axis)) == texts(objects.cumsum(axis))
        assert texts(a.min(axis)) == texts(objects.min(axis))


@given(shapes.mutually_broadcastable_shapes(signature=np.matmul.signature, min_side=0, max_side=3))
def test_matrix_products_round_once(found):
    a, b = (
        sample(70, math.prod(shape), seed, special=False).reshape(shape[::-1]).T
        for seed, shape in enumerate(found.input_shapes)
    )
    fractions = np.vectorize(exact, otypes=[object])
    expected = np.asarray(fractions(a) @ fractions(b), dtype=object)
    assert texts(a @ b) == texts([Float(x or 0, bits=70) for x in expected.flat])


def test_overlap_and_unaligned_memory():
    a = sample(113, 1000, special=False)
    expected = texts(a[:-1] * a[1:])
    np.multiply(a[:-1], a[1:], out=a[1:])
    assert texts(a[1:]) == expected
    odd = np.zeros(a.nbytes + 1, np.uint8)[1:].view(a.dtype)
    odd[:] = a
    np.sin(odd, out=odd)
    assert not odd.flags.aligned
    assert texts(odd) == texts(np.sin(a))
    np.add.at(a, [0, 0], [-a[0], 1])
    assert a[0] == 1


@pytest.mark.parametrize("bits", [53, 113, 1000])
def test_old_bytes_of_an_output_leave_no_trace(bits):
    for a in [sample(bits, 300), np.append(complex_sample(bits), sample(bits, 0))]:
        for ufunc in [np.exp, np.log, np.sqrt, np.absolute, np.negative, np.subtract, np.divide]:
            inputs = [a] * ufunc.nin
            dtype = ufunc(*inputs).dtype
            strided = np.zeros(2 * a.size, dtype)[::2]
            packed = np.full(a.size * dtype.itemsize, 255, np.uint8).view(dtype)
            assert ufunc(*inputs, out=packed).tobytes() == ufunc(*inputs, out=strided).tobytes()


def test_a_contiguous_sum_rounds_once():
    a = np.ones(10**6 + 2, FloatDType(8))
    a[0], a[-1] = 2.0**200, -(2.0**200)
    assert repr(a.sum()) == repr(elemfn.sum(a)) == repr(Float(10**6, bits=8))
    assert texts(np.stack([a, -a]).sum(axis=1)) == texts([a.sum(), -a.sum()])
    b = sample(64, 8, special=False)
    assert b.mean() == Float(sum(map(exact, b)) / 8, bits=64)
    assert b.prod() == math.prod(b)
    assert (b[:0].sum(), b[:0].prod()) == (0, 1)


@pytest.mark.parametrize("order", [1, -1])
def test_mixed_operands_beside_quaddtype(order):
    steps = ["import numpy_quaddtype", "a = np.ones(2, elemfn.FloatDType(113))"][::order]
    code = f"""if True:
        import elemfn, numpy as np
        {"; ".join(steps)}
        for b in [1, 1.0, 1 + 0j, *(np.ones(2, code) for code in "?bBhHiIlLqQefdgFDG")]:
            assert list(a + b) == list(b + a) == [2, 2] and all(a == b), b
        assert list(np.clip(a, 2, 3.0)) == [2, 2]"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_ranges():
    ends = Float(0, bits=200), Float(1, bits=200)
    assert texts(np.linspace(*ends, 5)) == texts([Float(k / 4, bits=200) for k in range(5)])
    assert np.linspace(*ends, 4)[1] == Float(Fraction(1, 3), bits=200)
    assert list(np.arange(1, 601, 2, dtype=FloatDType(20))) == list(range(1, 601, 2))
    assert texts(np.zeros(2, ComplexDType(70))) == texts([Complex(0, bits=70)] * 2)


@pytest.mark.parametrize("code", [*"?bBhHiIlLqQefdgFDG", ">f8", ">i4", "U", "S", "T", "O"])
def test_casts_there_and_back(code):
    values = np.array([0, 1, 100]).astype(code)
    for dtype in [FloatDType(64), ComplexDType(64)]:
        ours = values.astype(dtype)
        assert list(ours) == [0, 1, 1 if code == "?" else 100]
        assert texts(ours.astype(code).astype(dtype)) == texts(ours)


def test_casts_round_once():
    for dtype in [np.half, np.single, np.double, np.longdouble]:
        step = Fraction(1, 2 ** int(np.finfo(dtype).nmant))
        a = np.array([1 + step / 2 + step**4, -0.0, math.inf], FloatDType(500))
        assert texts(a.astype(dtype).astype(a.dtype)) == texts(
            np.array([1 + step, -0.0, math.inf], a.dtype)
        )
    a = sample(300)
    assert texts(a.astype(str).astype(a.dtype)) == texts(a)
    assert texts(a.astype(FloatDType(10))) == texts([Float(x, bits=10) for x in a])
    assert list(np.array([-2.9, 2.9], a.dtype).astype(int)) == [-2, 2]
    assert np.can_cast(float, FloatDType(53))
    assert not np.can_cast(FloatDType(54), FloatDType(53))
    with pytest.raises(ValueError, match="does not fit int8"):
        np.array([128], a.dtype).astype(np.int8)
    with pytest.raises(ValueError, match="cannot read 'one'"):
        np.array(["one"]).astype(a.dtype)
    with pytest.warns(np.exceptions.ComplexWarning):
        np.array([1j]).astype(a.dtype)


@pytest.mark.parametrize("dtype", [FloatDType(53), FloatDType(128), ComplexDType(70)])
def test_any_bytes_are_numbers(dtype):
    random = np.random.default_rng(3)
    words = np.array([0, 1, 1 << 63, 2**64 - 1, 2 << 32, 1 << 30, 2**32 - 1, 7], np.uint64)
    a = random.choice(words, 50 * dtype.itemsize).view(dtype)
    for ufunc in [np.exp, np.log, np.sin, np.atan, np.tanh, np.sqrt]:
        assert texts(ufunc(a)) == texts(ufunc(a.astype(object).astype(dtype)))
    assert sorted(texts(np.sort(a))) == sorted(texts(a))
    assert texts(a.byteswap().byteswap()) == texts(a)


def test_printing_and_pickling():
    a = sample(70, 5, special=False)
    assert texts(eval(repr(a), {"array": np.array, **vars(elemfn)})) == texts(a)
    for protocol in range(2, pickle.HIGHEST_PROTOCOL + 1):
        for items in [a, a[::2]]:
            copy = pickle.loads(pickle.dumps(items, protocol))
            assert (copy.dtype, texts(copy)) == (a.dtype, texts(items))
    assert hash(FloatDType(digits=21)) == hash(FloatDType(71))
    assert pickle.loads(b"celemfn\nComplexDType\n(I70\ntR.") == ComplexDType(70)


def test_old_pickles_of_arrays_stay_readable():
    frozen = (
        b"cnumpy._core.multiarray\n_reconstruct\n(cnumpy\nndarray\n(I0\ntC\x01btR"
        b"(I1\n(I2\ntcelemfn\nFloatDType\n(I53\ntRI00\nC\x20"
    )
    a = pickle.loads(frozen + FILE[-32:] + b"tb.")
    assert texts(a) == texts(np.array([-3, math.inf], FloatDType(53)))


FILE = bytes.fromhex(
    "93454c454d464e0a 01000000 01000000 35000000 01000000 0200000000000000"
    "00000000000000c0 0200000000000080 0000000000000000 0000000002000000"
)


def test_files_of_version_1_stay_readable():
    a = elemfn.load(io.BytesIO(FILE))
    assert texts(a) == texts(np.array([-3, math.inf], FloatDType(53)))
    elemfn.save(stream := io.BytesIO(), a)
    assert stream.getvalue() == FILE


def test_files_keep_shapes_and_name_their_faults(tmp_path):
    for a in [complex_sample(300).reshape(3, 4).T, sample(2)[:0], np.array(Float(1, bits=9))]:
        elemfn.save(tmp_path / "a", a)
        copy = elemfn.load(tmp_path / "a")
        assert (copy.shape, copy.dtype, texts(copy)) == (a.shape, a.dtype, texts(a))
        assert copy.flags.writeable
    assert os.listdir(tmp_path) == ["a"]
    for data, cause in [
        (b"\x93NUMPY", "not a file"),
        (FILE[:-3], "3 bytes too soon"),
        (FILE[:8] + b"\2" + FILE[9:], "version 2"),
        (FILE[:31] + b"\x7f" + FILE[32:], "too soon"),
    ]:
        with pytest.raises(ValueError, match=cause):
            elemfn.load(io.BytesIO(data))


def test_what_numpy_cannot_do_is_an_error():
    a = np.ones((2, 2), FloatDType(70))
    for call in [lambda: np.dot(a, a), lambda: np.linalg.inv(a)]:
        with pytest.raises(TypeError):
            call()
    for subscripts, operands in [("i,i", a), ("ii", [a]), ("ij,jk", [a, a])]:
        with pytest.raises(TypeError, match="einsum"):
            np.einsum(subscripts, *operands)


def test_vectorize_needs_the_dtype():
    a = sample(70, 3, special=False)
    with pytest.raises(TypeError):
        np.vectorize(elemfn.sin)(a)
    assert texts(np.vectorize(elemfn.sin, otypes=[a.dtype])(a)) == texts(np.sin(a))


def test_each_output_has_its_own_precision():
    third = np.ones(1, FloatDType(200)) / 3
    short, long = np.zeros(1, FloatDType(8)), np.zeros_like(third)
    assert np.divmod(third, 1, out=(short, long))[1] == third


def test_a_buffered_cast_can_fail():
    z = np.ones(20000, ComplexDType(70))
    z[-1] = complex(math.nan, 1)
    a = elemfn.real(z).copy()
    with pytest.raises(ValueError, match="does not fit"):
        np.sum(a, dtype=int)
    with pytest.raises(ValueError, match="does not fit"):
        np.floor(a, out=np.zeros(a.size, int), casting="unsafe")
    for source, target in [(z, a), (z, np.ones(a.size)), (z.astype(complex), a)]:
        with pytest.raises(np.exceptions.ComplexWarning):
            np.add(source, 1, out=target, casting="unsafe")


def test_another_thread_runs_and_can_interrupt():
    a = np.broadcast_to(Float(3, bits=4608), (10**4, 10**4))
    for call in [lambda: a @ a[:, :100], lambda: np.hypot.reduce(a, axis=0)]:
        threading.Timer(0.05, signal.raise_signal, [signal.SIGINT]).start()
        with pytest.raises(KeyboardInterrupt):
            call()
