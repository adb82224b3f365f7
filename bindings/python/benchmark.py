"""Times the installed package beside gmpy2 and numpy-quaddtype, and prints Markdown tables.

It needs `pip install ./bindings/python numpy gmpy2 numpy-quaddtype`, and Linux for the memory.
"""

import random
import resource
import statistics
import time
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

import gmpy2
import numpy as np
from numpy_quaddtype import QuadPrecDType

import elemfn

PRECISIONS = (53, 113, 256, 1000)
UFUNCS = {"exp": np.exp, "log": np.log, "sin": np.sin, "atan": np.arctan}
LENGTH = 4096
TURNS = 41
LONG = 10**7

Contender = Callable[[], object]


def race(ours: Contender, peer: Contender) -> str:
    """They take turns. Gives our median nanoseconds a value, and the median speed-up."""

    def seconds(contender: Contender) -> float:
        start = time.perf_counter()
        contender()
        return time.perf_counter() - start

    turns = [(seconds(ours), seconds(peer)) for _ in range(TURNS)]
    nanoseconds = statistics.median(mine for mine, _ in turns) * 1e9 / LENGTH
    ratio = statistics.median(theirs / mine for mine, theirs in turns)
    return f"{nanoseconds:.1f} ({ratio:.1f}\N{MULTIPLICATION SIGN})"


def inputs(bits: int) -> list[elemfn.Float]:
    """Numbers of full width in [1/8, 8), as many in each binade."""
    source = random.Random(bits)
    significands = (source.getrandbits(bits) | 1 << (bits - 1) for _ in range(LENGTH))
    exact = (Fraction(it, 1 << (bits + source.randrange(-3, 3))) for it in significands)
    return [elemfn.Float(it, bits=bits) for it in exact]


def loop(function: Callable[[Any], Any], values: Sequence[Any]) -> list[Any]:
    return [function(value) for value in values]


def beside_gmpy2(bits: int, name: str, *, on_array: bool) -> str:
    gmpy2.get_context().precision = bits
    values = inputs(bits)
    peer = partial(loop, getattr(gmpy2, name), [gmpy2.mpfr(it) for it in values])
    ours = partial(loop, getattr(elemfn, name), values)
    if on_array:
        ours = partial(UFUNCS[name], np.array(values, elemfn.FloatDType(bits)))
    if [gmpy2.mpfr(it) for it in ours()] != peer():
        raise SystemExit(f"{name} differs from gmpy2's at {bits} bits")
    return race(ours, peer)


def beside_quaddtype(name: str) -> str:
    array = np.array(inputs(113), elemfn.FloatDType(113))
    quads = np.array([f"{it:.40e}" for it in array], QuadPrecDType())
    return race(partial(UFUNCS[name], array), partial(UFUNCS[name], quads))


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|")


def report_memory() -> None:
    """The growth of the process's peak, which only rises. So this runs first."""
    before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    array = np.full(LONG, 0.7, elemfn.FloatDType(256))
    np.exp(array).sum()
    growth = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before
    print(f"exp of {LONG:,} values: {growth >> 10} MiB, for arrays of {2 * array.nbytes >> 20}\n")


def main() -> None:
    report_memory()
    row("Call", "Bits", "Peer", *UFUNCS)
    row("---", "---:", "---", *["---:"] * len(UFUNCS))
    for call, on_array in ("array", True), ("scalar", False):
        for bits in PRECISIONS:
            cells = (beside_gmpy2(bits, name, on_array=on_array) for name in UFUNCS)
            row(call, bits, "gmpy2", *cells)
    row("array", 113, "numpy-quaddtype", *map(beside_quaddtype, UFUNCS))


if __name__ == "__main__":
    main()
