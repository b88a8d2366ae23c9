//! Markdown tables, and their places in docs/performance.md.

use std::fmt::Write;

use anyhow::{Context, Result};

/// A table whose first `labels` columns are text, and the rest numbers.
pub struct Table(String);

impl Table {
    pub fn new(labels: &[&str], numbers: &[&str]) -> Self {
        let mut table = Self(String::new());
        table.row(labels, numbers.iter().map(ToString::to_string));
        table.row(&vec!["---"; labels.len()], numbers.iter().map(|_| "---:".to_owned()));
        table
    }

    pub fn row(&mut self, labels: &[&str], numbers: impl IntoIterator<Item = String>) {
        let cells: Vec<_> = labels.iter().map(ToString::to_string).chain(numbers).collect();
        let _ = writeln!(self.0, "| {} |", cells.join(" | "));
    }

    pub fn text(self) -> String {
        self.0
    }
}

pub fn whole(number: f64) -> String {
    format!("{number:.0}")
}

pub fn tenths(number: f64) -> String {
    format!("{number:.1}")
}

pub fn hundredths(number: f64) -> String {
    format!("{number:.2}")
}

pub fn bits_per_element(bytes: usize, len: usize) -> f64 {
    8.0 * bytes as f64 / len as f64
}

/// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`.
pub fn replace(page: &mut String, name: &str, text: &str) -> Result<()> {
    let marker = format!("<!-- {name} -->\n");
    let begin =
        page.find(&marker).with_context(|| format!("the page has no {marker}"))? + marker.len();
    let len = page[begin..].find("<!-- end -->").context("the page has no end marker")?;
    page.replace_range(begin..begin + len, &format!("\n{text}\n"));
    Ok(())
}
