//! What a seed decides about a mixed input. Each choice is made apart from the others.
//!
//! A value that stands twice in a list is twice as likely.

use crate::generate::rng::Rng;
use crate::generate::shapes::Shape::{self, *};

/// The shapes that stay narrow at a small size. They hold the most ties.
pub const CRAMPED: [Shape; 8] = [Ties, Ties, Ties, AnyScale, AnyScale, AnyScale, Nested, Fans];

const OTHER_SHAPES: [Shape; 18] = [
    Random,
    Sparse,
    Band,
    AllOverlapping,
    Comb,
    EdgeValues,
    HighestScore,
    RemoveAll,
    Wide,
    LineEnds,
    Rims,
    Outskirts,
    Blocks,
    Blocks,
    FarBack,
    Valleys,
    BreakEven,
    Camps,
];

/// How many scenes make up the input, and where they stand.
#[derive(Clone, Copy, PartialEq)]
pub enum Join {
    Alone,
    SideBySide,
    Overlapping,
    /// A row of small scenes. A wrong profit in any one of them shows in the sum.
    Many,
}

/// Where the masts stand, seen from the towers.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Among,
    Left,
    /// All masts but the last are on the left, which a careless test takes for group 1.
    AlmostLeft,
    Both,
}

/// Masts that the shape does not have.
#[derive(Clone, Copy, PartialEq)]
pub enum Added {
    None,
    Inside,
    OnTowers,
    Beside,
    Above,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Spots {
    Unchanged,
    /// Towers stand on the masts, at their rims, and where their slopes cross.
    Landmarks,
    /// Your towers stand on the masts, so that most masts are needed.
    Tops,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Owners {
    Unchanged,
    Swapped,
    /// One owner's towers stand in a row, with the other's on one or both sides.
    InARow,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Beauties {
    Unchanged,
    /// Both owners have about as many points, however many towers they have.
    Balanced,
    Equal,
    /// One owner has the least beauty, and the other the greatest.
    Lopsided,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Heights {
    Unchanged,
    /// Your towers fit under some of the masts, and Gohu's only under all.
    Planted,
    Skyline,
    /// A brick or two for one owner or both. The other's towers reach the skyline.
    Low,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Resize {
    Unchanged,
    Lifted,
    Stretched,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Alignment {
    LeftEnd,
    RightEnd,
    Anywhere,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Shuffled,
    Rising,
    Falling,
    ByHeight,
    /// Each of the three lists has an order of its own.
    Varied,
}

#[derive(Clone, Copy)]
pub struct Choices {
    pub shape: Shape,
    pub join: Join,
    pub side: Side,
    pub mirrored: bool,
    pub added: Added,
    pub spots: Spots,
    pub owners: Owners,
    pub beauties: Beauties,
    pub heights: Heights,
    pub resize: Resize,
    pub alignment: Alignment,
    pub order: Order,
}

impl Choices {
    pub fn of(seed: u64, masts_on_the_left: bool) -> Choices {
        // A stream of its own, so that the details do not follow the choices.
        let choices = Choices::random(&mut Rng::new(!seed));
        match masts_on_the_left {
            true => Choices { side: Side::Left, mirrored: false, ..choices },
            false => choices,
        }
    }

    pub fn random(rng: &mut Rng) -> Choices {
        let shapes = rng.pick(&[&CRAMPED[..], &OTHER_SHAPES]);
        Choices {
            shape: rng.pick(shapes),
            join: {
                use Join::*;
                rng.pick(&[Alone, Alone, Alone, SideBySide, Overlapping, Many])
            },
            side: {
                use Side::*;
                if rng.one_in(4) {
                    rng.pick(&[Left, AlmostLeft, Both])
                } else {
                    Among
                }
            },
            mirrored: rng.one_in(2),
            added: {
                use Added::*;
                rng.pick(&[None, None, None, Inside, Inside, OnTowers, Beside, Above])
            },
            spots: rng.pick(&[Spots::Unchanged, Spots::Landmarks, Spots::Tops]),
            owners: {
                use Owners::*;
                rng.pick(&[Unchanged, Unchanged, Unchanged, Swapped, InARow])
            },
            beauties: {
                use Beauties::*;
                rng.pick(&[Unchanged, Unchanged, Unchanged, Balanced, Balanced, Equal, Lopsided])
            },
            heights: {
                use Heights::*;
                rng.pick(&[Unchanged, Unchanged, Unchanged, Planted, Planted, Skyline, Low])
            },
            resize: {
                use Resize::*;
                rng.pick(&[Unchanged, Unchanged, Unchanged, Lifted, Stretched])
            },
            alignment: rng.pick(&[Alignment::LeftEnd, Alignment::RightEnd, Alignment::Anywhere]),
            order: {
                use Order::*;
                rng.pick(&[Shuffled, Shuffled, Rising, Falling, ByHeight, Varied, Varied])
            },
        }
    }

    /// Each choice but the shape, as a number below 8.
    pub fn twists(self) -> [u8; 11] {
        [
            self.join as u8,
            self.side as u8,
            self.mirrored.into(),
            self.added as u8,
            self.spots as u8,
            self.owners as u8,
            self.beauties as u8,
            self.heights as u8,
            self.resize as u8,
            self.alignment as u8,
            self.order as u8,
        ]
    }
}
