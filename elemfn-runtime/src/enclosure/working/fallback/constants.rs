//! π, log 2 and log 10, each computed once for a range of precisions.

use super::slots::{self, GUARD_BITS, Slot};
use super::splitting::{self, Step};
use crate::enclosure::reduce::KernelSet;
use crate::enclosure::working::{Kept, Working, Workspace};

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

/// A constant at rising precisions.
struct Cache([Slot<Kept>; 72]);

impl Cache {
    const fn new() -> Self {
        Self([const { Slot::new() }; _])
    }

    fn get<'a>(&'static self, w: &Workspace<'a>, formula: Formula) -> Working<'a> {
        let kept = slots::reaching(&self.0, w.bits()).and_then(|(slots, bits)| {
            let fill = || slots[0].fill(bits, &KernelSet::EMPTY, |w| Kept::new(formula(w)));
            slots.iter().find_map(Slot::get).or_else(fill)
        });
        kept.map_or_else(|| formula(&w.wider(GUARD_BITS)), |kept| w.shortened(kept.ball()))
    }
}
