//! Text as people save it gives the index of the clean text, or a message that names the line.

mod advice;
mod large;

use encoding_rs::{BIG5, SHIFT_JIS};

use crate::{build, gives};

const VALUES: [f64; 5] = [20.5, -3.0, 100.0, 9.25, 1250.0];
const CLEAN: &str = "20.5\n-3\n100\n9.25\n1250\n";
const TABLE: &str = "name,size\nä,20.5\nb,-3\n\"c, \"\"d\"\"\ne\",100\nf,9.25\ng,1250\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_and_line_ends() {
    for text in [CLEAN, TABLE] {
        let marked = format!("\u{feff}{text}");
        for line_end in ["\n", "\r\n", "\r", "\r\r\n"] {
            gives(text.replace('\n', line_end), "", &VALUES);
        }
        gives(text.trim_end(), "", &VALUES);
        gives(&marked, "", &VALUES);
        for text in [text, &marked] {
            gives(utf16(text, u16::to_le_bytes), "", &VALUES);
            gives(utf16(text, u16::to_be_bytes), "", &VALUES);
        }
    }
    gives(b"Nr;Gr\xf6\xdfe\n1;2\n2;\xa01\n", "--column größe", &[2, 1]);
    gives(b"n;\xf6\xe5\xed\xe0\n1;2\n2;1\n", "--encoding windows-1251 --column цена", &[2, 1]);
}

#[test]
fn titles_headers_and_spelling() {
    for (text, flags) in [
        ("Sizes, 2024\n\nsize\n20.5\n\n-3\n  100\t\n\"9.25\"\n1250\n\n\n", ""),
        ("2.05E+1\n\u{2212}3\n+1e2\n925e-2\n1250.\n\u{1a}", ""),
        ("Sizes;;\n;;\nname;size;\na;20,5;\nb;-3;\n;;\nc;100;\nd;9,25;\ne;1,25e3;\n", ""),
        ("sep=;\nname;size\na;20,5\nb;-3\nc;100\nd;9,250\ne;1250\n", ""),
        ("Exported by,someone\n\nid,size\n1,20.5\n2,-3\n3,100\n4,9.25\n5,1250\n", "--column 2"),
        ("size\n id , Size \n1, \"20.5\"\n2, -3\n3, 100\n4, 9.25\n5, 1250\n", "--column Size"),
        ("size\nid,size\n1,20.5\n2,-3\n3,100\n4,9.25\n5,1250\n", "--column size"),
        ("id\t2024\n1\t20,5\n2\t-3\n3\t100\n4\t9,25\n5\t1250\n", "--column 2024"),
        ("id,size\n-,mm\n1,20.5\n2,-3\n3,100\n4,9.25\n5,1250\n", "--column size --skip 2"),
        ("20.5 a\n-3 b\n100 c\n9.25 d\n1250 e\n".replace(' ', ":").as_str(), "--delimiter :"),
        ("20,5\n-3\n100\n9,25\n1.250\n", "--decimal comma"),
        ("\"20,5\"\n-3\n100\n\"9,25\"\n1250\n", ""),
        ("20.5\n-3\n100\n9.25\n1,250\n", "--decimal point"),
        ("size\n20,5\n-3\n100\n9,25\n1250\n", "--decimal comma --column size"),
        ("size,id\n20.5,g|1|a\n-3,g|2|a\n100,g|3|a\n9.25,g|4|a\n1250,g|5|a\n", ""),
        ("Sizes, 2024\na;20,5\nb;-3,0\nc;100,0\nd;9,25\ne;1.250,0\n", ""),
        ("# n = 5\n# rows,5\n20.5\n-3\n100\n9.25\n1250\n", ""),
        (",0\n0,20.5\n1,-3\n2,100\n3,9.25\n4,1250\n", "--column 2"),
        ("  1   20.5\n  2     -3\n  3    100\n  4   9.25\n  5   1250\n", "--column 2"),
        ("x\ty\na\t1\t20.5\nb\t1\t-3\nc\t1\t100\nd\t1\t9.25\ne\t1\t1250\n", "--skip 1 --column 3"),
        ("２０．５\n-3\n100\n9.25\n1\u{a0}250\n", ""),
        ("\"Sizes\"\n\"\"\n20.5\n-3\n100\n9.25\n1250\n", "--skip 2"),
        ("NR;GRÖSSE\n1;20,5\n2;-3\n3;100\n4;9,25\n5;1250\n", "--column größe"),
    ] {
        gives(text, flags, &VALUES);
    }
    gives("inf\n-Infinity\n-0.0\n0\n", "", &[9, -9, 0, 0]);
}

