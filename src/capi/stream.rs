//! The streaming builder, for a type of value that is chosen at run time.

use std::ffi::c_void;
use std::mem::MaybeUninit;

use super::boundary::{Failure, Outcome, create, guard};
use super::pointers::{input, required};
use super::status::cartree_status;
use super::types::{self, cartree_options, cartree_tree};
use crate::{BinaryTree, ErrorKind, Options, StreamBuilder, Value, memory};

/// Value type: `uint8_t`.
pub const CARTREE_U8: u32 = 1;
/// Value type: `uint16_t`.
pub const CARTREE_U16: u32 = 2;
/// Value type: `uint32_t`.
pub const CARTREE_U32: u32 = 3;
/// Value type: `uint64_t`.
pub const CARTREE_U64: u32 = 4;
/// Value type: `int8_t`.
pub const CARTREE_I8: u32 = 5;
/// Value type: `int16_t`.
pub const CARTREE_I16: u32 = 6;
/// Value type: `int32_t`.
pub const CARTREE_I32: u32 = 7;
/// Value type: `int64_t`.
pub const CARTREE_I64: u32 = 8;
/// Value type: `float`.
pub const CARTREE_F32: u32 = 9;
/// Value type: `double`.
pub const CARTREE_F64: u32 = 10;

/// Builds a Cartesian tree from chunks of values; opaque, and for one thread at a time.
pub struct cartree_stream(Option<Box<dyn AnyBuilder>>);

const FINISHED: ErrorKind = ErrorKind::InvalidArgument("the stream is already finished");

trait AnyBuilder {
    /// # Safety
    ///
    /// `values` follows the header's conventions for arrays, and has the builder's type.
    unsafe fn push(&mut self, values: *const c_void, len: usize) -> Outcome;

    fn finish(self: Box<Self>) -> BinaryTree;
}

impl<T: Value> AnyBuilder for StreamBuilder<T> {
    unsafe fn push(&mut self, values: *const c_void, len: usize) -> Outcome {
        // SAFETY: the caller's promise.
        Ok(self.push(unsafe { input("values", values.cast(), len) }?)?)
    }

    fn finish(self: Box<Self>) -> BinaryTree {
        (*self).finish()
    }
}

fn start<T: Value + 'static>(options: Options) -> Outcome<cartree_stream> {
    let builder = Box::write(memory::empty_box()?, StreamBuilder::<T>::new(options)?);
    Ok(cartree_stream(Some(builder)))
}

/// Starts a build from values of `value_type`, `CARTREE_U8` to `CARTREE_F64`, whose number need not
/// be known. It gives the same tree as a build from one array. Unlike that, it must keep the values
/// of the suffix minima, 4 bytes each or 8 for 64-bit types: a few dozen for random data, but one
/// for every value if the data never falls.
///
/// Free the stream with `cartree_stream_free`. Fails only as any call can. Thread-safe. O(1).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_stream_new(
    value_type: u32,
    options: Option<&cartree_options>,
    out: Option<&mut MaybeUninit<*mut cartree_stream>>,
) -> cartree_status {
    create(out, || {
        let options = types::options(options)?;
        match value_type {
            CARTREE_U8 => start::<u8>(options),
            CARTREE_U16 => start::<u16>(options),
            CARTREE_U32 => start::<u32>(options),
            CARTREE_U64 => start::<u64>(options),
            CARTREE_I8 => start::<i8>(options),
            CARTREE_I16 => start::<i16>(options),
            CARTREE_I32 => start::<i32>(options),
            CARTREE_I64 => start::<i64>(options),
            CARTREE_F32 => start::<f32>(options),
            CARTREE_F64 => start::<f64>(options),
            _ => Err(Failure::Unknown("value type", value_type)),
        }
    })
}

/// Appends `len` values of the stream's type. The stream keeps no pointer to them.
///
/// Fails with `CARTREE_ERROR_NAN`, and with `CARTREE_ERROR_INVALID_ARGUMENT` once finished; a
/// failed call appends nothing. One thread at a time. O(`len`), amortized.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_stream_push(
    stream: Option<&mut cartree_stream>,
    values: *const c_void,
    len: usize,
) -> cartree_status {
    guard(|| {
        let builder = required("stream", stream)?.0.as_mut().ok_or(FINISHED)?;
        // SAFETY: the header asks for an array of the stream's type.
        unsafe { builder.push(values, len) }
    })
}

/// Makes the tree of all that was pushed.
///
/// Free the tree with `cartree_free`, and the stream too. Fails with
/// `CARTREE_ERROR_INVALID_ARGUMENT` once finished. One thread at a time. O(n).
#[unsafe(no_mangle)]
pub extern "C" fn cartree_stream_finish(
    stream: Option<&mut cartree_stream>,
    out: Option<&mut MaybeUninit<*mut cartree_tree>>,
) -> cartree_status {
    create(out, || Ok(cartree_tree(required("stream", stream)?.0.take().ok_or(FINISHED)?.finish())))
}

/// Frees a stream, finished or not. NULL is allowed.
///
/// Takes ownership. Never fails. No other thread may be using the stream. Costs a few releases of
/// memory.
#[unsafe(no_mangle)]
pub extern "C" fn cartree_stream_free(stream: Option<Box<cartree_stream>>) {
    drop(stream);
}
