module cartree

go 1.19
