//! The named shapes.

use clap::ValueEnum;

use super::counts::Counts;
use super::rng::Rng;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Shape {
    /// Any heights; a mast overlaps up to a few hundred others
    Random,
    /// Masts far apart, each overlapping only a few
    Sparse,
    /// A long stretch of tall masts that overlap in part
    Band,
    /// Equal masts that all overlap
    AllOverlapping,
    /// Masts that stand inside one another
    Nested,
    /// Cramped, low and plain, so that feet, tops and profits coincide
    Ties,
    /// Equal towers with alternating owners: almost every plan ties
    Comb,
    /// The least and the greatest x, f and h
    EdgeValues,
    /// The highest score, reached only by keeping every mast
    HighestScore,
    /// Every mast helps Gohu more, so all must go
    RemoveAll,
    /// Any x and any h that the limits allow
    Wide,
    /// Many masts share a left foot, and many a right foot
    Fans,
    /// Ties at the right end of the line, or at full height
    EdgeTies,
    /// Needed masts at and next to both ends of the line
    LineEnds,
    /// Tallest masts that just touch, with towers at the rims
    Rims,
    /// The best plan cuts down the first tower and the last
    Outskirts,
    /// A solid block of towers each, for huge totals
    Blocks,
    /// Two needed masts with decoys between them
    FarBack,
    /// Masts that pay only all together, and ones that never do
    Valleys,
    /// A best plan that stands at 0 or -1 until its last mast
    BreakEven,
    /// All towers between two camps of masts: slow if cubic
    Camps,
    /// Pairs of towers under evenly spread masts: the slowest for gohu
    Slowest,
    /// Any density and any heights, from cramped to wide
    AnyScale,
    /// Any other shapes, joined and twisted, with any counts
    Mixed,
}

impl Shape {
    pub fn name(self) -> String {
        self.to_possible_value().expect("no shape is hidden").get_name().to_owned()
    }

    pub fn default_counts(self, most: u32, seed: u64) -> Counts {
        match self {
            // Each of Gohu's towers costs the highest score a point.
            Shape::HighestScore => Counts { gohus: 1, ..Counts::each(most) },
            Shape::Mixed => Counts::random(&mut Rng::new(seed), most),
            _ => Counts::each(most),
        }
    }

    /// Whether the shape's best plan is set by design, so that drawing it again would not help.
    pub fn is_planned(self) -> bool {
        use Shape::*;
        let scenery = [
            Random,
            Sparse,
            Band,
            AllOverlapping,
            Nested,
            Ties,
            Comb,
            EdgeValues,
            Wide,
            Fans,
            EdgeTies,
            AnyScale,
        ];
        !scenery.contains(&self)
    }
}
