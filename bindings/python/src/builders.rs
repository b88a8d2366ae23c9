//! Trees from values or events that arrive over time.

use cartree::{OrdinalBuilder, StreamBuilder, Value};
use numpy::{Element, PyArrayDescr, PyReadonlyArray1};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::arrays::with_number_type;
use crate::boundary::{detached, detached_if_many, exception};
use crate::build::Options;
use crate::shape::{Handle, Kind};

fn finished() -> PyErr {
    PyValueError::new_err("the builder is finished")
}

/// A [`StreamBuilder`] of any number type.
trait AnyStream: Send + Sync {
    fn len(&self) -> usize;

    fn push(&mut self, values: &Bound<'_, PyAny>) -> PyResult<()>;

    fn finish(self: Box<Self>) -> Handle;
}

impl<T: Value + Element> AnyStream for StreamBuilder<T> {
    fn len(&self) -> usize {
        self.len()
    }

    fn push(&mut self, values: &Bound<'_, PyAny>) -> PyResult<()> {
        let array = values.extract::<PyReadonlyArray1<'_, T>>()?;
        let values = array.as_slice()?;
        detached_if_many(array.py(), values.len(), || self.push(values))
    }

    fn finish(self: Box<Self>) -> Handle {
        StreamBuilder::finish(*self).handle()
    }
}

/// Takes contiguous arrays of one native type. Ctrl-C does not end a push, so they must be short.
#[pyclass(module = "cartree._native")]
pub struct Stream(Option<Box<dyn AnyStream>>);

#[pymethods]
impl Stream {
    #[new]
    fn new(dtype: &Bound<'_, PyArrayDescr>, options: &Options) -> PyResult<Self> {
        with_number_type!(dtype, |T| {
            Ok(Self(Some(Box::new(StreamBuilder::<T>::new(options.0).map_err(exception)?))))
        })
    }

    fn __len__(&self) -> usize {
        self.0.as_ref().map_or(0, |builder| builder.len())
    }

    fn push(&mut self, values: &Bound<'_, PyAny>) -> PyResult<()> {
        self.0.as_mut().ok_or_else(finished)?.push(values)
    }

    fn finish(&mut self, py: Python<'_>) -> PyResult<Handle> {
        let builder = self.0.take().ok_or_else(finished)?;
        detached(py, || Ok(builder.finish()))
    }
}

/// The events of a depth-first walk.
#[pyclass(subclass, module = "cartree._native")]
pub struct Events(Option<OrdinalBuilder>);

#[pymethods]
impl Events {
    #[new]
    fn new() -> PyResult<Self> {
        Ok(Self(Some(OrdinalBuilder::new().map_err(exception)?)))
    }

    /// Enters a new last child of the current node, or at first the root, and returns it.
    fn enter(&mut self) -> PyResult<usize> {
        self.0.as_mut().ok_or_else(finished)?.enter().map_err(exception)
    }

    /// Returns to the current node's parent.
    fn leave(&mut self) -> PyResult<()> {
        self.0.as_mut().ok_or_else(finished)?.leave().map_err(exception)
    }

    /// The number of nodes that have been entered and not left.
    #[getter]
    fn depth(&self) -> usize {
        self.0.as_ref().map_or(0, OrdinalBuilder::depth)
    }

    fn _finish(&mut self, py: Python<'_>) -> PyResult<Handle> {
        // The library would refuse this too, but use up the builder.
        if self.depth() > 0 {
            let message = format!("unbalanced: {} nodes are entered and not left", self.depth());
            return Err(PyValueError::new_err(message));
        }
        let builder = self.0.take().ok_or_else(finished)?;
        detached(py, || builder.finish()).map(Kind::handle)
    }
}
