//! What the sweep maximises.

use crate::limits::{Field, Limits};

/// A score times [`POINT`], plus the number of masts kept. So a point outweighs all masts.
/// The pair loop needs only the score, and so can often do with 32 bits.
pub(super) type Merit = i64;

pub(super) const POINT: Merit = 1 << 17;

const _: () = {
    let limits = Limits::SOLVER;
    let points = limits.max(Field::F) as i64 * limits.max(Field::H) as i64;
    assert!((limits.max(Field::Masts) as i64) < POINT);
    // An unknown ceiling starts at `Merit::MAX`. It must stay above any merit as scores fall.
    assert!(points * (limits.max(Field::MyTowers) as i64) < Merit::MAX / POINT / 4);
};
