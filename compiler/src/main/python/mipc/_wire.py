"""The values that travel through the pipes, in the form that PipeCodec.java states."""

from __future__ import annotations

import struct
from array import array
from collections.abc import Sequence
from typing import Any, NamedTuple

from ._errors import MipcError

MOST_BYTES = 1_000_000_000

COUNT = struct.Struct("<i")
_NUMBER = struct.Struct("<d")

# From this length on, a list of strings is quicker to send as one.
_JOINED = 16


class Coded(NamedTuple):
    """A column that repeats its values: each code is a position in the levels, or -1 for none."""

    levels: Sequence[Any]
    codes: array[int]


def frame(value: object) -> bytearray:
    """A value after its length."""
    out = bytearray(COUNT.size)
    _write(value, out)
    if len(out) > MOST_BYTES:
        raise MipcError(f"mipc: error: one call holds at most {MOST_BYTES:,} bytes; assign the data in parts")
    COUNT.pack_into(out, 0, len(out) - COUNT.size)
    return out


def _write(value: Any, out: bytearray) -> None:
    kind = type(value)
    if kind is str:
        text = value.encode()
        out += b"S" + COUNT.pack(len(text))
        out += text
    elif kind is float or kind is int:
        out += b"D" + _NUMBER.pack(value)
    elif kind is list or kind is tuple:
        _write_list(value, out)
    elif kind is array:
        out += b"d" + COUNT.pack(len(value))
        out += value
    elif kind is Coded:
        out += b"C"
        _write(value.levels, out)
        out += COUNT.pack(len(value.codes))
        out += value.codes
    else:
        out += {None: b"N", True: b"T", False: b"F"}[value]


def _write_list(items: Sequence[Any], out: bytearray) -> None:
    if len(items) >= _JOINED and set(map(type, items)) == {str}:
        text = "\0".join(items).encode()
        if text.count(0) == len(items) - 1:
            out += b"s" + COUNT.pack(len(text))
            out += text
            return
    out += b"L" + COUNT.pack(len(items))
    for item in items:
        _write(item, out)


def read(data: bytes, at: int = 0) -> tuple[Any, int]:
    """The value at a position, and the position after it."""
    tag = chr(data[at])
    at += 1
    if tag == "D":
        return _NUMBER.unpack_from(data, at)[0], at + _NUMBER.size
    if tag in "NTF":
        return None if tag == "N" else tag == "T", at
    if tag == "C":
        levels, at = read(data, at)
        codes, at = _read_array("i", data, at)
        return Coded(levels, codes), at
    if tag == "d":
        return _read_array("d", data, at)
    count = COUNT.unpack_from(data, at)[0]
    at += COUNT.size
    if tag == "S":
        return data[at : at + count].decode(), at + count
    if tag == "s":
        return data[at : at + count].decode().split("\0"), at + count
    items = []
    for _ in range(count):
        item, at = read(data, at)
        items.append(item)
    return items, at


def _read_array(code: str, data: bytes, at: int) -> tuple[array[Any], int]:
    items: array[Any] = array(code)
    start = at + COUNT.size
    end = start + items.itemsize * COUNT.unpack_from(data, at)[0]
    items.frombytes(memoryview(data)[start:end])
    return items, end
