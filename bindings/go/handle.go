package cartree

// #include "shims.h"
import "C"

import (
	"runtime"
	"sync"
	"sync/atomic"
	"unsafe"
)

// A resource is something that C allocated. It is an object of its own, so that it can have a
// finalizer wherever its handle is embedded.
type resource struct {
	pointer  unsafe.Pointer
	free     func(unsafe.Pointer)
	borrowed []byte       // what a view reads, kept from the garbage collector
	loans    atomic.Int32 // how many use it beside its handle
}

// drop ends the handle's use of the resource, or a loan. The last to end frees it.
func (r *resource) drop() {
	if r.loans.Add(-1) < 0 {
		r.free(r.pointer)
	}
}

// A handle guards a resource. Every C call holds the lock or a loan, so Close cannot free the
// resource during one; and the unlock keeps the handle reachable, so neither can the finalizer.
type handle struct {
	lock     sync.RWMutex
	resource *resource
	swaps    atomic.Uint32 // lets an iterator see, without the lock, that the resource has changed
}

// swap drops the resource, if there is one, and takes on next, which may be nil.
func (h *handle) swap(next *resource) error {
	if next != nil {
		runtime.SetFinalizer(next, (*resource).drop)
	}
	h.lock.Lock()
	previous := h.resource
	h.resource = next
	h.swaps.Add(1)
	h.lock.Unlock()
	if previous == nil {
		return ErrClosed
	}
	runtime.SetFinalizer(previous, nil)
	previous.drop()
	return nil
}

// create runs a C call that makes a resource, and takes that on.
func (h *handle) create(free func(unsafe.Pointer), call func(out unsafe.Pointer) C.cartree_status) error {
	var pointer unsafe.Pointer
	if err := check(func() C.cartree_status { return call(unsafe.Pointer(&pointer)) }); err != nil {
		return err
	}
	_ = h.swap(&resource{pointer: pointer, free: free})
	return nil
}

// acquire begins a query, which must end in release.
func (h *handle) acquire() unsafe.Pointer {
	h.lock.RLock()
	if h.resource == nil {
		h.lock.RUnlock()
		panic(ErrClosed)
	}
	return h.resource.pointer
}

func (h *handle) release() { h.lock.RUnlock() }

// with runs work on the resource, beside others if the locker is the read lock.
func (h *handle) with(locker sync.Locker, work func(unsafe.Pointer) error) error {
	locker.Lock()
	defer locker.Unlock()
	if h.resource == nil {
		return ErrClosed
	}
	return work(h.resource.pointer)
}

// read runs work that leaves the resource as it is.
func (h *handle) read(work func(unsafe.Pointer) error) error { return h.with(h.lock.RLocker(), work) }

// readWithPauses is read for work that calls the user's code, which may use or close this very
// handle and so must not run under the lock. Work runs such code by pause, which reports whether
// the tree's bytes are still there. Only those of a view are not, once it is closed.
func (h *handle) readWithPauses(work func(pointer unsafe.Pointer, pause func(func()) bool) error) error {
	return h.read(func(pointer unsafe.Pointer) error {
		lent := h.resource
		lent.loans.Add(1)
		defer lent.drop()
		return work(pointer, func(code func()) bool {
			h.unlocked(code)
			return h.resource == lent || lent.borrowed == nil
		})
	})
}

// unlocked lets go of the read lock while code runs.
func (h *handle) unlocked(code func()) {
	h.lock.RUnlock()
	defer h.lock.RLock()
	code()
}

// change runs a C call that changes the resource.
func (h *handle) change(call func(unsafe.Pointer) C.cartree_status) error {
	return h.with(&h.lock, func(pointer unsafe.Pointer) error {
		return check(func() C.cartree_status { return call(pointer) })
	})
}

// first returns the address of a slice's elements, for the length of one C call.
func first[T any](slice []T) unsafe.Pointer {
	if len(slice) == 0 {
		return nil
	}
	return unsafe.Pointer(&slice[0])
}

// sizes is first for nodes. An int is as wide as a size_t, and None has the bits of CARTREE_NONE.
func sizes(nodes []int) *C.size_t { return (*C.size_t)(first(nodes)) }

func count[T any](slice []T) C.size_t { return C.size_t(len(slice)) }

// result returns value unless there is an error.
func result[T any](value T, err error) (T, error) {
	if err != nil {
		var zero T
		return zero, err
	}
	return value, nil
}
