//! π, log 2 and log 10, each computed once for a range of precisions.

use super::approximation::Approximation;
use super::series::{self, Step};

/// Covers the factors by which the series are multiplied.
const GUARD_BITS: i64 = 16;

/// π to about that many places.
pub(crate) fn pi(places: i64) -> Approximation {
    static CACHE: Cache = Cache::new();
    CACHE.get(places, |places| {
        // Chudnovsky's series: π = 426880 sqrt(10005) / sum.
        const FIRST: u64 = 13_591_409;
        let terms = series::sum(0, places, &|k| {
            let n = i128::from(k);
            let step = Step::new(
                -(6 * n - 5) * (2 * n - 1) * (6 * n - 1),
                num_bigint::BigInt::from(n * n * n) * (640_320_u64.pow(3) / 24),
            );
            Step { weight: FIRST + 545_140_134 * k, ..step }
        });
        let sum = &terms + &Approximation::whole(FIRST - 1);
        // As 10005 × 40^2 = 4001^2 - 1, the root is 4001/40 over the series (1 - 4001^-2)^(-1/2).
        let binomial = series::sum(1, places, &|k| Step::new(2 * k - 1, k * 4001 * 4001));
        Approximation::whole(426_880 / 40 * 4001).over(&sum.times(&binomial, places), places)
    })
}

/// log 2 to about that many places.
pub(crate) fn ln_2(places: i64) -> Approximation {
    static CACHE: Cache = Cache::new();
    CACHE.get(places, |places| {
        &(&atanh(18, 26, places) - &atanh(2, 4801, places)) + &atanh(8, 8749, places)
    })
}

/// log 10 to about that many places.
pub(crate) fn ln_10(places: i64) -> Approximation {
    static CACHE: Cache = Cache::new();
    CACHE.get(places, |places| {
        // 10^3 = 2^10 × 125/128, and log(128/125) = 2 atanh(3/253).
        let series = series::sum(0, places, &|k| Step::new(9 * (2 * k - 1), (2 * k + 1) * 64_009));
        let quotient =
            Approximation::whole(6).times(&series, places).over(&Approximation::whole(253), places);
        (&Approximation::whole(10).times(&ln_2(places), places) - &quotient)
            .over(&Approximation::whole(3), places)
    })
}

/// `factor × atanh(1/m)`, for `m >= 2`.
fn atanh(factor: u64, m: u64, places: i64) -> Approximation {
    let series = series::sum(0, places, &|k| Step::new(2 * k - 1, (2 * k + 1) * m * m));
    Approximation::whole(factor).times(&series, places).over(&Approximation::whole(m), places)
}

/// The places that slot `index` of a cache holds: four slots to each doubling, from 256.
#[cfg(target_has_atomic = "ptr")]
const fn slot_places(index: usize) -> i64 {
    (4 + index as i64 % 4) << (6 + index / 4)
}

/// A constant at rising precisions. A slot is written once, so no reader ever waits: threads that
/// race for an empty one each compute the value, and one is kept.
#[cfg(target_has_atomic = "ptr")]
struct Cache([once_cell::race::OnceBox<Approximation>; 72]);

#[cfg(target_has_atomic = "ptr")]
impl Cache {
    const fn new() -> Self {
        Self([const { once_cell::race::OnceBox::new() }; _])
    }

    fn get(&self, places: i64, compute: fn(i64) -> Approximation) -> Approximation {
        let Some(first) = (0..self.0.len()).find(|&index| slot_places(index) >= places) else {
            return compute(places + GUARD_BITS);
        };
        let fill = || compute(slot_places(first) + GUARD_BITS).into();
        let known = self.0[first..].iter().find_map(|slot| slot.get());
        known.unwrap_or_else(|| self.0[first].get_or_init(fill)).truncated(places)
    }
}

/// Without compare-and-swap nothing can be shared safely, so nothing is kept.
#[cfg(not(target_has_atomic = "ptr"))]
struct Cache;

#[cfg(not(target_has_atomic = "ptr"))]
impl Cache {
    const fn new() -> Self {
        Self
    }

    fn get(&self, places: i64, compute: fn(i64) -> Approximation) -> Approximation {
        compute(places + GUARD_BITS)
    }
}
