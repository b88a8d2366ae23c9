//! Saving and opening when all goes well, and with paths that are wrong.

use std::ffi::OsStr;
use std::fs::{self, Permissions};
use std::io::Write;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::Path;

use cartree::{
    BinaryTree, ErrorKind, Extremum, Options, OrdinalTree, Stored, Ties, Transformation,
};
use fastrand::Rng;

use crate::arrays::array;
use crate::damage::aligned;
use crate::map;
use crate::pointer_tree::Binary;

fn each_way_back<T: Stored>(tree: &T, check: impl Fn(&T)) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(OsStr::from_bytes(b"not \xff UTF-8"));
    tree.save(&path).unwrap();
    let bytes = fs::read(&path).unwrap();
    assert_eq!(bytes.len(), tree.serialized_size());
    let mut buffer = vec![0xaa; bytes.len() + 1];
    tree.serialize(&mut buffer).unwrap();
    assert!(buffer == [&bytes[..], &[0xaa]].concat());

    let mut reader = &buffer[..];
    check(&T::read_from(&mut reader).unwrap());
    assert_eq!(reader, [0xaa]);
    check(&T::load(&path).unwrap());
    check(&map::<T>(&path).unwrap());
    // SAFETY: the file has just been saved.
    check(&unsafe { T::map_trusted(&path) }.unwrap());
    aligned(&bytes, |bytes| {
        check(&T::view(bytes).unwrap());
        // SAFETY: so have the bytes.
        check(&unsafe { T::view_trusted(bytes) }.unwrap());
    });
    aligned(&[&[0], &bytes[..]].concat(), |shifted| {
        assert!(matches!(T::view(&shifted[1..]).err().unwrap().kind(), ErrorKind::Misaligned));
        check(&T::deserialize(&shifted[1..]).unwrap());
    });
}

#[test]
fn both_kinds_come_back_every_way() {
    for len in [0, 1, 20_000] {
        let binary = Binary::of_shape("random", len, &mut Rng::with_seed(16));
        each_way_back(&binary.build(Transformation::T3), |tree| {
            crate::binary::check(tree, &binary)
        });
        let ordinal = binary.transform(Transformation::T1).renumbered();
        each_way_back(&ordinal.build(), |tree| crate::ordinal::check(tree, &ordinal));
    }
}

#[test]
fn options_are_kept() {
    let options = Options::new()
        .with_extremum(Extremum::Maximum)
        .with_ties(Ties::Rightmost)
        .with_transformation(Transformation::T2);
    each_way_back(&BinaryTree::cartesian_with(&[1, 2], options).unwrap(), |tree| {
        assert_eq!(
            (tree.extremum(), tree.ties()),
            (Some(Extremum::Maximum), Some(Ties::Rightmost))
        );
        assert_eq!(tree.transformation(), Transformation::T2);
    });
}

#[test]
fn a_large_file_is_within_a_hundredth_of_its_size_in_memory() {
    let tree = BinaryTree::cartesian(&array("random", 1_000_000, &mut Rng::with_seed(17))).unwrap();
    assert!(tree.serialized_size() * 100 <= tree.size_in_bytes() * 101);
    assert!(8.0 * tree.size_in_bytes() as f64 <= 2.125 * tree.len() as f64);
}

#[test]
fn errors_name_the_path_and_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let (tree, at) = (BinaryTree::cartesian(&[1]).unwrap(), |name| folder.path().join(name));
    fs::create_dir(at("folder")).unwrap();
    fs::write(at("empty"), "").unwrap();
    fs::write(at("short"), &tree.to_bytes().unwrap()[..300]).unwrap();
    tree.to_ordinal().unwrap().save(at("ordinal")).unwrap();
    let named = |name, cause: &str| format!("{}: {cause}", at(name).display());
    for (name, cause) in [
        ("missing", "No such file or directory (os error 2)"),
        ("folder", "Is a directory (os error 21)"),
        ("empty", "empty: an index has at least a header"),
        ("short", "cut short: 300 of 768 bytes"),
        ("ordinal", "holds an ordinal tree, not a binary tree"),
    ] {
        assert_eq!(BinaryTree::load(at(name)).unwrap_err().to_string(), named(name, cause));
        assert_eq!(map::<BinaryTree>(at(name)).unwrap_err().to_string(), named(name, cause));
    }

    let _socket = std::os::unix::net::UnixListener::bind(at("socket")).unwrap();
    symlink("loop", at("loop")).unwrap();
    symlink("missing/index", at("astray")).unwrap();
    let blame = |cause, folder| {
        format!("{cause}: cannot create a file in the folder {}", at(folder).display())
    };
    let no_folder = blame("No such file or directory (os error 2)", "missing");
    let not_a_folder = blame("Not a directory (os error 20)", "empty");
    for (name, cause) in [
        ("missing/index", &*no_folder),
        ("missing/", &no_folder),
        ("astray", &no_folder),
        ("empty/index", &not_a_folder),
        ("folder", "Is a directory (os error 21)"),
        ("socket", "not a regular file"),
        ("loop", "Too many levels of symbolic links (os error 40)"),
    ] {
        assert_eq!(tree.save(at(name)).unwrap_err().to_string(), named(name, cause));
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 7);
    assert_eq!(OrdinalTree::load("").unwrap_err().path(), Some(Path::new("")));
}

