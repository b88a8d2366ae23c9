package cartree_test

import (
	"math/rand"
	"testing"

	"cartree"
)

// BenchmarkRMQ times ranges of up to 100 in a million random values, for each range.
func BenchmarkRMQ(b *testing.B) {
	const n, batch = 1_000_000, 4096
	random := rand.New(rand.NewSource(1))
	tree, ranges, out := must(cartree.Build(random.Perm(n), nil)), make([]cartree.Range, batch), make([]int, batch)
	for i := range ranges {
		begin := random.Intn(n - 100)
		ranges[i] = cartree.Range{Begin: begin, End: begin + 1 + random.Intn(100)}
	}
	b.Run("single", func(b *testing.B) {
		b.ReportAllocs()
		for i := 0; i < b.N; i++ {
			out[i%batch] = tree.RMQ(ranges[i%batch].Begin, ranges[i%batch].End)
		}
	})
	b.Run("batch", func(b *testing.B) {
		b.ReportAllocs()
		for i := 0; i < b.N; i += batch {
			if err := tree.RMQBatch(ranges, out); err != nil {
				b.Fatal(err)
			}
		}
	})
}
