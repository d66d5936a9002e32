//! The scene at one moment: before the plan, or after it.

use std::ops::RangeInclusive;

use gohu::{Mast, Owner, Skyline, Tower};
use svg::node::element::{Group, Path, Title, Use};
use svg::Node;

use super::frame::{label, Frame};
use super::{marks, route};
use crate::analysis::{Analysis, Score};

/// The room between the strips of a crowded panel.
pub const STRIP_GAP: f64 = 30.0;

/// Columns this wide have room for the masts' numbers.
const ROOMY_COLUMN: f64 = 24.0;

/// What is in view at one moment.
pub struct Panel {
    pub name: &'static str,
    pub score: Score,
    /// Each with the height that is left of it.
    towers: Vec<(Tower, u32)>,
    /// Each with its number, and whether it is removed.
    masts: Vec<(usize, Mast, bool)>,
    route: Vec<(u32, u32)>,
}

impl Panel {
    pub fn after(analysis: &Analysis, span: &RangeInclusive<u32>) -> Panel {
        let masts = analysis.instance.masts().iter().enumerate();
        let masts = masts.map(|(index, &mast)| (index + 1, mast, analysis.plan.removes(index)));
        Panel {
            name: "After",
            score: analysis.after(),
            towers: analysis.towers().filter(|(tower, _)| span.contains(&tower.x())).collect(),
            masts: masts.filter(|(_, mast, _)| span.contains(&mast.x())).collect(),
            route: route::corners(analysis.outcome.skyline(), span),
        }
    }

    /// The towers and masts of `after`, whole and standing.
    pub fn before(after: &Panel, analysis: &Analysis, span: &RangeInclusive<u32>) -> Panel {
        Panel {
            name: "Before",
            score: analysis.before(),
            towers: after.towers.iter().map(|&(tower, _)| (tower, tower.h())).collect(),
            masts: after.masts.iter().map(|&(number, mast, _)| (number, mast, false)).collect(),
            route: route::corners(&Skyline::new(analysis.instance.masts().iter().copied()), span),
        }
    }

    pub fn objects(&self) -> usize {
        self.towers.len() + self.masts.len()
    }

    pub fn highest_row(&self) -> u32 {
        let towers = self.towers.iter().map(|(tower, _)| tower.h());
        towers.chain(self.route.iter().map(|&(_, row)| row)).max().unwrap_or(1)
    }

    fn drones(&self, frame: &Frame) -> Path {
        marks::drones(self.route.iter().map(|&(x, row)| (frame.x(x), frame.middle(row))))
    }

    /// Everything in one frame, as in the statement.
    pub fn together(&self, frame: &Frame) -> Group {
        let mut group = Group::new().add(frame.axes(true));
        let width = (frame.column_width() * 0.62).clamp(5.0, 40.0);
        for &(tower, left) in &self.towers {
            let mut shape = Group::new().add(tower_tooltip(tower, left));
            for (lost, low, high) in [(true, left, tower.h()), (false, 0, left)] {
                if low < high {
                    let bricks = if frame.shows_bricks() { high - low } else { 1 };
                    let heights = (frame.top(low), frame.top(high));
                    shape.append(marks::stack(
                        tower.owner(),
                        lost,
                        frame.x(tower.x()),
                        width,
                        heights,
                        bricks,
                    ));
                }
            }
            group.append(shape);
        }
        for &(number, mast, removed) in &self.masts {
            let (x, heights) = (frame.x(mast.x()), (frame.height, frame.top(mast.h())));
            let mut shape = Group::new().add(mast_tooltip(number, mast, removed));
            if frame.column_width() >= ROOMY_COLUMN && frame.shows_bricks() {
                // Above the drones, where a standing mast lifts them.
                let drone_row = Skyline::new([mast]).drone_row(mast.x());
                let y = if removed { heights.1 - 9.0 } else { frame.middle(drone_row) - 6.0 };
                shape = shape.add(marks::halo(x, heights)).add(label(
                    format!("#{number}"),
                    x,
                    y,
                    "tick mid",
                ));
            }
            group.append(marks::mast(removed, x, heights).into_iter().fold(shape, Group::add));
        }
        group.add(self.drones(frame))
    }

    /// A strip each for the masts, your towers and Gohu's, where they would hide each other.
    pub fn in_strips(&self, frame: &Frame) -> Group {
        let towers = |owner, class| {
            let owned = self.towers.iter().filter(|(tower, _)| tower.owner() == owner);
            owned.fold(Group::new().set("class", class), |group, &(tower, left)| {
                group.add(tower_needle(frame, tower, left))
            })
        };
        let masts = |gone: bool, class| {
            let chosen = self.masts.iter().filter(|&&(.., removed)| removed == gone);
            chosen.fold(Group::new().set("class", class), |group, &(number, mast, _)| {
                let needle = marks::needle(frame.x(mast.x()), (frame.height, frame.top(mast.h())));
                group.add(needle.add(mast_tooltip(number, mast, gone)))
            })
        };
        let strips = [
            ("masts", Group::new().add(masts(true, "r")).add(masts(false, "k"))),
            ("your towers", towers(Owner::Me, "a")),
            ("Gohu's towers", towers(Owner::Gohu, "b")),
        ];

        let needle_width = (1.2 * frame.width / self.objects() as f64).clamp(0.4, 3.0);
        // A path that zigzags every few pixels would paint over everything.
        let climbs = self.route.windows(2).map(|pair| f64::from(pair[0].1.abs_diff(pair[1].1)));
        let tangled = climbs.sum::<f64>() * frame.row_height() > 16.0 * frame.width;
        let path_class = if tangled { "drones faint" } else { "drones thin" };
        let mut group = Group::new();
        for (index, (name, needles)) in (0u8..).zip(strips) {
            let mut strip = Group::new()
                .set(
                    "transform",
                    format!("translate(0 {})", f64::from(index) * (frame.height + STRIP_GAP)),
                )
                .add(frame.axes(index == 2))
                .add(label(name, 4.0, -8.0, "tick name"))
                .add(needles.set("stroke-width", format!("{needle_width:.2}")));
            match index {
                0 => strip.append(self.drones(frame).set("id", self.name).set("class", path_class)),
                _ => strip.append(Use::new().set("href", format!("#{}", self.name))),
            }
            group.append(strip);
        }
        group
    }
}

fn tower_needle(frame: &Frame, tower: Tower, left: u32) -> Box<dyn Node> {
    let needle = |low, high| marks::needle(frame.x(tower.x()), (frame.top(low), frame.top(high)));
    let (tooltip, ghost) = (tower_tooltip(tower, left), needle(left, tower.h()).set("class", "l"));
    match left {
        0 => ghost.add(tooltip).into(),
        _ if left == tower.h() => needle(0, left).add(tooltip).into(),
        _ => Group::new().add(tooltip).add(ghost).add(needle(0, left)).into(),
    }
}

fn tower_tooltip(tower: Tower, left: u32) -> Title {
    let owner = if tower.owner() == Owner::Me { "Your" } else { "Gohu's" };
    let cut = if left < tower.h() { format!(" → {left}") } else { String::new() };
    Title::new(format!("{owner} tower: x {}, f {}, h {}{cut}", tower.x(), tower.f(), tower.h()))
}

fn mast_tooltip(number: usize, mast: Mast, removed: bool) -> Title {
    let state = if removed { ", removed" } else { "" };
    Title::new(format!("Mast {number}: x {}, h {}{state}", mast.x(), mast.h()))
}
