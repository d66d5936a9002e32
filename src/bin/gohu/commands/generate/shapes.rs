//! One small generator for each named shape.

use std::cmp::Reverse;

use clap::ValueEnum;
use gohu::{Field, Instance, Limits, Owner};

use super::counts::Counts;
use super::dice::Dice;
use super::site::Site;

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
}

impl Shape {
    pub fn name(self) -> String {
        self.to_possible_value().expect("no shape is hidden").get_name().to_owned()
    }

    pub fn default_counts(self, size: u32) -> Counts {
        // Each of Gohu's towers costs the highest score a point.
        Counts { gohus: if self == Shape::HighestScore { 1 } else { size }, ..Counts::each(size) }
    }

    pub fn is_meant_to_be_dull(self) -> bool {
        matches!(self, Shape::HighestScore | Shape::RemoveAll)
    }

    pub(super) fn build(self, site: Site) -> Instance {
        let size = site.counts.largest();
        // About a fifth of the width, until the contest's limit is reached.
        let tall = CONTEST_H.min(10 * size + 90);
        match self {
            Shape::Random => scattered(site, 50 * size, 1, tall),
            Shape::Sparse => scattered(site, 500 * size, 1, 1_000),
            Shape::Band => scattered(site, 50 * size, tall - tall / 100, tall),
            Shape::AllOverlapping => all_overlapping(site),
            Shape::Nested => nested(site),
            Shape::Ties => ties(site),
            Shape::Comb => comb(site),
            Shape::EdgeValues => edge_values(site),
            Shape::HighestScore => highest_score(site),
            Shape::RemoveAll => remove_all(site),
        }
    }
}

fn scattered(mut site: Site, width: u32, lowest: u32, highest: u32) -> Instance {
    site.add_masts(site.counts.masts, 1..=width, |dice| dice.roll(lowest..=highest));
    let (plots, max_f) = (site.plots(width), site.max_f);
    site.finish(plots, |dice, plot| {
        (dice.roll(1..=max_f), dice.roll(lowest.min(plot.shelter)..=plot.shelter))
    })
}

/// Puts up masts of the greatest height that all overlap. Returns the width that they stand in
/// the middle of.
fn add_overlapping_masts(site: &mut Site) -> u32 {
    let (width, max_h) = (site.counts.largest() * 5 / 2 + 2, site.max_h);
    let margin = width.saturating_sub(2 * max_h).div_ceil(2);
    site.add_masts(site.counts.masts, 1 + margin..=width - margin, |_| max_h);
    width
}

fn all_overlapping(mut site: Site) -> Instance {
    let width = add_overlapping_masts(&mut site);
    let (plots, max_f) = (site.plots(width), site.max_f);
    // In group 1, towers that all touch the skyline would make the best plan all or nothing.
    let slack = if site.masts_on_the_left { width } else { 0 };
    site.finish(plots, |dice, plot| {
        (dice.roll(1..=max_f), plot.shelter - dice.roll(0..=slack.min(plot.shelter - 1)))
    })
}

fn nested(mut site: Site) -> Instance {
    let size = site.counts.largest();
    let highest = site.max_h.min(20 * size);
    site.add_masts(site.counts.masts, size + 1..=2 * size + 1, |dice| dice.roll(1..=highest));
    let (plots, max_f) = (site.plots(3 * size + 2), site.max_f);
    site.finish(plots, |dice, plot| (dice.roll(1..=max_f), dice.roll(1..=plot.shelter)))
}

fn ties(mut site: Site) -> Instance {
    let width = site.counts.largest() * 5 / 2 + 2;
    site.add_masts(site.counts.masts, 1..=width, |dice| dice.roll(1..=7));
    let plots = site.plots(width);
    site.finish(plots, |dice, plot| {
        let any_height = dice.roll(1..=plot.shelter);
        (dice.roll(1..=3), dice.pick(&[any_height, plot.shelter]))
    })
}

fn comb(mut site: Site) -> Instance {
    add_overlapping_masts(&mut site);
    let (mut plots, max_f) = (site.plots(site.towers()), site.max_f);
    let pairs = site.counts.mine.min(site.counts.gohus) as usize;
    let majority = if site.counts.mine > site.counts.gohus { Owner::Me } else { Owner::Gohu };
    for (index, plot) in plots.iter_mut().enumerate() {
        plot.owner = if index < 2 * pairs { [Owner::Me, Owner::Gohu][index % 2] } else { majority };
    }
    let h = plots.iter().map(|plot| plot.shelter).min().unwrap_or(1);
    let level = site.masts_on_the_left;
    site.finish(plots, |_, plot| (max_f, if level { h } else { plot.shelter }))
}

fn edge_values(mut site: Site) -> Instance {
    let (end, max_f, max_h) = (site.last_mast_x(), site.max_f, site.max_h);
    let (masts, width) = (site.counts.masts, 2 * site.counts.largest());
    let inner = masts.saturating_sub(2);
    let extreme = |dice: &mut Dice| dice.pick(&[1, 2, max_h - 1, max_h]);
    site.add_masts(1, end..=end, |_| max_h);
    site.add_masts(masts - inner - 1, 1..=1, |_| max_h);
    site.add_masts(inner / 2, 2..=width, extreme);
    site.add_masts(inner - inner / 2, end - width..=end - 1, extreme);
    let mut plots = site.plots(site.max_x);
    site.stretch_to_the_ends(&mut plots);
    site.finish(plots, |dice, plot| (dice.pick(&[1, max_f]), dice.pick(&[1, plot.shelter])))
}

fn highest_score(mut site: Site) -> Instance {
    let (Counts { mine, gohus, masts }, max_f, max_h) = (site.counts, site.max_f, site.max_h);
    site.add_masts(masts, gohus / 2 + 1..=gohus / 2 + masts, |_| max_h);
    let mut plots = site.plots(site.towers());
    plots.sort_by_key(|plot| Reverse(plot.shelter));
    for (index, plot) in (0..).zip(&mut plots) {
        plot.owner = if index < mine { Owner::Me } else { Owner::Gohu };
    }
    site.finish(
        plots,
        |_, plot| if plot.owner == Owner::Me { (max_f, plot.shelter) } else { (1, 1) },
    )
}

fn remove_all(mut site: Site) -> Instance {
    let width = add_overlapping_masts(&mut site);
    let (plots, max_f) = (site.plots(width), site.max_f);
    site.finish(plots, |dice, plot| match plot.owner {
        Owner::Me => (dice.roll(1..=max_f), 1),
        Owner::Gohu => (max_f, plot.shelter),
    })
}
