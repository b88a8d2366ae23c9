//! The command line. Its help text is also the source of the man pages.

use std::path::PathBuf;

use cartree::Transformation;
use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;

/// Flags that turn out not to fit together. Like clap's own errors, this exits with 2.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misuse(pub &'static str);

/// Build and query range-minimum indexes of about 2.1 bits per element
#[derive(Parser)]
#[command(
    version,
    after_help = "\
Examples:
  cartree build prices.csv --column close -o prices.ctr
  cartree query prices.ctr 100 200
  cartree info prices.ctr

Positions count from 0, and a range leaves out its end.
The exit status is 0 on success, 1 on failure and 2 on misuse."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Build an index from text, a NumPy file, an SDSL vector or a raw array
    #[command(after_help = "\
Examples:
  cartree build values.txt -o values.ctr
  cartree build prices.csv --column close --maximum -o highs.ctr
  cartree build lcp.npy -o lcp.ctr --threads 4
  cartree build arrays.npz --column lcp -o lcp.ctr
  cartree build text.5.lcp.gz --type u40 -o lcp.ctr
  zstd -dc lcp.sdsl.zst | cartree build - --format sdsl -o lcp.ctr")]
    Build(Build),
    /// Print the position of a range's minimum, or maximum if the index was built for that
    #[command(after_help = "\
Examples:
  cartree query values.ctr 100 200
  cartree query values.ctr < ranges.txt")]
    Query(Query),
    /// Verify an index and describe it
    #[command(after_help = "Example:\n  cartree info values.ctr --json")]
    Info {
        /// The index
        index: PathBuf,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Check every byte of each index
    #[command(after_help = "Example:\n  cartree verify *.ctr")]
    Verify {
        /// The indexes
        #[arg(required = true, value_name = "INDEX")]
        indexes: Vec<PathBuf>,
    },
    /// Print a small tree or a subtree as Graphviz DOT
    #[command(after_help = "\
Examples:
  cartree draw values.ctr | dot -Tsvg > tree.svg
  cartree draw values.ctr --root 17 --transformation 1")]
    Draw(Draw),
    /// Print a completion script
    #[command(after_help = "Example:\n  source <(cartree completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write the man pages into a folder
    #[command(hide = true)]
    Man { folder: PathBuf },
}

#[derive(Args)]
pub struct Build {
    /// The values, or - for standard input. They may be compressed with gzip
    pub input: PathBuf,
    /// The index to write, or - for standard output. A file is replaced atomically
    #[arg(short, long, value_name = "INDEX")]
    pub output: PathBuf,
    /// The type of a raw little-endian array, or of an SDSL vector that does not store its width
    #[arg(short = 't', long = "type", value_name = "TYPE", conflicts_with = "Text")]
    pub value_type: Option<ValueType>,
    /// The kind of input, if it is not to be told from its first bytes and its length
    #[arg(long, requires_if("raw", "value_type"))]
    pub format: Option<Format>,
    /// Find maxima, not minima
    #[arg(long, visible_alias = "max")]
    pub maximum: bool,
    /// Among equal values find the last, not the first
    #[arg(long)]
    pub rightmost: bool,
    /// The transformation that the index records, 1 to 4
    #[arg(long, value_name = "N", default_value = "4", value_parser = transformation)]
    pub transformation: Transformation,
    /// The most threads to use on an uncompressed raw, .npy or SDSL file
    #[arg(short = 'j', long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..))]
    pub threads: u32,
    /// Print neither progress nor the summary; warnings and skipped lines are still reported
    #[arg(short, long)]
    pub quiet: bool,
    #[command(flatten)]
    pub text: Text,
}

#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Text input")]
pub struct Text {
    /// The column to read: its name in the header, or its number from 1. Also the array to read from an .npz file
    #[arg(short, long, value_name = "NAME|NUMBER")]
    pub column: Option<String>,
    /// What separates columns: one character, or "tab" [default: detected]
    #[arg(short, long, value_name = "CHARACTER", value_parser = delimiter)]
    pub delimiter: Option<u8>,
    /// The decimal mark. Naming it also allows the other mark between thousands [default: detected]
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<Mark>,
    /// The number of lines before the first value [default: detected]
    #[arg(long, value_name = "LINES")]
    pub skip: Option<usize>,
    /// The character encoding, such as windows-1251 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
}

#[derive(Args)]
pub struct Query {
    /// The index
    pub index: PathBuf,
    /// The range's first position. Without it, each line of standard input is a range: BEGIN END
    #[arg(requires = "end")]
    pub begin: Option<usize>,
    /// The position after the range
    pub end: Option<usize>,
    /// Open at once, without verifying the index
    #[arg(long)]
    pub trust: bool,
}

#[derive(Args)]
pub struct Draw {
    /// The index
    pub index: PathBuf,
    /// Draw only the subtree of this node
    #[arg(long, value_name = "NODE")]
    pub root: Option<usize>,
    /// Draw the ordinal tree that this transformation, 1 to 4, makes of a binary tree
    #[arg(long, value_name = "N", value_parser = transformation)]
    pub transformation: Option<Transformation>,
    /// Refuse to draw more nodes than this
    #[arg(long, value_name = "N", default_value_t = 1000)]
    pub max_nodes: usize,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    #[value(alias = "npz")]
    Npy,
    Sdsl,
    Raw,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ValueType {
    U8,
    U16,
    U24,
    U32,
    U40,
    U48,
    U56,
    U64,
    I8,
    I16,
    I32,
    I64,
    F32,
    F64,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Mark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

fn transformation(text: &str) -> Result<Transformation, &'static str> {
    text.parse().ok().and_then(Transformation::from_number).ok_or("expected 1, 2, 3 or 4")
}

fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !byte.is_ascii_alphanumeric() && !b"\"\r\n.+-".contains(&byte) => Ok(byte),
        _ => Err("expected \"tab\", or one ASCII character that is no part of a number"),
    }
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or("no encoding has this name")
}
