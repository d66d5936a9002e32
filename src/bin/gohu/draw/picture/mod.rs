//! The SVG: a heading, and under it one panel or three strips, and the running gain.

mod captions;
mod frame;
mod gain;
mod heading;
mod merge;
mod panel;
mod plot;
mod routes;
mod spread;
mod strips;
mod tags;
mod tooltips;

use std::ops::RangeInclusive;

use svg::node::element::{Group, Rectangle};
use svg::{Document, Node};

use super::marks;
use super::view::View;
use crate::plan::{headline, Analysis};
use frame::XAxis;
use plot::Plot;

/// The margin left of the heading.
const EDGE: f64 = 20.0;
/// The margin left of the plots, for the numbers on their axes.
const LEFT: f64 = 62.0;
const RIGHT: f64 = 38.0;

/// The eye can add up the losses in a scene of this many towers, with no plot of the gain.
const FEW_TOWERS: usize = 12;

pub fn picture(analysis: &Analysis, span: RangeInclusive<u32>) -> String {
    let view = View::new(analysis, span);
    // A narrower picture keeps its text larger where it is scaled to fit a page.
    let is_small =
        analysis.instance.towers().len().max(analysis.instance.masts().len()) <= FEW_TOWERS;
    let width = if is_small { 1000.0 } else { 1200.0 };
    let x_axis = XAxis::new(&view, width - LEFT - RIGHT);
    let mut plots = match panel::panel(&view, &x_axis) {
        Some(panel) => vec![panel],
        None => strips::strips(&view, &x_axis).into(),
    };
    let is_crowded = plots.len() > 1 || view.towers.len() > FEW_TOWERS;
    if is_crowded && view.towers.iter().any(|shown| shown.points_lost() > 0) {
        plots.push(gain::plot(&view, &x_axis));
    }

    let is_broken = x_axis.scale.is_broken() || plots.iter().any(|plot| plot.is_broken);
    let (heading, mut y) = heading::heading(analysis, &view.span, is_broken, width - 2.0 * EDGE);
    let mut body = Group::new().add(marks::moved((EDGE, 0.0)).add(heading));
    for Plot { group, above, below, .. } in plots {
        body.append(marks::moved((LEFT, (y + above).round())).add(group));
        y += above + below;
    }
    let height = (y + 10.0).ceil();
    let document = Document::new()
        .set("viewBox", (0, 0, width, height))
        .set("width", width)
        .set("height", height)
        .set("role", "img")
        .set("aria-label", headline(analysis))
        .add(marks::definitions())
        .add(Rectangle::new().set("width", width).set("height", height).set("fill", "white"))
        .add(body);
    format!("{document}\n")
}
