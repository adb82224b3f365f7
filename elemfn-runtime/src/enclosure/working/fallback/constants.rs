//! π, log 2 and log 10, each computed once for a range of precisions.

use super::splitting::{self, Step};
use crate::enclosure::working::{Working, Workspace};

/// Covers the factors by which the series are multiplied.
const GUARD_BITS: i64 = 16;

/// Computes a constant at the accuracy of a workspace.
type Formula = for<'a> fn(&Workspace<'a>) -> Working<'a>;

pub(in super::super) fn pi<'a>(w: &Workspace<'a>) -> Working<'a> {
    static CACHE: Cache = Cache::new();
    CACHE.get(w, |w| {
        // Chudnovsky's series: π = 426880 sqrt(10005) / sum.
        const FIRST: u64 = 13_591_409;
        let terms = splitting::sum(w, &|k| {
            let n = i128::from(k);
            Step {
                numerator: -(6 * n - 5) * (2 * n - 1) * (6 * n - 1),
                denominator: u128::from(k).pow(3) * (640_320_u128.pow(3) / 24),
                weight: FIRST + 545_140_134 * k,
            }
        });
        w.div(w.sqrt(w.integer(426_880 * 426_880 * 10_005)), w.add(terms, w.exact(FIRST.into())))
    })
}

pub(in super::super) fn ln_2<'a>(w: &Workspace<'a>) -> Working<'a> {
    static CACHE: Cache = Cache::new();
    CACHE.get(w, |w| {
        w.add(w.sub(atanh(w, 18, [1, 26]), atanh(w, 2, [1, 4801])), atanh(w, 8, [1, 8749]))
    })
}

pub(in super::super) fn ln_10<'a>(w: &Workspace<'a>) -> Working<'a> {
    static CACHE: Cache = Cache::new();
    // 10^3 = 2^10 × 125/128, and log(128/125) = 2 atanh(3/253).
    CACHE.get(w, |w| {
        w.div(w.sub(w.mul(ln_2(w), w.integer(10)), atanh(w, 2, [3, 253])), w.integer(3))
    })
}

/// `factor × atanh(a / b)`, for `b >= 2a`.
fn atanh<'a>(w: &Workspace<'a>, factor: u64, [a, b]: [u64; 2]) -> Working<'a> {
    let step = |k: u64| Step {
        numerator: ((2 * k - 1) * a * a).into(),
        denominator: ((2 * k + 1) * b * b).into(),
        weight: 1,
    };
    let series = w.add(Working::ONE, splitting::sum(w, &step));
    w.div(w.mul(series, w.exact((factor * a).into())), w.exact(b.into()))
}

cfg_select! {
    target_has_atomic = "ptr" => {
        use crate::base::radius::Radius;
        use crate::enclosure::reduce::KernelSet;
        use alloc::boxed::Box;
        use once_cell::race::OnceBox;

        /// The bits that slot `index` of a cache holds: four slots to each doubling, from 256.
        const fn slot_bits(index: usize) -> i64 {
            (4 + index as i64 % 4) << (6 + index / 4)
        }

        /// A positive working ball that owns its words.
        struct Kept {
            words: Box<[u64]>,
            exponent: i64,
            radius: Radius,
        }

        /// A constant at rising precisions. A slot is written once, so no reader ever waits: threads that
        /// race for an empty one each compute the value, and one is kept.
        struct Cache([OnceBox<Kept>; 72]);

        impl Cache {
            const fn new() -> Self {
                Self([const { OnceBox::new() }; _])
            }

            fn get<'a>(&'static self, w: &Workspace<'a>, formula: Formula) -> Working<'a> {
                let Some(first) = (0..self.0.len()).find(|&index| slot_bits(index) >= w.bits()) else {
                    return formula(&w.wider(GUARD_BITS));
                };
                let fill = || {
                    let mut kept = None;
                    Workspace::run((slot_bits(first) + GUARD_BITS) as u32, &KernelSet::EMPTY, &[], &mut |w, _| {
                        let Working { words, exponent, radius, .. } = formula(w);
                        kept = Some(Box::new(Kept { words: words.into(), exponent, radius }));
                    });
                    kept.expect("the work has run")
                };
                let known = self.0[first..].iter().find_map(OnceBox::get);
                let Kept { words, exponent, radius } = known.unwrap_or_else(|| self.0[first].get_or_init(fill));
                w.shortened(Working { negative: false, exponent: *exponent, words, radius: *radius })
            }
        }
    }
    _ => {
        /// Without compare-and-swap nothing can be shared safely, so nothing is kept.
        struct Cache;

        impl Cache {
            const fn new() -> Self {
                Self
            }

            fn get<'a>(&self, w: &Workspace<'a>, formula: Formula) -> Working<'a> {
                formula(&w.wider(GUARD_BITS))
            }
        }
    }
}
