"""Arrays in files, with no pickle. docs/python.md has the layout."""

import os
import struct
from typing import BinaryIO

import numpy as np

from elemfn._dtypes import Array, ComplexDType, FloatDType

_MAGIC = b"\x93ELEMFN\n"
_VERSION = 1
# The magic, the version, the parts of an item, the bits and the count of axes.
_HEADER = struct.Struct("<8sIIII")
_MOST_AXES = 64
_CHUNK = 1 << 16

File = str | os.PathLike[str] | BinaryIO


def save(file: File, array: Array) -> None:
    """Writes an array of `FloatDType` or `ComplexDType` to a path, or to an open binary file."""
    array = np.asarray(array)
    dtype = array.dtype
    if not isinstance(dtype, FloatDType | ComplexDType):
        raise TypeError(f"save() takes an array of FloatDType or ComplexDType, not of {dtype}")
    if isinstance(file, str | os.PathLike):
        _save_to_path(file, array)
        return
    parts = 2 if isinstance(dtype, ComplexDType) else 1
    file.write(_HEADER.pack(_MAGIC, _VERSION, parts, dtype.bits, array.ndim))
    file.write(struct.pack(f"<{array.ndim}Q", *array.shape))
    items = array.reshape(-1)
    for start in range(0, items.size, _CHUNK):
        file.write(items[start : start + _CHUNK].tobytes())


def _save_to_path(path: str | os.PathLike[str], array: Array) -> None:
    """An older file stays whole until the new one is."""
    path = os.path.realpath(path)
    if not os.path.isfile(path):
        with open(path, "wb") as stream:
            save(stream, array)
        return
    draft = f"{path}.{os.urandom(4).hex()}.part"
    try:
        with open(draft, "xb") as stream:
            os.chmod(draft, os.stat(path).st_mode)
            save(stream, array)
        os.replace(draft, path)
    finally:
        if os.path.exists(draft):
            os.remove(draft)


def load(file: File) -> Array:
    """Reads an array that `save` wrote. An open file is left just after it."""
    if isinstance(file, str | os.PathLike):
        with open(file, "rb") as stream:
            return load(stream)
    header = file.read(_HEADER.size)
    if not header.startswith(_MAGIC):
        raise ValueError("this is not a file that elemfn.save wrote")
    header += _read(file, _HEADER.size - len(header))
    _, version, parts, bits, axes = _HEADER.unpack(header)
    if version != _VERSION:
        raise ValueError(f"the file has version {version}, which needs a later elemfn")
    if parts not in (1, 2) or axes > _MOST_AXES:
        raise ValueError(f"the file is damaged: it claims {parts} parts and {axes} axes")
    dtype = ComplexDType(bits) if parts == 2 else FloatDType(bits)
    shape = struct.unpack(f"<{axes}Q", _read(file, 8 * axes))
    items = _read(file, dtype.itemsize * int(np.prod(shape, dtype=object)))
    return np.frombuffer(items, np.uint8).view(dtype).reshape(shape)


def _read(file: BinaryIO, count: int) -> bytearray:
    """Grows with what is there, so that a damaged shape costs no memory."""
    found = bytearray()
    while len(found) < count:
        more = file.read(min(count - len(found), 16 * _CHUNK))
        if not more:
            raise ValueError(f"the file ends {count - len(found)} bytes too soon")
        found += more
    return found
