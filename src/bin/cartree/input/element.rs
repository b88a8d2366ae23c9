//! The types of value that a binary array can hold.

use super::time::Time;
use crate::arguments::ValueType;

/// A type of value. The numbers are widths in bits.
#[derive(Clone, Copy, PartialEq)]
pub enum Element {
    /// Of any width from 1 to 64.
    Unsigned(u32),
    /// Of 8, 16, 32 or 64 bits.
    Signed(u32),
    /// Of 16, 32 or 64 bits.
    Float(u32),
    /// A signed 64-bit count of some unit.
    Time(Time),
}

impl Element {
    pub fn width(self) -> u32 {
        match self {
            Self::Unsigned(width) | Self::Signed(width) | Self::Float(width) => width,
            Self::Time(_) => 64,
        }
    }

    /// The value with these bits, as users would write it.
    pub fn show(self, bits: u64) -> String {
        match self {
            Self::Unsigned(_) => bits.to_string(),
            Self::Signed(width) => ((bits as i64) << (64 - width) >> (64 - width)).to_string(),
            Self::Float(16) => format!("{:?}", widen_half(bits as u16)),
            Self::Float(32) => format!("{:?}", f32::from_bits(bits as u32)),
            Self::Float(_) => format!("{:?}", f64::from_bits(bits)),
            Self::Time(time) => time.show(bits as i64),
        }
    }
}

impl From<ValueType> for Element {
    fn from(value_type: ValueType) -> Self {
        match value_type {
            ValueType::U8 => Self::Unsigned(8),
            ValueType::U16 => Self::Unsigned(16),
            ValueType::U24 => Self::Unsigned(24),
            ValueType::U32 => Self::Unsigned(32),
            ValueType::U40 => Self::Unsigned(40),
            ValueType::U48 => Self::Unsigned(48),
            ValueType::U56 => Self::Unsigned(56),
            ValueType::U64 => Self::Unsigned(64),
            ValueType::I8 => Self::Signed(8),
            ValueType::I16 => Self::Signed(16),
            ValueType::I32 => Self::Signed(32),
            ValueType::I64 => Self::Signed(64),
            ValueType::F32 => Self::Float(32),
            ValueType::F64 => Self::Float(64),
        }
    }
}

/// The exact value of a 16-bit float: a sign, 5 bits of exponent and 10 of fraction.
pub fn widen_half(bits: u16) -> f32 {
    let (exponent, fraction) = (u32::from(bits >> 10 & 0x1f), bits & 0x3ff);
    let magnitude = match exponent {
        0 => f32::from(fraction) / (1 << 24) as f32,
        0x1f if fraction == 0 => f32::INFINITY,
        0x1f => f32::NAN,
        // The exponent's bias grows from 15 to 127, and the fraction from 10 bits to 23.
        _ => f32::from_bits((exponent + 127 - 15) << 23 | u32::from(fraction) << 13),
    };
    if bits >> 15 == 0 { magnitude } else { -magnitude }
}
