//! A crowded scene, as a strip each for the masts, your towers and Gohu's.

use std::cmp::Reverse;

use gohu::Owner;
use svg::node::element::Group;
use svg::Node;

use super::frame::{Frame, XAxis};
use super::plot::Plot;
use super::routes::Routes;
use super::tags::Tags;
use super::{merge, tooltips};
use crate::draw::marks;
use crate::draw::view::{ShownMast, ShownTower, View};

const HEIGHT: f64 = 170.0;
const HEADROOM: f64 = 42.0;

const WIDEST_TOWER: f64 = 4.0;

/// Up to this many kept or removed masts get an aerial and a number each, and damaged towers stand out.
const FEW: usize = 80;
/// How many get a label among more than [`FEW`] masts, and among the towers of a strip.
const GREATEST: usize = 6;

pub fn strips(view: &View, x_axis: &XAxis) -> [Plot; 3] {
    let frame = Frame::new(view, x_axis, HEIGHT);
    let mut routes = Routes::new(view, &frame);
    let mut masts = masts(view, &frame);
    if routes.drop_too_steep(x_axis.width) {
        masts.title += ". To see the drones' routes, zoom in with --from and --to";
    }
    let strip = |Strip { title, objects, tags }| {
        let group = marks::group("thin")
            .add(marks::text(title, (0.0, -HEADROOM - 4.0), "prose bold"))
            .add(routes.shelters())
            .add(frame.axes())
            .add(x_axis.draw(frame.height))
            .add(x_axis.zigzags(frame.height + 6.0))
            .add(objects)
            .add(frame.zigzags())
            .add(routes.lines())
            .add(tags.draw());
        let is_broken = frame.rows.is_broken();
        Plot { group, above: HEADROOM + 22.0, below: frame.height + 24.0, is_broken }
    };
    [masts, towers(view, &frame, Owner::Me), towers(view, &frame, Owner::Gohu)].map(strip)
}

struct Strip<'a> {
    title: String,
    objects: Group,
    tags: Tags<'a>,
}

fn masts<'a>(view: &View, frame: &'a Frame) -> Strip<'a> {
    let [minority, majority] = view.minority_and_majority();
    let mut objects = Group::new();
    objects.append(poles(frame, &majority, !minority.is_empty()));
    objects.append(poles(frame, &minority, false));

    let mut tags = Tags::new(frame, HEADROOM);
    let mut numbered = minority;
    numbered.sort_by_key(|shown| Reverse(shown.mast.h()));
    if numbered.len() > FEW {
        numbered.truncate(GREATEST);
    } else if view.masts.len() <= FEW {
        numbered.extend(majority);
    }
    numbered.iter().for_each(|shown| tags.number(shown));

    let removed = view.masts.iter().filter(|shown| shown.removed).count();
    let title = format!("Masts: {} kept, {removed} removed", view.masts.len() - removed);
    Strip { title, objects, tags }
}

/// Masts that are all kept or all removed. Of those in a pixel, the highest is drawn.
fn poles(frame: &Frame, masts: &[ShownMast], faint: bool) -> Group {
    let x = |shown: &ShownMast| frame.x_axis.x(shown.mast.x());
    let few = masts.len() <= FEW;
    let classes = [(!few).then_some("many"), faint.then_some("faint")];
    let mut group = marks::group(&classes.into_iter().flatten().collect::<Vec<_>>().join(" "));
    for alike in merge::by_pixel(masts, x) {
        let (x, removed) = (merge::snapped(x(&alike[0])), alike[0].removed);
        let extent = frame.extent(0, alike.iter().map(|shown| shown.mast.h()).fold(0, u32::max));
        group.append(marks::pole(removed, x, extent).add(tooltips::masts(alike)));
        if few {
            group.append(marks::aerial(removed, (x, extent.1)));
        }
    }
    group
}

/// Of the towers in a pixel, the highest before the plan is drawn, and the highest after it.
fn towers<'a>(view: &View, frame: &'a Frame, owner: Owner) -> Strip<'a> {
    let x = |shown: &ShownTower| frame.x_axis.x(shown.tower.x());
    let mut towers = view.towers.clone();
    towers.retain(|shown| shown.tower.owner() == owner);
    let pixels: Vec<_> = merge::by_pixel(&towers, x).collect();
    let width = (frame.x_axis.width / 2.0 / pixels.len() as f64).max(frame.x_axis.scale.unit);
    let width = width.ceil().min(WIDEST_TOWER);
    let mut damaged: Vec<_> = towers.iter().filter(|shown| shown.points_lost() > 0).collect();
    damaged.sort_by_key(|shown| Reverse(shown.points_lost()));

    let mut objects = Group::new();
    for alike in pixels {
        let highest = |height: fn(&ShownTower) -> u32| alike.iter().map(height).fold(0, u32::max);
        let (h, left) = (highest(|shown| shown.tower.h()), highest(|shown| shown.left));
        let stands_out = damaged.len() <= FEW && left < h;
        let place = (merge::snapped(x(&alike[0])), if stands_out { WIDEST_TOWER } else { width });
        objects.append(frame.tower(owner, (left, h), place, &[]).add(tooltips::towers(alike)));
    }

    let mut tags = Tags::new(frame, HEADROOM);
    for shown in damaged.iter().take(GREATEST) {
        tags.loss(shown, x(shown), &format!(", beauty {}", shown.tower.f()));
    }
    let whose = if owner == Owner::Me { "Your" } else { "Gohu's" };
    let lost: u64 = damaged.iter().map(|shown| shown.points_lost()).sum();
    let (hit, all) = (damaged.len(), towers.len());
    let title = format!("{whose} towers: {hit} of {all} hit. Points lost: {lost}");
    Strip { title, objects, tags }
}
