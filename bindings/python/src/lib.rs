//! The extension module `cartree._native`.

use pyo3::prelude::*;

/// The name of the kernel in use: "avx512", "avx2" or "portable".
#[pyfunction]
fn kernel_name() -> &'static str {
    cartree::kernel_name()
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(kernel_name, module)?)
}
