package cartree_test

import (
	"io"
	"math"
	"strings"
	"testing"

	"cartree"
)

func newickOf(tree *cartree.OrdinalTree, labels []string, lengths []float64) (string, error) {
	var text strings.Builder
	_, err := tree.WriteNewick(&text, labels, lengths)
	return text.String(), err
}

func TestNewickHasLabelsAndLengthsByNode(t *testing.T) {
	const text = "((A:0.5,'B''s')95:1e-9,'木');\n"
	read := must(cartree.ParseNewick([]byte(text)))
	defer read.Tree.Close()
	same(t, must(read.Tree.EncodeText(cartree.BP)), "((()())())")
	same(t, read.Labels, []string{"", "95", "A", "B's", "木"})
	same(t, read.Lengths[1:3], []float64{1e-9, 0.5})
	same(t, math.IsNaN(read.Lengths[0]), true)
	same(t, must(newickOf(read.Tree, read.Labels, read.Lengths)), text)
	same(t, must(newickOf(read.Tree, nil, read.Lengths)), "((:0.5,):1e-9,);\n")
	same(t, must(newickOf(read.Tree, nil, nil)), "((,),);\n")
}

func TestSeveralNewickTreesComeInTurn(t *testing.T) {
	text, position := []byte("(,);\nC;\n"), 0
	for _, labels := range [][]string{{"", "", ""}, {"C"}} {
		read := must(cartree.ParseNextNewick(text, &position))
		same(t, read.Labels, labels)
		read.Tree.Close()
	}
	is(t, failure(cartree.ParseNextNewick(text, &position)), io.EOF)
	is(t, failure(cartree.ParseNewick(text)), cartree.ErrInvalidEncoding)
	position = -1
	is(t, failure(cartree.ParseNextNewick(text, &position)), cartree.ErrInvalidArgument)
}

func TestNewickFaults(t *testing.T) {
	same(t, failure(cartree.ParseNewick([]byte("(A,\n'B);"))).Error(), "cartree: line 2, column 1: this quote is never closed")
	is(t, failure(cartree.ParseNewick(nil)), cartree.ErrInvalidEncoding)

	tree := must(cartree.ParseNewick([]byte("(A);"))).Tree
	is(t, failure(newickOf(tree, []string{"one"}, nil)), cartree.ErrInvalidArgument)
	is(t, failure(newickOf(tree, nil, []float64{1, 2, 3})), cartree.ErrInvalidArgument)
	is(t, failure(newickOf(tree, nil, []float64{1, math.Inf(1)})), cartree.ErrInvalidArgument)
	reader, writer := io.Pipe()
	reader.Close()
	is(t, failure(tree.WriteNewick(writer, nil, nil)), io.ErrClosedPipe)
	tree.Close()
	is(t, failure(newickOf(tree, nil, nil)), cartree.ErrClosed)
}
