//! The kernels and their tests without the rest of the library, which takes far longer to compile.

#![cfg(test)]
#![allow(unused, reason = "the layers that use the kernels are left out")]
#![allow(unexpected_cfgs, reason = "there is no build script to tell of AVX-512")]

#[path = "../../src/kernel/mod.rs"]
mod kernel;
#[path = "../../src/words.rs"]
mod words;
