//! A short way from the interpreter to the queries, for calls with plain ints.
//!
//! Under the limited API of Python 3.9, PyO3 has the arguments of each call packed into a tuple and
//! parses that, which takes longer than most queries do. A *shortcut* stands in for such a method. It
//! reads the arguments from the interpreter's stack and calls the same Rust function. Any call that
//! is not plain, such as one with arrays or keywords, it passes on to PyO3.

use std::ffi::{CString, c_int};
use std::{mem, ptr};

use pyo3::prelude::*;
use pyo3::pyclass::boolean_struct::True;
use pyo3::types::{IntoPyDict, PyString, PyTuple, PyType};
use pyo3::{IntoPyObjectExt, PyClass, ffi};

use crate::boundary::guard;
use crate::integer::is_plain_integer;

/// The limited API has this from 3.10 on, and it means the same in 3.9.
const METH_FASTCALL: c_int = 0x80;

pub type Object = *mut ffi::PyObject;
pub type Entry = unsafe extern "C" fn(Object, *const Object, ffi::Py_ssize_t, Object) -> Object;

/// A class with shortcuts for some of its methods.
///
/// # Safety
///
/// Each entry must be sound to call as a method of the class, with `METH_FASTCALL | METH_KEYWORDS`.
pub unsafe trait Shortcuts: PyClass<Frozen = True> + Sync {
    const ENTRIES: &[(&str, Entry)];
}

/// Implements [`Shortcuts`] for these methods of `$class`.
macro_rules! shortcuts {
    ($class:ty: $($name:ident($($argument:ident),+)),+ $(,)?) => {
        const _: () = {
            use $crate::shortcuts::{Call, Entry, Object, Plain, Shortcuts};

            $(unsafe extern "C" fn $name(
                this: Object,
                values: *const Object,
                count: isize,
                keywords: Object,
            ) -> Object {
                // SAFETY: only `add` hands this function out, as a method of the class.
                let call = unsafe { Call::<$class>::new(this, values, count, keywords) };
                call.answer(stringify!($name), |this, [$($argument),+]| {
                    Some(this.$name($(Plain::of($argument)?),+))
                })
            })+

            // SAFETY: the entries ask no more than `Call::new` does.
            unsafe impl Shortcuts for $class {
                const ENTRIES: &[(&str, Entry)] = &[$((stringify!($name), $name)),+];
            }
        };
    };
}
pub(crate) use shortcuts;

/// Gives `class` the shortcuts of `T`, if it is a subclass. They belong to the class that users make
/// trees of, because the interpreter's quickest kind of call is for methods of an object's own type.
pub fn add<T: Shortcuts>(class: &Bound<'_, PyType>) -> PyResult<()> {
    let base = class.py().get_type::<T>();
    // SAFETY: both are live types. Unlike `issubclass`, this vouches for the layout of instances.
    if unsafe { ffi::PyType_IsSubtype(class.as_type_ptr(), base.as_type_ptr()) } == 0
        || class.is(&base)
    {
        return Ok(());
    }
    for &(name, entry) in T::ENTRIES {
        let method = base.getattr(name)?;
        let (signature, doc) = (method.getattr("__text_signature__")?, method.getattr("__doc__")?);
        // Python keeps pointers to the definition and its strings, so they are never freed.
        let definition = Box::leak(Box::new(ffi::PyMethodDef {
            ml_name: CString::new(name)?.into_raw(),
            ml_doc: CString::new(format!("{name}{signature}\n--\n\n{doc}"))?.into_raw(),
            ml_flags: METH_FASTCALL | ffi::METH_KEYWORDS,
            // SAFETY: the field holds a function of any type, and the flags tell which.
            ml_meth: unsafe { mem::transmute::<Entry, ffi::PyMethodDefPointer>(entry) },
        }));
        // SAFETY: the result is a new reference, or else null with an exception set. It calls the
        // entry only on instances of `class`, which are instances of `T`.
        let shortcut = unsafe {
            let descriptor = ffi::PyDescr_NewMethod(class.as_type_ptr(), definition);
            Bound::from_owned_ptr_or_err(class.py(), descriptor)?
        };
        class.setattr(name, shortcut)?;
    }
    Ok(())
}

