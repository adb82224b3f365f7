//! The calls that elemfn answers. `None` leaves one to MPFR, with its arguments unchanged.

use crate::abi::{Integer, Mode, Mpfr};
use crate::copies::MpfrCopy;
use crate::kind::Kind;
use elemfn::borrowed::{Number, Place};
use elemfn::catalogue::Function;
use elemfn::{Float, Parts, Precision, Round};
use smallvec::SmallVec;
use std::ffi::{c_int, c_long, c_ulong};
use std::slice;
use std::sync::OnceLock;

/// Room for a significand, on the stack up to the size of the largest kernel.
pub type Held = SmallVec<[u64; 72]>;

/// What one of MPFR's functions takes.
pub trait Argument {
    /// The same number, unless it is zero, infinite, NaN, or outside elemfn's limits.
    ///
    /// # Safety
    ///
    /// A pointer is to an initialised number, which stays unchanged while the result is used.
    unsafe fn number(self, held: &mut Held) -> Option<Number<'_>>;
}

impl Argument for *const Mpfr {
    #[inline(always)]
    unsafe fn number(self, _: &mut Held) -> Option<Number<'_>> {
        // SAFETY: the number is initialised.
        let x = unsafe { &*self };
        let exponent = x.exponent.try_into().ok()?;
        // SAFETY: with such an exponent it is regular, so its limbs are written.
        let significand = unsafe { slice::from_raw_parts(x.limbs, x.length()) };
        Number::new(Parts::Normal { negative: x.sign < 0, exponent, significand }).ok()
    }
}

impl Argument for c_ulong {
    unsafe fn number(self, held: &mut Held) -> Option<Number<'_>> {
        integer(false, &[self], held)
    }
}

impl Argument for c_long {
    unsafe fn number(self, held: &mut Held) -> Option<Number<'_>> {
        integer(self < 0, &[self.unsigned_abs()], held)
    }
}

impl Argument for *const Integer {
    unsafe fn number(self, held: &mut Held) -> Option<Number<'_>> {
        // SAFETY: the integer is initialised.
        let Integer { size, limbs, .. } = *unsafe { &*self };
        let length = Some(size.unsigned_abs() as usize).filter(|&length| length > 0)?;
        // SAFETY: so it has that many limbs.
        integer(size < 0, unsafe { slice::from_raw_parts(limbs, length) }, held)
    }
}

fn integer<'a>(negative: bool, limbs: &[u64], held: &'a mut Held) -> Option<Number<'a>> {
    let shift = limbs.last().filter(|&&top| top != 0)?.leading_zeros();
    let exponent = i32::try_from(64 * limbs.len() - shift as usize).ok()?;
    let below = [0].iter().chain(limbs);
    held.extend(
        limbs
            .iter()
            .zip(below)
            .map(|(limb, below)| limb << shift | below.unbounded_shr(64 - shift)),
    );
    Number::new(Parts::Normal { negative, exponent, significand: held }).ok()
}

/// How the results of one of MPFR's functions follow from the catalogue.
pub struct Formula {
    kind: Kind,
    /// The functions whose results, in a row, are MPFR's.
    names: &'static [&'static str],
    functions: [OnceLock<Option<&'static Function>>; 2],
}

