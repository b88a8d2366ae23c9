package cartree_test

// The faults that cgo wrappers are prone to. `make test` runs these with -race and with the strict
// pointer check.

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"sync"
	"testing"
	"time"

	"cartree"
)

func panicOf(work func()) (value any) {
	defer func() { value = recover() }()
	work()
	return nil
}

func inParallel(count int, work func(worker int)) {
	var group sync.WaitGroup
	for worker := 0; worker < count; worker++ {
		group.Add(1)
		go func(worker int) { defer group.Done(); work(worker) }(worker)
	}
	group.Wait()
}

// whileCollecting runs work while the garbage collector runs over and over.
func whileCollecting(work func()) {
	done := make(chan struct{})
	go func() { defer close(done); work() }()
	for {
		select {
		case <-done:
			return
		default:
			runtime.GC()
		}
	}
}

// largeTree has pages of its own, so that a use after it is freed is a segfault.
func largeTree() *cartree.Tree { return must(cartree.Build(make([]byte, 9_000_000), nil)) }

func rangesOfZeros() ([]cartree.Range, []int) {
	ranges := make([]cartree.Range, 300_000)
	for i := range ranges {
		ranges[i] = cartree.Range{Begin: 29 * i, End: 29*i + 900}
	}
	return ranges, make([]int, len(ranges))
}

func TestNoFinalizerRunsDuringACall(t *testing.T) {
	ranges, out := rangesOfZeros()
	whileCollecting(func() {
		for round := 0; round < 10; round++ {
			// The call is the tree's last use.
			is(t, largeTree().RMQBatch(ranges, out), nil)
			same(t, out[len(out)-1], ranges[len(out)-1].Begin)
		}
	})
}

func TestUseAfterClose(t *testing.T) {
	tree := sample()
	is(t, tree.Close(), nil)
	for _, tree := range []*cartree.Tree{tree, new(cartree.Tree)} {
		same(t, panicOf(func() { tree.RMQ(0, 1) }), cartree.ErrClosed)
		is(t, tree.Save("never"), cartree.ErrClosed)
		is(t, failure(tree.ToOrdinal(0)), cartree.ErrClosed)
		is(t, tree.RMQBatch(nil, nil), cartree.ErrClosed)
		is(t, tree.Close(), cartree.ErrClosed)
	}
}

func TestCloseRacingWithQueries(t *testing.T) {
	for round := 0; round < 5; round++ {
		tree, closings := largeTree(), make(chan error, 2)
		inParallel(6, func(worker int) {
			switch worker % 3 {
			case 0:
				same(t, panicOf(func() {
					for node := 0; tree.RMQ(node%9000, 9_000_000) == node%9000; {
						node += 7
					}
				}), cartree.ErrClosed)
			case 1:
				ranges, out := rangesOfZeros()
				var err error
				for err == nil {
					err = tree.RMQBatch(ranges, out)
				}
				is(t, err, cartree.ErrClosed)
			default:
				time.Sleep(30 * time.Millisecond)
				closings <- tree.Close()
			}
		})
		same(t, errors.Is(<-closings, cartree.ErrClosed), !errors.Is(<-closings, cartree.ErrClosed))
	}
}

func TestEachGoroutineGetsItsOwnMessage(t *testing.T) {
	// Collections keep stopping goroutines, which then resume on any thread.
	whileCollecting(func() {
		inParallel(32, func(worker int) {
			values, want := append(make([]float64, worker), math.NaN()), fmt.Sprintf("cartree: value %d is NaN", worker)
			for round := 0; round < 3000; round++ {
				if _, err := cartree.Build(values, nil); err.Error() != want {
					t.Errorf("got %q, want %q", err, want)
					return
				}
			}
		})
	})
}

func TestCKeepsNoGoPointer(t *testing.T) {
	values, stream := []int{5, 1, 7}, must(cartree.NewStreamBuilder[int](nil))
	built, copied := must(cartree.Build(values, nil)), new(cartree.Tree)
	data := must(built.MarshalBinary())
	is(t, stream.Push(values...), nil)
	is(t, copied.UnmarshalBinary(data), nil)
	is(t, failure(cartree.View(data, cartree.Verify)), cartree.ErrInvalidArgument)

	values[1] = 9
	copy(data, make([]byte, len(data)))
	runtime.GC()
	same(t, []int{built.Root(), copied.Root(), must(stream.Finish()).Root()}, []int{1, 1, 1})

	// Items that hold pointers never reach C.
	items := []*int{&values[1], &values[0]}
	same(t, must(cartree.BuildFunc(items, func(a, b *int) int { runtime.GC(); return *a - *b }, nil)).Root(), 1)
}

func TestSlicesOfStructsThatHoldPointers(t *testing.T) {
	record := &struct {
		name   *string
		values [3]int32
		data   [1024]byte
	}{name: new(string), values: [3]int32{2, 1, 3}}
	stream := must(cartree.NewStreamBuilder[int32](nil))
	is(t, stream.Push(record.values[:]...), nil)
	tree := must(stream.Finish())
	size := copy(record.data[:], must(tree.MarshalBinary()))
	is(t, tree.UnmarshalBinary(record.data[:size]), nil)
	same(t, must(cartree.StoredSize(record.data[:])), size)
	same(t, must(cartree.BuildPacked(record.data[:], 9, 7, nil)).Len(), 9)
	is(t, new(cartree.OrdinalTree).UnmarshalBinary(record.data[:size]), cartree.ErrWrongKind)
	same(t, []int{tree.Root(), must(cartree.Build(record.values[:], nil)).Root()}, []int{1, 1})
}

func TestAPanicInAComparatorReachesTheCaller(t *testing.T) {
	calls := 0
	compare := func(a, b int) int {
		if calls++; calls == 50 {
			panic("no order")
		}
		return a - b
	}
	same(t, panicOf(func() { _, _ = cartree.BuildIndexed(1000, compare, nil) }), "no order")
	same(t, calls, 50)
	same(t, must(cartree.BuildIndexed(1000, compare, nil)).Root(), 0)
}

func TestQueriesAllocateNothingAndABatchCrossesOnce(t *testing.T) {
	tree := sample()
	ordinal, ranges, out := must(tree.ToOrdinal(0)), make([]cartree.Range, 1000), make([]int, 1000)
	same(t, testing.AllocsPerRun(100, func() {
		out[0] = tree.RMQ(0, 5) + tree.Parent(2) + ordinal.Child(0, 1)
		_ = tree.RMQBatch(ranges, out)
	}), 0.0)

	same(t, crossings(func() { is(t, tree.RMQBatch(ranges, out), nil) }), 1)
}

// crossings counts the calls into C that work makes.
func crossings(work func()) int {
	// Finalizers of other tests' trees also cross, so the quietest try counts.
	fewest := int64(math.MaxInt64)
	for try := 0; try < 100; try++ {
		before := runtime.NumCgoCall()
		work()
		if made := runtime.NumCgoCall() - before; made < fewest {
			fewest = made
		}
	}
	return int(fewest)
}
