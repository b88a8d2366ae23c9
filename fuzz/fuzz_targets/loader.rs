//! Damages a stored index, repairs its checksums, and queries whatever opens.

#![no_main]

use cartree::{BinaryTree, OrdinalTree, Stored};
use cartree_fuzz::{question_binary, question_ordinal, ramps};

/// An offset, whether it counts from the end, and a byte to xor in.
type Edit = (u16, bool, u8);

libfuzzer_sys::fuzz_target!(|input: (bool, Vec<Edit>, Option<u16>, &[u8])| {
    let (is_ordinal, edits, new_len, recipe) = input;
    let tree = BinaryTree::cartesian(&ramps(recipe)).unwrap();
    let mut bytes =
        if is_ordinal { tree.to_ordinal().unwrap().to_bytes() } else { tree.to_bytes() }.unwrap();
    for (offset, from_end, mask) in edits {
        let offset = usize::from(offset) % bytes.len();
        let at = if from_end { bytes.len() - 1 - offset } else { offset };
        bytes[at] ^= mask;
    }
    bytes.resize(new_len.map_or(bytes.len(), |len| usize::from(len).max(128)), 0);

    let body = crc32fast::hash(&bytes[128..]);
    bytes[12..20].copy_from_slice(&(u64::from(body) << 32).to_le_bytes());
    let header = crc32fast::hash(&bytes[..128]);
    bytes[12..16].copy_from_slice(&header.to_le_bytes());

    if let Ok(tree) = BinaryTree::deserialize(&bytes) {
        question_binary(&tree);
    }
    if let Ok(tree) = OrdinalTree::read_from(&bytes[..]) {
        question_ordinal(&tree);
    }
});
