#!/usr/bin/env bash
# Newick that the real Biopython wrote is read, and what is written of it Biopython reads the same.
source tests/system/common.sh

/usr/bin/python3 - "$dist/libcartree.so" <<'PYTHON'
import ctypes as c, io, math, random, sys
from Bio import Phylo
from Bio.Phylo.Newick import Clade, Tree

class Annotations(c.Structure):
    _fields_ = [('len', c.c_size_t), ('labels', c.c_void_p), ('offsets', c.POINTER(c.c_size_t)),
                ('lengths', c.POINTER(c.c_double))]

library = c.CDLL(sys.argv[1])
library.cartree_last_error.restype = c.c_char_p
Writer = c.CFUNCTYPE(c.c_int, c.c_void_p, c.c_size_t, c.c_void_p)

def through_cartree(text, position):
    """Each node's degree, label and length in the next tree, and that tree written out again."""
    tree, notes, written = c.c_void_p(), c.POINTER(Annotations)(), io.BytesIO()
    status = library.cartree_ordinal_from_newick(
        text, c.c_size_t(len(text)), c.byref(position), c.byref(notes), c.byref(tree))
    assert status == 0, library.cartree_last_error()
    offsets, lengths = notes[0].offsets, notes[0].lengths
    nodes = [(library.cartree_ordinal_degree(tree, c.c_size_t(node)),
              c.string_at(notes[0].labels + offsets[node], offsets[node + 1] - offsets[node]).decode(),
              None if math.isnan(lengths[node]) else lengths[node]) for node in range(notes[0].len)]

    @Writer
    def write(start, size, _):
        written.write(c.string_at(start, size))
        return 0
    assert library.cartree_ordinal_to_newick(tree, notes, None, write, None) == 0
    return nodes, written.getvalue().decode()

def nodes_of(tree):
    return [(len(clade.clades), clade.name or '', clade.branch_length)
            for clade in tree.find_clades(order='preorder')]

def random_clade(depth):
    # Biopython does not read back the quotes, backslashes and line breaks that it writes. And we
    # refuse a double quote that opens a label and is not closed in it.
    name = ''.join(random.choices('AZ_ ()[]:;,"=#é\u00a0', k=random.randrange(5))).lstrip('"')
    length = random.choice([1, -1, 1e-9, 1e30]) * random.random()
    children = [random_clade(depth - 1) for _ in range(random.randrange(4) if depth else 0)]
    return Clade(length, name, children, comment=random.choice([None, '&&NHX:S=a,b']))

random.seed(1)
trees, text = [Tree(random_clade(6)) for _ in range(200)], io.StringIO()
Phylo.write(trees, text, 'newick', format_branch_length='%r')
text, position, rewritten = text.getvalue().encode(), c.c_size_t(0), ''
for tree in trees:
    nodes, line = through_cartree(text, position)
    assert nodes == nodes_of(tree), line
    rewritten += line
assert list(map(nodes_of, Phylo.parse(io.StringIO(rewritten), 'newick'))) == list(map(nodes_of, trees))
PYTHON
pass "Newick from Biopython and back"
