//! Whatever a parser accepts, as text or as bits, must be a sound tree that encodes to the same.

#![no_main]

use cartree::{BinaryTree, Bits, Encoding, OrdinalTree, Transformation};
use cartree_fuzz::{question_binary, question_ordinal};

const ENCODINGS: [Encoding; 5] =
    [Encoding::Bp, Encoding::Dfuds, Encoding::DfudsRightToLeft, Encoding::Pods, Encoding::Zaks];

libfuzzer_sys::fuzz_target!(|input: (u8, u8, &[u8])| {
    let (choice, spare_bits, bytes) = input;
    let encoding = ENCODINGS[usize::from(choice) % 5];
    let transformation = Transformation::ALL[usize::from(choice) % 4];
    let bits =
        Bits::from_bytes(bytes, (8 * bytes.len()).saturating_sub(spare_bits.into())).unwrap();
    let text: String =
        bytes.iter().map(|&byte| char::from(byte)).filter(|c| "()".contains(*c)).collect();

    let binary = [
        (BinaryTree::decode(&bits, transformation, encoding), bits.to_string()),
        (BinaryTree::parse(bytes, transformation, encoding), text.clone()),
    ];
    for (tree, expected) in binary {
        if let Ok(tree) = tree {
            assert_eq!(tree.encode(encoding).unwrap().to_string(), expected);
            question_binary(&tree);
        }
    }
    let ordinal = [
        (OrdinalTree::decode(&bits, encoding), bits.to_string()),
        (OrdinalTree::parse(bytes, encoding), text),
    ];
    for (tree, expected) in ordinal {
        if let Ok(tree) = tree {
            assert_eq!(tree.encode(encoding).unwrap().to_string(), expected);
            question_ordinal(&tree);
        }
    }
});
