//! The list of functions at run time: find one by its name, and call it.
//!
//! This is for interpreters, calculators and bindings. A program that uses it links every function
//! at every size; one that does not links only what it calls.
//!
//! ```
//! use elemfn::catalogue::Function;
//! use elemfn::{BigBall, BigFloat, Precision, Round};
//!
//! let hypot = Function::named("hypot").expect("a known name");
//! assert_eq!((hypot.name(), hypot.arity(), hypot.result_count()), ("hypot", 2, 1));
//! assert!(Function::all().iter().any(|function| function.aliases() == ["ln"]));
//!
//! let (legs, p) = ([3, 4].map(BigFloat::from), Precision::bits(53)?);
//! let (value, side) = &hypot.round(&legs, p, Round::Nearest)?[0];
//! assert!(value.to_f64() == 5.0 && side.is_eq());
//! assert!(hypot.eval(&legs, p)?[0].contains(value));
//! assert!(hypot.image(&legs.clone().map(BigBall::from), p)?[0].contains(value));
//!
//! let error = hypot.round(&legs[..1], p, Round::Nearest).unwrap_err();
//! assert_eq!(error.to_string(), "hypot takes 2 arguments, not 1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::forms::{Row, views};
use super::list::{CATALOGUE, PACKED};
use super::shortcut::Shortcut;
use crate::base::borrowed::{Number, Place};
use crate::base::number::{ExponentRange, View};
use crate::base::packed::{Slice, SliceMut};
use crate::enclosure::reduce::fast::Attempt;
use crate::evaluator::{Binary, Evaluator, RoundBinary};
use crate::interface::ball::image;
use crate::{BigBall, BigFloat, Precision, Round};
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::fmt;

/// A real function, chosen at run time. The [module](self) has an example of each method.
pub struct Function {
    /// The name, and then its aliases.
    names: &'static [&'static str],
    summary: &'static str,
    arity: usize,
    pub(crate) evaluator: Evaluator<'static>,
    /// Gives what the evaluator would, perhaps sooner.
    pub(crate) round_binary: RoundBinary,
}

