package cartree

/*
#include "shims.h"

// Go may not hand C a struct that holds Go's pointers, so the struct is put together here.
static inline cartree_status newick_by_handle(const cartree_ordinal *tree, size_t len,
        const char *labels, const size_t *offsets, const double *lengths, uintptr_t handle) {
    const cartree_annotations annotations = {len, labels, offsets, lengths};
    return cartree_ordinal_to_newick(tree, &annotations, NULL, write_in_go, (void *)handle);
}
*/
import "C"

import (
	"io"
	"unsafe"
)

// Newick is a tree that was read from Newick text, with its labels and branch lengths by node.
// Comments are skipped, underscores stay as typed, and a support value is a label.
type Newick struct {
	Tree    *OrdinalTree // for the caller to Close
	Labels  []string     // empty where the text has none
	Lengths []float64    // of the branch above each node; NaN where the text has none
}

// ParseNewick reads a text that holds exactly one tree. A fault matches [ErrInvalidEncoding], and
// its message gives the line and column.
func ParseNewick(text []byte) (*Newick, error) { return parseNewick(text, nil) }

// ParseNextNewick reads the first tree from the byte at *position on, and moves *position past it.
// It returns io.EOF if no tree is left. A fault's line and column are those in the whole text.
func ParseNextNewick(text []byte, position *int) (*Newick, error) {
	next := C.size_t(*position)
	read, err := parseNewick(text, &next)
	*position = int(next)
	return read, err
}

func parseNewick(text []byte, position *C.size_t) (*Newick, error) {
	var annotations *C.cartree_annotations
	tree, err := newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_from_newick(chars(text), count(text), position, &annotations, out)
	})
	if err != nil {
		return nil, err
	}
	if annotations == nil {
		_ = tree.Close()
		return nil, io.EOF
	}
	defer C.cartree_annotations_free(annotations)

	read := &Newick{tree, make([]string, annotations.len), make([]float64, annotations.len)}
	copy(read.Lengths, unsafe.Slice((*float64)(annotations.lengths), annotations.len))
	// The labels are slices of one string, so they cost one allocation.
	offsets := unsafe.Slice(annotations.offsets, annotations.len+1)
	if size := offsets[annotations.len]; size > 0 {
		all := string(unsafe.Slice((*byte)(unsafe.Pointer(annotations.labels)), size))
		for node := range read.Labels {
			read.Labels[node] = all[offsets[node]:offsets[node+1]]
		}
	}
	return read, nil
}

// WriteNewick writes the tree as one line of Newick, from which the labels and lengths read back
// exactly. Each slice is nil or has an item for every node; empty labels and NaNs are left out. The
// writer is treated as by [Tree.WriteTo].
func (t *OrdinalTree) WriteNewick(w io.Writer, labels []string, lengths []float64) (int64, error) {
	var nodes int
	if err := t.handle.read(func(tree unsafe.Pointer) error {
		nodes = int(C.cartree_ordinal_len((*C.cartree_ordinal)(tree)))
		if labels != nil && len(labels) != nodes || lengths != nil && len(lengths) != nodes {
			return invalid("the labels or the lengths are not as many as the nodes")
		}
		return nil
	}); err != nil {
		return 0, err
	}
	var all []byte
	offsets := make([]int, nodes+1)
	for node, label := range labels {
		all = append(all, label...)
		offsets[node+1] = len(all)
	}
	return writeTo(w, &t.handle, func(tree unsafe.Pointer, relay C.uintptr_t) C.cartree_status {
		return C.newick_by_handle((*C.cartree_ordinal)(tree), C.size_t(nodes), chars(all), sizes(offsets), (*C.double)(first(lengths)), relay)
	})
}
