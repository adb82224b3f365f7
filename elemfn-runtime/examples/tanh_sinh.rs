//! Integrates `ln(x) ln(1 - x)` over `[0, 1]` to 300 digits by tanh-sinh quadrature, and checks the
//! result against `2 - π²/6`.
//!
//! The substitution `x = 1 / (1 + q)`, with `q = exp(-s)` and `s = π sinh t`, moves the singular
//! ends to infinity, where the integrand dies doubly exponentially. Then the trapezoid rule doubles
//! its digits each time the step is halved. All points of a step go through the slice calls at once.

use elemfn::{Exp, Float, Log, Round, float};

/// 1024 bits, or 308 digits.
type Real = Float<16>;

/// Past this `t`, `q` is below `10^-275`, and the integrand is about `q²`.
const END: u32 = 6;

/// A function's slice call at each of `xs`.
fn map(function: fn(&[Real], &mut [Real], Round), xs: &[Real]) -> Vec<Real> {
    let mut ys = vec![Real::ZERO; xs.len()];
    function(xs, &mut ys, Round::Nearest);
    ys
}

/// The sum of the integrand times `dx/dt` over `ts`.
fn sum(ts: &[Real]) -> Real {
    let half_pi = Real::FRAC_PI_2;
    let exp_t = map(Exp::round_slice, ts);
    let minus_s: Vec<_> = exp_t.iter().map(|e| half_pi * (e.recip() - e)).collect();
    let q = map(Exp::round_slice, &minus_s);
    let one_plus_q: Vec<_> = q.iter().map(|q| Real::ONE + q).collect();
    let minus_ln_x = map(Log::round_slice, &one_plus_q);
    let term = |i: usize| {
        // 1 - x = q x, and dx/dt = π cosh(t) x (1 - x).
        let slope = half_pi * (exp_t[i] + exp_t[i].recip()) * q[i] / one_plus_q[i].powi(2);
        minus_ln_x[i] * (minus_ln_x[i] - minus_s[i]) * slope
    };
    (0..ts.len()).map(term).sum()
}

fn main() {
    // The integrand is even in `t`, so each positive point counts twice.
    let whole_points: Vec<_> = (1..=END).map(Real::from).collect();
    let mut integral = sum(&[Real::ZERO]) + sum(&whole_points).scale(1);
    for level in 1..=12 {
        let step = Real::ONE.scale(-level);
        let new_points: Vec<_> =
            (1..END << level).step_by(2).map(|k| Real::from(k) * step).collect();
        let refined = integral.scale(-1) + (sum(&new_points) * step).scale(1);
        let change = (refined - integral).abs();
        integral = refined;
        println!("{:5} more points change the integral by {change:.1e}", new_points.len());
        if change < float!(1e-303) {
            break;
        }
    }

    let closed_form = Real::from(2) - Real::PI.powi(2) / Real::from(6);
    assert_eq!(format!("{integral:.300}"), format!("{closed_form:.300}"));
    println!("to 300 digits it is 2 - π²/6 = {integral:.300}");
}