impl Formula {
    pub const fn new(kind: Kind, names: &'static [&'static str]) -> Self {
        Self { kind, names, functions: [const { OnceLock::new() }; 2] }
    }

    /// Writes the results, and returns what MPFR's function does.
    ///
    /// # Safety
    ///
    /// The results are distinct initialised numbers. They may be the arguments too.
    #[inline(always)]
    pub unsafe fn answer<const M: usize>(
        &self,
        copy: &MpfrCopy,
        xs: &[Number],
        results: [*mut Mpfr; M],
        mode: Mode,
    ) -> Option<c_int> {
        // SAFETY: the results are initialised.
        let precisions = results.map(|y| unsafe { (*y).precision });
        if !precisions.iter().all(|&bits| self.kind.suits(xs, bits)) {
            return None;
        }
        // The places are written where they stay: moving one that was just stored would stall the processor.
        let (mut first, mut second) = (Held::new(), Held::new());
        // SAFETY: the results are initialised, and distinct.
        let places: &mut [Place] = unsafe {
            match M {
                1 => &mut [place_of(results[0], xs, &mut first)?],
                _ => &mut [
                    place_of(results[0], xs, &mut first)?,
                    place_of(results[M - 1], xs, &mut second)?,
                ],
            }
        };
        let round = match mode {
            Mode::NEAREST => Round::Nearest,
            Mode::ZERO => Round::Zero,
            Mode::UP | Mode::AWAY => Round::Up,
            Mode::DOWN => Round::Down,
            // For `MPFR_RNDF`, programs such as MPFR's own tests rely on the choices that it makes.
            _ => return None,
        };
        self.round(xs, places, round)?;
        if mode == Mode::AWAY {
            self.round_negatives_down(xs, places)?;
        }

        let mut found = [(false, 0, std::ptr::null(), 0); M];
        for index in 0..M {
            let (negative, exponent, significand) = regular(places[index].number())?;
            found[index] =
                (negative, exponent, significand.as_ptr(), places[index].side() as c_int);
        }
        let mut codes = 0;
        for index in 0..M {
            let (y, (negative, exponent, limbs, side)) = (results[index], found[index]);
            // SAFETY: the result has as many limbs as its place, and neither the places nor the arguments
            // are used again. The number is then regular, which is what `mpfr_check_range` takes.
            let ternary = unsafe {
                if limbs != (*y).limbs {
                    (*y).limbs.copy_from_nonoverlapping(limbs, (*y).length());
                }
                ((*y).sign, (*y).exponent) = (if negative { -1 } else { 1 }, exponent.into());
                (copy.check_range)(y, side, mode)
            };
            if M == 1 {
                return Some(ternary);
            }
            // Each of two results has two bits: 1 if it is too large, and 2 if it is too small.
            codes |= (c_int::from(ternary > 0) + 2 * c_int::from(ternary < 0)) << (2 * index);
        }
        Some(codes)
    }

    #[inline(always)]
    fn round(&self, xs: &[Number], places: &mut [Place], mode: Round) -> Option<()> {
        let function = |index: usize| {
            *self.functions[index].get_or_init(|| Function::named(self.names[index]))
        };
        match places {
            [first, second] if self.names.len() == 2 => {
                function(0)?.round_into(xs, slice::from_mut(first), mode).ok()?;
                function(1)?.round_into(xs, slice::from_mut(second), mode).ok()
            }
            _ => function(0)?.round_into(xs, places, mode).ok(),
        }
    }

    /// Turns results that were rounded up into ones that are rounded away from zero.
    #[cold]
    fn round_negatives_down(&self, xs: &[Number], places: &mut [Place]) -> Option<()> {
        let is_negative = |place: &Place| matches!(regular(place.number()), Some((true, ..)));
        match places.iter().filter(|place| is_negative(place)).count() {
            0 => Some(()),
            count if count == places.len() => self.round(xs, places, Round::Down),
            _ => None,
        }
    }
}

/// A place in the result's own limbs, unless they are those of an argument, which MPFR may still need.
///
/// # Safety
///
/// The result is initialised, and nothing but the arguments refers to its limbs.
#[inline(always)]
unsafe fn place_of<'a>(result: *mut Mpfr, xs: &[Number], held: &'a mut Held) -> Option<Place<'a>> {
    // SAFETY: the result is initialised.
    let Mpfr { precision, limbs, .. } = unsafe { result.read() };
    let precision = Precision::bits(precision.try_into().ok()?).ok()?;
    let length = precision.words();
    let is_shared = |x: &Number| matches!(x.to_parts(), Parts::Normal { significand, .. } if significand.as_ptr() == limbs);
    if xs.iter().any(is_shared) {
        // SAFETY: an argument's limbs are written.
        held.extend_from_slice(unsafe { slice::from_raw_parts(limbs, length) });
        return Some(Place::new(held, precision));
    }
    // SAFETY: the result has that many limbs, and no other reference. MPFR may not have written them yet.
    unsafe {
        limbs.write_bytes(0, length);
        Some(Place::new(slice::from_raw_parts_mut(limbs, length), precision))
    }
}

/// The sign, the exponent and the significand, unless the number is special or at an end of elemfn's range,
/// where an overflow or an underflow may have put it.
#[inline(always)]
pub fn regular(x: Number<'_>) -> Option<(bool, i32, &[u64])> {
    match x.to_parts() {
        Parts::Normal { negative, exponent, significand }
            if exponent.abs() < Float::<1>::MAX_EXP =>
        {
            Some((negative, exponent, significand))
        }
        _ => None,
    }
}
