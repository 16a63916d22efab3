//! Polynomials of low degree, and points between their real roots.

use std::ops::{Mul, Sub};

use super::number::Dyadic;

/// The caller's time was up.
#[derive(Debug)]
pub struct Interrupted;

/// The coefficients from the constant up. The last is not 0.
#[derive(Clone, Debug)]
pub(crate) struct Polynomial(Vec<Dyadic>);

impl Polynomial {
    pub fn new(coefficients: impl IntoIterator<Item = Dyadic>) -> Self {
        let mut coefficients = Vec::from_iter(coefficients);
        while coefficients.last().is_some_and(|last| last.sign() == 0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn at(&self, x: &Dyadic) -> Dyadic {
        self.0.iter().rev().fold(Dyadic::ZERO, |sum, coefficient| sum * x + coefficient)
    }

    fn product(&self, other: &Self) -> Self {
        let mut product = vec![Dyadic::ZERO; self.0.len() + other.0.len()];
        for (i, x) in self.0.iter().enumerate() {
            other.0.iter().enumerate().for_each(|(j, y)| product[i + j] = &product[i + j] + x * y);
        }
        Self::new(product)
    }

    fn derivative(&self) -> Self {
        Self::new((1..self.0.len()).map(|power| &self.0[power] * Dyadic::from(power as f64)))
    }

    /// A negative multiple of the remainder.
    fn negated_remainder(&self, divisor: &Self) -> Self {
        let (lead, mut rest) = (&divisor.0[divisor.0.len() - 1], self.clone());
        while let Some(shift) = rest.0.len().checked_sub(divisor.0.len()) {
            let top = rest.0.pop().expect("it is as long as the divisor");
            let (top, lead) = if lead.sign() > 0 { (top, lead.clone()) } else { (-top, -lead.clone()) };
            rest = Self::new(rest.0.iter().enumerate().map(|(power, coefficient)| match power.checked_sub(shift) {
                Some(lower) => coefficient * &lead - &divisor.0[lower] * &top,
                None => coefficient * &lead,
            }));
        }
        Self(rest.0.into_iter().map(|coefficient| -coefficient).collect())
    }

    /// Euclid's algorithm. The last entry is the greatest common divisor.
    fn remainders(self, mut next: Self) -> Vec<Self> {
        let mut chain = vec![self];
        while !next.is_zero() {
            let after = chain[chain.len() - 1].negated_remainder(&next);
            chain.push(std::mem::replace(&mut next, after));
        }
        chain
    }
}

impl Mul for &Polynomial {
    type Output = Polynomial;

    fn mul(self, other: Self) -> Polynomial {
        self.product(other)
    }
}

impl Sub for Polynomial {
    type Output = Self;

    fn sub(mut self, other: Self) -> Self {
        self.0.resize(self.0.len().max(other.0.len()), Dyadic::ZERO);
        self.0.iter_mut().zip(other.0).for_each(|(x, y)| *x = &*x - y);
        Self::new(self.0)
    }
}

/// A Sturm chain. Between two points that are not roots, its changes of sign fall by the number of distinct roots.
struct Chain(Vec<Polynomial>);

impl Chain {
    fn new(polynomial: Polynomial) -> Self {
        let derivative = polynomial.derivative();
        Self(polynomial.remainders(derivative))
    }

    /// `None` at a root.
    fn changes(&self, x: &Dyadic) -> Option<usize> {
        let mut signs: Vec<i8> = self.0.iter().map(|polynomial| polynomial.at(x).sign()).collect();
        let is_root = signs[0] == 0;
        signs.retain(|&sign| sign != 0);
        (!is_root).then(|| signs.windows(2).filter(|pair| pair[0] != pair[1]).count())
    }
}

/// An interval, and the chains that have roots in it with their changes at both ends.
struct Stretch<'a> {
    ends: [Dyadic; 2],
    chains: Vec<(&'a Chain, [usize; 2])>,
    depth: u32,
}

impl Stretch<'_> {
    /// May miss that several roots are one, but not at every depth.
    fn has_one_root(&self) -> bool {
        let first = &self.chains[0].0.0[0];
        let shares_root = |other: &Chain| {
            let divisor = Chain::new(first.clone().remainders(other.0[0].clone()).pop().expect("it starts with one"));
            divisor.changes(&self.ends[0]) != divisor.changes(&self.ends[1])
        };
        let is_worth_a_try = self.depth >= 8 && self.depth.is_power_of_two();
        self.chains.iter().all(|(_, [low, high])| low - high == 1)
            && self.chains[1..].iter().all(|(other, _)| is_worth_a_try && shares_root(other))
    }
}

/// One point between each two neighbouring real roots, of any of the polynomials, that lie in the range.
pub fn between_roots(
    polynomials: Vec<Polynomial>,
    range: [f64; 2],
    is_up: &dyn Fn() -> bool,
) -> Result<Vec<Dyadic>, Interrupted> {
    let chain = |polynomial| if is_up() { Err(Interrupted) } else { Ok(Chain::new(polynomial)) };
    let chains: Vec<Chain> = polynomials.into_iter().filter(|p| p.0.len() > 1).map(chain).collect::<Result<_, _>>()?;
    let all: Vec<&Chain> = chains.iter().collect();
    let (low, below) = off_roots(&all, range[0].into(), Dyadic::from(range[0] - range[1]));
    let (high, above) = off_roots(&all, range[1].into(), Dyadic::from(range[1] - range[0]));
    let chains = all.into_iter().zip(below.into_iter().zip(above).map(<[usize; 2]>::from)).collect();
    let (mut pending, mut points) = (vec![Stretch { ends: [low, high], chains, depth: 0 }], Vec::new());
    while let Some(mut stretch) = pending.pop() {
        stretch.chains.retain(|(_, [low, high])| low != high);
        if is_up() {
            return Err(Interrupted);
        } else if stretch.chains.is_empty() {
            continue;
        }
        let is_isolated = stretch.has_one_root();
        let Stretch { ends: [low, high], chains, depth } = stretch;
        if is_isolated {
            points.push(high);
            continue;
        }
        let active: Vec<&Chain> = chains.iter().map(|&(chain, _)| chain).collect();
        let (middle, changes) = off_roots(&active, (&low + &high).shifted(-1), (&high - &low).shifted(-1));
        for (half, ends) in [(1, [middle.clone(), high]), (0, [low, middle])] {
            let halved = chains.iter().zip(&changes).map(|(&(chain, mut counts), &at_middle)| {
                counts[1 - half] = at_middle;
                (chain, counts)
            });
            pending.push(Stretch { ends, chains: halved.collect(), depth: depth + 1 });
        }
    }
    points.pop();
    Ok(points)
}

/// The first of some points from `x` to short of `x + room` that is no root, with each chain's changes there.
fn off_roots(chains: &[&Chain], mut x: Dyadic, mut room: Dyadic) -> (Dyadic, Vec<usize>) {
    loop {
        if let Some(changes) = chains.iter().map(|chain| chain.changes(&x)).collect() {
            return (x, changes);
        }
        room = room.shifted(-1);
        x = x + &room;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shared_repeated_and_close_roots_are_separated_once() {
        let polynomial = |coefficients: &[f64]| Polynomial::new(coefficients.iter().map(|&x| x.into()));
        let (irrational, near) = (polynomial(&[-2.0, 0.0, 1.0]), std::f64::consts::SQRT_2);
        let half = polynomial(&[-1.0, 2.0]);
        let all = vec![&irrational * &irrational, &irrational * &half, polynomial(&[-near, 1.0]), &half * &half];
        // The roots are -√2, 1/2, √2 and the double just above it.
        let points = between_roots(all, [-2.0, 2.0], &|| false).unwrap();
        let signs = |x: &Dyadic| (irrational.at(x).sign(), half.at(x).sign(), x.compare(&near.into()) as i8);
        assert_eq!(Vec::from_iter(points.iter().map(signs)), [(-1, -1, -1), (-1, 1, -1), (1, 1, -1)]);
    }
}
