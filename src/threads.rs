//! Sharing out work to threads that the caller asked for.

use std::sync::{Mutex, PoisonError};
use std::thread::{self, JoinHandle};

use crate::interrupt;

/// No request starts more threads than this.
pub(crate) const MOST: usize = 256;

/// Does every job, on at most `threads` threads, the caller's among them. If the system refuses
/// a thread, the others do its share.
pub(crate) fn for_each<J>(
    threads: usize,
    jobs: impl Iterator<Item = J> + Send,
    work: impl Fn(J) + Sync,
) {
    let work = |job| {
        interrupt::poll();
        work(job);
    };
    if threads <= 1 {
        return jobs.for_each(work);
    }
    let jobs = Mutex::new(jobs);
    let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = || std::iter::from_fn(next).for_each(work);
    beside(threads - 1, drain, drain);
}

/// Runs `lead` on the caller's thread and `help` on up to `count` others, and waits for all.
pub(crate) fn beside<R>(count: usize, help: impl Fn() + Sync, lead: impl FnOnce() -> R) -> R {
    let check = interrupt::check();
    let help = || interrupt::watched(check.clone(), &help);
    // `thread::scope` would do, but it leaves a handle to the calling thread behind, which
    // valgrind reports in a C host.
    let mut helpers = Helpers([const { None }; MOST - 1]);
    for helper in helpers.0.iter_mut().take(count) {
        // SAFETY: `helpers` is declared after `help`, so it is dropped first, on a panic too, and
        // that waits for every thread.
        *helper = unsafe { thread::Builder::new().spawn_unchecked(help) }.ok();
    }
    let result = lead();
    interrupt::poll_until(|| helpers.0.iter().flatten().all(JoinHandle::is_finished));
    for helper in helpers.0.iter_mut().filter_map(Option::take) {
        helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
    }
    result
}

struct Helpers([Option<JoinHandle<()>>; MOST - 1]);

impl Drop for Helpers {
    fn drop(&mut self) {
        for helper in self.0.iter_mut().filter_map(Option::take) {
            let _ = helper.join();
        }
    }
}
