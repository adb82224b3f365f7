//! The cube root of a fraction of two words.

/// Entry `i - 32` is `[a, b]`, scaled by 2^29, where `a - bx` is the tangent to `x^(-1/3)` in the middle
/// of `[i, i + 1) / 256`. It is within a relative 2^-14 there.
static LINES: [[u32; 2]; 224] = {
    let (mut table, mut i) = ([[0; 2]; 224], 0);
    while i < table.len() {
        let (middle, mut y, mut bit) = (2 * i as u128 + 65, 0_u128, 1 << 30);
        while bit > 0 {
            if (y | bit).pow(3) * middle <= 512 << 87 {
                y |= bit;
            }
            bit >>= 1;
        }
        table[i] = [(4 * y / 3) as u32, (512 * y / (3 * middle)) as u32];
        i += 1;
    }
    table
};

/// A guess at the cube root of a fraction `a >= 1/8`, good to about 125 bits. Only
/// [`cube_root_error`] bounds it.
#[inline(always)]
pub(crate) fn guess_cube_root(a: u128) -> u128 {
    let (high, top) = (|x: u64, y: u64| x.carrying_mul(y, 0).1, (a >> 64) as u64);
    let [value, slope] = LINES[(top >> 56) as usize - 32].map(u64::from);
    // r = a^(-1/3), in units of 2^-62. Newton's step adds r (1 - ar³) / 3, and doubles the right bits.
    let mut r = (value - ((slope * (top >> 32)) >> 32)) << 33;
    for _ in 0..2 {
        let defect = (1 << 58) - high(high(r, r), high(top, r)) as i64;
        r = r.wrapping_add_signed(((i128::from(defect) * i128::from(r / 3)) >> 58) as i64);
    }
    // The root is ar², to 52 bits. Each of Newton's steps on it adds (a - y³) r² / 3.
    let square = high(r, r);
    let mut root = (u128::from(top) * u128::from(square)).min(u128::MAX >> 4) << 4;
    for cut in [20, 0] {
        let step = i128::from((residual(a, root) >> cut) as i64) * i128::from((square / 3) as i64);
        root = root.saturating_add_signed(step >> (60 - cut));
    }
    root
}

/// A bound, in units, on how far `root` is from the cube root of any number within a unit of `a`.
///
/// Each product is under 3 units low, so the true residual is within 7 units of the computed one. For the
/// true root `t`, it is `(t - y)(t² + ty + y²)`, and the second factor exceeds 1/2 where both are near 1/2 or more.
#[inline(always)]
pub(crate) fn cube_root_error(a: u128, root: u128) -> Option<u64> {
    let residual = u8::try_from(a.abs_diff(cube(root))).ok()?;
    Some(2 * (u64::from(residual) + 7))
}

#[inline(always)]
fn residual(a: u128, root: u128) -> i128 {
    a.wrapping_sub(cube(root)) as i128
}

#[inline(always)]
fn cube(y: u128) -> u128 {
    let product = |a: u128, b: u128| {
        let ([a0, a1], [b0, b1]) =
            (super::split(a).map(u128::from), super::split(b).map(u128::from));
        a1 * b1 + ((a1 * b0) >> 64) + ((a0 * b1) >> 64)
    };
    product(product(y, y), y)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rug::Integer;

    /// A line of the table errs most at its ends.
    #[test]
    fn the_guess_is_close_and_within_its_bound() {
        for point in 32..=256_u128 {
            for offset in [0, 1, 1 << 64, 1 << 96, 0x1234_5678_9abc_def1 << 56] {
                let near =
                    [(point << 120).wrapping_add(offset), (point << 120).wrapping_sub(offset)];
                for a in near.into_iter().filter(|&a| a >= 1 << 125) {
                    let root = guess_cube_root(a);
                    let error = ((Integer::from(a) << 256_u32).root(3) - root).abs();
                    let bound = cube_root_error(a, root).unwrap();
                    assert!(error < bound && bound < 32, "{a:x}: {error} {bound}");
                }
            }
        }
    }
}