impl Function {
    /// A function with no shortcut.
    pub(crate) const fn new(
        names: &'static [&'static str],
        summary: &'static str,
        arity: usize,
        evaluator: Evaluator<'static>,
    ) -> Self {
        let round_binary: RoundBinary = |evaluator, xs, results| evaluator.round_to(xs, results);
        Self { names, summary, arity, evaluator, round_binary }
    }

    pub(super) const fn with_shortcut(self, round_binary: RoundBinary) -> Self {
        Self { round_binary, ..self }
    }

    pub(crate) const fn of_row<const K: usize, const M: usize, R: Row<K, M>>(
        names: &'static [&'static str],
    ) -> Self {
        Self::new(names, R::SUMMARY.trim_ascii(), K, *R::EVERY_SIZE)
            .with_shortcut(round_binary::<R, K, M>)
    }

    /// Every function. Later releases add to them, and may change their order.
    pub fn all() -> &'static [Self] {
        CATALOGUE
    }

    /// The function with that name or alias, in any case of letters.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().iter().find(|it| it.names.iter().any(|own| own.eq_ignore_ascii_case(name)))
    }

    /// Its name in C and at the command, such as `expm1`.
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// Its other names.
    pub fn aliases(&self) -> &'static [&'static str] {
        &self.names[1..]
    }

    /// What it computes, in a sentence or two of Markdown whose wording may change.
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> usize {
        self.arity
    }

    /// How many results it gives: two for `sincos`.
    pub fn result_count(&self) -> usize {
        self.evaluator.results.len()
    }

    /// Each result, correctly rounded, and its side.
    ///
    /// # Errors
    ///
    /// If the count of arguments is not the [arity](Self::arity).
    pub fn round(
        &self,
        arguments: &[impl Borrow<BigFloat>],
        precision: Precision,
        mode: Round,
    ) -> Result<Vec<(BigFloat, Ordering)>, ArityError> {
        let xs = self.views(arguments, |x| x.borrow().view())?;
        let round = |results: &mut [Binary]| (self.round_binary)(&self.evaluator, &xs, results);
        Ok(Binary::big_floats(self.result_count(), precision, mode, round).0)
    }

    /// Rounds each result correctly into its place. The places may differ in precision.
    /// [`borrowed`](crate::borrowed) has an example.
    ///
    /// # Errors
    ///
    /// If the count of arguments is not the [arity](Self::arity), or that of places is not the
    /// [count of results](Self::result_count).
    #[inline(always)]
    pub fn round_into(
        &self,
        arguments: &[Number],
        results: &mut [Place],
        mode: Round,
    ) -> Result<(), ArityError> {
        self.check_count("argument", self.arity, arguments.len())?;
        self.check_count("place", self.result_count(), results.len())?;
        // A listed function has one or two arguments.
        let ends = views([&arguments[0], &arguments[arguments.len() - 1]], |x| View {
            words: x.0.words,
            ..x.0
        });
        let xs = &ends[..arguments.len()];
        // The formats are written in place: moving one that was just stored would stall the processor.
        let round = |formats: &mut [Binary]| (self.round_binary)(&self.evaluator, xs, formats);
        match results {
            [place] => {
                let formats = &mut [Binary::new(place.target(mode), ExponentRange::FULL)];
                round(formats);
                place.rounded = formats[0].result();
            }
            [first, second] => {
                let formats = &mut [first.target(mode), second.target(mode)]
                    .map(|to| Binary::new(to, ExponentRange::FULL));
                round(formats);
                [first.rounded, second.rounded] = formats.each_ref().map(Binary::result);
            }
            _ => unreachable!("a listed function has one or two results"),
        }
        Ok(())
    }

    /// The correctly rounded results at each position of some arrays, which may differ in precision.
    /// [`packed`](crate::packed) has an example.
    ///
    /// # Errors
    ///
    /// If the count of arguments is not the [arity](Self::arity), or that of the other arrays is not
    /// the [count of results](Self::result_count).
    ///
    /// # Panics
    ///
    /// Before any work, if the arrays differ in length.
    #[inline]
    pub fn round_packed(
        &self,
        arguments: &[Slice],
        results: &mut [SliceMut],
        mode: Round,
    ) -> Result<(), ArityError> {
        self.check_count("argument", self.arity, arguments.len())?;
        self.check_count("place", self.result_count(), results.len())?;
        let index = Self::all().iter().position(|listed| core::ptr::eq(listed, self));
        PACKED[index.expect("callers have only listed functions")](self, arguments, results, mode);
        Ok(())
    }

    /// For each result, a ball that holds it, within 2 ulp.
    ///
    /// # Errors
    ///
    /// If the count of arguments is not the [arity](Self::arity).
    pub fn eval(
        &self,
        arguments: &[impl Borrow<BigFloat>],
        precision: Precision,
    ) -> Result<Vec<BigBall>, ArityError> {
        let xs = self.views(arguments, |x| x.borrow().view())?;
        Ok(self.each(|result| BigBall::build(precision, |to| result.eval(&xs, [to])[0])))
    }

    /// For each result, a ball that holds it at every point of the arguments; indeterminate if one
    /// is a pole or outside the domain.
    ///
    /// # Errors
    ///
    /// If the count of arguments is not the [arity](Self::arity).
    pub fn image(
        &self,
        arguments: &[impl Borrow<BigBall>],
        precision: Precision,
    ) -> Result<Vec<BigBall>, ArityError> {
        let xs = self.views(arguments, |x| x.borrow().view())?;
        Ok(self.each(|result| BigBall::build(precision, |to| image(result, &xs, to))))
    }

    fn views<'a, T, V>(
        &self,
        xs: &'a [T],
        view: impl Fn(&'a T) -> V,
    ) -> Result<Vec<V>, ArityError> {
        self.check_count("argument", self.arity, xs.len())?;
        Ok(xs.iter().map(view).collect())
    }

    #[inline]
    fn check_count(
        &self,
        noun: &'static str,
        expected: usize,
        found: usize,
    ) -> Result<(), ArityError> {
        if found == expected {
            Ok(())
        } else {
            Err(ArityError { name: self.name(), noun, expected, found })
        }
    }

    fn each(&self, ball: impl Fn(&Evaluator) -> BigBall) -> Vec<BigBall> {
        self.evaluator.results.iter().map(|result| ball(&self.evaluator.only(result))).collect()
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Function").field(&self.name()).finish()
    }
}

/// The first tries of a row, with the evaluator behind them.
fn round_binary<R: Row<K, M>, const K: usize, const M: usize>(
    evaluator: &Evaluator,
    xs: &[View],
    results: &mut [Binary],
) {
    let all: &mut [Binary; M] = results.try_into().expect("a format for each result");
    let found =
        R::Shortcut::any(xs[0], all.each_mut().map(Binary::target)).and_then(Attempt::rounded);
    let rough = || R::rough(xs.first_chunk()?, all.each_mut().map(Binary::target))?.rounded();
    match found.or_else(rough) {
        Some(found) => all.iter_mut().zip(found).for_each(|(result, found)| result.keep(found)),
        None => evaluator.round_to(xs, all),
    }
}

/// A function was called with the wrong number of arguments, or of places for its results.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArityError {
    name: &'static str,
    noun: &'static str,
    expected: usize,
    found: usize,
}

impl fmt::Display for ArityError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, noun, expected, found } = self;
        let plural = if *expected == 1 { "" } else { "s" };
        write!(f, "{name} takes {expected} {noun}{plural}, not {found}")
    }
}

impl core::error::Error for ArityError {}