#[test]
fn saving_keeps_the_mode_the_link_and_old_mappings() {
    let folder = tempfile::tempdir().unwrap();
    let (file, link) = (folder.path().join("x".repeat(255)), folder.path().join("link"));
    symlink(file.file_name().unwrap(), &link).unwrap();
    BinaryTree::cartesian(&(0..100_000).collect::<Vec<_>>()).unwrap().save(&link).unwrap();
    let mapped = map::<BinaryTree>(&file).unwrap();
    for mode in [0o600, 0o666, 0o444, 0o604, 0o4750] {
        fs::set_permissions(&file, Permissions::from_mode(mode)).unwrap();
        BinaryTree::cartesian(&[2, 1]).unwrap().save(&link).unwrap();
        assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o7777, mode);
    }
    assert!(link.is_symlink());
    assert_eq!(BinaryTree::load(&file).unwrap().rmq(..), Some(1));
    assert_eq!(mapped.rmq(90_000..), Some(90_000));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 2);
}

#[cfg(target_os = "linux")]
fn path(file: &impl std::os::fd::AsRawFd) -> String {
    format!("/proc/self/fd/{}", file.as_raw_fd())
}

#[test]
#[cfg(target_os = "linux")]
fn an_open_file_is_added_to_and_never_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let (tree, at) = (BinaryTree::cartesian(&[1]).unwrap(), |name: &str| folder.path().join(name));
    let (mut log, mut expected) = (fs::File::create(at("log")).unwrap(), Vec::new());
    let mut appender = fs::File::options().append(true).open(at("log")).unwrap();
    symlink("/proc/self/fd", at("descriptors")).unwrap();
    symlink(path(&log).replace("/proc/self/fd", "descriptors"), at("link")).unwrap();
    symlink("link", at("link to link")).unwrap();
    for name in [path(&log).into(), at("link"), at("link to link")] {
        tree.save(name).unwrap();
        log.write_all(b"between").unwrap();
        expected.extend([&tree.to_bytes().unwrap()[..], b"between"].concat());
    }
    tree.save(path(&appender)).unwrap();
    appender.write_all(b"after").unwrap();
    expected.extend([&tree.to_bytes().unwrap()[..], b"after"].concat());

    // The first descriptor is no longer at the end.
    let refusal = |name| tree.save(name).unwrap_err().to_string();
    assert!(refusal(path(&log)).ends_with("a save would overwrite"));
    assert!(refusal(path(&fs::File::open(at("log")).unwrap())).ends_with("open for writing"));
    assert!(fs::read(at("log")).unwrap() == expected);

    // A name in an open folder is an ordinary name.
    tree.save(path(&fs::File::open(&folder).unwrap()) + "/log").unwrap();
    assert_eq!(BinaryTree::load(at("log")).unwrap(), tree);
}

#[test]
#[cfg(target_os = "linux")]
fn paths_that_stand_for_descriptors() {
    let (tree, deleted) = (BinaryTree::cartesian(&[1]).unwrap(), tempfile::tempfile().unwrap());
    assert!(tree.save(path(&deleted)).unwrap_err().to_string().contains("has been deleted"));
    for extra in [&b""[..], b"x"] {
        let (reader, mut writer) = std::io::pipe().unwrap();
        assert!(tree.save(path(&writer)).unwrap_err().to_string().ends_with("not a regular file"));
        writer.write_all(&[&tree.to_bytes().unwrap(), extra].concat()).unwrap();
        drop(writer);
        assert_eq!(BinaryTree::load(path(&reader)).is_ok(), extra.is_empty());
    }
}
