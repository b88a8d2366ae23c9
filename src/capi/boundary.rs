//! The one place where panics stop and errors become a status and a message.

use std::fmt::{self, Display};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::last_error;
use super::status::*;
use crate::{Error, NONE, memory};

/// Why a call failed.
pub(super) enum Failure {
    Library(Error),
    /// The parameter of this name.
    Null(&'static str),
    Misaligned(&'static str),
    /// A parameter's name, and a value that means nothing for it.
    Unknown(&'static str, u32),
    Panic,
}

pub(super) type Outcome<T = ()> = Result<T, Failure>;

impl<E: Into<Error>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::Library(error.into())
    }
}

/// The cause alone, without a path.
impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Library(error) => error.write_cause(f),
            Self::Null(name) => write!(f, "{name} is NULL"),
            Self::Misaligned(name) => write!(f, "{name} is misaligned for its type"),
            Self::Unknown(name, value) => write!(f, "unknown {name}: {value} ({value:#x})"),
            Self::Panic => f.write_str(
                "internal error: a trusted or mapped index is damaged, or this is a bug",
            ),
        }
    }
}

impl Failure {
    fn status(&self) -> cartree_status {
        match self {
            Self::Library(error) => status_of(error.kind()),
            Self::Null(_) => CARTREE_ERROR_NULL_POINTER,
            Self::Misaligned(_) => CARTREE_ERROR_MISALIGNED,
            Self::Unknown(..) => CARTREE_ERROR_INVALID_ARGUMENT,
            Self::Panic => CARTREE_ERROR_INTERNAL,
        }
    }
}

/// Runs a call that returns a status.
pub(super) fn guard(work: impl FnOnce() -> Outcome) -> cartree_status {
    match catch_unwind(AssertUnwindSafe(work)).unwrap_or(Err(Failure::Panic)) {
        Ok(()) => CARTREE_OK,
        Err(failure) => report(&failure),
    }
}

#[cold]
fn report(failure: &Failure) -> cartree_status {
    let error = if let Failure::Library(error) = failure { Some(error) } else { None };
    last_error::set(
        error.and_then(Error::path),
        failure,
        error.and_then(Error::errno).unwrap_or(0),
    );
    failure.status()
}

/// Runs a call that makes a handle. Its box is taken first, so that no finished work is lost.
pub(super) fn create<T>(
    out: Option<&mut MaybeUninit<*mut T>>,
    work: impl FnOnce() -> Outcome<T>,
) -> cartree_status {
    guard(|| {
        let out = out.ok_or(Failure::Null("out"))?.write(std::ptr::null_mut());
        *out = Box::into_raw(Box::write(memory::empty_box()?, work()?));
        Ok(())
    })
}

/// Runs a query.
#[inline(always)]
pub(super) fn answer<T>(tree: Option<&T>, query: impl FnOnce(&T) -> Option<usize>) -> usize {
    catch_unwind(AssertUnwindSafe(|| query(tree?))).unwrap_or(None).unwrap_or(NONE)
}

/// Runs a query whose answer is yes or no.
#[inline(always)]
pub(super) fn holds<T>(tree: Option<&T>, test: impl FnOnce(&T) -> bool) -> bool {
    answer(tree, |tree| test(tree).then_some(0)) == 0
}
