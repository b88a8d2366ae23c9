package cartree

// #include "shims.h"
import "C"

import "unsafe"

// Encoding is a way to write a tree as parentheses.
type Encoding uint32

// The encodings.
const (
	BP               Encoding = C.CARTREE_BP                  // balanced parentheses
	DFUDS            Encoding = C.CARTREE_DFUDS               // depth-first unary degree sequence
	DFUDSRightToLeft Encoding = C.CARTREE_DFUDS_RIGHT_TO_LEFT // the same, children from right to left
	PODS             Encoding = C.CARTREE_PODS                // postorder degree sequence
	Zaks             Encoding = C.CARTREE_ZAKS                // Zaks' sequence, for binary trees only
)

// Bits is Len parentheses, packed from the lowest bit up: 1 for '(' and 0 for ')'.
type Bits struct {
	Bytes []byte
	Len   int
}

func (b Bits) validate() error {
	if b.Len < 0 || b.Len > 8*len(b.Bytes) {
		return invalid("there are fewer bytes than the bits need")
	}
	return nil
}

func (b Bits) c() *C.uint8_t { return (*C.uint8_t)(first(b.Bytes)) }

// emptyBits and emptyText make room for n parentheses, or for none if n is CARTREE_NONE.
func emptyBits(n C.size_t) Bits   { return Bits{make([]byte, (int(n)+7)/8), int(n)} }
func emptyText(n C.size_t) []byte { return make([]byte, int(n)+1) }

func chars(text []byte) *C.char { return (*C.char)(first(text)) }

func withoutNUL(text []byte, err error) (string, error) {
	if err != nil {
		return "", err
	}
	return string(text[:len(text)-1]), nil
}

// Encode returns the tree in encoding, packed.
func (t *Tree) Encode(encoding Encoding, transformation Transformation) (Bits, error) {
	var bits Bits
	err := t.call(func(tree *C.cartree_tree) C.cartree_status {
		bits = emptyBits(C.cartree_encoded_len(tree, C.uint32_t(encoding)))
		return C.cartree_encode(tree, C.uint32_t(transformation), C.uint32_t(encoding), bits.c(), count(bits.Bytes))
	})
	return result(bits, err)
}

// EncodeText returns the tree in encoding, as text.
func (t *Tree) EncodeText(encoding Encoding, transformation Transformation) (string, error) {
	var text []byte
	err := t.call(func(tree *C.cartree_tree) C.cartree_status {
		text = emptyText(C.cartree_encoded_len(tree, C.uint32_t(encoding)))
		return C.cartree_encode_text(tree, C.uint32_t(transformation), C.uint32_t(encoding), chars(text), count(text))
	})
	return withoutNUL(text, err)
}

// Decode returns the binary tree that bits encode.
func Decode(bits Bits, encoding Encoding, transformation Transformation) (*Tree, error) {
	if err := bits.validate(); err != nil {
		return nil, err
	}
	return newTree(func(out **C.cartree_tree) C.cartree_status {
		return C.cartree_decode(bits.c(), C.size_t(bits.Len), C.uint32_t(transformation), C.uint32_t(encoding), out)
	})
}

// DecodeText returns the binary tree that text encodes. White space is ignored.
func DecodeText(text string, encoding Encoding, transformation Transformation) (*Tree, error) {
	return newTree(func(out **C.cartree_tree) C.cartree_status {
		return C.cartree_decode_text(chars([]byte(text)), C.size_t(len(text)), C.uint32_t(transformation), C.uint32_t(encoding), out)
	})
}

// Encode returns the tree in encoding, packed.
func (t *OrdinalTree) Encode(encoding Encoding) (Bits, error) {
	var bits Bits
	err := t.call(func(tree *C.cartree_ordinal) C.cartree_status {
		bits = emptyBits(C.cartree_ordinal_encoded_len(tree, C.uint32_t(encoding)))
		return C.cartree_ordinal_encode(tree, C.uint32_t(encoding), bits.c(), count(bits.Bytes))
	})
	return result(bits, err)
}

// EncodeText returns the tree in encoding, as text.
func (t *OrdinalTree) EncodeText(encoding Encoding) (string, error) {
	var text []byte
	err := t.call(func(tree *C.cartree_ordinal) C.cartree_status {
		text = emptyText(C.cartree_ordinal_encoded_len(tree, C.uint32_t(encoding)))
		return C.cartree_ordinal_encode_text(tree, C.uint32_t(encoding), chars(text), count(text))
	})
	return withoutNUL(text, err)
}

// DecodeOrdinal returns the ordinal tree that bits encode.
func DecodeOrdinal(bits Bits, encoding Encoding) (*OrdinalTree, error) {
	if err := bits.validate(); err != nil {
		return nil, err
	}
	return newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_decode(bits.c(), C.size_t(bits.Len), C.uint32_t(encoding), out)
	})
}

// DecodeOrdinalText returns the ordinal tree that text encodes. White space is ignored.
func DecodeOrdinalText(text string, encoding Encoding) (*OrdinalTree, error) {
	return newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
		return C.cartree_ordinal_decode_text(chars([]byte(text)), C.size_t(len(text)), C.uint32_t(encoding), out)
	})
}

// ToOrdinal returns the ordinal tree that transformation makes, with a dummy root.
func (t *Tree) ToOrdinal(transformation Transformation) (made *OrdinalTree, err error) {
	err = t.handle.read(func(tree unsafe.Pointer) error {
		made, err = newOrdinal(func(out **C.cartree_ordinal) C.cartree_status {
			return C.cartree_to_ordinal((*C.cartree_tree)(tree), C.uint32_t(transformation), out)
		})
		return err
	})
	return made, err
}

// ToBinary returns the binary tree that transformation turns into this one.
func (t *OrdinalTree) ToBinary(transformation Transformation) (made *Tree, err error) {
	err = t.handle.read(func(tree unsafe.Pointer) error {
		made, err = newTree(func(out **C.cartree_tree) C.cartree_status {
			return C.cartree_ordinal_to_binary((*C.cartree_ordinal)(tree), C.uint32_t(transformation), out)
		})
		return err
	})
	return made, err
}
