//! Every way to build gives the tree that a textbook stack gives.

use cartree::{BinaryTree, Encoding, Options, Stored, StreamBuilder};
use fastrand::Rng;

use crate::arrays::{SHAPES, array, beats, every_ordering};

fn textbook(values: &[i32], options: Options) -> String {
    let (mut text, mut stack) = (String::from("("), Vec::new());
    for &value in values {
        while stack.pop_if(|top| beats(options, value, *top)).is_some() {
            text.push(')');
        }
        stack.push(value);
        text.push('(');
    }
    text + &")".repeat(stack.len() + 1)
}

#[test]
fn slices_threads_comparators_and_streams_agree() {
    let mut rng = Rng::with_seed(6);
    for shape in SHAPES {
        for options in every_ordering() {
            let values = array(shape, rng.usize(330_000..340_000), &mut rng);
            let tree = BinaryTree::cartesian_with(&values, options).unwrap();
            assert!(
                tree.encode(Encoding::Bp).unwrap().to_string() == textbook(&values, options),
                "{shape}"
            );

            let wide: Vec<_> = values.iter().map(|&value| f64::from(value)).collect();
            let mut stream = StreamBuilder::new(options).unwrap();
            while stream.len() < values.len() {
                let (rest, longest) = (&values[stream.len()..], 1 << rng.u32(..17));
                stream.push(&rest[..rng.usize(..=longest).min(rest.len())]).unwrap();
            }
            let others = [
                BinaryTree::cartesian_with(&wide, options).unwrap(),
                BinaryTree::cartesian_with(&values, options.with_threads(2)).unwrap(),
                BinaryTree::cartesian_with(&wide, options.with_threads(usize::MAX)).unwrap(),
                BinaryTree::cartesian_by(values.len(), options, |a, b| values[a].cmp(&values[b]))
                    .unwrap(),
                stream.finish(),
            ];
            for (way, other) in others.iter().enumerate() {
                assert!(
                    other.to_bytes().unwrap() == tree.to_bytes().unwrap(),
                    "{shape}, way {way}"
                );
            }
        }
    }
}

#[test]
fn threads_and_streams_agree_on_an_index_of_huge_pages() {
    let values = array("walk", 12_000_000, &mut Rng::with_seed(7));
    let bytes = BinaryTree::cartesian(&values).unwrap().to_bytes().unwrap();
    let threaded = BinaryTree::cartesian_with(&values, Options::new().with_threads(3)).unwrap();
    assert!(threaded.to_bytes().unwrap() == bytes);
    let mut stream = StreamBuilder::new(Options::new()).unwrap();
    values.chunks(99_999).for_each(|chunk| stream.push(chunk).unwrap());
    assert!(stream.finish().to_bytes().unwrap() == bytes);
    assert!(BinaryTree::read_from(&bytes[..]).unwrap() == threaded);
}

#[test]
fn a_comparator_that_contradicts_itself_gives_some_tree() {
    let mut rng = Rng::with_seed(8);
    for pops_in_1000 in [0, 1, 300, 499, 900, 1000] {
        let (len, mut calls) = (100_000, 0);
        let tree = BinaryTree::cartesian_by(len, Options::new(), |a, b| {
            assert!(a < b && b < len);
            calls += 1;
            pops_in_1000.cmp(&rng.u32(..1000))
        });
        assert!(calls < 2 * len);
        assert_eq!(BinaryTree::deserialize(&tree.unwrap().to_bytes().unwrap()).unwrap().len(), len);
    }
}

#[test]
fn the_first_nan_is_named() {
    for threads in [1, 4] {
        let mut values = vec![1.0f32; 300_000];
        (values[170_017], values[290_000]) = (-f32::NAN, f32::NAN);
        let error =
            BinaryTree::cartesian_with(&values, Options::new().with_threads(threads)).unwrap_err();
        assert_eq!(error.to_string(), "value 170017 is NaN");
    }
}

#[test]
fn a_refused_chunk_leaves_the_stream_as_it_was() {
    let mut stream = StreamBuilder::new(Options::new()).unwrap();
    stream.push(&[2.0, 3.0]).unwrap();
    assert_eq!(stream.push(&[0.0, f64::NAN]).unwrap_err().to_string(), "value 3 is NaN");
    stream.push(&[2.5]).unwrap();
    assert_eq!(stream.finish(), BinaryTree::cartesian(&[2.0, 3.0, 2.5]).unwrap());
}
