package cartree

/*
#include "shims.h"

static inline void inspect(void **pointer) { (void)pointer; }
*/
import "C"

import "strings"

// Check says how much of a mapped or viewed index is checked.
type Check uint32

const (
	// Verify checks every byte, as Load does.
	Verify Check = 0
	// Trust checks only the header and the length, in constant time. The caller vouches that the
	// bytes are as they were saved.
	Trust Check = C.CARTREE_TRUST
)

func cPath(path string) (*C.char, error) {
	if strings.ContainsRune(path, 0) {
		return nil, invalid("the path holds a NUL")
	}
	return chars([]byte(path + "\x00")), nil
}

// requireForeign refuses memory that C may not keep a pointer to. It lets cgo's own pointer check
// decide, which panics at a Go pointer stored in memory that is passed to C.
func requireForeign(data []byte) (err error) {
	defer func() {
		if recover() != nil {
			err = invalid("a view must not borrow Go's memory; use UnmarshalBinary, which copies")
		}
	}()
	pointer := first(data)
	C.inspect(&pointer)
	return nil
}

// cPlace is cPath for an index at an offset in a file.
func cPlace(path string, offset int64) (*C.char, error) {
	if offset < 0 {
		return nil, invalid("the offset is negative")
	}
	return cPath(path)
}

// StoredSize returns the length of the index, of either kind, that data starts with. It reads and
// checks only the header, which is the first 128 bytes. The rest need not be there yet, and other
// data may follow it.
func StoredSize(data []byte) (int, error) {
	var size C.size_t
	err := check(func() C.cartree_status { return C.stored_size_of_bytes((*C.uint8_t)(first(data)), count(data), &size) })
	return int(size), err
}

// Save replaces the file at path, atomically and durably.
func (t *Tree) Save(path string) error {
	name, err := cPath(path)
	if err != nil {
		return err
	}
	return t.call(func(tree *C.cartree_tree) C.cartree_status { return C.cartree_save(tree, name) })
}

// Load copies the binary tree at path into memory, and verifies it.
func Load(path string) (*Tree, error) {
	name, err := cPath(path)
	if err != nil {
		return nil, err
	}
	return newTree(func(out **C.cartree_tree) C.cartree_status { return C.cartree_load(name, out) })
}

// Map maps the binary tree at path without copying it. The file must not be changed in place while
// it is mapped, which Save never does.
func Map(path string, check Check) (*Tree, error) {
	name, err := cPath(path)
	if err != nil {
		return nil, err
	}
	return newTree(func(out **C.cartree_tree) C.cartree_status { return C.cartree_map(name, C.uint32_t(check), out) })
}

// MapAt is [Map] for the binary tree that starts offset bytes into a larger file. The offset must
// be a multiple of 8, and a multiple of 64 is fastest.
func MapAt(path string, offset int64, check Check) (*Tree, error) {
	name, err := cPlace(path, offset)
	if err != nil {
		return nil, err
	}
	return newTree(func(out **C.cartree_tree) C.cartree_status {
		return C.cartree_map_at(name, C.uint64_t(offset), C.uint32_t(check), out)
	})
}

// View queries the binary tree in data in place, and borrows data until Close. C may not keep a
// pointer into Go's heap, so data must come from syscall.Mmap or from C, or be pinned by a
// runtime.Pinner. Other memory is refused, unless GODEBUG turns cgocheck off.
func View(data []byte, check Check) (*Tree, error) {
	if err := requireForeign(data); err != nil {
		return nil, err
	}
	tree, err := newTree(func(out **C.cartree_tree) C.cartree_status {
		return C.cartree_view(first(data), count(data), C.uint32_t(check), out)
	})
	if err == nil {
		tree.handle.resource.borrowed = data
	}
	return tree, err
}

// SerializedSize returns the number of bytes that the tree takes when stored.
func (t *Tree) SerializedSize() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_serialized_size(tree))
}

// MarshalBinary returns the bytes of the tree's file.
func (t *Tree) MarshalBinary() ([]byte, error) {
	var data []byte
	err := t.call(func(tree *C.cartree_tree) C.cartree_status {
		data = make([]byte, C.cartree_serialized_size(tree))
		return C.cartree_serialize(tree, first(data), count(data))
	})
	return result(data, err)
}

// UnmarshalBinary replaces the tree with a verified copy of data. On failure it stays as it was.
func (t *Tree) UnmarshalBinary(data []byte) error {
	return t.create(func(out **C.cartree_tree) C.cartree_status {
		return C.deserialize_bytes((*C.uint8_t)(first(data)), count(data), out)
	})
}

// Save replaces the file at path, atomically and durably.
func (t *OrdinalTree) Save(path string) error {
	name, err := cPath(path)
	if err != nil {
		return err
	}
	return t.call(func(tree *C.cartree_ordinal) C.cartree_status { return C.cartree_ordinal_save(tree, name) })
}

// LoadOrdinal is [Load] for an ordinal tree.
func LoadOrdinal(path string) (*OrdinalTree, error) {
	name, err := cPath(path)
	if err != nil {
		return nil, err
	}
	return newOrdinal(func(out **C.cartree_ordinal) C.cartree_status { return C.cartree_ordinal_load(name, out) })
}

// MapOrdinal is [Map] for an ordinal tree.
func MapOrdinal(path string, check Check) (*OrdinalTree, error) {
	name, err := cPath(path)
	if err != nil {
		return nil, err
	}
	return newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_map(name, C.uint32_t(check), out)
	})
}

// MapOrdinalAt is [MapAt] for an ordinal tree.
func MapOrdinalAt(path string, offset int64, check Check) (*OrdinalTree, error) {
	name, err := cPlace(path, offset)
	if err != nil {
		return nil, err
	}
	return newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_map_at(name, C.uint64_t(offset), C.uint32_t(check), out)
	})
}

// ViewOrdinal is [View] for an ordinal tree.
func ViewOrdinal(data []byte, check Check) (*OrdinalTree, error) {
	if err := requireForeign(data); err != nil {
		return nil, err
	}
	tree, err := newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_view(first(data), count(data), C.uint32_t(check), out)
	})
	if err == nil {
		tree.handle.resource.borrowed = data
	}
	return tree, err
}

// SerializedSize returns the number of bytes that the tree takes when stored.
func (t *OrdinalTree) SerializedSize() int {
	tree := t.acquire()
	defer t.handle.release()
	return int(C.cartree_ordinal_serialized_size(tree))
}

// MarshalBinary returns the bytes of the tree's file.
func (t *OrdinalTree) MarshalBinary() ([]byte, error) {
	var data []byte
	err := t.call(func(tree *C.cartree_ordinal) C.cartree_status {
		data = make([]byte, C.cartree_ordinal_serialized_size(tree))
		return C.cartree_ordinal_serialize(tree, first(data), count(data))
	})
	return result(data, err)
}

// UnmarshalBinary replaces the tree with a verified copy of data. On failure it stays as it was.
func (t *OrdinalTree) UnmarshalBinary(data []byte) error {
	return t.create(func(out **C.cartree_ordinal) C.cartree_status {
		return C.ordinal_deserialize_bytes((*C.uint8_t)(first(data)), count(data), out)
	})
}
