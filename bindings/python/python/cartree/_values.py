"""The values that a tree is built from: checked, and turned into numbers of a native type."""

from __future__ import annotations

import datetime
import decimal
import numbers
from collections.abc import Iterator, Set
from typing import Any, Callable

import numpy as np

from . import _arrays
from ._types import Array, Compare

_NUMPY_TIMES = (np.datetime64, np.timedelta64)
_TIMES = (datetime.date, datetime.time, datetime.timedelta, *_NUMPY_TIMES)
_ORDERED_OBJECTS = (numbers.Real, decimal.Decimal, *_TIMES)


def native_type(dtype: np.dtype[Any]) -> np.dtype[Any] | None:
    """The type that the library compares `dtype` as, or None if only Python can compare it."""
    if dtype.kind not in _arrays.ORDERED_KINDS or dtype.itemsize > 8:
        return None
    if dtype.kind == "f":
        return np.dtype(f"f{max(dtype.itemsize, 4)}")
    return np.dtype(f"{'u' if dtype.kind in 'bu' else 'i'}{dtype.itemsize}")


def native_view(array: Array) -> Array | None:
    """The same memory as numbers that the library reads, if it can."""
    dtype = array.dtype
    if not (dtype.isnative and array.flags.aligned):
        return None
    if dtype.kind in "mM":
        return array.view(np.int64)
    return array if dtype.char in "bBhHiIlLqQfd" else None


def source_of(name: str, values: Any) -> Any:
    """As `unwrap`, for values whose order matters."""
    if isinstance(values, Set):
        raise TypeError(f"{name} is a set, which has no positions")
    source = _arrays.unwrap(name, values)
    _require_one_dimension(name, getattr(source, "shape", (0,)))
    return source


def _require_one_dimension(name: str, shape: tuple[int, ...]) -> None:
    if not shape:
        raise TypeError(f"{name} is a single value, not an array")
    if len(shape) > 1:
        raise ValueError(f"{name} has the shape {tuple(shape)}, but must have one dimension")


def item_at(source: Any, position: int) -> Any:
    """One element of what `source_of` gave, as NumPy would see it."""
    if isinstance(source, (np.ndarray, *_arrays.SEQUENCES)):
        return source[position]
    return np.asarray(source[position : position + 1])[0]


def items(source: Any) -> Iterator[Any]:
    """Every such element."""
    if isinstance(source, (np.ndarray, *_arrays.SEQUENCES)):
        return iter(source)
    return (item for piece in _arrays.slices(len(source)) for item in np.asarray(source[piece]))


def exact(name: str, position: int, item: Any) -> Any:
    """An item as an object that compares exactly, which NumPy's int and float do not."""
    if _arrays.is_missing(item):
        raise _missing(name, position, item)
    item = _plain(item)
    if isinstance(item, _ORDERED_OBJECTS):
        return item
    if isinstance(item, (list, tuple, np.ndarray)):
        raise ValueError(f"{name}[{position}] is a sequence, but {name} must have one dimension")
    raise TypeError(f"{name}[{position}] = {item!r} is no real number or time; give a key")


def _plain(item: Any) -> Any:
    is_wrapped = isinstance(item, np.generic) and not isinstance(item, _NUMPY_TIMES)
    return item.item() if is_wrapped else item


def _first_gap(array: Array) -> int | None:
    if array.dtype == object:
        return next((at for at, item in enumerate(array) if _arrays.is_missing(item)), None)
    return _arrays.first(np.isnan(array)) if array.dtype.kind in "fmM" else None


def _missing(name: str, position: int, item: Any) -> ValueError:
    shown = "NaN or missing" if isinstance(item, (float, np.floating)) else f"missing ({item})"
    return ValueError(f"{name}[{position}] is {shown}")


def keyed(key: Callable[[Any], Any], position: int, item: Any) -> Any:
    """The key of an item, which may be anything that has an order."""
    result = key(item)
    # Comparing anything else with itself might call the caller's code.
    if (result is None or isinstance(result, _ORDERED_OBJECTS)) and _arrays.is_missing(result):
        raise ValueError(f"the key of values[{position}] is missing ({result})")
    return _plain(result)


def comparator(item_at: Callable[[int], Any]) -> Compare:
    """Compares positions by their items, with `<` alone, as `sorted` does."""

    def compare(a: int, b: int) -> int:
        earlier, later = item_at(a), item_at(b)
        return -1 if earlier < later else 1 if later < earlier else 0

    return compare


class Column:
    """One dimension of values, of any origin.

    An array stays where it is, and another library's column is read a piece at a time. Python
    objects become an array at once, since it takes all of them to tell which type holds them.
    """

    def __init__(self, name: str, values: Any) -> None:
        source = source_of(name, values)
        if isinstance(source, np.ndarray):
            source = _arrays.unmasked(name, source)
        if isinstance(source, _arrays.SEQUENCES):
            source = _arrays.from_items(source)
        elif np.asarray(source[:1]).dtype == object:
            source = _arrays.from_items(list(items(source)))
        head = np.asarray(source[:1])
        _require_one_dimension(name, (len(source), *head.shape[1:]))
        self.name, self.dtype, self._source = name, head.dtype, source

    def __len__(self) -> int:
        return len(self._source)

    def pieces(self) -> Iterator[tuple[int, Array]]:
        """Arrays that have no gaps, each with the position that it starts at."""
        for piece in _arrays.slices(len(self)):
            array = np.asarray(self._source[piece])
            # A gap in another library's column changes the type of its piece.
            if (gap := _first_gap(array)) is not None:
                raise _missing(self.name, piece.start + gap, array[gap])
            yield piece.start, array

    def in_place(self) -> Array | None:
        """The values as they lie, if the library can read them so. It finds a NaN by itself."""
        source = self._source
        if not (isinstance(source, np.ndarray) and source.flags.c_contiguous):
            return None
        view = native_view(source)
        if view is not None and self.dtype.kind in "mM":
            for _ in self.pieces():
                pass
        return view

    def objects(self) -> list[Any]:
        """The values as objects that compare exactly."""
        return [
            exact(self.name, position, item)
            for start, array in self.pieces()
            for position, item in enumerate(array, start)
        ]

    def whole(self) -> Array:
        """Native numbers that have the order of the values, in one array."""
        view, dtype = self.in_place(), native_type(self.dtype)
        if view is not None:
            return view
        if dtype is None:
            objects = self.objects()
            rank_of = {item: rank for rank, item in enumerate(sorted(set(objects)))}
            return np.array([rank_of[item] for item in objects], np.int64)
        copy = np.empty(len(self), dtype)
        for start, array in self.pieces():
            copy[start : start + len(array)] = array.astype(dtype, copy=False)
        return copy