/// A type of parameter, which a shortcut takes only from the objects that need no Python code to read.
pub trait Plain<'a, 'py>: Sized {
    fn of(argument: &'a Bound<'py, PyAny>) -> Option<Self>;
}

impl<'a, 'py> Plain<'a, 'py> for &'a Bound<'py, PyAny> {
    #[inline(always)]
    fn of(argument: &'a Bound<'py, PyAny>) -> Option<Self> {
        is_plain_integer(argument).then_some(argument)
    }
}

impl<'a, 'py> Plain<'a, 'py> for &'a Bound<'py, PyString> {
    fn of(argument: &'a Bound<'py, PyAny>) -> Option<Self> {
        argument.cast_exact().ok()
    }
}

impl Plain<'_, '_> for i64 {
    fn of(argument: &Bound<'_, PyAny>) -> Option<Self> {
        is_plain_integer(argument).then(|| argument.extract().ok())?
    }
}

/// One call of a method of `T`. It borrows all from the caller.
pub struct Call<'py, T> {
    this: Borrowed<'py, 'py, T>,
    /// The `count` positional arguments, and then one for each of the `keywords`.
    values: *const Object,
    count: usize,
    keywords: Option<Borrowed<'py, 'py, PyTuple>>,
}

impl<'py, T: Shortcuts> Call<'py, T> {
    /// # Safety
    ///
    /// The arguments must be those that Python has just given to a method of `T` with the flags
    /// `METH_FASTCALL | METH_KEYWORDS`, and the result must not outlive that call.
    #[inline(always)]
    pub unsafe fn new(this: Object, values: *const Object, count: isize, keywords: Object) -> Self {
        // SAFETY: a method runs with the GIL, `this` is live, and `keywords` is null or a live tuple.
        unsafe {
            let py = Python::assume_attached();
            let this = Borrowed::from_ptr(py, this).cast_unchecked();
            let keywords = Borrowed::from_ptr_or_opt(py, keywords).map(|k| k.cast_unchecked());
            Self { this, values, count: count as usize, keywords }
        }
    }

    /// What the method `name` returns to Python. `directly` gives `None` if an argument is not plain.
    #[inline(always)]
    pub fn answer<R: IntoPyObject<'py>, const N: usize>(
        self,
        name: &str,
        directly: impl FnOnce(&T, [&Bound<'py, PyAny>; N]) -> Option<PyResult<R>>,
    ) -> Object {
        let py = self.this.py();
        let answer = guard(|| {
            if self.count == N && self.keywords.is_none() {
                let arguments: [_; N] = std::array::from_fn(|index| self.value(index));
                let arguments = arguments.each_ref().map(|argument| &**argument);
                if let Some(answer) = directly(self.this.get(), arguments) {
                    return answer?.into_bound_py_any(py);
                }
            }
            self.pass_on(name)
        });
        answer.map_or_else(|error| raise(py, error), Bound::into_ptr)
    }

    /// Calls the method that PyO3 has made.
    #[cold]
    #[inline(never)]
    fn pass_on(&self, name: &str) -> PyResult<Bound<'py, PyAny>> {
        let py = self.this.py();
        let this = Borrowed::to_owned(self.this).into_any();
        let positional = (0..self.count).map(|index| self.value(index).to_owned());
        let positional = PyTuple::new(py, Vec::from_iter([this].into_iter().chain(positional)))?;
        let keywords = self.keywords.map(|keywords| {
            let values = (self.count..).map(|index| self.value(index));
            keywords.iter().zip(values).into_py_dict(py)
        });
        py.get_type::<T>().getattr(name)?.call(positional, keywords.transpose()?.as_ref())
    }

    #[inline(always)]
    fn value(&self, index: usize) -> Borrowed<'py, 'py, PyAny> {
        let len = self.count + self.keywords.map_or(0, |keywords| keywords.len());
        assert!(index < len);
        // SAFETY: Python passes so many live objects.
        unsafe { Borrowed::from_ptr(self.this.py(), *self.values.add(index)) }
    }
}

#[cold]
fn raise(py: Python<'_>, error: PyErr) -> Object {
    error.restore(py);
    // PyO3 does not know that a shortcut has the GIL, and so has put off freeing the error's parts. It
    // catches up whenever it takes the GIL back. `Python::attach` would hang in a subinterpreter.
    py.detach(|| ());
    ptr::null_mut()
}
