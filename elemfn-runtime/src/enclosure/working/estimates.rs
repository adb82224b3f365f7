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
        let Some(view) = normal_view(x) else { return Working::UNKNOWN };
        let (bits, mut room) = (self.bits() + zeros.max(0), Scratch::new());
        let kernel = self.kernels().reaching(Task::Single(function), bits);
        #[cfg(feature = "alloc")]
        if let Some(value) = self.by_series(function, x.midpoint(), zeros, kernel.is_some()) {
            return value;
        }
        match kernel.and_then(|kernel| reduce::estimate(function, kernel, view, &mut room)) {
            Some((value, radius)) => self.around(value, radius),
            None => self.computed(function, x.midpoint(), bits),
        }
    }

    /// The sine and the cosine at the midpoint of `x`.
    pub(super) fn estimate_sin_cos(&self, x: Working<'a>, zeros: i64) -> [Working<'a>; 2] {
        let Some(view) = normal_view(x) else { return [Working::UNKNOWN; 2] };
        let (bits, mut room) = (self.bits() + zeros.max(0), Scratch::new());
        let kernel = self.kernels().reaching(Task::SinCos, bits);
        #[cfg(feature = "alloc")]
        if let Some(sin) = self.by_series(Basic::Sin, x.midpoint(), zeros, kernel.is_some()) {
            return [sin, self.estimate(Basic::Cos, x, 0)];
        }
        match kernel.and_then(|kernel| reduce::estimate_sin_cos(kernel, view, &mut room)) {
            Some(values) => values.map(|(value, radius)| self.around(value, radius)),
            None => self.computed_sin_cos(x.midpoint(), bits),
        }
    }
}

fn normal_view(x: Working) -> Option<View> {
    i32::try_from(x.exponent).ok().map(|exponent| x.view_at(exponent))
}

/// Without the fallback, only the range of a function is known.
#[cfg(not(feature = "alloc"))]
impl<'a> Workspace<'a> {
    fn computed(&self, function: Basic, x: Working, bits: i64) -> Working<'a> {
        match function {
            Basic::Sin | Basic::Cos => self.computed_sin_cos(x, bits)[0],
            _ => Working::UNKNOWN,
        }
    }

    fn computed_sin_cos(&self, _: Working, _: i64) -> [Working<'a>; 2] {
        [Working::about_zero(crate::base::radius::Radius::ONE); 2]
    }
}
