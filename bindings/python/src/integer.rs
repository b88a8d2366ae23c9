//! Reading an index from an object, in few instructions for the two types that loops give.

use std::ffi::c_long;

use numpy::PyUntypedArray;
use numpy::npyffi::{NpyTypes, get_type_object};
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::PyInt;

/// `PyLongScalarObject` of NumPy's C API, which is `numpy.int64` on every 64-bit Unix.
#[repr(C)]
struct LongScalar {
    head: ffi::PyObject,
    value: c_long,
}

/// The value of anything with `__index__` but an array; `None` if it is negative or huge.
#[inline(always)]
pub fn index(object: &Bound<'_, PyAny>) -> Option<usize> {
    if !object.is_exact_instance_of::<PyInt>() {
        return other_index(object);
    }
    // SAFETY: the object is a live int.
    let value = unsafe { ffi::PyLong_AsSsize_t(object.as_ptr()) };
    if value < 0 {
        // That may be the mark of an `OverflowError`.
        PyErr::take(object.py());
    }
    value.try_into().ok()
}

fn other_index(object: &Bound<'_, PyAny>) -> Option<usize> {
    // SAFETY: NumPy 1 and 2 both have this type in their table.
    let long = unsafe { get_type_object(object.py(), NpyTypes::PyLongArrType_Type) };
    let value = if object.get_type_ptr() == long {
        // SAFETY: the object is of that very type, and is immutable.
        unsafe { (*object.as_ptr().cast::<LongScalar>()).value }
    } else if object.is_instance_of::<PyUntypedArray>() {
        return None;
    } else {
        object.extract().ok()?
    };
    value.try_into().ok()
}
