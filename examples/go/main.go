// Lowest prints the k lowest readings in a window of a time series, from a mapped index.
//
// The minimum of a window splits it in two, and the next lowest reading is the minimum of one of
// the pieces. So k readings take about 2k queries, however long the window is.
package main

import (
	"container/heap"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"

	"cartree"
)

const minutesInYear = 365 * 24 * 60

// reading stands for a look-up in the store that holds the series: a temperature each minute.
func reading(minute int) float64 {
	days := float64(minute) / (24 * 60)
	return 9 - 11*math.Cos(2*math.Pi*days/365) - 4*math.Cos(2*math.Pi*days) + math.Sin(float64(minute))
}

// writeIndex is the offline step.
func writeIndex(path string) error {
	series := make([]float64, minutesInYear)
	for minute := range series {
		series[minute] = reading(minute)
	}
	tree, err := cartree.Build(series, nil)
	if err != nil {
		return err
	}
	defer tree.Close()
	return tree.Save(path)
}

// A piece is a part of the window, with the minute of its lowest reading.
type piece struct {
	begin, end, minute int
	lowest             float64
}

type pieces []piece

func (p pieces) Len() int           { return len(p) }
func (p pieces) Less(i, j int) bool { return p[i].lowest < p[j].lowest }
func (p pieces) Swap(i, j int)      { p[i], p[j] = p[j], p[i] }
func (p *pieces) Push(item any)     { *p = append(*p, item.(piece)) }
func (p *pieces) Pop() any {
	last := (*p)[len(*p)-1]
	*p = (*p)[:len(*p)-1]
	return last
}

func printLowest(tree *cartree.Tree, begin, end, k int) {
	var queue pieces
	add := func(begin, end int) {
		if minute := tree.RMQ(begin, end); minute != cartree.None {
			heap.Push(&queue, piece{begin, end, minute, reading(minute)})
		}
	}
	for add(begin, end); k > 0 && len(queue) > 0; k-- {
		best := heap.Pop(&queue).(piece)
		fmt.Printf("minute %d: %.3f\n", best.minute, best.lowest)
		add(best.begin, best.minute)
		add(best.minute+1, best.end)
	}
}

func run(begin, end, k int) error {
	folder, err := os.MkdirTemp("", "lowest")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "readings.ctr")
	if err := writeIndex(path); err != nil {
		return err
	}

	tree, err := cartree.Map(path, cartree.Verify)
	if err != nil {
		return err
	}
	defer tree.Close()
	if tree.RMQ(begin, end) == cartree.None {
		return fmt.Errorf("the window must lie within 0 to %d and not be empty", tree.Len())
	}
	printLowest(tree, begin, end, k)
	return nil
}

func main() {
	begin := flag.Int("begin", 200_000, "the window's first minute")
	end := flag.Int("end", 300_000, "the minute after the window")
	k := flag.Int("k", 3, "how many readings to print")
	flag.Parse()
	if err := run(*begin, *end, *k); err != nil {
		log.Fatal(err)
	}
}
