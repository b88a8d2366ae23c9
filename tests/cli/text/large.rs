//! Inputs that are wide, or that reach far beyond the first lines and the first read.

use fastrand::Rng;

use super::utf16;
use crate::{build, gives};

fn joined<T: ToString>(values: impl IntoIterator<Item = T>, delimiter: &str) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(delimiter)
}

#[test]
fn thousands_of_columns() {
    let mut rng = Rng::with_seed(1);
    let rows: Vec<Vec<_>> = (0..500).map(|_| (0..2000).map(|_| rng.u8(..)).collect()).collect();
    let header = joined((0..2000).map(|column| format!("c{column}")), ",");
    let text = format!("{header}\n{}", joined(rows.iter().map(|row| joined(row, ",")), "\n"));
    gives(&text, "--column c1999", &rows.iter().map(|row| row[1999]).collect::<Vec<_>>());
    build(&text, "").fails(1, "several columns hold numbers");
}

#[test]
fn one_row_of_any_length() {
    let mut rng = Rng::with_seed(2);
    // Shorter than the longest line of a table, longer, and longer than the sample.
    for (len, delimiter) in [(80_000, ","), (150_000, " "), (500_000, ", ")] {
        let values: Vec<_> = (0..len).map(|_| rng.i32(..)).collect();
        let row = joined(&values, delimiter);
        gives(format!("# sizes\n{row}\n"), "", &values);
        if row.len() > 1 << 20 {
            build(format!("{row}\n1{delimiter}2\n"), "").fails(1, "line 2: more follows");
        }
    }
}

/// Neighbours differ in the last digit or only in spelling, so a parser that is off by a bit shows.
#[test]
fn every_spelling_gives_the_nearest_float() {
    let mut rng = Rng::with_seed(3);
    let mut cells = Vec::new();
    for _ in 0..10_000 {
        let digits: String = (0..rng.usize(1..=20)).map(|_| rng.digit(10)).collect();
        let (whole, fraction) = digits.split_at(rng.usize(..=digits.len().min(15)));
        let sign = ["", "-"][rng.usize(..2)];
        let point = if fraction.is_empty() { "" } else { "." };
        let plain = format!("{sign}{whole}{point}{fraction}");
        let float: f64 = plain.parse().unwrap();
        cells.extend([format!("{float:e}"), plain.clone(), format!("{float:e}"), plain]);
    }
    let values: Vec<f64> = cells.iter().map(|cell| cell.parse().unwrap()).collect();
    let text = cells.join("\n");
    gives(&text, "", &values);
    gives(text.replace('.', ","), "--decimal comma", &values);
}

#[test]
fn integers_of_every_length_are_exact() {
    let mut rng = Rng::with_seed(4);
    let mut values = Vec::new();
    for _ in 0..5000 {
        let middle = rng.i128(..) >> rng.u32(20..128);
        values.extend((0..4).map(|_| middle + rng.i128(-1..=1)));
    }
    gives(joined(&values, "\n"), "", &values);
}

/// The shortcut for plain rows reads an odd row as the general reader does, or leaves it alone.
#[test]
fn an_odd_row_is_treated_alike_everywhere() {
    let odd_rows = [
        "a,2",
        "a,2,b,",
        "a,2,b,c",
        "a",
        "",
        ",,",
        "a,,b",
        "a, 2 ,b",
        "a,\"2\",b",
        "a,+2,b",
        "a,2.,b",
        "a,-,b",
        "a,--2,b",
        "a,2x,b",
        "a,2:,b",
        "a,2/,b",
        "a,2\t3,b",
        "a,2e0,b",
        "a,2.5.1,b",
        "a,2,\"b",
        "\"a,\n\",2,b",
        "\"a,\"\"\",2,b",
        "a\"b,2,c\"",
        "a\tb,2,c",
        "a,\"2,5\",b",
        "a,2,5",
    ];
    for delimiter in [",", "\t", " "] {
        for odd in odd_rows {
            // The general reader takes the row after a blank one.
            let [midst, after_blank] = ["", "\n"].map(|blank| {
                let text =
                    format!("x,v,y\na,0.5,b\nb,3,c\nb,1.5,c\n{blank}{odd}\nb,4,c\nb,2,c\nb,2,c\n");
                build(text.replace(',', delimiter), "--column v")
            });
            let agree = midst.status == after_blank.status && midst.out == after_blank.out;
            assert!(agree, "{odd:?}: {}{}", midst.messages, after_blank.messages);
        }
    }
    gives("v,w\n0,1\n\"2,5\",1\n2,9\n2,1\n2,5\n", "--column v --decimal comma", &[0, 3, 2, 2, 2]);
}

/// Rows are of uneven length, so that reads end within characters, quotes and line ends.
#[test]
fn rows_may_straddle_reads() {
    let mut rng = Rng::with_seed(5);
    let labels = ["a", "größe€", "\"b,\"\"c\"\"\"", "\"€\n€\"", "", "\"€€€€€€€€€€€€€€€€€€€€\""];
    let values: Vec<_> = (0..300_000).map(|_| rng.i16(..)).collect();
    let rows = values.iter().map(|value| format!("{},{value}\n", labels[rng.usize(..6)]));
    let text = format!("name,size\n{}", rows.collect::<String>());
    let bad_line = format!("line {}: \"€\" is not", text.lines().count() + 1);
    for line_end in ["\r\n", "\r"] {
        let text = text.replace('\n', line_end);
        let messages = gives(&text, "", &values);
        assert!(!messages.contains("blank") && !messages.contains("--encoding"), "{messages}");
        let outcome = build(text + "z,€", "");
        outcome.fails(1, &bad_line);
        assert!(!outcome.messages.contains("--encoding"), "{}", outcome.messages);
    }
    gives(utf16(&text, u16::to_le_bytes), "", &values);
}
