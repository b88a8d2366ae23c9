//! The one way in which this module calls Python code.
//!
//! Such code may let go of the GIL. If the interpreter shuts down meanwhile, versions before 3.14 end
//! a daemon thread by unwinding its stack, and that aborts the process once it reaches Rust's frames.
//! So the thread is stopped here for good instead, as later versions do by themselves.

use std::hint::black_box;
use std::{mem, thread};

use cartree::interrupt;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::PyTuple;
use pyo3::{BoundObject, ffi};

type Object = *mut ffi::PyObject;
type Call = unsafe extern "C" fn(Object, Object) -> Object;
type UnwindingCall = unsafe extern "C-unwind" fn(Object, Object) -> Object;

struct StopForGood;

impl Drop for StopForGood {
    fn drop(&mut self) {
        loop {
            thread::park();
        }
    }
}

/// `function(*arguments)`.
pub fn call<'py>(
    function: &Bound<'py, PyAny>,
    arguments: impl IntoPyObject<'py, Target = PyTuple>,
) -> PyResult<Bound<'py, PyAny>> {
    let py = function.py();
    let arguments = arguments.into_pyobject(py).map_err(Into::into)?.into_bound();
    // The code may use the library in its turn, and is no part of the work that is being watched.
    let result = interrupt::watched(None, || {
        let on_unwinding = StopForGood;
        // SAFETY: the two types of function differ only in whether they may unwind, and `black_box`
        // keeps the compiler from seeing PyO3's declaration. Both objects are live, the second is a
        // tuple, and this thread has the GIL.
        let result = unsafe {
            let call = mem::transmute::<Call, UnwindingCall>(black_box(ffi::PyObject_CallObject));
            call(function.as_ptr(), arguments.as_ptr())
        };
        mem::forget(on_unwinding);
        result
    });
    // SAFETY: the result is a new reference, or else null with an exception set.
    unsafe { Bound::from_owned_ptr_or_err(py, result) }
}

/// A function of some module, which is imported at the first call.
pub struct Function {
    module: &'static str,
    name: &'static str,
    imported: PyOnceLock<Py<PyAny>>,
}

impl Function {
    pub const fn new(module: &'static str, name: &'static str) -> Self {
        Self { module, name, imported: PyOnceLock::new() }
    }

    pub fn call<'py>(
        &self,
        py: Python<'py>,
        arguments: impl IntoPyObject<'py, Target = PyTuple>,
    ) -> PyResult<Bound<'py, PyAny>> {
        call(self.imported.import(py, self.module, self.name)?, arguments)
    }
}
