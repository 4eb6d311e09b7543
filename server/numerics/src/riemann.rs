//! Riemann's function at the whole numbers where it is known: the even ones, and those below 1.

use dashu_base::{Abs, BitTest};
use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::obstacle::Result;
use crate::work::{Budget, product_cost};

/// `zeta(even)/pi^even`, by the functional equation: `zeta(2k) = (2π)^(2k)·|zeta(1−2k)| / (2·(2k−1)!)`.
pub fn at_even(even: u64, work: &Budget) -> Result<RBig> {
    let reflected = at_negative(even - 1, work)?.abs();
    let factorial: UBig = (1..even).map(UBig::from).product();
    work.spend(product_cost(&reflected, &reflected))?;
    Ok(reflected * RBig::from_parts((UBig::ONE << (even - 1) as usize).into(), factorial))
}

/// The `n` of `zeta(−n)`, if the row is one entry below 1. The series diverges there, and the name
/// means the analytic continuation. With more entries that has no agreed value.
pub fn negated_entry(row: &[i64]) -> Option<u64> {
    match *row {
        [entry @ ..=0] => Some(entry.unsigned_abs()),
        _ => None,
    }
}

/// `zeta(−n)`. It is `−1/2` at 0, zero at the other even numbers, and `−B(2k)/2k` at `n = 2k−1`.
///
/// With `T` the `n`-th derivative of `tan` at 0, the last is `(−1)^k·T / (4^k·(4^k − 1))`. Each
/// derivative of `tan` is a polynomial in `tan` with whole coefficients, since `tan′ = 1 + tan²`.
pub fn at_negative(n: u64, work: &Budget) -> Result<RBig> {
    if n.is_multiple_of(2) {
        return Ok(if n == 0 { RBig::NEG_ONE / RBig::from(2) } else { RBig::ZERO });
    }
    work.afford(n.saturating_mul(n) / 8)?;
    let n = n as usize;
    let mut coefficients = vec![UBig::ZERO; n + 3];
    coefficients[1] = UBig::ONE;
    for order in 1..=n {
        // Every other power occurs, and one above `n − order` cannot come down to 0 in time.
        for j in ((order + 1) % 2..=(order + 1).min(n - order)).step_by(2) {
            let mut next = &coefficients[j + 1] * (j + 1);
            if j > 1 {
                next += &coefficients[j - 1] * (j - 1);
            }
            work.spend(1 + next.bit_len() as u64 / 1024)?;
            coefficients[j] = next;
        }
    }
    let power = UBig::ONE << (n + 1);
    let size = RBig::from_parts(coefficients.swap_remove(0).into(), &power * (&power - UBig::ONE));
    Ok(if n % 4 == 1 { -size } else { size })
}
