module lowest

go 1.19

require cartree v0.0.0

// Outside the checkout, name the installed copy: PREFIX/share/cartree/go.
replace cartree => ../../bindings/go
