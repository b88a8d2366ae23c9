"""The data that the benchmark runs on."""

import gzip

import numpy as np

GENOME = "/usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz"


def genome():
    with gzip.open(GENOME) as lines:
        return b"".join(line.strip() for line in lines if not line.startswith(b">"))


def phylogeny(rng, tips):
    """Newick of a binary tree that is as lopsided as real ones are: Aldous's model, beta = -1."""

    def clade(first, size):
        if size == 1:
            return f"t{first}:1"
        sizes = np.arange(1, size)
        weights = 1 / (sizes * (size - sizes))
        left = int(rng.choice(sizes, p=weights / weights.sum()))
        return f"({clade(first, left)},{clade(first + left, size - left)}):1"

    return clade(0, tips) + ";"


def ranges(rng, length, count, widest=None):
    """With widths uniform up to `widest`, or else with two uniform ends."""
    if widest is None:
        first, last = np.sort(rng.integers(0, length, (2, count)), axis=0)
        return first, last + 1
    begin = rng.integers(0, length - widest, count)
    return begin, begin + rng.integers(1, widest + 1, count)
