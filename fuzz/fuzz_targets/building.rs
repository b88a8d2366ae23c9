//! Builds an array every way, and checks range queries against a scan.

#![no_main]

use cartree::{BinaryTree, Extremum, Options, StreamBuilder, Ties};
use cartree_fuzz::{question_binary, ramps};

/// Where each begins, and how wide it is.
type Ranges = [(u32, u32); 6];

libfuzzer_sys::fuzz_target!(|input: (bool, bool, u16, Ranges, &[u8])| {
    let (maximum, rightmost, chunk, ranges, recipe) = input;
    let values = ramps(recipe);
    let options = Options::new()
        .with_extremum(if maximum { Extremum::Maximum } else { Extremum::Minimum })
        .with_ties(if rightmost { Ties::Rightmost } else { Ties::Leftmost });
    let tree = BinaryTree::cartesian_with(&values, options).unwrap();

    let wide: Vec<_> = values.iter().map(|&value| f64::from(value)).collect();
    assert_eq!(BinaryTree::cartesian_with(&wide, options.with_threads(2)).unwrap(), tree);
    let mut stream = StreamBuilder::new(options).unwrap();
    values.chunks(usize::from(chunk) + 1).for_each(|chunk| stream.push(chunk).unwrap());
    assert_eq!(stream.finish(), tree);

    let key =
        |&i: &usize| (if maximum { -values[i] } else { values[i] }, if rightmost { !i } else { i });
    for (begin, width) in ranges {
        let begin = begin as usize % (values.len() + 1);
        let range = begin..begin + width as usize % (values.len() + 1 - begin);
        assert_eq!(tree.rmq(range.clone()), range.min_by_key(key));
    }
    question_binary(&tree);
});
