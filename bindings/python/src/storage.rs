//! Saving and opening. `ordinal` tells which kind of tree is expected.

use std::path::PathBuf;
use std::sync::Arc;

use cartree::{BinaryTree, OrdinalTree, Stored};
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::any_tree::AnyTree;
use crate::arrays::Bytes;
use crate::boundary::{detached, exception};
use crate::callbacks::Stream;
use crate::shape::{Handle, Kept, Kind, either};

/// Evaluates `$work` with `$T` as the type of tree that `$ordinal` asks for.
macro_rules! of_kind {
    ($ordinal:expr, |$T:ident| $work:expr) => {
        if $ordinal {
            type $T = OrdinalTree;
            $work
        } else {
            type $T = BinaryTree;
            $work
        }
    };
}

#[pyfunction]
pub fn save(py: Python<'_>, tree: &AnyTree, path: PathBuf) -> PyResult<()> {
    detached(py, || either!(&tree.shape, |tree| tree.save(path)))
}

#[pyfunction]
pub fn write(py: Python<'_>, tree: &AnyTree, write_all: Py<PyAny>) -> PyResult<()> {
    detached(py, || either!(&tree.shape, |tree| tree.write_to(Stream(&write_all))))
}

#[pyfunction]
pub fn serialize<'py>(py: Python<'py>, tree: &AnyTree) -> PyResult<Bound<'py, PyBytes>> {
    either!(&tree.shape, |tree| {
        PyBytes::new_with(py, tree.serialized_size(), |bytes| {
            detached(py, || tree.serialize(bytes))
        })
    })
}

#[pyfunction]
pub fn load(py: Python<'_>, ordinal: bool, path: PathBuf) -> PyResult<Handle> {
    detached(py, || of_kind!(ordinal, |T| T::load(path).map(T::handle)))
}

#[pyfunction]
pub fn read(py: Python<'_>, ordinal: bool, read_some: Py<PyAny>) -> PyResult<Handle> {
    detached(py, || of_kind!(ordinal, |T| T::read_from(Stream(&read_some)).map(T::handle)))
}

#[pyfunction]
pub fn deserialize(ordinal: bool, data: Bytes<'_>) -> PyResult<Handle> {
    let bytes = data.as_slice()?;
    detached(data.py(), || of_kind!(ordinal, |T| T::deserialize(bytes).map(T::handle)))
}

#[pyfunction]
pub fn map(
    py: Python<'_>,
    ordinal: bool,
    path: PathBuf,
    offset: Option<u64>,
    trusted: bool,
) -> PyResult<Handle> {
    detached(py, || {
        of_kind!(ordinal, |T| {
            // SAFETY: the docstring of `map` passes the promises on, as Python's own `mmap` must.
            // If other bytes break them, queries unwind into a guard.
            let tree = unsafe {
                match (offset, trusted) {
                    (None, false) => T::map(path),
                    (None, true) => T::map_trusted(path),
                    (Some(offset), false) => T::map_at(path, offset),
                    (Some(offset), true) => T::map_at_trusted(path, offset),
                }
            };
            tree.map(T::handle)
        })
    })
}

#[pyfunction]
pub fn view(ordinal: bool, data: Bytes<'_>, trusted: bool) -> PyResult<Handle> {
    // SAFETY: the array is kept beside the view. It holds an export of its buffer, which therefore
    // can be neither closed nor resized.
    let bytes: &'static [u8] = unsafe { &*std::ptr::from_ref(data.as_slice()?) };
    let _array = data.as_any().clone().unbind();
    of_kind!(ordinal, |T| {
        // SAFETY: as in `map`.
        let open = || if trusted { unsafe { T::view_trusted(bytes) } } else { T::view(bytes) };
        let view = detached(data.py(), open)?;
        Ok(Handle(T::shape(Arc::new(Kept::Viewed { view, _array }))))
    })
}

#[pyfunction]
pub fn stored_size(data: Bytes<'_>) -> PyResult<usize> {
    cartree::stored_size(data.as_slice()?).map_err(exception)
}
