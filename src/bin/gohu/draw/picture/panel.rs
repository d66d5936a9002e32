//! The whole scene in one panel, with each tower on its own and its beauty beneath it.

use std::cmp::Reverse;

use svg::node::element::Group;
use svg::Node;

use super::captions::Captions;
use super::frame::{Frame, XAxis};
use super::plot::Plot;
use super::routes::Routes;
use super::spread::{longest_move, spread};
use super::tags::Tags;
use super::tooltips;
use crate::draw::marks;
use crate::draw::sizes::SIZES;
use crate::draw::view::{ShownMast, ShownTower, View};

const HEIGHT: f64 = 420.0;

/// Any scene of this many objects is readable in one panel.
const FEW: usize = 48;
/// More masts than this are a fence in front of the towers.
const MOST_MASTS: usize = 100;
/// A tower may be drawn this far from its position, to stay clear of its neighbours.
const LONGEST_MOVE: f64 = 14.0;
/// Up to this many losses are written at their towers. More are written below the ground.
const FEW_LOSSES: usize = 10;

/// The panel, unless the scene is too crowded for it.
pub fn panel(view: &View, x_axis: &XAxis) -> Option<Plot> {
    let least_width = (x_axis.width / 3.0 / view.objects() as f64).clamp(6.0, 16.0);
    let width = (x_axis.scale.unit * 0.6).clamp(least_width, 48.0);
    let wishes: Vec<_> = view.towers.iter().map(|shown| x_axis.x(shown.tower.x())).collect();
    let xs = spread(&wishes, width + 1.5, x_axis.width)?;
    let fits = view.masts.len() <= MOST_MASTS && longest_move(&wishes, &xs) <= LONGEST_MOVE;
    if !fits && view.objects() > FEW {
        return None;
    }
    let damaged_at = |xs: &[f64]| {
        let placed = view.towers.iter().zip(xs.iter().copied());
        placed.filter(|(shown, _)| shown.points_lost() > 0).collect::<Vec<_>>()
    };
    let mut damaged = damaged_at(&xs);
    let mut captions = Captions::new(x_axis.width);
    let all = view.towers.iter().zip(xs.iter().copied());
    let beauties = captions.add("beauty", all, |shown| shown.tower.f().to_string())?;
    if damaged.len() > FEW_LOSSES {
        captions
            .add("points", damaged_at(&beauties), |shown| format!("−{}", shown.points_lost()))?;
        damaged.clear();
    }

    let frame = Frame::new(view, x_axis, HEIGHT);
    let routes = Routes::new(view, &frame);
    let bottom = frame.height + captions.depth;
    let mut group = Group::new()
        .add(routes.shelters())
        .add(marks::rectangle((0.0, frame.height), x_axis.width, captions.depth, "ground"))
        .add(frame.axes())
        .add(x_axis.draw(bottom))
        .add(x_axis.zigzags(bottom + 6.0))
        .add(marks::moved((0.0, frame.height)).add(captions.group));
    let joints = joints(&frame);
    for (&shown, &x) in view.towers.iter().zip(&xs) {
        let ShownTower { tower, left } = shown;
        let bricks = frame.tower(tower.owner(), (left, tower.h()), (x, width), &joints);
        group.append(bricks.add(tooltips::towers(&[shown])));
    }
    let [minority, majority] = view.minority_and_majority();
    for shown in majority.iter().chain(&minority) {
        group.append(mast(&frame, shown, width));
    }

    let headroom = if view.objects() > 12 { 60.0 } else { 30.0 };
    let mut tags = Tags::new(&frame, headroom);
    minority.iter().for_each(|shown| tags.spare(shown));
    damaged.sort_by_key(|(shown, _)| Reverse(shown.points_lost()));
    minority.iter().for_each(|shown| tags.number(shown));
    damaged.into_iter().for_each(|(shown, x)| tags.loss(shown, x, ""));
    majority.iter().for_each(|shown| tags.number(shown));

    let group = group.add(frame.zigzags()).add(routes.lines()).add(tags.draw());
    let is_broken = frame.rows.is_broken();
    Some(Plot { group, above: headroom, below: bottom + 24.0, is_broken })
}

/// The rows in view that get a line on top, to show single bricks.
fn joints(frame: &Frame) -> Vec<u32> {
    let segments = frame.rows.segments().iter().filter(|_| frame.rows.unit >= SIZES.smallest_brick);
    segments.flat_map(|segment| segment.values.start() - 1..=*segment.values.end()).collect()
}

fn mast(frame: &Frame, shown: &ShownMast, tower_width: f64) -> Group {
    let (x, (bottom, top)) = (frame.x_axis.x(shown.mast.x()), frame.extent(0, shown.mast.h()));
    let mut group = Group::new().add(tooltips::masts(&[*shown]));
    // A white edge sets a mast off from a tower behind it, but would hide a slim one.
    if tower_width >= 16.0 {
        group.append(marks::line([(x, bottom - 1.0), (x, top)], "halo"));
    }
    group
        .add(marks::pole(shown.removed, x, (bottom, top)))
        .add(marks::aerial(shown.removed, (x, top)))
}
