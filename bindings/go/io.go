package cartree

/*
#include "shims.h"

static inline int read_in_go(void *buffer, size_t capacity, size_t *count, void *handle) {
    return cartreeGoRelay(buffer, capacity, count, (uintptr_t)handle);
}

static inline cartree_status read_by_handle(uintptr_t handle, cartree_tree **out) {
    return cartree_read_from(read_in_go, (void *)handle, out);
}

static inline cartree_status ordinal_read_by_handle(uintptr_t handle, cartree_ordinal **out) {
    return cartree_ordinal_read_from(read_in_go, (void *)handle, out);
}

static inline cartree_status write_by_handle(const cartree_tree *tree, uintptr_t handle) {
    return cartree_write_to(tree, write_in_go, (void *)handle);
}

static inline cartree_status ordinal_write_by_handle(const cartree_ordinal *tree, uintptr_t handle) {
    return cartree_ordinal_write_to(tree, write_in_go, (void *)handle);
}
*/
import "C"

import (
	"io"
	"unsafe"
)

// ReadFrom reads one binary tree from r, and no byte beyond it, and verifies it. It takes memory
// only as the bytes arrive, and holds no second copy.
//
// An error of r is returned as it is. If r ends before the first byte, the error matches [ErrEmpty]
// and io.EOF; if it ends later, [ErrTruncated] and io.ErrUnexpectedEOF.
func ReadFrom(r io.Reader) (*Tree, error) {
	tree := new(Tree)
	return result(tree, readFrom(r, func(relay C.uintptr_t) error {
		return tree.create(func(out **C.cartree_tree) C.cartree_status { return C.read_by_handle(relay, out) })
	}))
}

// ReadOrdinalFrom is [ReadFrom] for an ordinal tree.
func ReadOrdinalFrom(r io.Reader) (*OrdinalTree, error) {
	tree := new(OrdinalTree)
	return result(tree, readFrom(r, func(relay C.uintptr_t) error {
		return tree.create(func(out **C.cartree_ordinal) C.cartree_status { return C.ordinal_read_by_handle(relay, out) })
	}))
}

// WriteTo writes what MarshalBinary returns, but holds no second copy. An error of w is returned as
// it is.
//
// The writer may use the tree. If the tree is closed meanwhile it is still written whole, unless it
// is a view, which gives [ErrClosed].
func (t *Tree) WriteTo(w io.Writer) (int64, error) {
	return writeTo(w, &t.handle, func(tree unsafe.Pointer, relay C.uintptr_t) C.cartree_status {
		return C.write_by_handle((*C.cartree_tree)(tree), relay)
	})
}

// WriteTo is as [Tree.WriteTo].
func (t *OrdinalTree) WriteTo(w io.Writer) (int64, error) {
	return writeTo(w, &t.handle, func(tree unsafe.Pointer, relay C.uintptr_t) C.cartree_status {
		return C.ordinal_write_by_handle((*C.cartree_ordinal)(tree), relay)
	})
}

// A staging buffer stands between the library's memory and a reader or writer. One that keeps or
// changes the slice it was given can then neither harm a tree nor touch freed memory.
type staging []byte

const mostStaged = 256 << 10

// upTo returns room for size bytes, or for as many as are staged at a time.
func (s *staging) upTo(size int) []byte {
	if size > mostStaged {
		size = mostStaged
	}
	if size > len(*s) {
		*s = make([]byte, size)
	}
	return (*s)[:size:size]
}

// What package io calls the two ways for a stream to end too soon.
var endings = map[error]error{ErrEmpty: io.EOF, ErrTruncated: io.ErrUnexpectedEOF}

func readFrom(r io.Reader, call func(relay C.uintptr_t) error) error {
	return runRelay(func(relay C.uintptr_t) error {
		err := call(relay)
		if failed, ok := err.(*failure); ok {
			failed.underlying = endings[failed.cause]
		}
		return err
	}, (&source{reader: r}).fill)
}

// A source is a reader that is not asked again once it has given an error.
type source struct {
	reader io.Reader
	buffer staging
	err    error
}

// As many reads of nothing in a row as package bufio puts up with.
const mostEmptyReads = 100

// fill fills memory as far as the reader goes. An error that comes with the last byte counts only
// if more is asked for.
func (s *source) fill(memory []byte) (filled int, err error) {
	for emptyReads := 0; filled < len(memory) && s.err == nil; {
		piece, n := s.buffer.upTo(len(memory)-filled), 0
		n, s.err = s.reader.Read(piece)
		if n < 0 || n > len(piece) {
			return 0, invalid("the reader's count is out of range")
		}
		filled += copy(memory[filled:], piece[:n])
		if n > 0 {
			emptyReads = 0
		} else if emptyReads++; emptyReads == mostEmptyReads && s.err == nil {
			s.err = io.ErrNoProgress
		}
	}
	if filled == len(memory) || s.err == io.EOF {
		return filled, nil
	}
	return filled, s.err
}

func writeTo(w io.Writer, h *handle, call func(tree unsafe.Pointer, relay C.uintptr_t) C.cartree_status) (written int64, err error) {
	err = h.readWithPauses(func(tree unsafe.Pointer, pause func(func()) bool) error {
		buffer, isReadable := staging(nil), true
		drain := func(memory []byte) (int, error) {
			for rest := memory; len(rest) > 0; {
				if !isReadable {
					return 0, ErrClosed
				}
				piece := buffer.upTo(len(rest))
				rest = rest[copy(piece, rest):]
				var err error
				isReadable = pause(func() { err = writeWhole(w, piece, &written) })
				if err != nil {
					return 0, err
				}
			}
			return len(memory), nil
		}
		return runRelay(func(relay C.uintptr_t) error {
			return check(func() C.cartree_status { return call(tree, relay) })
		}, drain)
	})
	return written, err
}

// writeWhole writes piece or fails, and adds to written how much of it was taken.
func writeWhole(w io.Writer, piece []byte, written *int64) error {
	n, err := w.Write(piece)
	if n >= 0 && n <= len(piece) {
		*written += int64(n)
	}
	if err == nil && n != len(piece) {
		return io.ErrShortWrite
	}
	return err
}
