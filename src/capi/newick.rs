//! Reading and writing Newick.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;
use std::ptr::{self, NonNull};

use super::boundary::{Outcome, guard};
use super::callbacks::{cartree_writer, write_with};
use super::pointers::{input, required};
use super::status::cartree_status;
use super::types::cartree_ordinal;
use crate::{ErrorKind, Labels, Newick, memory};

/// A label and a branch length for each of `len` nodes. Reading Newick gives one of these, and writing
/// takes that or one that the caller has filled in.
#[repr(C)]
pub struct cartree_annotations {
    /// The number of nodes.
    pub len: usize,
    /// All labels, with nothing between them and no NUL after them.
    pub labels: *const c_char,
    /// `len + 1` offsets into `labels`: node i's label reaches from offset i up to offset i + 1. For
    /// writing, NULL means no labels.
    pub offsets: *const usize,
    /// The length of the branch above each node, or NaN. For writing, NULL means no lengths.
    pub lengths: *const f64,
}

/// What reading allocates. C gets a pointer to its first field, which points into the others.
#[repr(C)]
struct OwnedAnnotations {
    view: cartree_annotations,
    labels: Labels,
    lengths: Vec<f64>,
}

impl OwnedAnnotations {
    fn new(labels: Labels, lengths: Vec<f64>) -> Self {
        let view = cartree_annotations {
            len: lengths.len(),
            labels: labels.bytes().as_ptr().cast(),
            offsets: labels.offsets().as_ptr(),
            lengths: lengths.as_ptr(),
        };
        Self { view, labels, lengths }
    }
}

/// Reads a tree from `len` bytes of Newick. Unless it is NULL, `annotations` receives its labels, and
/// its branch lengths. Comments are skipped, underscores stay, and a support value is a label.
///
/// If `position` is NULL, the text must hold exactly one tree. Otherwise this reads the first tree from
/// the byte `*position` on and moves `*position` past it. If none is left, it succeeds and both
/// results are NULL.
///
/// Free the results with `cartree_ordinal_free` and `cartree_annotations_free`. Fails with
/// `CARTREE_ERROR_INVALID_ENCODING`, naming the line and column in the whole text, and with
/// `CARTREE_ERROR_INVALID_ARGUMENT` if `*position` exceeds `len`. Thread-safe. Linear in the bytes read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_ordinal_from_newick(
    text: *const c_char,
    len: usize,
    position: Option<&mut usize>,
    annotations: Option<&mut MaybeUninit<*mut cartree_annotations>>,
    out: Option<&mut MaybeUninit<*mut cartree_ordinal>>,
) -> cartree_status {
    guard(|| {
        let annotations = annotations.map(|slot| slot.write(ptr::null_mut()));
        let out = required("out", out)?.write(ptr::null_mut());
        // The boxes come first, so that nothing fails once `*position` has moved.
        let (tree_box, annotations_box) = (memory::empty_box()?, memory::empty_box()?);
        // SAFETY: the header's conventions for arrays.
        let text = unsafe { input("text", text.cast::<u8>(), len) }?;
        let read = match position {
            None => Some(Newick::parse(text)?),
            Some(position) => Newick::parse_next(text, position)?,
        };
        if let Some(Newick { tree, labels, lengths }) = read {
            *out = Box::into_raw(Box::write(tree_box, cartree_ordinal(tree)));
            if let Some(annotations) = annotations {
                let owned = OwnedAnnotations::new(labels, lengths);
                *annotations = Box::into_raw(Box::write(annotations_box, owned)).cast();
            }
        }
        Ok(())
    })
}

/// Frees what `cartree_ordinal_from_newick` gave, never a struct of the caller's. NULL is allowed.
///
/// Takes ownership. Never fails. No other thread may be using it. Costs a few releases of memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_annotations_free(annotations: *mut cartree_annotations) {
    if let Some(owned) = NonNull::new(annotations.cast::<OwnedAnnotations>()) {
        // SAFETY: the caller got this pointer from reading, which made it of such a box.
        drop(unsafe { Box::from_raw(owned.as_ptr()) });
    }
}

/// A caller's annotations. An array that was left out is empty.
#[derive(Default)]
struct Annotations<'a> {
    labels: &'a [u8],
    offsets: &'a [usize],
    lengths: &'a [f64],
}

impl<'a> Annotations<'a> {
    /// Checks `given` for the nodes that are `used`. Those may be few of many.
    ///
    /// # Safety
    ///
    /// The arrays of `given` are as long as its fields' comments say.
    unsafe fn new(
        given: &'a cartree_annotations,
        used: impl Iterator<Item = usize>,
    ) -> Outcome<Self> {
        let &cartree_annotations { len, labels, offsets, lengths } = given;
        let offset_count = if offsets.is_null() { 0 } else { len.saturating_add(1) };
        // SAFETY: the caller's promise.
        let offsets = unsafe { input("offsets", offsets, offset_count) }?;
        // SAFETY: likewise.
        let labels = unsafe { input("labels", labels.cast(), *offsets.last().unwrap_or(&0)) }?;
        // SAFETY: likewise.
        let lengths =
            unsafe { input("lengths", lengths, if lengths.is_null() { 0 } else { len }) }?;
        let annotations = Self { labels, offsets, lengths };
        for node in used {
            if node >= len {
                return Err(ErrorKind::NoSuchNode { node, len }.into());
            }
            if !offsets.is_empty() && annotations.label(node).is_none() {
                return Err(ErrorKind::InvalidArgument("the labels' offsets fall").into());
            }
        }
        Ok(annotations)
    }

    fn label(&self, node: usize) -> Option<&'a [u8]> {
        self.labels.get(*self.offsets.get(node)?..*self.offsets.get(node + 1)?)
    }
}

/// Hands the tree to `writer`, on this thread, as one line of Newick with its `;` and a line feed.
/// Labels and lengths read back exactly. Empty labels and NaNs are left out, and `annotations` may be
/// NULL. Unless it is NULL, `original` has for each node the one whose label and length it takes, as
/// `cartree_ordinal_induced` gives it. The lengths of the nodes between are not added.
///
/// Fails with `CARTREE_ERROR_INVALID_ARGUMENT` for an empty tree, an infinite length, offsets that fall
/// or a node that the annotations lack, and then writes nothing; else as `cartree_write_to`.
/// Thread-safe. Time and memory are linear in the text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn cartree_ordinal_to_newick(
    tree: Option<&cartree_ordinal>,
    annotations: Option<&cartree_annotations>,
    original: *const usize,
    writer: cartree_writer,
    context: *mut c_void,
) -> cartree_status {
    guard(|| {
        let tree = &required("tree", tree)?.0;
        let count = if original.is_null() { 0 } else { tree.len() };
        // SAFETY: the header's conventions for arrays.
        let original = unsafe { input("original", original, count) }?;
        let source = |node: usize| original.get(node).copied().unwrap_or(node);
        let annotations = match annotations {
            // SAFETY: likewise.
            Some(given) => unsafe { Annotations::new(given, (0..tree.len()).map(source)) }?,
            None => Annotations::default(),
        };
        let label = |node| annotations.label(source(node)).unwrap_or_default();
        let length = |node| annotations.lengths.get(source(node)).copied().unwrap_or(f64::NAN);
        // SAFETY: the caller gave this function and this context for each other.
        unsafe {
            write_with(writer, context, |out| Ok(out.write_all(&tree.to_newick(label, length)?)?))
        }
    })
}
