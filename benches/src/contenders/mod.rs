//! The libraries and calls that can be timed.

#[cfg(feature = "arb")]
mod arb;
mod arithmetic;
mod bare_kernels;
#[cfg(feature = "c-peers")]
mod c_libraries;
mod complex;
mod entrant;
mod mpfr;
#[cfg(feature = "arb")]
mod nfloat;
mod ours;
#[cfg(feature = "c-peers")]
mod qd;
#[cfg(feature = "rust-peers")]
mod rust_peers;
mod sums;

use std::fmt::{self, Display};
use std::str::FromStr;

use anyhow::{Error, Result, anyhow, ensure};
use elemfn_kernels::BackEnd;

pub use self::entrant::Entrant;
use self::ours::Form;
pub use self::ours::SIZES;
use crate::case::Case;
use crate::job::Job;
use crate::workload::Kind;

/// Prepares the calls, unless the contender lacks the function or the precision.
type Prepare = fn(&Case) -> Option<Box<dyn Job>>;

/// Every contender of this build.
const BUILT: &[(&str, Prepare)] = &[
    ("fixed", bare_kernels::prepare),
    ("eval", |case| elemfn(case, Form::Eval)),
    ("round", |case| elemfn(case, Form::Round)),
    ("round-slice", |case| elemfn(case, Form::RoundSlice)),
    ("big-eval", |case| elemfn(case, Form::BigEval)),
    ("big-round", |case| elemfn(case, Form::BigRound)),
    ("big-assign", |case| elemfn(case, Form::BigAssign)),
    ("ball", |case| elemfn(case, Form::Ball)),
    ("mpfr", mpfr::prepare),
    #[cfg(feature = "arb")]
    ("arb", arb::on_numbers),
    #[cfg(feature = "arb")]
    ("arb-ball", arb::on_balls),
    #[cfg(feature = "arb")]
    ("nfloat", nfloat::prepare),
    #[cfg(feature = "rust-peers")]
    ("malachite", rust_peers::malachite),
    #[cfg(feature = "rust-peers")]
    ("dashu", rust_peers::dashu),
    #[cfg(feature = "rust-peers")]
    ("astro-float", rust_peers::astro_float),
    #[cfg(feature = "c-peers")]
    ("quadmath", |case| c_libraries::on_binary128(case, "libquadmath.so.0", ["", "q"])),
    #[cfg(feature = "c-peers")]
    ("core-math", |case| c_libraries::on_binary128(case, "libcore_math.so", ["cr_", "q"])),
    #[cfg(feature = "c-peers")]
    ("elemfn-quad", |case| c_libraries::on_binary128(case, "libelemfn_quad.so", ["", "f128"])),
    #[cfg(feature = "c-peers")]
    ("elemfn-mpfr", c_libraries::on_mpfr),
    #[cfg(feature = "c-peers")]
    ("qd", qd::prepare),
];

/// The contenders whose arguments may have more bits than their results.
const ANY_WIDTH: [&str; 6] = ["big-eval", "big-round", "big-assign", "elemfn-mpfr", "mpfr", "arb"];

fn elemfn(case: &Case, form: Form) -> Option<Box<dyn Job>> {
    match case.function.kind {
        Kind::Function => ours::prepare(case, form),
        Kind::Arithmetic => arithmetic::prepare(case, form),
        Kind::Sum => sums::prepare(case, form),
        Kind::Complex => complex::prepare(case, form),
    }
}

/// A library's call, written `NAME` or `NAME@BACK_END`. That caps the instructions that elemfn uses.
#[derive(Clone, Copy)]
pub struct Contender {
    name: &'static str,
    prepare: Prepare,
    cap: Option<BackEnd>,
}

impl Contender {
    /// Every contender of this build.
    pub fn all() -> impl Iterator<Item = Self> {
        BUILT.iter().map(|&(name, prepare)| Self { name, prepare, cap: None })
    }

    /// Prepares the calls and checks some results. `None` if it lacks the function or precision, or
    /// if the results are out of range.
    pub fn enter(self, case: &Case) -> Result<Option<Entrant>> {
        if case.is_out_of_range() || case.is_wide() && !ANY_WIDTH.contains(&self.name) {
            return Ok(None);
        }
        let back_end = self.cap.unwrap_or_else(BackEnd::best);
        let entrant = (self.prepare)(case).map(|job| Entrant::new(job, back_end, case)).transpose();
        entrant.map_err(|it| {
            it.context(format!("{self}: {} at {} bits", case.function.name, case.bits))
        })
    }
}

impl PartialEq for Contender {
    fn eq(&self, other: &Self) -> bool {
        (self.name, self.cap) == (other.name, other.cap)
    }
}

impl FromStr for Contender {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, cap) =
            text.split_once('@').map_or((text, None), |(name, cap)| (name, Some(cap)));
        let mut contender = Self::all().find(|it| it.name == name).ok_or_else(|| {
            let names: Vec<&str> = BUILT.iter().map(|&(name, _)| name).collect();
            anyhow!("this build has {}; `cargo xtask bench --help` lists more", names.join(", "))
        })?;
        if let Some(cap) = cap {
            let all = Vec::from_iter(BackEnd::all());
            let found = BackEnd::named(cap).ok_or_else(|| anyhow!("the back ends are {all:?}"))?;
            ensure!(found.is_supported(), "this processor lacks {found}");
            contender.cap = Some(found);
        }
        Ok(contender)
    }
}

impl Display for Contender {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)?;
        self.cap.map_or(Ok(()), |back_end| write!(f, "@{back_end}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workload::WORKLOADS;

    #[test]
    fn every_contender_computes_what_it_is_timed_for() -> Result<()> {
        for contender in Contender::all() {
            let mut entered = 0;
            for (function, bits) in WORKLOADS
                .iter()
                .flat_map(|it| [(it, 113), (it, 128), (it, 212)])
                .filter(|(it, bits)| it.name != "matmul" || *bits == 128)
            {
                let mut case = Case::random(function, bits);
                (case.slice_length, case.threads) = (5, 2);
                entered += contender.enter(&case)?.iter().count();
            }
            assert!(entered >= 5, "{contender}");
        }
        Ok(())
    }

    #[test]
    fn another_function_is_refused() {
        let [case, other] = [0, 1].map(|index| Case::random(&WORKLOADS[index], 64));
        assert!(Entrant::new(mpfr::prepare(&other).unwrap(), BackEnd::best(), &case).is_err());
    }
}
