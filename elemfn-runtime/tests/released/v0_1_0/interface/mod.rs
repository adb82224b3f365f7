//! A program that names every documented item, under the features that give it.
//!
//! The compiler does the checking. Nearly all of it stands in generic functions that are never
//! called, so it holds for every size `N`, and no code is generated for it.

#![allow(dead_code, clippy::type_complexity)]
#![allow(clippy::extra_unused_type_parameters, clippy::needless_lifetimes)]

/// States the types of associated functions and constants: `Type { names: type; ... }`.
macro_rules! items {
    ($owner:ty { $($($name:ident $(<$generic:tt>)?)+: $type:ty;)* }) => {
        $($(let _: $type = <$owner>::$name $(::<$generic>)?;)+)*
    };
}

/// States that types implement traits: `Type: Trait, ...;`. The sizes `N` and `M` must be in
/// scope, and a trait may use `'a` for any lifetime.
macro_rules! implements {
    ($($type:ty: $($trait:path),+;)*) => {$($({
        fn holds<'a, const N: usize, const M: usize, T: $trait>(_: &'a ()) {}
        holds::<N, M, $type>(&());
    })+)*};
}

/// States that types have the traits that the compiler implements by itself.
macro_rules! have_auto_traits {
    ($($type:ty),*) => {
        implements! {
            $($type: Send, Sync, Unpin, std::panic::UnwindSafe, std::panic::RefUnwindSafe;)*
        }
    };
}

/// Calls a macro with each primitive integer type.
macro_rules! for_each_integer {
    ($callback:ident) => {
        $callback!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    };
}

mod balls;
mod compile_time;
mod ecosystem;
mod functions;
mod globs;
mod numbers;
mod shapes;
mod traits;
