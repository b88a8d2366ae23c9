//! `.npy` and `.npz` files, most of them written by NumPy itself.

use crate::{Shell, build, gives, stops_after};

const VALUES: [u16; 4] = [31, 41, 26, 53];

fn with_header(version: u8, header: &str, data: &[u8]) -> Vec<u8> {
    let len = (header.len() as u32).to_le_bytes();
    let len = &len[..if version == 1 { 2 } else { 4 }];
    [b"\x93NUMPY", &[version, 0][..], len, header.as_bytes(), data].concat()
}

fn npy(dtype: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let fields = format!("{{'descr': {dtype}, 'fortran_order': False, 'shape': {shape}, }}");
    with_header(1, &format!("{fields:117}\n"), data)
}

/// Checks each `.npy` file that `program` passes to `check` against what NumPy loads from it: the
/// order of the values, and the first and last.
fn agrees_with_numpy(program: &str) {
    let shell = Shell::new();
    let cases = shell.python(&format!(
        "
def check(name):
    values = np.load(name).ravel()
    np.unique(values, return_inverse=True)[1].astype('<u4').tofile(name + '.ranks')
    if values.dtype.kind == 'b': values = values.astype(int)
    print(name, values[0], values[-1], sep='\\t')
def save(name, values):
    np.save(name, values)
    check(name + '.npy')
{program}"
    ));
    assert!(!cases.is_empty());
    for case in cases.lines() {
        let [name, first, last] = case.split('\t').collect::<Vec<_>>()[..] else { panic!() };
        let ranks = shell.read(&format!("{name}.ranks"));
        let ranks: Vec<_> = ranks.as_chunks().0.iter().map(|&it| u32::from_le_bytes(it)).collect();
        let summary = gives(shell.read(name), "--threads 2", &ranks);
        assert!(summary.contains(&format!("first {first}, last {last},")), "{case}: {summary}");
    }
}

#[test]
fn every_type_in_either_byte_order() {
    agrees_with_numpy(
        "
rng = np.random.default_rng(1)
for code in 'u1 u2 u4 u8 i1 i2 i4 i8 f2 f4 f8 M8[ns]'.split():
    values = np.frombuffer(rng.bytes(40_000 * np.dtype(code).itemsize), code).copy()
    if code == 'f2': values = rng.permutation(np.arange(1 << 16, dtype='u2')).view(code)
    if code[0] == 'f':
        values = values[~np.isnan(values)]
        values[[0, -1]] = -2.5, np.inf
    save('little' + code, values)
    save('big' + code, values.astype('>' + code))
save('bool', rng.random(100) < 0.5)",
    );
}

#[test]
fn every_unit_of_time() {
    agrees_with_numpy(
        "
for unit in 'Y M W D h m 15m s ms us ns ps fs as'.split():
    save(unit, np.array([-789, 5, 3, 11_016 if unit == 'D' else 654_321]).astype(f'M8[{unit}]'))",
    );
    let data = [3_i64, -4].map(i64::to_le_bytes).concat();
    assert!(gives(npy("'<m8[10s]'", "(2,)", &data), "", &[3, -4]).contains("30 s, last -40 s"));
    gives(npy("'<m8'", "(2,)", &data), "", &[3, -4]);
}

#[test]
fn every_shape_with_one_axis() {
    agrees_with_numpy(
        "
for shape in (-1, 1), (1, -1), (1, 1, -1), (1, -1, 1):
    save(str(shape), np.array([31, 41, 26, 53]).reshape(shape))
save('scalar', np.array(7))
np.lib.format.open_memmap('fortran', 'w+', 'i4', (3, 1), fortran_order=True)[:, 0] = 2, 1, 3
check('fortran')
for version in 2, 3:
    with open(str(version), 'wb') as file:
        np.lib.format.write_array(file, np.array([2, 1, 3]), (version, 0))
    check(str(version))",
    );
    gives::<u32>(npy("'<u4'", "(0,)", &[]), "", &[]);
    gives::<u32>(npy("'<u4'", "(1, 0)", &[]), "", &[]);
}

#[test]
fn headers_of_other_writers() {
    agrees_with_numpy(
        r#"
def write(name, header, dtype):
    with open(name, 'wb') as file:
        file.write(b'\x93NUMPY\1\0' + len(header).to_bytes(2, 'little') + header.encode())
        file.write(np.array([31, 41, -26, 53]).astype(dtype).tobytes())
    check(name)
names = '=i4 |i4 i4 >h <d ? b B H I L Q l q e f int8 uint16 intc int64 uint double datetime64[D]'
for number, name in enumerate(names.split()):
    write(f'type{number}', f"{{'descr': '{name}', 'fortran_order': False, 'shape': (4,)}}", name)
for number, header in enumerate([
    "{u'descr': u'<i8', u'fortran_order': False, u'shape': (4L, 1L), }\n",
    '{"shape":(4,),"fortran_order":True,"descr":"<i8"}',
    "{'descr': '<i8', # a comment\n 'fortran_order': False, 'shape': (0x4,)}" + ' ' * 9000 + '\n',
]):
    write(f'header{number}', header, '<i8')"#,
    );
    let padded = "{'descr': '<u2', 'shape': (4,)}".to_owned() + &" ".repeat(1_000_000);
    gives(with_header(2, &padded, bytemuck::cast_slice(&VALUES)), "--type u16", &VALUES);
}

