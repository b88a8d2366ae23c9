//! Gives the shared library its soname.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    // Cargo would pass the argument on to the shared libraries of crates that depend on this one.
    let is_built_for_itself = option_env!("CARGO_PRIMARY_PACKAGE").is_some();
    let is_elf = std::env::var("CARGO_CFG_TARGET_VENDOR").is_ok_and(|vendor| vendor != "apple");
    if is_built_for_itself && is_elf {
        println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,libcartree.so.0");
    }
}
