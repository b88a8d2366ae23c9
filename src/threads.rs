//! Sharing out work to threads that the caller asked for.

use std::sync::{Mutex, PoisonError};
use std::thread;

/// No request starts more threads than this.
pub(crate) const MOST: usize = 256;

/// Does every job, on at most `threads` threads, the caller's among them. If the system refuses
/// a thread, the others do its share.
pub(crate) fn for_each<J>(
    threads: usize,
    jobs: impl Iterator<Item = J> + Send,
    work: impl Fn(J) + Sync,
) {
    if threads <= 1 {
        return jobs.for_each(work);
    }
    let jobs = Mutex::new(jobs);
    let next = || jobs.lock().unwrap_or_else(PoisonError::into_inner).next();
    let drain = || std::iter::from_fn(next).for_each(&work);
    thread::scope(|scope| {
        for _ in 1..threads.min(MOST) {
            if thread::Builder::new().spawn_scoped(scope, drain).is_err() {
                break;
            }
        }
        drain();
    });
}
