//! Compiles the shims over Debian's SDSL, libdivsufsort and the C++ library.

fn main() {
    println!("cargo::rerun-if-changed=src/sdsl.cpp");
    println!("cargo::rerun-if-changed=src/sorting.cpp");
    let mut build = cc::Build::new();
    build.cpp(true).std("c++17").flag("-march=native").define("NDEBUG", None);
    build.files(["src/sdsl.cpp", "src/sorting.cpp"]).compile("shims");
    println!("cargo::rustc-link-lib=sdsl");
    println!("cargo::rustc-link-lib=divsufsort");
    println!("cargo::rustc-link-lib=divsufsort64");
}
