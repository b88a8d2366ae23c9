//! NumPy's names for types of value.

use anyhow::{Context, Result, bail};

use crate::input::element::Element;
use crate::input::time::Time;

/// The type that `descr` names, and whether it is big-endian.
///
/// NumPy writes a byte order, a kind and a size, such as `<i4`. Other writers use the further
/// spellings that it reads, which here mean what they do on a 64-bit Unix.
pub fn parse(descr: &str) -> Result<(Element, bool)> {
    use Element::{Float, Signed, Unsigned};
    // `=`, `|` and no mark at all stand for the order of this machine, which is little-endian.
    let name = descr.strip_prefix(['<', '>', '=', '|']).unwrap_or(descr);
    let (name, unit) = name.split_at(name.find('[').unwrap_or(name.len()));
    let time = |is_date| Time::parse(is_date, unit).map(Element::Time).context("no such unit");
    let element = match name {
        "M8" | "M" | "datetime64" => time(true)?,
        "m8" | "m" | "timedelta64" => time(false)?,
        _ if !unit.is_empty() => bail!("only times have a unit"),
        "b1" | "?" | "bool" | "bool_" | "u1" | "B" | "uint8" | "ubyte" => Unsigned(8),
        "u2" | "H" | "uint16" | "ushort" => Unsigned(16),
        "u4" | "I" | "uint32" | "uintc" => Unsigned(32),
        "u8" | "L" | "Q" | "P" | "uint64" | "uint" | "ulong" | "ulonglong" | "uintp" => {
            Unsigned(64)
        }
        "i1" | "b" | "int8" | "byte" => Signed(8),
        "i2" | "h" | "int16" | "short" => Signed(16),
        "i4" | "i" | "int32" | "intc" => Signed(32),
        "i8" | "l" | "q" | "p" | "int64" | "int" | "int_" | "long" | "longlong" | "intp" => {
            Signed(64)
        }
        "f2" | "e" | "float16" | "half" => Float(16),
        "f4" | "f" | "float32" | "single" => Float(32),
        "f8" | "d" | "float64" | "float" | "double" => Float(64),
        "f12" | "f16" | "g" | "float96" | "float128" | "longdouble" => bail!(
            "the bits of a long double depend on the machine that wrote them, which the file \
             does not name; save the values as float64, or their ranks if that would round them"
        ),
        "F" | "D" | "G" | "c8" | "c16" | "c32" | "complex64" | "complex128" => {
            bail!("complex numbers have no order")
        }
        "O" | "O4" | "O8" | "object" => bail!("it holds pickled objects, not numbers"),
        _ => bail!("it must hold integers, floats, booleans or times"),
    };
    Ok((element, descr.starts_with('>')))
}
