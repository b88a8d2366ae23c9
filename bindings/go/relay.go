package cartree

// #include <errno.h>
// #include <stddef.h>
// #include <stdint.h>
import "C"

import (
	"runtime/cgo"
	"unsafe"
)

// A relay carries the library's callbacks to the goroutine that called the package.
//
// A reader or writer may panic or end its goroutine, and neither may unwind through the library. So
// the C call runs on a goroutine of its own, where each callback only waits to be served.
type relay struct {
	requests chan []byte // the library's memory, to be filled or written out
	counts   chan int    // how many bytes of it were; closed to make the callback fail
}

// runRelay runs call, whose callbacks find the relay by handle, and serves each of them. The first
// error of serve is the result. However this ends, the C call has ended before.
func runRelay(call func(handle C.uintptr_t) error, serve func(memory []byte) (int, error)) error {
	r := &relay{requests: make(chan []byte), counts: make(chan int)}
	// C gets a number that stands for the relay, not a Go pointer.
	handle := cgo.NewHandle(r)
	defer handle.Delete()
	var outcome error
	go func() {
		defer close(r.requests)
		outcome = call(C.uintptr_t(handle))
	}()
	defer func() {
		close(r.counts)
		for range r.requests {
		}
	}()

	for memory := range r.requests {
		count, err := serve(memory)
		if err != nil {
			return err
		}
		r.counts <- count
	}
	return outcome
}

//export cartreeGoRelay
func cartreeGoRelay(memory unsafe.Pointer, size C.size_t, count *C.size_t, handle C.uintptr_t) C.int {
	r := cgo.Handle(handle).Value().(*relay)
	r.requests <- unsafe.Slice((*byte)(memory), size)
	served, ok := <-r.counts
	if !ok {
		return C.ECANCELED
	}
	*count = C.size_t(served)
	return 0
}
