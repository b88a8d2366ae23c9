//! Raw arrays, and telling them from everything else.

use crate::{Shell, build, gives};

#[test]
fn every_plain_type() {
    macro_rules! check {
        ($($type:ident),*) => {$(
            let mut rng = fastrand::Rng::with_seed(1);
            let values: Vec<_> = (0..70_000).map(|_| (rng.i64(..) >> rng.u32(..64)) as $type).collect();
            let bytes: Vec<_> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
            let summary = gives(&bytes, concat!("--threads 2 --type ", stringify!($type)), &values);
            let ends = format!("first {:?}, last {:?},", values[0], values[69_999]);
            assert!(summary.contains(&ends), "{summary}");
        )*};
    }
    check!(u8, u16, u32, u64, i8, i16, i32, i64, f32, f64);
    gives::<u32>("", "--type u32", &[]);
    gives("21\n", "--type u8 --format raw", b"21\n");
}

#[test]
fn every_odd_width() {
    let mut rng = fastrand::Rng::with_seed(2);
    for (width, len) in [(24, 70_000), (40, 70_000), (48, 16_384), (56, 3)] {
        let values: Vec<_> = (0..len).map(|_| rng.u64(..1 << width)).collect();
        let bytes: Vec<_> = values
            .iter()
            .flat_map(|value| value.to_le_bytes().into_iter().take(width / 8))
            .collect();
        let summary = gives(&bytes, &format!("--threads 2 --type u{width}"), &values);
        assert!(summary.contains(&format!("first {}, last {},", values[0], values[len - 1])));
        build(&bytes[1..], &format!("--type u{width}")).fails(1, "left over");
    }
}

#[test]
fn a_name_that_says_another_width_brings_a_warning() {
    let shell = Shell::new();
    for (name, bytes) in [
        ("lcp.5.lcp", Some(5)),
        ("text.txt.2.LCP", Some(2)),
        ("text.sa5", Some(5)),
        ("values.uint16.bin", Some(2)),
        ("values.f64", Some(8)),
        ("text.4.lcp", None),
        ("5.lcp", None),
        ("run.5.bin", None),
    ] {
        shell.write(name, [0; 40]);
        let messages = shell.run(&format!("build {name} -t u32 -q -o -")).indexes(&[0; 10]);
        let warning = bytes.map(|bytes| {
            format!("cartree: warning: the file's name says {bytes} bytes a value, but the --type has 4\n")
        });
        assert_eq!(messages, warning.unwrap_or_default(), "{name}");
    }
    assert_eq!(shell.run("build lcp.5.lcp -t u40 -q -o -").indexes(&[0; 8]), "");
    shell.run("build lcp.5.lcp -o -").fails(1, "--type (its name says 5 bytes a value)");
}

#[test]
fn what_looks_like_a_header_can_be_read_raw() {
    for start in [
        &b"\x93NUMPY\x01\0"[..],
        b"PK\x03\x04",
        b"\x1f\x8b\x08\0",
        b"BZh11AY&SY",
        b"PAR1",
        b"\x89CARTREE",
        b"\x40\0\0\0\0\0\0\0",
    ] {
        let mut bytes = start.to_vec();
        bytes.resize(16, 0);
        gives(&bytes, "--type u8 --format raw", &bytes);
    }
}

#[test]
fn text_is_not_taken_for_anything_else() {
    gives("PAR1\n2\n1\n", "", &[2, 1]);
    // "価格" in Shift-JIS, GBK, EUC-KR and ISO-2022-JP, which has control characters.
    for (title, encoding) in [
        (&b"\x89\xbf\x8a\x69"[..], "shift_jis"),
        (b"\x81\xfd\xb8\xf1", "gbk"),
        (b"\xca\xa4\xcc\xab", "euc-kr"),
        (b"\x1b$B2A3J\x1b(B", "iso-2022-jp"),
    ] {
        let text = [title, b"\n2\n1\n"].concat();
        gives(&text, &format!("--encoding {encoding}"), &[2, 1]);
        if encoding == "iso-2022-jp" {
            build(&text, "").fails(1, "--encoding");
        } else {
            gives(&text, "", &[2, 1]);
        }
    }
    gives("a\x012\nb\x011\n", "--delimiter \x01", &[2, 1]);
}

#[test]
fn what_does_not_fit_is_refused() {
    let nan = [1f32, f32::NAN].map(f32::to_le_bytes).concat();
    for (input, flags, words) in [
        (
            vec![0; 10],
            "--type u32",
            "10 bytes are no whole number of 4-byte u32 values: 2 left over",
        ),
        (nan, "--type f32", "value 1 is NaN"),
        (vec![1, 0, 0, 0], "", "give its --type"),
        (b"1\n2\n".to_vec(), "--type u32", "this looks like text"),
        (b"\x1f\x8b\x08\0".to_vec(), "--type u32", "gzip"),
        (crate::index_of(&[1]), "--type u8", "an index already"),
    ] {
        build(input, flags).fails(1, words);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_that_claims_to_be_empty_is_read_whole() {
    let name = "/proc/sys/kernel/pid_max";
    let value = std::fs::read_to_string(name).unwrap();
    let summary = Shell::new().run(&format!("build {name} -o -")).indexes(&[0]);
    assert!(summary.contains(&format!("first {},", value.trim())), "{summary}");
}
