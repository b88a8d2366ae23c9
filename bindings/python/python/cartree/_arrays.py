"""NumPy arrays of other things, with no number changed and no gap overlooked."""

from __future__ import annotations

import functools
import operator
import sys
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ._types import Array, Buffer, Count

# So many elements are converted at a time. They stay in cache, and Ctrl-C is seen in between.
PIECE = 1 << 17

# The kinds of dtype that have an order: booleans, integers, floats, durations and dates.
ORDERED_KINDS = "biufmM"

SEQUENCES = (list, tuple, range)

# A float64 holds every integer below this. As an array, it is not rounded to a narrower type.
_EXACT_IN_FLOAT = np.array([2.0**53])


def slices(length: int) -> Iterator[slice]:
    """Cuts a length into pieces, of which there is at least one."""
    return (slice(start, min(start + PIECE, length)) for start in range(0, length or 1, PIECE))


def element(name: str, shape: tuple[int, ...], position: int) -> str:
    """How a caller would write the element at a flat position, such as "begin[2, 0]"."""
    if not shape:
        return name
    return f"{name}[{', '.join(map(str, np.unravel_index(position, shape)))}]"


def first(flags: Array) -> int | None:
    """The flat position of the first flag that is set."""
    return int(flags.argmax()) if flags.any() else None


def count(name: str, value: Count, limit: int = 2**64) -> int:
    """An argument that is a size or an offset."""
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} = {value!r} is not an integer") from None
    if not 0 <= number < limit:
        raise ValueError(f"{name} = {number} must be at least 0 and below {limit}")
    return number


def plain(array: Array, dtype: Any) -> Array:
    """The array as the library reads one: of `dtype`, contiguous and aligned."""
    return np.require(array, dtype, ["C", "A"])


def as_bytes(data: Buffer) -> Array:
    """The bytes of a contiguous buffer, which cannot be closed or resized while they are held."""
    return np.frombuffer(memoryview(data), np.uint8)


def packed(data: Buffer, length: Count, width: Count) -> tuple[Array, int, int]:
    """The arguments that describe packed values."""
    return as_bytes(data), count("length", length), count("width", width, 65)


def as_utf8(text: str | Buffer) -> bytes:
    """Text as bytes that no thread can change."""
    if isinstance(text, str):
        return text.encode("utf-8", "surrogateescape")
    return text if isinstance(text, bytes) else bytes(memoryview(text))


def unwrap(name: str, values: Any) -> Any:
    """The array, column or sequence that `values` stands for, which is indexed by position."""
    if isinstance(values, (np.ndarray, *SEQUENCES)):
        return values
    if pandas := sys.modules.get("pandas"):
        values = _from_pandas(pandas, values)
    arrow = sys.modules.get("pyarrow")
    if arrow and isinstance(values, (arrow.Array, arrow.ChunkedArray)) and values.null_count:
        # Converting a dictionary can put a value where a null was.
        return np.ma.array(np.asarray(values), mask=np.asarray(values.is_null()))
    if hasattr(values, "__array__"):
        is_column = hasattr(values, "__len__") and hasattr(values, "__getitem__")
        return values if is_column else np.asarray(values)
    if isinstance(values, (str, Mapping)):
        raise TypeError(f"{name} is a {type(values).__name__}, not an array")
    try:
        return np.asarray(memoryview(values))
    except TypeError:
        pass
    # A loop, unlike list(), lets Ctrl-C in.
    return [value for value in values] if hasattr(values, "__iter__") else np.asarray(values)  # noqa: C416


def _from_pandas(pandas: Any, values: Any) -> Any:
    if isinstance(values, (pandas.Series, pandas.Index)):
        values = values.to_numpy() if isinstance(values.dtype, np.dtype) else values.array
    if isinstance(values, pandas.Categorical) and values.ordered:
        return np.ma.masked_less(values.codes, 0)
    if isinstance(values, pandas.arrays.DatetimeArray):
        return values.to_numpy(values.dtype.base)  # With a time zone, it would give objects.
    return values


def unmasked(name: str, array: Array) -> Array:
    """A plain array of the same memory, unless an element is masked."""
    mask = np.ma.getmask(array) if type(array) is not np.ndarray else np.False_
    if mask.dtype == bool and (position := first(np.asarray(mask))) is not None:
        raise ValueError(f"{element(name, array.shape, position)} is masked or missing")
    return np.asarray(array)


def is_missing(item: Any) -> bool:
    """Whether `item` is None, NaN, NaT or the like."""
    try:
        return item is None or item is np.ma.masked or bool(item != item)
    except (TypeError, ArithmeticError):  # As pandas' NA and a signalling Decimal do.
        return True
    except ValueError:  # As an array does.
        return False


def from_items(items: Sequence[Any]) -> Array:
    """An array of numbers if one can hold all `items` exactly, and else one of objects."""
    numbers = _numbers(items)
    if numbers is not None:
        return numbers
    objects = np.empty(len(items), object)
    for position, item in enumerate(items):
        objects[position] = item
    return objects


def _numbers(items: Sequence[Any]) -> Array | None:
    try:
        parts = [np.array(items[piece]) for piece in slices(len(items))]
        dtype = functools.reduce(np.promote_types, (part.dtype for part in parts))
        (item_shape,) = {part.shape[1:] for part in parts}
    except (TypeError, ValueError):  # They are ragged, or have no type in common.
        return None
    if dtype.kind not in ORDERED_KINDS:
        return None
    array = np.empty((len(items), *item_shape), dtype)
    for piece, part in zip(slices(len(items)), parts):
        array[piece] = part
        # NumPy makes floats of a mix of ints and floats, and of signed and unsigned ints.
        if dtype.kind == "f" and array.ndim == 1:
            large = np.flatnonzero(np.abs(array[piece]) >= _EXACT_IN_FLOAT) + piece.start
            if any(not isinstance(items[at], (float, np.floating)) for at in large.tolist()):
                return None
    return array
