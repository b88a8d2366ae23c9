//! An index among other data, in a stream or a file.

use std::fmt::Debug;
use std::io::{self, Read};

use cartree::{BinaryTree, ErrorKind, OrdinalTree, Result, Stored, stored_size};
use fastrand::Rng;

use crate::arrays::array;

fn map_at<T: Stored>(bytes: &[u8], offset: usize) -> [Result<T>; 2] {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    // SAFETY: nobody changes the file, and the tests ask nothing of a damaged tree.
    unsafe { [T::map_at(&file, offset as u64), T::map_at_trusted(&file, offset as u64)] }
}

fn sample(len: usize) -> BinaryTree {
    BinaryTree::cartesian(&array("walk", len, &mut Rng::with_seed(32))).unwrap()
}

/// Gives a few bytes at a time, and is often interrupted.
struct Trickle<'a>(&'a [u8], Rng);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self.1.usize(..100).min(buffer.len()) {
            0 => Err(io::ErrorKind::Interrupted.into()),
            len => self.0.read(&mut buffer[..len]),
        }
    }
}

fn check_among_others<T: Stored + PartialEq + Debug>(tree: &T) {
    let index = tree.to_bytes().unwrap();
    for offset in [0, 8, 4088, 70_000] {
        let file = [&vec![7; offset], &index, &index, &b"tail"[..]].concat();
        assert_eq!(stored_size(&file[offset..]).unwrap(), index.len());
        assert_eq!(stored_size(&file[offset..][..128]).unwrap(), index.len());
        let mut stream = Trickle(&file[offset..], Rng::with_seed(33));
        for start in [offset, offset + index.len()] {
            assert_eq!(&T::read_from(&mut stream).unwrap(), tree);
            for mapped in map_at::<T>(&file, start) {
                assert!(mapped.unwrap().to_bytes().unwrap() == index);
            }
        }
        assert_eq!(stream.0, b"tail");
    }
}

#[test]
fn both_kinds_are_found_among_other_data() {
    for len in [0, 3, 600_000] {
        check_among_others(&sample(len));
        check_among_others(&sample(len).to_ordinal().unwrap());
    }
}

#[test]
fn a_bad_offset_or_index_names_its_cause() {
    let file = [&[7; 16], &sample(3).to_bytes().unwrap()[..]].concat();
    for (len, offset, cause) in [
        (784, 12, "misaligned"),
        (784, 8, "not a cartree index"),
        (784, 784, "cut short: 784 of 912 bytes"),
        (784, usize::MAX - 7, "cut short: 784 of"),
        (783, 16, "cut short: 767 of 768 bytes"),
        (100, 16, "cut short: 84 of 128 bytes"),
        (0, 0, "empty"),
    ] {
        for mapped in map_at::<BinaryTree>(&file[..len], offset) {
            let error = mapped.unwrap_err();
            assert!(
                error.path().is_some() && error.kind().to_string().starts_with(cause),
                "{error}"
            );
        }
    }
    let [other_kind, _] = map_at::<OrdinalTree>(&file, 16);
    assert!(matches!(other_kind.unwrap_err().kind(), ErrorKind::WrongKind { .. }));

    let mut damaged = file.clone();
    damaged[300] ^= 1;
    let [verified, trusted] = map_at::<BinaryTree>(&damaged, 16);
    assert!(matches!(verified.unwrap_err().kind(), ErrorKind::Damaged(_)) && trusted.is_ok());

    damaged[16 + 24] ^= 1;
    assert!(matches!(stored_size(&damaged[16..]).unwrap_err().kind(), ErrorKind::Damaged(_)));
    assert_eq!(stored_size(&file[16..100]).unwrap_err().to_string(), "cut short: 84 of 128 bytes");
}
