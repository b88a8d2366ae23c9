package cartree

// #include "shims.h"
import "C"

import "unsafe"

// StreamBuilder builds a Cartesian tree from chunks of values that never sit in memory together.
// It must keep the values of the suffix minima: a few dozen for random data, but one for every
// value if the data never falls.
type StreamBuilder[T Number] struct{ handle handle }

// NewStreamBuilder returns a builder without values.
func NewStreamBuilder[T Number](options *Options) (*StreamBuilder[T], error) {
	builder := new(StreamBuilder[T])
	free := func(stream unsafe.Pointer) { C.cartree_stream_free((*C.cartree_stream)(stream)) }
	return result(builder, builder.handle.create(free, func(out unsafe.Pointer) C.cartree_status {
		return C.cartree_stream_new(valueType[T](), options.c(), (**C.cartree_stream)(out))
	}))
}

// Push appends all of values or, if it fails, none.
func (b *StreamBuilder[T]) Push(values ...T) error {
	return b.handle.change(func(stream unsafe.Pointer) C.cartree_status {
		return C.push_bytes((*C.cartree_stream)(stream), (*C.uint8_t)(first(values)), count(values))
	})
}

// Finish returns the tree of all that was pushed. The builder then takes no more values.
func (b *StreamBuilder[T]) Finish() (tree *Tree, err error) {
	err = b.handle.with(&b.handle.lock, func(stream unsafe.Pointer) error {
		tree, err = newTree(func(out **C.cartree_tree) C.cartree_status {
			return C.cartree_stream_finish((*C.cartree_stream)(stream), out)
		})
		return err
	})
	return tree, err
}

// Close frees the builder, finished or not.
func (b *StreamBuilder[T]) Close() error { return b.handle.swap(nil) }

// OrdinalBuilder builds an ordinal tree from the events of a depth-first walk. Nodes are numbered
// as they are entered, and an event that is refused changes nothing.
type OrdinalBuilder struct{ handle handle }

// NewOrdinalBuilder returns a builder without nodes.
func NewOrdinalBuilder() (*OrdinalBuilder, error) {
	builder := new(OrdinalBuilder)
	free := func(events unsafe.Pointer) { C.cartree_ordinal_builder_free((*C.cartree_ordinal_builder)(events)) }
	return result(builder, builder.handle.create(free, func(out unsafe.Pointer) C.cartree_status {
		return C.cartree_ordinal_builder_new((**C.cartree_ordinal_builder)(out))
	}))
}

// Enter enters a new last child of the current node, or at first the root.
func (b *OrdinalBuilder) Enter() error {
	return b.handle.change(func(events unsafe.Pointer) C.cartree_status {
		return C.cartree_ordinal_builder_enter((*C.cartree_ordinal_builder)(events))
	})
}

// Leave returns to the current node's parent.
func (b *OrdinalBuilder) Leave() error {
	return b.handle.change(func(events unsafe.Pointer) C.cartree_status {
		return C.cartree_ordinal_builder_leave((*C.cartree_ordinal_builder)(events))
	})
}

// Finish returns the tree, once every node has been left.
func (b *OrdinalBuilder) Finish() (tree *OrdinalTree, err error) {
	err = b.handle.with(&b.handle.lock, func(events unsafe.Pointer) error {
		tree, err = newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
			return C.cartree_ordinal_builder_finish((*C.cartree_ordinal_builder)(events), out)
		})
		return err
	})
	return tree, err
}

// Close frees the builder, finished or not.
func (b *OrdinalBuilder) Close() error { return b.handle.swap(nil) }
