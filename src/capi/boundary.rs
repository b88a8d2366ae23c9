//! The one place where panics stop and errors become a status and a message.

use std::cell::RefCell;
use std::ffi::{c_char, c_int};
use std::fmt::{self, Display, Write};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::status::*;
use super::types::CARTREE_NONE;
use crate::{Error, ErrorKind, memory};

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
            Self::Library(error) => error.kind().fmt(f),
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

    fn errno(&self) -> c_int {
        let Self::Library(error) = self else { return 0 };
        let ErrorKind::Io(error) = error.kind() else { return 0 };
        error.raw_os_error().unwrap_or(0)
    }
}

/// Room for the longest path and a cause. It is fixed so that failing needs no memory.
const MESSAGE_CAPACITY: usize = LONGEST_PATH + 256;
const LONGEST_PATH: usize = 4096;

struct LastError {
    /// NUL-terminated.
    message: [u8; MESSAGE_CAPACITY],
    len: usize,
    errno: c_int,
}

thread_local! {
    static LAST_ERROR: RefCell<LastError> =
        const { RefCell::new(LastError { message: [0; MESSAGE_CAPACITY], len: 0, errno: 0 }) };
}

impl Write for LastError {
    /// Drops a piece that does not fit.
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.len + piece.len() < MESSAGE_CAPACITY {
            self.message[self.len..][..piece.len()].copy_from_slice(piece.as_bytes());
            self.len += piece.len();
            self.message[self.len] = 0;
        }
        Ok(())
    }
}

pub(super) fn last_message() -> *const c_char {
    LAST_ERROR.with_borrow(|last| last.message.as_ptr().cast())
}

pub(super) fn last_errno() -> c_int {
    LAST_ERROR.with_borrow(|last| last.errno)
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
    LAST_ERROR.with_borrow_mut(|last| {
        (last.len, last.errno) = (0, failure.errno());
        if let Failure::Library(error) = failure
            && let Some(path) = error.path()
        {
            let _ = write!(last, "{}", path.display());
            last.len = last.len.min(LONGEST_PATH);
            let _ = last.write_str(": ");
        }
        let _ = write!(last, "{failure}");
    });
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
    catch_unwind(AssertUnwindSafe(|| query(tree?))).unwrap_or(None).unwrap_or(CARTREE_NONE)
}

/// Runs a query whose answer is yes or no.
pub(super) fn holds<T>(tree: Option<&T>, test: impl FnOnce(&T) -> bool) -> bool {
    answer(tree, |tree| test(tree).then_some(0)) == 0
}