#[test]
fn what_is_skipped_is_reported() {
    let messages = gives("Sizes\n\nsize\n2\n\n\n1\n\n", "--quiet", &[2, 1]);
    let expected = "cartree: skipped header line 1: \"Sizes\"\n\
                    cartree: skipped header line 3: \"size\"\n\
                    cartree: blank rows take no position: skipped 2, the first before line 7\n";
    assert_eq!(messages, expected);
    for (text, words) in [
        ("a,2\nb,1\nTotal,3\n", "line 3 looks like a total"),
        ("name,size\na,2\nb,1\nc,3\n", "the values are those of column 2 \"size\""),
        ("a,2\n\"b,0\nc\",1\nd,3\n", "line 2: a quoted cell runs over several lines"),
        ("size\n\n2\n1\n3\n", "skipped 1, the first before line 3"),
    ] {
        assert!(gives(text, "--quiet", &[2, 1, 3]).contains(words), "{words}");
    }
}

#[test]
fn the_summary_shows_the_ends() {
    // This is how pandas saves a series: the 0 is its name.
    assert!(gives("0\n31\n41\n", "", &[0, 31, 41]).contains("first 0, last 41"));
    let messages = gives("a;\" 2,50\"\nb;1e3\n\n", "", &[2.5, 1000.0]);
    assert!(messages.contains("first 2,50, last 1e3"), "{messages}");
    assert!(gives("7 5 6 \n", "", &[7, 5, 6]).contains("first 7, last 6"));
}

#[test]
fn one_row_is_the_array() {
    let cells: Vec<_> = CLEAN.lines().collect();
    for delimiter in [" ", "   ", "\t", ",", ", ", ";", "|"] {
        let row = cells.join(delimiter);
        for text in [
            row.clone(),
            format!("{row}{delimiter}\r\n\r\n"),
            format!("Sizes\n# a b c d e\n\n{row}\n"),
            format!("[{row}]\n"),
            format!("\"{}\"\n", cells.join(&format!("\"{delimiter}\""))),
        ] {
            gives(text, "", &VALUES);
        }
    }
    gives("20,5;-3;100;9,25;1250\n", "", &VALUES);
    gives("20,5 -3 100 9,25 1250\n", "", &VALUES);
    gives("300,100,200\n", "", &[3, 1, 2]);
    gives("3,1,2\n", "--column 2", &[1]);
    for (text, words) in [
        ("1,2,x,4\n", "line 1, value 3: \"x\" is not a number"),
        ("1,2,,4\n", "line 1, value 3: the cell is empty"),
        ("1 NaN 3\n", "line 1, value 2: \"NaN\" is a missing value"),
        ("[1, 2, 3", "the bracket is never closed"),
        ("size\n1,5\n", "if \"1,5\" is one number"),
    ] {
        build(text, "").fails(1, words);
    }
}

/// The values as tables of each kind, and the flags that each needs.
fn tables() -> Vec<(String, &'static str)> {
    let rows = |row: fn(&str) -> String| CLEAN.lines().map(row).collect::<String>();
    vec![
        (CLEAN.to_owned(), ""),
        (format!("size\n{CLEAN}"), ""),
        (TABLE.to_owned(), ""),
        (TABLE.to_owned(), "--column size"),
        (rows(|value| format!("a {value}\n")), ""),
        (rows(|value| format!("chr1 0 10 {value}\n")), "--column 4"),
        (rows(|value| format!("chr1\t0\t10\t{value}\n")), "--column 4"),
        (format!("name;size\n{}", rows(|value| format!("a;{}\n", value.replace('.', ",")))), ""),
        (CLEAN.replace('.', ","), "--decimal comma"),
    ]
}

