"""Succinct trees and range-minimum queries in about 2.1 bits per node."""

from ._native import __version__, kernel_name

__all__ = ["__version__", "kernel_name"]
