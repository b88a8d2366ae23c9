//! Raw arrays and NumPy files.

use crate::{build, gives};

fn npy(version: u8, dtype: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let prefix = if version == 1 { 10 } else { 12 };
    let fields = format!("{{'descr': {dtype}, 'fortran_order': False, 'shape': {shape}, }}");
    let header = format!("{fields:width$}\n", width = 127 - prefix);
    let len = (header.len() as u32).to_le_bytes();
    [b"\x93NUMPY", &[version, 0][..], &len[..prefix - 8], header.as_bytes(), data].concat()
}

#[test]
fn every_type_in_either_byte_order() {
    macro_rules! check {
        ($($type:ident $code:literal),*) => {$(
            let mut rng = fastrand::Rng::with_seed(1);
            let values: Vec<_> = (0..70_000).map(|_| (rng.i64(..) >> rng.u32(..64)) as $type).collect();
            let little: Vec<_> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
            let big: Vec<_> = values.iter().flat_map(|value| value.to_be_bytes()).collect();
            gives(&little, concat!("--threads 2 --type ", stringify!($type)), &values);
            gives(npy(1, concat!("'<", $code, "'"), "(70000,)", &little), "", &values);
            gives(npy(2, concat!("'>", $code, "'"), "(70000,)", &big), "", &values);
        )*};
    }
    check!(u8 "u1", u16 "u2", u32 "u4", u64 "u8", i8 "i1", i16 "i2", i32 "i4", i64 "i8", f32 "f4", f64 "f8");
    gives::<u32>("", "--type u32", &[]);
    gives::<u32>(npy(1, "'<u4'", "(0,)", &[]), "", &[]);
    gives("21\n", "--type u8 --format raw", b"21\n");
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
        (npy(1, "'<u2'", "(3,)", &[0; 4]), "", "promises 3 values in 6 bytes, but 4 follow"),
        (npy(1, "'<u2'", "(1,)", &[0; 4]), "", "promises 1 values"),
        (npy(1, "'<u2'", "(2,)", &[0; 4]), "--type u32", "not the --type given"),
        (npy(1, "'<u2'", "(2, 1)", &[0; 4]), "", "shape [2, 1]"),
        (npy(1, "'<f2'", "(2,)", &[0; 4]), "", "type is <f2"),
        (npy(1, "[('a', '<u2')]", "(2,)", &[0; 4]), "", "records"),
        (b"\x93NUMPY\x01\0\x70\0{'de".to_vec(), "", "cannot read the NumPy header"),
        (b"\x93NUMPY\x02\0\xff\xff\xff\xff".to_vec(), "", "header is too long"),
    ] {
        build(input, flags).fails(1, words);
    }
}
