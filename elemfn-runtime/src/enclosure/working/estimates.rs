//! The five functions at a midpoint, from the cheapest source that is accurate enough.

use super::{Working, Workspace};
use crate::base::limbs::Scratch;
use crate::base::number::View;
use crate::enclosure::basic::Basic;
use crate::enclosure::reduce::{self, Task};

impl<'a> Workspace<'a> {
    /// `function` at the midpoint of `x`, which is positive for log and below 2^31 in size for exp.
    ///
    /// But for exp, sources reach an absolute accuracy, so they are asked for as many more bits as
    /// the result is known to have leading `zeros`.
    pub(super) fn estimate(&self, function: Basic, x: Working, zeros: i64) -> Working<'a> {
        let Some(x) = normal_view(x) else { return Working::UNKNOWN };
        let (bits, mut room) = (self.bits() + zeros.max(0), Scratch::new());
        let kernel = self.kernels().reaching(Task::Single(function), bits);
        match kernel.and_then(|kernel| reduce::estimate(function, kernel, x, &mut room)) {
            Some((value, radius)) => self.around(value, radius),
            None => self.computed(function, x, bits),
        }
    }

    /// The sine and the cosine at the midpoint of `x`.
    pub(super) fn estimate_sin_cos(&self, x: Working, zeros: i64) -> [Working<'a>; 2] {
        let Some(x) = normal_view(x) else { return [Working::UNKNOWN; 2] };
        let (bits, mut room) = (self.bits() + zeros.max(0), Scratch::new());
        let kernel = self.kernels().reaching(Task::SinCos, bits);
        match kernel.and_then(|kernel| reduce::estimate_sin_cos(kernel, x, &mut room)) {
            Some(values) => values.map(|(value, radius)| self.around(value, radius)),
            None => self.computed_sin_cos(x, bits),
        }
    }
}

fn normal_view(x: Working) -> Option<View> {
    i32::try_from(x.exponent).ok().map(|exponent| x.view_at(exponent))
}

#[cfg(feature = "alloc")]
impl<'a> Workspace<'a> {
    #[cold]
    fn computed(&self, function: Basic, x: View, bits: i64) -> Working<'a> {
        crate::enclosure::fallback::enclose(function, x, bits)
            .lend(|value, radius| self.around(value, radius))
    }

    #[cold]
    fn computed_sin_cos(&self, x: View, bits: i64) -> [Working<'a>; 2] {
        let (sin, cos) = crate::enclosure::fallback::sin_cos(x, bits);
        [sin, cos].map(|ball| ball.lend(|value, radius| self.around(value, radius)))
    }
}

/// Without the fallback, only the range of a function is known.
#[cfg(not(feature = "alloc"))]
impl<'a> Workspace<'a> {
    fn computed(&self, function: Basic, x: View, bits: i64) -> Working<'a> {
        match function {
            Basic::Sin | Basic::Cos => self.computed_sin_cos(x, bits)[0],
            _ => Working::UNKNOWN,
        }
    }

    fn computed_sin_cos(&self, _: View, _: i64) -> [Working<'a>; 2] {
        [Working::about_zero(crate::base::radius::Radius::ONE); 2]
    }
}
