//! Complex numbers and balls as text: `1.5-2i`, and `[1.5 +/- 1e-9]+[-2 +/- 1e-9]i`.

use super::Complex;
use crate::base::text::read::complex::split;
use crate::base::text::write::padding;
use crate::{Ball, BigBall, BigFloat, Float, ParseError, Precision, Round};
use alloc::format;
use core::fmt::{self, Formatter};
use core::ops::Neg;
use core::str::FromStr;

macro_rules! formats {
    ($($trait:ident $plain:literal $signed:literal $precise:literal $both:literal;)*) => {$(
        /// Both parts in this form. A precision applies to each, and a width to the whole.
        impl<T: fmt::$trait> fmt::$trait for Complex<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                let part = |x: &T, plus: bool| match (f.precision(), plus) {
                    (None, false) => format!($plain, x),
                    (None, true) => format!($signed, x),
                    (Some(places), false) => format!($precise, places, x),
                    (Some(places), true) => format!($both, places, x),
                };
                let text = padding::complex(&part(&self.re, f.sign_plus()), &part(&self.im, false));
                padding::pad(f, format_args!("{text}"))
            }
        }
    )*};
}

formats! {
    Display "{}" "{:+}" "{:.*}" "{:+.*}";
    LowerExp "{:e}" "{:+e}" "{:.*e}" "{:+.*e}";
    UpperExp "{:E}" "{:+E}" "{:.*E}" "{:+.*E}";
    LowerHex "{:x}" "{:+x}" "{:.*x}" "{:+.*x}";
}

/// Reads each part with `read`, which gets the mode that suits the part before a minus is applied.
pub(crate) fn parse<T: Neg<Output = T>>(
    text: &str,
    mode: Round,
    radix: u32,
    read: impl Fn(&str, Round) -> Result<T, ParseError>,
) -> Result<Complex<T>, ParseError> {
    let (re, im) = split(text, radix);
    let re = re.read(|text| read(text, mode))?;
    let mirrored = match mode {
        Round::Down => Round::Up,
        Round::Up => Round::Down,
        _ => mode,
    };
    let im = match im {
        None => read("0", mode)?,
        Some(im) if im.is_negated => -im.read(|text| read(text, mirrored))?,
        Some(im) => im.read(|text| read(text, mode))?,
    };
    Ok(Complex { re, im })
}

impl<const N: usize> Complex<Float<N>> {
    /// Rounds the exact value of each part. [`str::parse`] does so to nearest.
    ///
    /// The text is `a+bi`, `a`, `bi` or `i`, where each part is what [`Float::parse`] reads. It may have
    /// `j` for `i`, round brackets, and spaces beside the middle sign.
    ///
    /// ```
    /// use elemfn::{Float, Round, complex::Complex};
    ///
    /// let z = Complex::<Float<2>>::parse("(3 - 0.5j)", Round::Up)?;
    /// assert_eq!(format!("{z} {z:x} {z:.1e}"), "3-0.5i 0x1.8p+1-0x1p-1i 3.0e0-5.0e-1i");
    /// # Ok::<(), elemfn::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a part is not a number.
    pub fn parse(text: &str, mode: Round) -> Result<Self, ParseError> {
        parse(text, mode, 10, Float::parse)
    }
}

impl Complex<BigFloat> {
    /// As the `parse` of `Complex<Float<N>>`, which has an example.
    ///
    /// # Errors
    ///
    /// If a part is not a number.
    pub fn parse(text: &str, precision: Precision, mode: Round) -> Result<Self, ParseError> {
        parse(text, mode, 10, |text, mode| BigFloat::parse(text, precision, mode))
    }
}

impl Complex<BigBall> {
    /// A rectangle that holds the exact value of the text, whose parts may be balls in square brackets.
    /// [`add`](Self::add) has an example.
    ///
    /// # Errors
    ///
    /// If a part is neither a number nor a ball.
    pub fn parse(text: &str, precision: Precision) -> Result<Self, ParseError> {
        parse(text, Round::Nearest, 10, |text, _| BigBall::parse(text, precision))
    }
}

impl<const N: usize> FromStr for Complex<Float<N>> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text, Round::Nearest)
    }
}

impl<const N: usize> FromStr for Complex<Ball<N>> {
    type Err = ParseError;

    /// A rectangle that holds the exact value of the text, whose parts may be balls in square brackets.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse(text, Round::Nearest, 10, |text, _| text.parse())
    }
}
