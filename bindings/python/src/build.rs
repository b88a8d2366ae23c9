//! Trees from whole arrays.

use cartree::{BinaryTree, Extremum, OrdinalTree, Ties};
use numpy::{PyReadonlyArray1, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::arrays::{self, Bytes, Nodes, with_number_type};
use crate::boundary::{FormatError, attached, detached};
use crate::callbacks::comparator;
use crate::names;
use crate::ordinal::OrdinalQueries;
use crate::shape::{Handle, Kind};

/// How to build a Cartesian tree.
#[pyclass(frozen, module = "cartree._native")]
pub struct Options(pub cartree::Options);

#[pymethods]
impl Options {
    #[new]
    fn new(maximum: bool, rightmost: bool, transformation: i64, threads: usize) -> PyResult<Self> {
        let options = cartree::Options::new()
            .with_extremum(if maximum { Extremum::Maximum } else { Extremum::Minimum })
            .with_ties(if rightmost { Ties::Rightmost } else { Ties::Leftmost })
            .with_transformation(names::transformation(transformation)?);
        Ok(Self(options.with_threads(threads)))
    }
}

/// Runs a build that reads a caller's values more than once. If it finds its own work at odds with
/// itself, they were not the same each time.
fn in_place<T: Kind>(
    py: Python<'_>,
    build: impl FnOnce() -> cartree::Result<T> + Send,
) -> PyResult<Handle> {
    detached(py, build).map(T::handle).map_err(|error| {
        match error.is_instance_of::<FormatError>(py) {
            true => PyRuntimeError::new_err("the values changed during the build"),
            false => error,
        }
    })
}

#[pyfunction]
pub fn build(values: &Bound<'_, PyUntypedArray>, options: &Options) -> PyResult<Handle> {
    with_number_type!(values.dtype(), |T| {
        let array = values.extract::<PyReadonlyArray1<'_, T>>()?;
        let values = array.as_slice()?;
        in_place(array.py(), || BinaryTree::cartesian_with(values, options.0))
    })
}

#[pyfunction]
pub fn build_packed(
    data: Bytes<'_>,
    length: usize,
    width: u32,
    options: &Options,
) -> PyResult<Handle> {
    let bytes = data.as_slice()?;
    in_place(data.py(), || BinaryTree::cartesian_packed(bytes, length, width, options.0))
}

#[pyfunction]
pub fn build_by(length: usize, compare: &Bound<'_, PyAny>, options: &Options) -> PyResult<Handle> {
    attached(|| BinaryTree::cartesian_by(length, options.0, comparator(compare))).map(Kind::handle)
}

#[pyfunction]
pub fn from_lcp(lcp: &Bound<'_, PyUntypedArray>) -> PyResult<Handle> {
    with_number_type!(lcp.dtype(), |T| {
        let array = lcp.extract::<PyReadonlyArray1<'_, T>>()?;
        let lcp = array.as_slice()?;
        in_place(array.py(), || OrdinalTree::from_lcp(lcp))
    })
}

#[pyfunction]
pub fn from_lcp_packed(data: Bytes<'_>, length: usize, width: u32) -> PyResult<Handle> {
    let bytes = data.as_slice()?;
    in_place(data.py(), || OrdinalTree::from_lcp_packed(bytes, length, width))
}

/// Runs a build that gives an array of nodes with its tree.
fn with_nodes<T: Kind>(
    py: Python<'_>,
    build: impl FnOnce() -> cartree::Result<(T, Vec<usize>)> + Send,
) -> PyResult<(Handle, Nodes<'_>)> {
    detached(py, build).map(|(tree, nodes)| (tree.handle(), arrays::adopt(py, nodes)))
}

#[pyfunction]
pub fn from_children<'py>(
    left: PyReadonlyArray1<'py, i64>,
    right: PyReadonlyArray1<'py, i64>,
    transformation: i64,
) -> PyResult<(Handle, Nodes<'py>)> {
    let (py, transformation) = (left.py(), names::transformation(transformation)?);
    let (left, right) = (arrays::private(&left)?, arrays::private(&right)?);
    with_nodes(py, || BinaryTree::from_children(left, right, transformation))
}

#[pyfunction]
pub fn from_parents(parents: PyReadonlyArray1<'_, i64>) -> PyResult<(Handle, Nodes<'_>)> {
    let (py, parents) = (parents.py(), arrays::private(&parents)?);
    with_nodes(py, || OrdinalTree::from_parents(parents))
}

#[pyfunction]
pub fn induced<'py>(
    tree: &OrdinalQueries,
    nodes: PyReadonlyArray1<'py, i64>,
) -> PyResult<(Handle, Nodes<'py>)> {
    let (py, nodes) = (nodes.py(), arrays::private(&nodes)?);
    with_nodes(py, || tree.tree.induced(nodes))
}
