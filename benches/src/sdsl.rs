//! Debian's SDSL, through sdsl.cpp.

use std::ffi::c_void;

use crate::index::Index;

/// A query on a [`Tree`]. Those of one node ignore the second.
pub type Query = unsafe extern "C" fn(*const c_void, usize, usize) -> usize;

unsafe extern "C" {
    fn sdsl_rmq_new(values: *const u32, len: usize) -> *mut c_void;
    fn sdsl_rmq_free(rmq: *mut c_void);
    fn sdsl_rmq_bytes(rmq: *const c_void) -> usize;
    fn sdsl_rmq(rmq: *const c_void, begin: usize, end: usize) -> usize;
    fn sdsl_tree_new(bits: *const u8, len: usize) -> *mut c_void;
    fn sdsl_tree_free(tree: *mut c_void);
    pub fn sdsl_parent(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_left_child(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_right_child(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_subtree_size(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_lca(tree: *const c_void, first: usize, last: usize) -> usize;
    pub fn sdsl_ordinal_parent(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_ordinal_last_child(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_ordinal_subtree_size(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_ordinal_lca(tree: *const c_void, first: usize, last: usize) -> usize;
    pub fn sdsl_preorder(tree: *const c_void, node: usize, _: usize) -> usize;
    pub fn sdsl_node_at_preorder(tree: *const c_void, rank: usize, _: usize) -> usize;
    fn sdsl_descend(tree: *const c_void, turns: *const u8, count: usize) -> usize;
    fn sdsl_walk(tree: *const c_void, count: usize) -> usize;
    fn sdsl_suffix_tree_new(text: *const u8, len: usize) -> *mut c_void;
    fn sdsl_suffix_tree_free(tree: *mut c_void);
    fn sdsl_suffix_tree_nodes(tree: *const c_void) -> usize;
    fn sdsl_suffix_tree_shape_bytes(tree: *const c_void) -> usize;
    fn sdsl_suffix_interval(tree: *const c_void, a: usize, b: usize) -> usize;
}

/// `rmq_succinct_sct`.
pub struct Rmq(*mut c_void);

impl Rmq {
    pub fn new(values: &[u32]) -> Self {
        // SAFETY: the pointer and the length are a slice's.
        Self(unsafe { sdsl_rmq_new(values.as_ptr(), values.len()) })
    }
}

impl Index for Rmq {
    fn rmq(&self, begin: usize, end: usize) -> usize {
        // SAFETY: the handle is live, and the benchmark asks only for ranges in bounds.
        unsafe { sdsl_rmq(self.0, begin, end) }
    }

    fn own_size(&self) -> Option<usize> {
        // SAFETY: the handle is live.
        Some(unsafe { sdsl_rmq_bytes(self.0) })
    }
}

impl Drop for Rmq {
    fn drop(&mut self) {
        // SAFETY: the handle is live, and is not used again.
        unsafe { sdsl_rmq_free(self.0) }
    }
}

/// `bp_support_sada` over balanced parentheses.
pub struct Tree(*mut c_void);

impl Tree {
    pub fn new(bits: &[u8], len: usize) -> Self {
        assert!(len <= 8 * bits.len());
        // SAFETY: there are that many bits.
        Self(unsafe { sdsl_tree_new(bits.as_ptr(), len) })
    }

    pub fn ask(&self, query: Query, first: usize, last: usize) -> usize {
        // SAFETY: the handle is live, and the benchmark asks only of nodes in bounds.
        unsafe { query(self.0, first, last) }
    }

    pub fn descend(&self, turns: &[u8]) -> usize {
        // SAFETY: the handle is live, and the pointer and the length are a slice's.
        unsafe { sdsl_descend(self.0, turns.as_ptr(), turns.len()) }
    }

    pub fn walk(&self, count: usize) -> usize {
        // SAFETY: the handle is live.
        unsafe { sdsl_walk(self.0, count) }
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        // SAFETY: the handle is live, and is not used again.
        unsafe { sdsl_tree_free(self.0) }
    }
}

/// `cst_sada`.
pub struct SuffixTree(*mut c_void);

impl SuffixTree {
    pub fn new(text: &[u8]) -> Self {
        assert!(!text.contains(&0), "SDSL takes no text with a zero");
        // SAFETY: the pointer and the length are a slice's.
        Self(unsafe { sdsl_suffix_tree_new(text.as_ptr(), text.len()) })
    }

    pub fn nodes(&self) -> usize {
        // SAFETY: the handle is live.
        unsafe { sdsl_suffix_tree_nodes(self.0) }
    }

    /// The bytes of the parentheses and their supports, without the suffix and LCP arrays.
    pub fn size_of_shape(&self) -> usize {
        // SAFETY: the handle is live.
        unsafe { sdsl_suffix_tree_shape_bytes(self.0) }
    }

    pub fn interval(&self, a: usize, b: usize) -> usize {
        // SAFETY: the handle is live, and the benchmark asks only of leaves in bounds.
        unsafe { sdsl_suffix_interval(self.0, a, b) }
    }
}

impl Drop for SuffixTree {
    fn drop(&mut self) {
        // SAFETY: the handle is live, and is not used again.
        unsafe { sdsl_suffix_tree_free(self.0) }
    }
}