#[test]
fn a_hash_line_above_the_values_is_a_comment() {
    let comments = "#v2\n#1\n#\n##a=1,b=2\n# 1 2 3 4\n#5,6\n#a;\"b\n  #7\t8\n#why?\n";
    for (table, flags) in tables() {
        for comment in comments.split_inclusive('\n').chain([comments]) {
            let messages = gives(format!("{comment}{table}"), flags, &VALUES);
            assert!(messages.contains("skipped header line 1"), "{messages}");
        }
    }
    gives(format!("{}#POS\tx\n2\ta\n1\tb\n", "##contig=1,2\n".repeat(3000)), "-c POS", &[2, 1]);
    gives("name,size\n# in mm,1\na,2\nb,1\n", "", &[2, 1]);
    gives("Sizes\n# in mm\n2\n1\n", "--skip 1", &[2, 1]);
    build("#N/A\n2\n1\n", "").fails(1, "line 1: \"#N/A\" is a missing value");
    build("#DIV/0!\n2\n1\n", "").fails(1, "is a missing value");
    build("2\n# more\n1\n", "").fails(1, "line 2");
}

#[test]
fn a_comment_may_name_the_columns_and_a_label_may_start_with_a_hash() {
    for (text, flags) in [
        ("#x,y\n2,5\n1,6\n", "--column x"),
        ("#x,y\n2,5\n1,6\n", "--column #x"),
        ("# x,y\n5,2\n6,1\n", "--column y"),
        ("# x y\n2 5\n1 6\n", "--column x"),
        ("# x y\n# y is in mm\n5 2\n6 1\n", "--column y"),
        ("# x y\n1 2 5\n2 1 6\n", "--column x"),
        ("#id\t2024\n5\t2\n6\t1\n", "--column 2024"),
        ("#x\n2\n1\n", "--column x"),
        ("#x,y\n2,5\n1,6\n", "--column x --skip 1"),
        ("rank,size\n#1,2\n#2,1\n", "--column size"),
        ("#f00,2\nblue,1\n", "--skip 0"),
        ("blue,2\n#f00,1\n", ""),
    ] {
        gives(text, flags, &[2, 1]);
    }
}

#[test]
fn titles_do_not_choose_the_delimiter() {
    let track = "browser position chr1:1-80\nbrowser hide all\n# a note\n\
                 track type=bedGraph name=\"my track\" description=\"depth, raw\" color=20,10,0\n";
    for (table, flags) in tables() {
        for title in [track, "Sizes, by day, 2024\n", "a|b|1\n\n", "Sizes;by;day;3\n"] {
            gives(format!("{title}{table}"), flags, &VALUES);
        }
    }
    gives("Sizes, 2024\na 2\nb 1\n", "", &[2, 1]);
    gives("Sizes of the second run\nname size\na 2\nb 1\n", "", &[2, 1]);
    // Nor does a footer, which would make titles of all the rows.
    build("a,2\nb,1\nTotal 3\n", "").fails(1, "line 3");
}

#[test]
fn two_byte_encodings_work_or_are_asked_for() {
    // The second byte of ポ and of 會 is a bar, and that of 表 and of 功 is a backslash.
    for (encoding, bar, backslash) in [(SHIFT_JIS, "ポ", "表"), (BIG5, "會", "功")] {
        let named = format!("--encoding {}", encoding.name());
        let encoded = |text: &str| encoding.encode(text).0.into_owned();
        gives(encoded(&format!("{bar},{backslash}\n{bar},2\n{backslash},1\n")), "", &[2, 1]);
        for (text, flags) in [
            (format!("a,{bar}\n5,2\n6,1\n"), format!("--column {bar}")),
            (format!("{bar}|a|b\nx|2|5\ny|1|6\n"), "--column a".to_owned()),
            (format!("{bar}x|5|2\n{bar}y|6|1\n"), "--column 3".to_owned()),
            (format!("x|5|2\n{bar}|6|1\n"), "--column 3".to_owned()),
            (format!("{backslash}\\5\\2\n{backslash}\\6\\1\n"), "-d \\ -c 3".to_owned()),
        ] {
            build(encoded(&text), &flags).fails(1, "--encoding");
            gives(encoded(&text), &format!("{flags} {named}"), &[2, 1]);
        }
    }
    gives(b"caf\xe9|Paris|2\nth\xe9|Lyon|1\n", "", &[2, 1]);
    gives(b"\xed\xe5\xf2|x|2\n\xe4\xe0|y|1\n", "", &[2, 1]);
}

