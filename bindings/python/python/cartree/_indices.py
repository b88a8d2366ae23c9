"""Nodes, ranks and other indices. The extension calls this for all but ints and int64 columns."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from . import _arrays
from ._types import Array, Count, Nodes


def integers(name: str, argument: Any, none: int | None = None) -> Array:
    """An array of any integer type and shape. With `none`, that number stands in for None."""
    if isinstance(argument, bytes):
        raise TypeError(f"{name} is a bytes, not an array")
    source = _arrays.unwrap(name, argument)
    if isinstance(source, _arrays.SEQUENCES):
        array = _arrays.from_items(source)
        if array.dtype.kind == "f":  # Not all of them need be.
            array = np.array(source, object)
    else:
        array = _arrays.unmasked(name, np.asanyarray(source))
    if array.dtype.kind in "iu":
        return array
    if array.dtype == object or array.size == 0:
        return _from_objects(name, array, none)
    # Floats are refused, as NumPy refuses them. One that is not even whole makes the best example.
    position = _arrays.first(array != np.floor(array)) if array.dtype.kind == "f" else None
    raise _not_an_integer(name, array, position or 0)


def _from_objects(name: str, objects: Array, none: int | None) -> Nodes:
    array = np.empty(objects.size, np.int64)
    for position, item in enumerate(objects.flat):
        try:
            array[position] = operator.index(none if item is None else item)  # type: ignore[arg-type]
        except TypeError:
            raise _not_an_integer(name, objects, position) from None
        except OverflowError:
            raise IndexError(f"{_show(name, objects, position)} is out of bounds") from None
    return array.reshape(objects.shape)


def _not_an_integer(name: str, array: Array, position: int) -> Exception:
    if array.ndim > 0 and _arrays.is_missing(array.flat[position]):
        return ValueError(f"{_arrays.element(name, array.shape, position)} is NaN or missing")
    return TypeError(f"{_show(name, array, position)} is not an integer")


def _show(name: str, array: Array, position: int) -> str:
    return f"{_arrays.element(name, array.shape, position)} = {array.item(position)!r}"


def broadcast(
    names: Sequence[str], arguments: Sequence[Any]
) -> tuple[list[Array], tuple[int, ...], Iterator[Sequence[Nodes]]]:
    """The arguments as arrays, the shape of the answers, and pieces of int64 in the answers' order.

    The iterator overwrites one piece with the next.
    """
    arrays = list(map(integers, names, arguments))
    pieces = np.nditer(
        arrays,
        flags=["buffered", "external_loop", "grow_inner", "zerosize_ok"],
        op_flags=[["readonly", "aligned", "nbo"]] * len(arrays),
        op_dtypes=[np.int64] * len(arrays),
        order="C",
        casting="unsafe",  # An unsigned index that wraps around is out of bounds either way.
        buffersize=_arrays.PIECE,
    )
    columns: Any = pieces if len(arrays) > 1 else zip(pieces)
    return arrays, np.broadcast(*arrays).shape, columns


def describe(name: str, arguments: Sequence[Any], which: int, position: int) -> str:
    """The element of one argument that the query at `position` took, such as "end[3] = 12"."""
    arrays = [integers(name, argument) for argument in arguments]
    array = arrays[which]
    index = np.unravel_index(position, np.broadcast(*arrays).shape or 1)
    # Broadcasting adds axes in front, and repeats along those of length 1.
    own = 0
    for at, length in zip(index[len(index) - array.ndim :], array.shape):
        own = own * length + int(at) % length
    return _show(name, array, own)


def single(name: str, argument: Count, limit: int) -> int:
    """An index that may not be an array."""
    try:
        index = operator.index(argument)
    except TypeError:
        raise TypeError(f"{name} = {argument!r} is not an integer") from None
    if not 0 <= index < limit:
        raise _out_of_bounds(f"{name} = {index}", limit)
    return index


def _out_of_bounds(shown: str, limit: int) -> IndexError:
    return IndexError(f"{shown} is out of bounds: it must be at least 0 and below {limit}")


def span(begin: Count, end: Count, length: int) -> tuple[int, int]:
    """A single range, which may be empty."""
    begin, end = single("begin", begin, length + 1), single("end", end, length + 1)
    if begin > end:
        raise ValueError(f"the range from begin = {begin} to end = {end} is reversed")
    return begin, end


def private(name: str, argument: Any, limit: int | None = None) -> Nodes:
    """A copy of a column of nodes below `limit`, which no other thread can change.

    Without a limit they are the column's own positions, or -1 or None for "no such node".
    """
    array = integers(name, argument, -1 if limit is None else None)
    if array.ndim != 1:
        raise ValueError(f"{name} has the shape {array.shape}, but must have one dimension")
    least, limit = (-1, len(array)) if limit is None else (0, limit)
    copy = np.empty(len(array), np.int64)
    for piece in _arrays.slices(len(array)):
        copy[piece] = array[piece]
        if (bad := _arrays.first((copy[piece] < least) | (copy[piece] >= limit))) is not None:
            raise _out_of_bounds(_show(name, array, piece.start + bad), limit)
    return copy
