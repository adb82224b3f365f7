"""Fast, correctly rounded elementary functions, from 2 to a million bits.

There is no global precision. A number carries its own, and a function takes
``bits=`` or ``digits=``, or else that of its widest argument::

    >>> import elemfn
    >>> x = elemfn.Float("0.1", digits=30)
    >>> f"{elemfn.exp(x):.25f}"
    '1.1051709180756476248117078'
"""

import numbers as _numbers

from elemfn import _native
from elemfn._native import *  # noqa: F403

__version__: str = _native.__version__

_numbers.Real.register(_native.Float)
_numbers.Complex.register(_native.Complex)
