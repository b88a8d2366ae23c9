"""Trees from values or events that arrive over time."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from . import _arrays, _native, _values
from ._trees import OrdinalTree, Tree, options
from ._types import Array, Many

if TYPE_CHECKING:
    from numpy.typing import DTypeLike


class StreamBuilder:
    """Builds a Cartesian tree from chunks of values that never sit in memory together.

    The tree is the one that `Tree.build` makes of all the chunks joined. Unlike that, a stream
    keeps the suffix minima: a few dozen for random data, but every value if it never falls.
    """

    def __init__(
        self,
        dtype: DTypeLike,
        maximum: bool = False,
        rightmost: bool = False,
        *,
        transformation: int = 4,
    ) -> None:
        """A builder for values that `dtype` holds exactly, with the options of `Tree.build`."""
        self._dtype = np.dtype(dtype)
        native = _values.native_type(self._dtype)
        if native is None:
            raise TypeError(f"a stream takes numbers or times of up to 64 bits, not {self._dtype}")
        self._native_dtype = native
        self._stream = _native.Stream(native, options(maximum, rightmost, transformation))

    def __len__(self) -> int:
        return len(self._stream)

    def __repr__(self) -> str:
        return f"<cartree.StreamBuilder: {len(self):,} values of {self._dtype}>"

    def push(self, values: Many) -> None:
        """Appends all of `values`, or none if one is refused.

        After Ctrl-C or a MemoryError, `len` tells how many the builder has.
        """
        column = _values.Column("values", values)
        if len(column) > _arrays.PIECE:
            for _ in self._pieces(column):
                pass
        for piece in self._pieces(column):
            self._stream.push(_arrays.plain(piece, self._native_dtype))

    def finish(self) -> Tree:
        """The tree of all the values. This ends the builder."""
        return Tree(self._stream.finish())

    def _pieces(self, column: _values.Column) -> Iterator[Array]:
        for start, piece in column.pieces():
            yield piece if piece.dtype == self._dtype else _cast(piece, start, self._dtype)


def _cast(piece: Array, start: int, dtype: np.dtype[Any]) -> Array:
    """Converts values that start at a position, unless that changes one."""
    if len(piece) == 0:
        return piece.astype(dtype)
    kinds = piece.dtype.kind + dtype.kind
    if not (kinds in ("mm", "MM") or kinds[0] == "O" or set(kinds) <= set("biuf")):
        raise TypeError(f"values[{start}] is a {piece.dtype}, but the builder takes {dtype}")
    with np.errstate(all="ignore"):
        try:
            cast = piece.astype(dtype)
        except (OverflowError, TypeError, ValueError) as error:  # Only objects raise these.
            if len(piece) > 1:
                for position in range(len(piece)):
                    _cast(piece[position : position + 1], start + position, dtype)
            raise _misfit(piece, start, 0, dtype) from error
        changed = cast.astype(piece.dtype) != piece
    if set(kinds) <= set("iuf"):
        changed |= (cast < 0) != (piece < 0)  # Wrapping around is undone on the way back.
    if (misfit := _arrays.first(changed)) is not None:
        raise _misfit(piece, start, misfit, dtype)
    return cast


def _misfit(piece: Array, start: int, position: int, dtype: np.dtype[Any]) -> ValueError:
    return ValueError(f"values[{start + position}] = {piece[position]} is no {dtype} exactly")


class OrdinalBuilder(_native.Events):
    """Builds an ordinal tree from the `enter` and `leave` events of a depth-first walk.

    It takes no more memory than the tree. An event that is refused changes nothing.
    """

    __slots__ = ()

    def finish(self) -> OrdinalTree:
        """The tree, once every node has been left. This ends the builder."""
        return OrdinalTree(self._finish())
