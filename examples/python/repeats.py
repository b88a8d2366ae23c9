"""The longest stretches of a genome that occur 2, 3, 5 or more times, from its suffix tree.

    pip install pydivsufsort
    python repeats.py /usr/share/doc/ragout/examples/E.Coli/references/MG1655-K12.fasta.gz

That file is in Debian's package ragout-examples. Any FASTA file will do, plain or gzipped. Only its
first record is read, and only the strand that is written there.
"""

import gzip
import itertools
import sys

import numpy as np
from pydivsufsort import divsufsort, kasai

import cartree

COPIES = [2, 3, 5, 10, 20, 50]


def first_record(path):
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as lines:
        if not next(lines, b"").startswith(b">"):
            sys.exit(f"{path} is not FASTA: it does not start with '>'")
        record = itertools.takewhile(lambda line: not line.startswith(b">"), lines)
        return b"".join(line.strip() for line in record).upper()


def main(path):
    genome = first_record(path)
    if not genome:
        sys.exit(f"{path}: the first record is empty")
    suffixes = divsufsort(genome)
    # kasai compares each suffix with the next, and cartree with the one before.
    lcp = np.roll(kasai(genome, suffixes), 1)
    tree = cartree.OrdinalTree.from_lcp(lcp)
    print(f"{len(genome):,} bases: {tree}")

    # An inner node is a repeat, and its leaves are the copies. Its length is what the last leaf of
    # its first child shares with the next leaf.
    repeats = np.flatnonzero(~tree.is_leaf(np.arange(len(tree))))
    first_leaves, counts = tree.leaf_rank(repeats), tree.leaf_count(repeats)
    lengths = lcp[first_leaves + tree.leaf_count(tree.first_child(repeats))]

    for copies in COPIES:
        candidates = np.flatnonzero((counts >= copies) & (lengths > 0))
        if len(candidates) == 0:
            break
        best = candidates[lengths[candidates].argmax()]
        start = suffixes[first_leaves[best] :][: counts[best]].min()
        print(f"{copies} copies or more: {lengths[best]:,} bases, first at {start + 1:,}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
