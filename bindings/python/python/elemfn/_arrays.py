"""The package's functions on NumPy's arrays."""

from functools import cache
from typing import Any

import numpy as np

from elemfn import _native
from elemfn._dtypes import Array, ComplexDType, FloatDType

_ufunc = cache(_native._new_ufunc)


def real(z: Any) -> Any:
    """The real part of a number, or a view of those of an array.

    NumPy's own `real` does not know that `ComplexDType` is complex.
    """
    return _part(z, 0) if _is_complex_array(z) else np.real(z)


def imag(z: Any) -> Any:
    """The imaginary part of a number, or a view of those of an array.

    NumPy's own `imag` does not know that `ComplexDType` is complex.
    """
    return _part(z, 1) if _is_complex_array(z) else np.imag(z)


def _is_complex_array(z: object) -> bool:
    return isinstance(z, np.ndarray) and isinstance(z.dtype, ComplexDType)


def _part(z: Array, index: int) -> Array:
    return z[..., np.newaxis].view(FloatDType(z.dtype.bits))[..., index]


def call(name: str, arguments: tuple[Any, ...], bits: int | None, mode: str) -> Any:
    """A function of the package, one of whose arguments is an array."""
    found = [np.asarray(argument).dtype for argument in arguments]
    is_complex = any(isinstance(it, ComplexDType) or it.kind == "c" for it in found)
    kind: Any = ComplexDType if is_complex else FloatDType
    arrays = [_exactly(name, argument, kind) for argument in arguments]
    if bits is None:
        if not any(isinstance(it, FloatDType | ComplexDType) for it in found):
            example = f"elemfn.{name}(a, bits=256)"
            raise TypeError(f"{name}() needs a precision, as in {example}, or a FloatDType array")
        # As in NumPy's ufuncs, neither integers nor Python's own numbers widen the result.
        bits = max(
            array.dtype.bits
            for array, argument, dtype in zip(arrays, arguments, found, strict=True)
            if dtype.kind not in "biu" and type(argument) not in (int, float, complex)
        )
    if name in ("phase", "polar"):
        parts = imag(arrays[0]), real(arrays[0])
        angle = call("atan2", parts, bits, mode)
        return angle if name == "phase" else (call("hypot", parts, bits, mode), angle)
    if name == "sum":
        arrays = [arrays[0].reshape(-1)]
    elif name == "dot" and any(array.ndim != 1 for array in arrays):
        raise ValueError("dot() takes vectors; multiply matrices with @")

    ufunc = _ufunc(name, mode)
    shape = () if ufunc.signature else np.broadcast_shapes(*(array.shape for array in arrays))
    results = tuple(np.empty(shape, kind(bits)) for _ in range(ufunc.nout))
    ufunc(*arrays, out=results)
    values = tuple(result if shape else result[()] for result in results)
    return values if len(values) > 1 else values[0]


def _exactly(name: str, argument: object, kind: Any) -> Array:
    """An array of that class of dtypes, at whatever precision holds the argument."""
    try:
        return np.asarray(argument, dtype=kind)
    except TypeError as error:
        cause = "takes only binary numbers beside an array: round the others to a FloatDType first"
        raise TypeError(f"{name}() {cause}") from error
