//! The k best positions of a range, and all that pass a test. The package has checked the range.

use std::cmp::Ordering;

use cartree::Verdict;
use numpy::{PyReadonlyArray1, PyUntypedArray, PyUntypedArrayMethods};
use pyo3::prelude::*;

use crate::arrays::{self, Nodes, with_number_type};
use crate::binary::BinaryQueries;
use crate::boundary::{abandon, attached, detached_if_many};
use crate::callbacks::comparator;
use crate::calls::call;

/// `values` is aligned and as long as the tree, and may have any stride.
#[pyfunction]
pub fn top_k<'py>(
    tree: &BinaryQueries,
    values: &Bound<'py, PyUntypedArray>,
    range: (usize, usize),
    k: usize,
) -> PyResult<Nodes<'py>> {
    let py = values.py();
    let positions = with_number_type!(values.dtype(), |T| {
        let values = values.extract::<PyReadonlyArray1<'_, T>>()?;
        let values = values.as_array();
        let compare =
            |a: usize, b: usize| values[a].partial_cmp(&values[b]).unwrap_or(Ordering::Equal);
        detached_if_many(py, k, || tree.tree.top_k_by(range.0..range.1, k, compare))
    })?;
    Ok(arrays::adopt(py, positions))
}

#[pyfunction]
pub fn top_k_by<'py>(
    tree: &BinaryQueries,
    compare: &Bound<'py, PyAny>,
    range: (usize, usize),
    k: usize,
) -> PyResult<Nodes<'py>> {
    let positions = attached(|| tree.tree.top_k_by(range.0..range.1, k, comparator(compare)))?;
    Ok(arrays::adopt(compare.py(), positions))
}

/// `visit` returns True, False, or None to stop.
#[pyfunction]
pub fn report(
    tree: &BinaryQueries,
    visit: &Bound<'_, PyAny>,
    range: (usize, usize),
) -> PyResult<()> {
    let verdict = |position| match call(visit, (position,)).and_then(|said| said.extract()) {
        Ok(Some(true)) => Verdict::Accept,
        Ok(Some(false)) => Verdict::Reject,
        Ok(None) => Verdict::Stop,
        Err(error) => abandon(error),
    };
    attached(|| tree.tree.report(range.0..range.1, verdict))
}
