//! `Float<N>` does not allocate, nor does `BigFloat` up to 256 bits.
#![cfg(feature = "std")]

#[macro_use]
#[path = "suite/function_list.rs"]
mod function_list;

use elemfn::{Ball, BigFloat, Float, Precision, Radius, Round};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

#[allow(unsafe_code)]
// SAFETY: every call goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the contract of `alloc`.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the contract of `dealloc`, and `System` made this block.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// How often this thread allocates during `work`.
fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

/// Operands for the estimates, the exact paths and the longest remainders.
fn operands<const N: usize>() -> [Float<N>; 6] {
    black_box([
        Float::PI,
        -Float::LN_2,
        Float::from(4),
        Float::MAX,
        Float::MIN_POSITIVE,
        Float::NAN,
    ])
}

fn float_arithmetic<const N: usize>() {
    for a in operands::<N>() {
        black_box([a.sqrt(), a.floor(), a.fract(), a.next_up(), a.scale(3)]);
        black_box((a.to_f64(), a.to_int_round::<i64>(Round::Up).ok(), a.resize::<3>()));
        for b in operands() {
            black_box([a + b, a - b, a * b, a / b, a % b, a.remainder(b), a.mul_add(b, a)]);
        }
    }
}

#[test]
fn float_arithmetic_never_allocates() {
    for work in [
        float_arithmetic::<1>,
        float_arithmetic::<4>,
        float_arithmetic::<9>,
        float_arithmetic::<72>,
    ] {
        assert_eq!(allocations(work), 0);
    }
}

fn big_arithmetic(bits: u32) {
    let (p, mode) = (Precision::bits(bits).unwrap(), Round::Nearest);
    let operands = operands::<5>().map(|x| BigFloat::from_round(x, p, mode).0);
    for a in &operands {
        black_box([a.sqrt(p, mode).0, a.floor(), a.fract(), a.next_up(), a.clone(), -a]);
        for b in &operands {
            let operations =
                [BigFloat::add, BigFloat::sub, BigFloat::mul, BigFloat::div, BigFloat::rem];
            black_box((
                operations.map(|operation| operation(a, b, p, mode)),
                a.mul_add(b, a, p, mode),
            ));
        }
    }
}

#[test]
fn big_arithmetic_allocates_only_above_256_bits() {
    for bits in [2, 53, 113, 256] {
        assert_eq!(allocations(|| big_arithmetic(bits)), 0, "{bits} bits");
    }
    assert_ne!(allocations(|| big_arithmetic(257)), 0);
}

fn float_functions<const N: usize>() {
    for x in black_box([Float::<N>::LN_2, Float::E, -Float::FRAC_PI_8 / Float::from(77)]) {
        let ball = Ball::from(x) / Ball::from(Float::from(3));
        let wide = Ball::new(x, Radius::power_of_two(-9));
        let (xs, balls, wides) = ([x, Float::LN_10], [ball; 2], [wide; 2]);
        macro_rules! call {
            ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {$(
                black_box(x.$method($(xs[$i])?));
                black_box((ball.$method($(balls[$i])?), wide.$method($(wides[$i])?)));
            )*};
        }
        with_functions!(call);
        black_box((x.sin_cos(), ball.sin_cos(), wide.sin_cos()));
        black_box((x.powi(-31), (ball * wide + ball).sqrt(), wide.intersection(&ball)));
    }
}

fn big_functions(bits: u32) {
    let (p, mode) = (Precision::bits(bits).unwrap(), Round::Nearest);
    let (y, _) = BigFloat::ln_10(p, mode);
    for (x, _) in [BigFloat::ln_2(p, mode), BigFloat::e(p, mode)] {
        let xs = [&x, &y];
        macro_rules! call {
            ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
                $(black_box(x.$method($(xs[$i],)? p, mode));)*
            };
        }
        with_functions!(call);
        black_box(x.sin_cos(p, mode));
    }
}

#[test]
fn functions_of_ordinary_arguments_do_not_allocate() {
    for work in
        [float_functions::<1>, float_functions::<4>, float_functions::<9>, float_functions::<72>]
    {
        assert_eq!(allocations(work), 0);
    }
    for bits in [2, 53, 113, 256] {
        assert_eq!(allocations(|| big_functions(bits)), 0, "{bits} bits");
    }
}

#[test]
fn binary128_never_allocates() {
    let xs = [Float::<2>::LN_2, Float::PI.scale(16_382), Float::E.scale(-16_450), Float::from(3)];
    let xs = black_box(xs.map(|x| elemfn::ieee::Binary128::from_round(x, Round::Up).0));
    macro_rules! calls {
        ($($kind:ident $type:ident $method:ident $round:ident $ball:ident $mpfr:ident [$($i:literal)?] $rest:tt;)*) => {
            || xs.map(|x| [$(x.$method($(xs[$i])?),)* x.mul_add(x, x) / x.sqrt()])
        };
    }
    assert_eq!(allocations(with_functions!(calls)), 0);
}

#[test]
fn calls_on_borrowed_words_do_not_allocate() {
    use elemfn::{borrowed::Place, catalogue::Function};
    let (x, y) = (Float::<72>::LN_2, Float::<3>::E);
    for bits in [53, 300, 1024, 4608] {
        let p = Precision::bits(bits).unwrap();
        let mut words = [vec![0; p.words()], vec![0; p.words()]];
        let mut places = words.each_mut().map(|words| Place::new(words, p));
        for function in Function::all() {
            let (xs, places) = ([(&x).into(), (&y).into()], &mut places[..function.result_count()]);
            let call = || function.round_into(&xs[..function.arity()], places, Round::Up).unwrap();
            assert_eq!(allocations(call), 0, "{function:?} at {bits} bits");
        }
    }
}
