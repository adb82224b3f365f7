"""The two dtypes. Importing this adds them to NumPy."""

from typing import TYPE_CHECKING, Any, Self, final

import numpy as np

from elemfn import _native

if TYPE_CHECKING:

    class _Packed:
        def __new__(cls, bits: int | None = None, *, digits: int | None = None) -> Self: ...
        @property
        def bits(self) -> int: ...

    # NumPy's stubs call `dtype` final, though its own dtypes are subclasses too.
    @final
    class FloatDType(_Packed, np.dtype[Any]): ...  # type: ignore[misc]

    @final
    class ComplexDType(_Packed, np.dtype[Any]): ...  # type: ignore[misc]

else:
    FloatDType, ComplexDType = _native._register_dtypes()

Array = np.ndarray[Any, Any]
