//! The arrays: synthetic, and LCP arrays of texts that Debian ships.

use std::fs::File;
use std::io::Read;

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use flate2::read::MultiGzDecoder;

unsafe extern "C" {
    fn divsufsort(text: *const u8, suffixes: *mut i32, len: i32) -> i32;
}

pub fn synthetic(shape: &str, len: usize) -> Vec<u32> {
    let (mut rng, len, mut level) = (Rng::with_seed(1), len as u32, 1u32 << 30);
    let mut fill = |value: &mut dyn FnMut(u32, &mut Rng) -> u32| {
        (0..len).map(|i| value(i, &mut rng)).collect()
    };
    match shape {
        "random" => fill(&mut |_, rng| rng.u32(..)),
        "nearly rising" => fill(&mut |i, rng| i + rng.u32(..100)),
        "nearly falling" => fill(&mut |i, rng| len - i + rng.u32(..100)),
        "random walk" => fill(&mut |_, rng| {
            level = level.wrapping_add_signed(rng.i32(-100..=100));
            level
        }),
        "sorted" => fill(&mut |i, _| i),
        "reversed" => fill(&mut |i, _| len - i),
        "constant" => fill(&mut |_, _| 7),
        "one huge run of `)`" => fill(&mut |i, _| if i == len / 10 * 9 { 0 } else { i + 1 }),
        "sawtooth of 16,384" => fill(&mut |i, _| i % 16_384),
        "falling sawtooth of 16,384" => fill(&mut |i, _| len - i / 16_384 + i % 16_384),
        "falling sawtooth of 100,000" => fill(&mut |i, _| len - i / 100_000 + i % 100_000),
        "rise, then fall" => fill(&mut |i, _| i.min(len - i)),
        _ => unreachable!("no shape is called {shape}"),
    }
}

fn unzip(pattern: &str) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    for path in glob::glob(pattern)? {
        MultiGzDecoder::new(File::open(path?)?).read_to_end(&mut text)?;
    }
    ensure!(!text.is_empty(), "{pattern} is missing; `make bench` installs it");
    Ok(text)
}

/// The GNU Collaborative International Dictionary of English.
pub fn english_text() -> Result<Vec<u8>> {
    unzip("/usr/share/dictd/gcide.dict.dz")
}

/// The bacterial reference genomes of Ragout's examples.
pub fn genome_text() -> Result<Vec<u8>> {
    let fasta = unzip("/usr/share/doc/ragout/examples/*/references/*.gz")?;
    let bases = fasta.split(|&byte| byte == b'\n').filter(|line| !line.starts_with(b">"));
    Ok(bases.collect::<Vec<_>>().concat())
}

/// By way of the permuted LCP array, in which an entry is at least the one before less 1.
pub fn lcp(text: &[u8]) -> Result<Vec<u32>> {
    let mut suffixes = vec![0; text.len()];
    let len = text.len().try_into().context("the text is too long")?;
    // SAFETY: both arrays have `len` entries.
    let status = unsafe { divsufsort(text.as_ptr(), suffixes.as_mut_ptr(), len) };
    ensure!(status == 0, "divsufsort failed");
    let mut permuted = vec![text.len() as u32; text.len()];
    suffixes.windows(2).for_each(|pair| permuted[pair[1] as usize] = pair[0] as u32);
    let mut common = 0;
    for (start, entry) in permuted.iter_mut().enumerate() {
        let previous = text.iter().skip(*entry as usize + common);
        common +=
            previous.zip(text.iter().skip(start + common)).take_while(|(a, b)| a == b).count();
        *entry = common as u32;
        common = common.saturating_sub(1);
    }
    Ok(suffixes.iter().map(|&start| permuted[start as usize]).collect())
}
