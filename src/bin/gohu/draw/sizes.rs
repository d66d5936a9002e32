//! The sizes that the picture and the page share. The page's script gets them with its data.

use serde::Serialize;

/// Lengths are in pixels.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Sizes {
    /// A *tag* is a label on a small plate.
    pub tag_height: f64,
    /// How many heights above its object a tag may take, and the step from one to the next.
    pub tag_tiers: u8,
    pub tier_step: f64,
    /// The width of a digit and of most letters, in the font of `marks.css`.
    pub letter_width: f64,
    /// Rows at least this high show single bricks.
    pub smallest_brick: f64,
}

pub const SIZES: Sizes = Sizes {
    tag_height: 15.0,
    tag_tiers: 4,
    tier_step: 17.0,
    letter_width: 7.7,
    smallest_brick: 6.0,
};
