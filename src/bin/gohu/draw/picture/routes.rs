//! The drones' routes before and after the plan, and the shelter under each.

use svg::node::element::Group;

use super::frame::Frame;
use crate::draw::marks::{self, Point};
use crate::draw::view::View;

/// A route that climbs and sinks more pixels than this for each one that it advances is left out.
const STEEPEST: f64 = 24.0;

pub struct Routes {
    /// The points of each route, with its CSS class.
    drawn: Vec<(Vec<Point>, &'static str)>,
    ground: f64,
}

impl Routes {
    pub fn new(view: &View, frame: &Frame) -> Routes {
        let drawn = [(&view.route_before, "before"), (&view.route_after, "after")];
        let drawn = drawn.map(|(corners, moment)| (frame.route(corners), moment)).into();
        Routes { drawn, ground: frame.height }
    }

    /// Leaves out any route that would paint over everything, and tells whether there was one.
    pub fn drop_too_steep(&mut self, width: f64) -> bool {
        let climb = |leg: &[Point]| (leg[0].1 - leg[1].1).abs();
        self.drawn
            .retain(|(points, _)| points.windows(2).map(climb).sum::<f64>() <= STEEPEST * width);
        self.drawn.len() < 2
    }

    /// What stays visible of the first route's shelter is the shelter that the plan gives up.
    pub fn shelters(&self) -> Group {
        self.drawn.iter().fold(Group::new(), |group, (points, moment)| {
            group.add(marks::area(points, self.ground, &format!("shelter {moment}")))
        })
    }

    pub fn lines(&self) -> Group {
        self.drawn.iter().fold(Group::new(), |group, (points, moment)| {
            group.add(marks::line(points.iter().copied(), &format!("route {moment}")))
        })
    }
}
