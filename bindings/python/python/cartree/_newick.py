"""What goes into Newick's reader and writer, as the extension takes it."""

from __future__ import annotations

import array
import os
from collections.abc import Iterable
from typing import Union

import numpy as np

from . import _arrays, _values
from ._types import Array, Many, Nodes, Reader

Source = Union[str, bytes, "os.PathLike[str]", Reader]


def text_of(source: Source) -> bytes:
    """The text itself, or that of a path or a file object."""
    if isinstance(source, os.PathLike):
        with open(source, "rb") as file:
            return file.read()
    return _arrays.as_utf8(source.read() if isinstance(source, Reader) else source)


def joined(labels: Iterable[str | None] | None, nodes: int) -> tuple[bytes, Nodes]:
    """All labels end to end, and where each starts, and lastly where the last ends."""
    if labels is None:
        return b"", np.zeros(nodes + 1, np.int64)
    text, offsets = bytearray(), array.array("q", [0])
    for node, label in enumerate(_values.items(_values.source_of("labels", labels))):
        if isinstance(label, (str, bytes)):
            text += _arrays.as_utf8(label)
        elif not _arrays.is_missing(label):
            raise TypeError(f"labels[{node}] = {label!r} is not text")
        offsets.append(len(text))
    _require_length("labels", len(offsets) - 1, nodes)
    return bytes(text), np.array(offsets, np.int64)


def floats(lengths: Many | None, nodes: int) -> Array:
    """Branch lengths, with NaN for those that are missing."""
    if lengths is None:
        return np.full(nodes, np.nan)
    source = np.asanyarray(_values.source_of("lengths", lengths), np.float64)
    _require_length("lengths", source.size, nodes)
    return _arrays.plain(np.ma.filled(source, np.nan), np.float64)


def _require_length(name: str, length: int, nodes: int) -> None:
    if length != nodes:
        raise ValueError(f"there are {length} {name}, but the tree has {nodes} nodes")
