//! Which stored bounds still hold.

use crate::mesh::Shape;

/// The edition of the proofs behind every bound. Raise it with any fix to a bound that could have been wrong: the
/// store then forgets the bounds that no longer hold, and keeps their maps, which it checks anew.
pub const PROOF_EDITION: u32 = 2;

/// Whether the bounds of an edition hold for these shapes.
pub fn edition_holds(edition: u32, shapes: [&Shape; 2]) -> bool {
    // The first could lose its rounding error where the square of an edge underflowed.
    let has_tiny = |shape: &&Shape| shape.points().coordinates().iter().any(|&x| x != 0.0 && x.abs() < 1e-120);
    edition == PROOF_EDITION || (edition == 1 && !shapes.iter().any(has_tiny))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mesh::{Curve, Points};

    #[test]
    fn the_first_edition_holds_unless_an_edge_can_underflow() {
        let segment = |x| Shape::from(Curve::new(Points::from_rows(&[[0.0, 1.0], [x, 1.0]]).unwrap(), false).unwrap());
        let (plain, tiny) = (segment(1e-100), segment(-1e-170));
        let holding = |shapes| Vec::from_iter((0..=PROOF_EDITION + 1).filter(|&it| edition_holds(it, shapes)));
        assert_eq!(holding([&plain, &plain]), [1, PROOF_EDITION]);
        assert_eq!(holding([&plain, &tiny]), [PROOF_EDITION]);
        assert_eq!(holding([&tiny, &plain]), [PROOF_EDITION]);
    }
}
