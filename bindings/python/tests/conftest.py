from pathlib import Path

import numpy as np
import pytest

import cartree
from cartree import _arrays


@pytest.fixture
def rng():
    return np.random.default_rng(15)


@pytest.fixture
def project():
    return Path(__file__).parents[3]


@pytest.fixture
def small_pieces(monkeypatch):
    """Makes small inputs take many pieces."""
    monkeypatch.setattr(_arrays, "PIECE", 7)


@pytest.fixture(params=["binary", "ordinal"])
def tree(request, rng):
    """A tree of either kind, with 5000 nodes."""
    if request.param == "binary":
        return cartree.Tree.build(rng.random(5000), maximum=True, transformation=2)
    return cartree.Tree.build(rng.random(4999)).to_ordinal()
