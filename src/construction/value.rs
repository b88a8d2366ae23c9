//! The number types, and how each becomes an integer key of the same order.

/// A number that a Cartesian tree can be built from: any primitive integer, `f32` or `f64`.
///
/// `-0.0` equals `0.0`, and NaN is refused. For other types, use
/// [`BinaryTree::cartesian_by`](crate::BinaryTree::cartesian_by).
#[expect(private_bounds, reason = "the bound seals the trait")]
pub trait Value: Ordered {}

pub(crate) trait Ordered: Copy + Send + Sync {
    type Key: crate::kernel::Key;

    fn key(self) -> Self::Key;

    #[inline(always)]
    fn is_unordered(self) -> bool {
        false
    }
}

macro_rules! integers {
    ($key:ty: $($value:ty),*) => {$(
        impl Value for $value {}
        impl Ordered for $value {
            type Key = $key;

            /// Shifts the type's least value onto the key's.
            #[inline(always)]
            fn key(self) -> $key {
                (self as $key).wrapping_sub(Self::MIN as $key).wrapping_add(<$key>::MIN)
            }
        }
    )*};
}
integers!(i32: u8, u16, u32, i8, i16, i32);
integers!(i64: u64, usize, i64, isize);
integers!(i128: u128, i128);

macro_rules! floats {
    ($($key:ty: $value:ty),*) => {$(
        impl Value for $value {}
        impl Ordered for $value {
            type Key = $key;

            /// Sign and magnitude become two's complement, which also joins the two zeros. This is
            /// integer work, so a host that flushes subnormals to zero gets the same tree.
            #[inline(always)]
            fn key(self) -> $key {
                let bits = self.to_bits() as $key;
                if bits < 0 { <$key>::MIN.wrapping_sub(bits) } else { bits }
            }

            #[inline(always)]
            fn is_unordered(self) -> bool {
                self.is_nan()
            }
        }
    )*};
}
floats!(i32: f32, i64: f64);
