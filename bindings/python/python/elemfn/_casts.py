"""The casts that the native module leaves to Python: strings, and half and extended precision."""

import math
import warnings
from typing import Any

import numpy as np

from elemfn._dtypes import Array, ComplexDType, FloatDType
from elemfn._native import Complex, Float

# A sign, a point, leading zeros or an exponent of nine digits, and the "i" of an imaginary part.
_CHARACTERS_BESIDE_DIGITS = 26


def significand_bits(dtype_class: Any) -> int:
    """The precision of one of NumPy's floating-point types."""
    return int(np.finfo(dtype_class()).nmant) + 1


def default_target(dtype_class: Any, source: FloatDType | ComplexDType) -> Any:
    """The dtype for a cast that names only its class. A string has room for any number."""
    if dtype_class not in (np.dtypes.StrDType, np.dtypes.BytesDType):
        return dtype_class()
    parts = 2 if isinstance(source, ComplexDType) else 1
    return dtype_class(parts * (math.ceil(source.bits * math.log10(2)) + _CHARACTERS_BESIDE_DIGITS))


def warn_of_lost_part() -> None:
    message = "Casting complex values to real discards the imaginary part"
    warnings.warn(message, np.exceptions.ComplexWarning, stacklevel=2)


def cast(source: Array, target: Array) -> None:
    """Fills one vector from another. One of them has our dtype."""
    dtype = target.dtype
    for index, value in enumerate(source):
        if dtype.kind in "SUT":
            target[index] = str(value)
            continue
        if not isinstance(dtype, ComplexDType) and dtype.kind != "c":
            value = _real_part(value)
        if isinstance(dtype, FloatDType | ComplexDType):
            value = value.decode() if isinstance(value, bytes) else value
            target[index] = dtype.type(value, bits=dtype.bits)
        elif dtype.kind == "c":
            target.real[index], target.imag[index] = _extended(value.real), _extended(value.imag)
        else:
            target[index] = _odd(value) if dtype.type is np.half else _extended(value)


def _real_part(value: Any) -> Any:
    if not isinstance(value, Complex | np.complexfloating):
        return value
    if value.imag != 0:
        warn_of_lost_part()
    return value.real


def _extended(x: Float) -> np.longdouble:
    """C's `strtold` rounds hex text once."""
    return np.longdouble(x.hex())


def _odd(x: Float) -> float:
    """`x` in 24 bits, and a 25th if it has more. That rounds to half precision as `x` does."""
    low, high = (float(Float(x, bits=24, round=mode)) for mode in ("down", "up"))
    return low if low == high else low / 2 + high / 2
