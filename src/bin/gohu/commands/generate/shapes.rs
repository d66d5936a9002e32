//! The named shapes, and the generator of each.

use clap::ValueEnum;
use gohu::{Field, Instance, Limits};

use super::counts::Counts;
use super::scenery::{self, scattered};
use super::site::Site;
use super::traps;

/// Shapes that keep their density as they grow use no greater heights than the contest.
const CONTEST_H: u32 = *Limits::CONTEST.range(Field::H).end();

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
    /// Twin towers under evenly spread masts: the slowest for gohu
    Slowest,
}

impl Shape {
    pub fn name(self) -> String {
        self.to_possible_value().expect("no shape is hidden").get_name().to_owned()
    }

    pub fn default_counts(self, size: u32) -> Counts {
        // Each of Gohu's towers costs the highest score a point.
        Counts { gohus: if self == Shape::HighestScore { 1 } else { size }, ..Counts::each(size) }
    }

    /// Whether its best plan is what it is by design, so that drawing it again would not help.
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
        ];
        !scenery.contains(&self)
    }

    pub(super) fn build(self, site: Site) -> Instance {
        let (size, max_x, max_h) = (site.counts.largest(), site.max_x, site.max_h);
        // About a fifth of the width, until the contest's limit is reached.
        let tall = CONTEST_H.min(10 * size + 90);
        match self {
            Shape::Random => scattered(site, 50 * size, 1, tall),
            Shape::Sparse => scattered(site, 500 * size, 1, 1_000),
            Shape::Band => scattered(site, 50 * size, tall - tall / 100, tall),
            Shape::AllOverlapping => scenery::all_overlapping(site),
            Shape::Nested => scenery::nested(site),
            Shape::Ties => scenery::ties(site),
            Shape::Comb => scenery::comb(site),
            Shape::EdgeValues => scenery::edge_values(site),
            Shape::HighestScore => scenery::highest_score(site),
            Shape::RemoveAll => scenery::remove_all(site),
            Shape::Wide => scattered(site, max_x, 1, max_h),
            Shape::Fans => scenery::fans(site),
            Shape::EdgeTies => scenery::edge_ties(site),
            Shape::LineEnds => traps::line_ends(site),
            Shape::Rims => traps::rims(site),
            Shape::Outskirts => traps::outskirts(site),
            Shape::Blocks => traps::blocks(site),
            Shape::FarBack => traps::far_back(site),
            Shape::Valleys => traps::valleys(site),
            Shape::BreakEven => traps::break_even(site),
            Shape::Slowest => traps::slowest(site),
            Shape::Camps => traps::camps(site),
        }
    }
}
