package cartree_test

import (
	"errors"
	"fmt"
	"io/fs"
	"log"
	"strings"

	"cartree"
)

func ExampleBuild() {
	tree, err := cartree.Build([]float64{3.1, 4.1, 5.9, 2.6, 5.3}, nil)
	if err != nil {
		log.Fatal(err)
	}
	defer tree.Close()
	fmt.Println(tree.RMQ(0, 3), tree.RMQ(1, 5), tree.RMQ(2, 2) == cartree.None)
	// Output: 0 3 true
}

func ExampleBuildFunc() {
	words := []string{"pear", "fig", "quince", "apple"}
	tree, err := cartree.BuildFunc(words, strings.Compare, &cartree.Options{Maximum: true})
	if err != nil {
		log.Fatal(err)
	}
	defer tree.Close()
	fmt.Println(words[tree.Root()])
	// Output: quince
}

func ExampleFromParents() {
	names := []string{"usr", "bin", "lib", "/"}
	tree, nodeOf, err := cartree.FromParents([]int{3, 0, 0, cartree.None})
	if err != nil {
		log.Fatal(err)
	}
	defer tree.Close()
	fmt.Println(names[0], "has", tree.Degree(nodeOf[0]), "children")
	// Output: usr has 2 children
}

func ExampleMap() {
	_, err := cartree.Map("missing.ctr", cartree.Verify)
	fmt.Println(errors.Is(err, fs.ErrNotExist), err)
	// Output: true cartree: missing.ctr: No such file or directory (os error 2)
}