#[test]
fn integers_are_never_rounded() {
    let falling = [
        "1e300",
        "18446744073709551615",
        "18446744073709551614",
        "9007199254740993.0",
        "9007199254740992",
        "0.5",
        "0",
        "-9.007199254740992e15",
        "-9.007199254740993e15",
        "-9223372036854775807",
        "-9223372036854775808",
    ];
    // After the lines that the layout is told from, too.
    let text = "0.25\n".repeat(3000) + &falling.join("\n");
    let ranks = [vec![4.5; 3000], (0..=10).rev().map(f64::from).collect()].concat();
    gives(text, "", &ranks);
}

#[test]
fn what_is_missing_or_ambiguous_names_its_line() {
    let late = format!("{}1,234\n", "1\n".repeat(5000));
    for (text, flags, words) in [
        ("1\nNaN\n2\n", "", "line 2: \"NaN\" is a missing value"),
        ("size\nN/A\n2\n", "", "line 2: \"N/A\" is a missing value"),
        ("12x\n2\n3\n", "", "line 1: \"12x\" is not a number"),
        ("1\r\n\r\nabc\r\n2\r\n", "", "line 3: \"abc\" is not a number"),
        ("1\n\"\"\n2\n", "", "line 2: the cell in column 1 is empty"),
        ("name,size\na,\nb,2\n", "", "line 2: the cell in column 2 is empty"),
        ("a,\nb,2\nc,3\n", "", "line 1: the cell in column 2 is empty"),
        ("name,size\na,oops\nb,2\nc,3\n", "", "line 2: \"oops\" is not a number"),
        ("name,size\n\"a\nb\",1\nc\n", "", "line 4: the cell in column 2 is empty"),
        ("5\n1,234\n7\n", "", "line 2: \"1,234\" has 2 cells"),
        (&late, "", "line 5001: \"1,234\" has 2 cells"),
        ("name,size\na,1,234\nb,2,345\n", "--column size", "line 2: \"a,1,234\" has 3 cells"),
        ("5\n\"1,234\"\n", "", "line 2: \"1,234\" is ambiguous"),
        ("a;5\nb;1.234\n", "", "line 2: \"1.234\" is ambiguous"),
        ("a;0,5\nb;1.234\n", "", "line 2: \"1.234\" has a thousands separator"),
        ("1,234\n2,345\n", "", "if \"1,234\" is one number"),
        ("a,b\n1,2\n", "", "line 2: several columns hold numbers: 1 \"a\", 2 \"b\""),
        ("a,b\n1,2\n", "--column c", "there is no column \"c\"; there are 1 \"a\", 2 \"b\""),
        ("a,b\n1,2\n", "--column 3", "there is no column \"3\""),
        ("a,a\n1,2\n", "--column a", "several columns are called \"a\""),
        ("1\n1e999\n", "", "line 2: \"1e999\" is too large"),
        ("1\n\"2\n3\n", "", "line 2: a quote is never closed"),
        ("size\n", "", "there are no numbers"),
        ("a,b\n3,5\n3,4\n", "--column 3", "there is no column \"3\""),
        ("5\n2\n4\n", "--column 2", "there is no column \"2\""),
        ("id,price\n1,$5\n2,$3\n", "", "several columns hold numbers"),
        ("id,size\n1,NA\n2,NA\n", "", "several columns hold numbers"),
        ("5,g|1|a\n3,g|2|a\n", "", "give --delimiter"),
        ("size\nmissing\n5\n", "", "line 2: \"missing\" is a missing value"),
        ("name,v,note\na,5,\nb,1,234,\nc,4,\n", "--column v", "line 3: \"b,1,234,\" has 4 cells"),
        ("", "", "there are no numbers"),
        (&format!("1\n{}", "9".repeat(2 << 20)), "", "line 2: longer than 1 MiB"),
        (
            &format!("1\n\"{}", "9\n".repeat(1 << 20)),
            "",
            "line 2: a quote is not closed within 1 MiB",
        ),
    ] {
        let outcome = build(text, flags);
        outcome.fails(1, words);
        assert!(outcome.out.is_empty());
    }
}
