//! Compiles the shim over Debian's SDSL and libdivsufsort.

fn main() {
    println!("cargo::rerun-if-changed=src/sdsl.cpp");
    let mut build = cc::Build::new();
    build.cpp(true).std("c++17").flag("-march=native").define("NDEBUG", None);
    build.file("src/sdsl.cpp").compile("sdsl_shim");
    println!("cargo::rustc-link-lib=sdsl");
    println!("cargo::rustc-link-lib=divsufsort");
}