#[test]
fn what_follows_an_array() {
    let array = npy("'<u2'", "(4,)", bytemuck::cast_slice(&VALUES));
    stops_after(&array, "", &VALUES);
    stops_after::<u8>(&npy("'<u2'", "(0,)", &[]), "--format npy", &[]);
    assert!(gives(array.repeat(2), "", &VALUES).contains("more arrays follow"));
    let shell = Shell::new();
    shell.write("longer", npy("'<u2'", "(1,)", &[0; 4]));
    shell.run("build longer -o -").fails(1, "promises 1 values in 2 bytes, but more follow");
}

#[test]
fn arrays_without_an_order_are_refused() {
    let shell = Shell::new();
    let cases = [
        ("np.zeros((2, 3))", "shape [2, 3]"),
        ("np.zeros(2, 'u2,f4')", "records"),
        ("np.zeros(2, complex)", "complex numbers have no order"),
        ("np.zeros(2, np.longdouble)", "long double"),
        ("np.array([None])", "pickled objects"),
        ("np.array(['a'])", "type is \"<U1\""),
        ("np.array([1, np.nan], 'f2')", "value 1 is NaN"),
        ("np.array([1] * 20_000 + ['NaT'], 'm8[s]')", "value 20000 is NaT"),
        ("np.array(['2026', 'NaT'], '>M8[D]')", "value 1 is NaT"),
    ];
    let arrays = cases.map(|(array, _)| array).join(", ");
    shell.python(&format!("for n, array in enumerate([{arrays}]): np.save(str(n), array)"));
    for (number, (_, words)) in cases.iter().enumerate() {
        build(shell.read(&format!("{number}.npy")), "").fails(1, words);
    }
    build(shell.read("6.npy"), "--type u16").fails(1, "not the --type given");
    build(shell.read("6.npy"), "--column 1").fails(2, "the flags for text do not apply");
}

#[test]
fn bad_headers_are_refused() {
    let nested = "[".repeat(30) + &"]".repeat(30);
    for (input, words) in [
        (npy("'<u2'", "(3,)", &[0; 4]), "promises 3 values in 6 bytes, but 4 follow"),
        (npy("'<u2'", &format!("({},)", u64::MAX), &[]), "no file can hold"),
        (npy("'<u2'", "(-1,)", &[]), "its shape"),
        (npy("'<u2'", &format!("({})", "1,".repeat(65)), &[]), "its shape"),
        (npy(&nested, "(3,)", &[]), "more than 16 deep"),
        (npy("'<u2' 7", "(3,)", &[]), "goes wrong at \"7, "),
        (with_header(1, "{'descr", &[]), "never closed"),
        (with_header(1, "{'shape': (1,)}", &[]), "no 'descr'"),
        (with_header(4, "{}", &[]), "version is 4"),
        (b"\x93NUMPY\x01\0\x70\0{'de".to_vec(), "cannot read the NumPy header"),
        (b"\x93NUMPY\x02\0\xff\xff\xff\xff".to_vec(), "header is too long"),
    ] {
        build(input, "").fails(1, words);
    }
    build("1\n", "--format npy").fails(1, "does not start as a NumPy file");
}

#[test]
fn archives() {
    let shell = Shell::new();
    shell.python(
        "
import zipfile
values = np.array([31, 41, 26, 53], '<u2')
np.savez('stored', values)
np.savez_compressed('deflated', values)
np.savez('several', lcp=values, **{'1': -values, 'a\\x1b': 0})
np.savez('empty')
with zipfile.ZipFile('bzip2.npz', 'w', zipfile.ZIP_BZIP2) as archive: archive.writestr('a.npy', '')
zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 0
np.savez_compressed('zip64', values)",
    );
    assert!(shell.read("zip64.npz").windows(4).any(|bytes| bytes == b"PK\x06\x06"));
    for name in ["stored.npz", "deflated.npz", "zip64.npz"] {
        let archive = shell.read(name);
        assert!(gives(&archive, "", &VALUES).contains("first 31, last 53"));
        build(&archive[..archive.len() - 30], "").fails(1, "cut short or damaged");
    }

    let several = shell.read("several.npz");
    gives(&several, "--column lcp", &VALUES);
    gives(&several, "--column lcp.npy --format npz", &VALUES);
    gives(&several, "--column 1", &VALUES.map(u16::wrapping_neg));
    gives(&several, "--column 3", &[0]);
    build(&several, "").fails(1, r#"choose one with --column: "lcp", "1", "a\u{1b}""#);
    build(&several, "--column sa").fails(1, "there is no array \"sa\", only \"lcp\"");
    build(&several, "--column lcp --skip 1").fails(2, "the flags for text do not apply");
    build(shell.read("empty.npz"), "").fails(1, "without NumPy arrays");
    build(shell.read("bzip2.npz"), "").fails(1, "compressed by method");

    let mut damaged = shell.read("stored.npz");
    let first_value = damaged.windows(4).position(|bytes| bytes == [31, 0, 41, 0]).unwrap();
    damaged[first_value] = 30;
    build(damaged, "").fails(1, "cut short or damaged");
}
