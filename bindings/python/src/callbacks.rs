//! Python's functions, in the forms that the library calls. If one raises, the work is abandoned.

use std::cmp::Ordering;
use std::io::{self, Read, Write};

use pyo3::exceptions::{PyOSError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyBytes};

use crate::arrays::copy_of;
use crate::boundary::abandon;

/// A file object gets copies, never the tree's own memory, and of at most this many bytes.
const PIECE: usize = 1 << 20;

/// `compare(a, b)` returns a number that is negative, zero or positive.
pub fn comparator(compare: &Bound<'_, PyAny>) -> impl Fn(usize, usize) -> Ordering {
    let order = |a, b| {
        let sign = compare.call1((a, b))?;
        if sign.is_instance_of::<PyBool>() {
            return Err(PyTypeError::new_err(format!(
                "compare({a}, {b}) returned {sign}, not a negative, zero or positive number"
            )));
        }
        sign.compare(0)
    };
    move |a, b| order(a, b).unwrap_or_else(|error| abandon(error))
}

/// A function that reads as a file object's `read` does, or writes all that it is given.
pub struct Stream<'a>(pub &'a Py<PyAny>);

impl Stream<'_> {
    fn with_gil(&self, call: impl FnOnce(&Bound<'_, PyAny>) -> PyResult<usize>) -> usize {
        Python::attach(|py| py.check_signals().and_then(|()| call(self.0.bind(py))))
            .unwrap_or_else(|error| abandon(error))
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        Ok(self.with_gil(|read| {
            let piece = read.call1((buffer.len().min(PIECE),))?.cast_into::<PyBytes>()?;
            let piece = piece.as_bytes();
            let too_long = || PyOSError::new_err("read() returned more than was asked for");
            buffer.get_mut(..piece.len()).ok_or_else(too_long)?.copy_from_slice(piece);
            Ok(piece.len())
        }))
    }
}

impl Write for Stream<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let piece = &bytes[..bytes.len().min(PIECE)];
        Ok(self.with_gil(|write| write.call1((copy_of(write.py(), piece)?,)).map(|_| piece.len())))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
