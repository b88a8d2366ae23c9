//! Newick files. The library's tests cover the grammar.

use super::{built, refuses};

#[test]
fn labels_and_lengths_go_into_the_table() {
    let shell = built("\u{feff}[&R] ((A_a:0.1,'B b':1e-300)95:2,\r\n[x]C);\n", "");
    assert_eq!(shell.rows(), "0\t\t\n1\t95\t2.0\n2\tA_a\t0.1\n3\tB b\t1e-300\n4\tC\t\n");
    assert!(
        shell
            .read("t.ctr.tsv")
            .split(|&byte| byte == b'\n')
            .next()
            .unwrap()
            .ends_with(b"\tlabel\tlength")
    );
}

#[test]
fn numbers_for_labels_make_no_array() {
    for input in ["(1,2,3);", "(\n1,\n2,\n3\n);\n", "(1:0.5,2:0.5,3:1)\n;"] {
        assert_eq!(built(input, "").ask("degree", "#0"), "3\n", "{input}");
    }
}

#[test]
fn of_several_trees_one_must_be_chosen() {
    let input = "(a,b);\n(c,d);\n(e,f);\n";
    refuses(input, "", 1, "there are 3 trees, and an index holds one; choose with --tree 1 to 3");
    assert_eq!(built(input, "--tree 2").ask("first-child", "#0"), "c\n");
    refuses(input, "--tree 4", 1, "there is no tree 4");
}

#[test]
fn faults() {
    refuses("(a,b);\n(c,d:x);", "--tree 1", 1, "line 2, column 6");
    refuses("((a,b),(c", "", 1, "line ");
    refuses("\n", "--format newick", 1, "there is no tree");
    refuses("#NEXUS\nbegin trees;\n", "", 1, "this is NEXUS");
    refuses("(a,b);", "--format newick --skip 1", 2, "do not apply to Newick");
}

#[test]
fn a_deep_tree_on_one_long_line() {
    let depth = 1_200_000;
    let shell = built(format!("{}leaf{};", "(".repeat(depth), ")".repeat(depth)), "");
    assert_eq!(shell.ask("depth", "leaf"), format!("{depth}\n"));
}
