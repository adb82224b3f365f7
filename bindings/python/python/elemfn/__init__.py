"""Fast, correctly rounded elementary functions, from 2 to a million bits.

There is no global precision. A number carries its own, and a function takes
``bits=`` or ``digits=``, or else that of its widest argument::

    >>> import elemfn
    >>> x = elemfn.Float("0.1", digits=30)
    >>> f"{elemfn.exp(x):.25f}"
    '1.1051709180756476248117078'
"""

import numbers as _numbers
import typing as _typing

from elemfn import _native
from elemfn._native import *  # noqa: F403

__version__: str = _native.__version__

_numbers.Real.register(_native.Float)
_numbers.Complex.register(_native.Complex)

# NumPy is optional. Where it is there, its arrays know our numbers from the start.
try:
    from elemfn._arrays import imag as imag
    from elemfn._arrays import real as real
    from elemfn._dtypes import ComplexDType as ComplexDType
    from elemfn._dtypes import FloatDType as FloatDType
    from elemfn._files import load as load
    from elemfn._files import save as save
except ImportError as _error:
    _cause = str(_error)

    if not _typing.TYPE_CHECKING:

        def __getattr__(name: str) -> _typing.NoReturn:
            if name in ("ComplexDType", "FloatDType", "imag", "load", "real", "save"):
                raise AttributeError(f"elemfn.{name} needs NumPy 2.3 or later: {_cause}")
            raise AttributeError(f"module 'elemfn' has no attribute '{name}'")
