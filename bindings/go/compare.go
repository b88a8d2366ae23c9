package cartree

// #include <stddef.h>
// #include <stdint.h>
import "C"

import "runtime/cgo"

type comparison struct {
	compare    func(a, b int) int
	panicked   bool
	panicValue any
}

// comparing runs a C call that reaches compare by handle. A panic in compare goes on once the call
// has returned.
func comparing(compare func(a, b int) int, call func(handle C.uintptr_t) error) error {
	state := &comparison{compare: compare}
	// C gets a number that stands for the state, not a Go pointer.
	handle := cgo.NewHandle(state)
	defer handle.Delete()
	err := call(C.uintptr_t(handle))
	if state.panicked {
		panic(state.panicValue)
	}
	return err
}

// cartreeGoCompare keeps a panic from unwinding through the library: from then on all items count
// as equal, so the call ends quickly.
//
//export cartreeGoCompare
func cartreeGoCompare(a, b C.size_t, handle C.uintptr_t) C.int {
	state := cgo.Handle(handle).Value().(*comparison)
	if state.panicked {
		return 0
	}
	// A flag, because recover alone cannot tell panic(nil) from a return.
	state.panicked = true
	defer func() { state.panicValue = recover() }()
	order := state.compare(int(a), int(b))
	state.panicked = false

	// A C int would cut off the high bits.
	switch {
	case order < 0:
		return -1
	case order > 0:
		return 1
	}
	return 0
}
