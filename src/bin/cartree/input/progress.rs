//! The progress bar, which appears on a terminal when the work is long.

use std::fmt::Display;
use std::io::Read;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A smaller file is done before anyone could read a progress bar.
const LONG_WORK_BYTES: u64 = 16 << 20;
const TICK: Duration = Duration::from_millis(100);

/// The bar is cleared when the last of its clones goes.
#[derive(Clone)]
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new(size: Option<u64>, is_hidden: bool) -> Result<Self> {
        if is_hidden || size.is_some_and(|size| size < LONG_WORK_BYTES) {
            return Ok(Self(ProgressBar::hidden()));
        }
        let (bar, template) = match size {
            Some(size) => {
                (ProgressBar::new(size), "{wide_bar} {bytes} of {total_bytes}, {eta} left")
            }
            None => (ProgressBar::no_length(), "{spinner} {bytes} read, {elapsed}"),
        };
        let style = ProgressStyle::with_template(template)?;
        Ok(Self(bar.with_style(style).with_finish(ProgressFinish::AndClear)))
    }

    /// Moves the bar as `reader` is read.
    pub fn counting<R: Read>(&self, reader: R) -> impl Read + use<R> {
        self.0.wrap_read(reader)
    }

    /// Writes a message on a line of its own.
    pub fn note(&self, message: impl Display) {
        self.0.suspend(|| crate::note(message));
    }

    /// Turns a spinner during `work`, which reports no steps.
    pub fn spin_during<T>(&self, work: impl FnOnce() -> cartree::Result<T>) -> Result<T> {
        if self.0.is_hidden() {
            return Ok(work()?);
        }
        let template = "{spinner} indexing {total_bytes}, {elapsed}";
        self.0.set_style(ProgressStyle::with_template(template)?);
        self.0.tick();
        thread::scope(|scope| {
            // The channel closes when the work is over.
            let (_working, over) = mpsc::channel::<()>();
            // The bar's own ticker would panic if its thread were refused. Ours then stands still.
            let _ticker = thread::Builder::new().spawn_scoped(scope, move || {
                while over.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                    self.0.tick();
                }
            });
            Ok(work()?)
        })
    }
}
