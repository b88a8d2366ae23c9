//! What the range-minimum contestants have in common.

pub trait Index {
    fn rmq(&self, begin: usize, end: usize) -> usize;

    /// The size in bytes, where Rust's allocator does not see all of it.
    fn own_size(&self) -> Option<usize> {
        None
    }
}

/// One index on one input, or on all. Times are in nanoseconds, for each width of range.
#[derive(Default)]
pub struct Figures {
    pub name: String,
    pub bits: f64,
    pub build: f64,
    pub queries: Vec<f64>,
    pub latencies: Vec<f64>,
}

impl Figures {
    pub fn is_ours(&self) -> bool {
        self.name.starts_with("cartree")
    }
}
