//! A plot area: from positions and rows to pixels, and its axes.

use gohu::Owner;
use svg::node::element::Group;
use svg::Node;

use crate::draw::marks::{self, Point, Px};
use crate::draw::scale::Scale;
use crate::draw::view::View;

/// Keeps the outermost towers clear of the frame's sides.
const INSET: f64 = 10.0;

/// The horizontal axis, which all plots of a picture share.
pub struct XAxis {
    pub scale: Scale,
    pub width: f64,
}

impl XAxis {
    pub fn new(view: &View, width: f64) -> XAxis {
        XAxis { scale: Scale::of_positions(view, width - 2.0 * INSET), width }
    }

    /// The middle of column `x`.
    pub fn x(&self, x: impl Into<f64>) -> f64 {
        INSET + self.scale.at(x)
    }

    /// The data of a path across the whole width, at height `y`.
    pub fn across(&self, y: f64) -> String {
        format!("M0 {}H{}", Px(y), self.width)
    }

    /// The positions' numbers, below a line at height `y`.
    pub fn draw(&self, y: f64) -> Group {
        let last = self.scale.segments().last().map_or(0, |segment| *segment.values.end());
        let mut axis = Group::new().add(marks::text("x", (-36.0, y + 18.0), "tick end"));
        let mut lines = self.across(y);
        for x in self.scale.ticks(marks::text_width(&last.to_string()) + 24.0) {
            lines += &format!("M{} {}v4", Px(self.x(x)), Px(y));
            axis.append(marks::text(x.to_string(), (self.x(x), y + 18.0), "tick mid"));
        }
        axis.add(marks::path(lines, "axis"))
    }

    /// A zigzag at each break, from the height 0 down to `bottom`.
    pub fn zigzags(&self, bottom: f64) -> Group {
        let zigzags =
            self.scale.breaks().map(|at| zigzag(bottom).map(move |(y, x)| (INSET + at + x, y)));
        zigzags.map(|zigzag| marks::line(zigzag, "gap")).fold(Group::new(), Group::add)
    }
}

/// The outline of a zigzag band, as pairs of a distance along it and one across it.
fn zigzag(length: f64) -> impl Iterator<Item = Point> {
    let teeth = (length / 8.0).ceil() as u32;
    let corner = move |tooth: u32, side: f64| {
        (length * f64::from(tooth) / f64::from(teeth), side + 2.0 * f64::from(tooth % 2) - 1.0)
    };
    let out = (0..=teeth).map(move |tooth| corner(tooth, -2.0));
    out.chain((0..=teeth).rev().map(move |tooth| corner(tooth, 2.0)))
}

/// A plot area with its top left corner at the origin. Row `r` holds the `r`th brick from the
/// ground.
pub struct Frame<'a> {
    pub x_axis: &'a XAxis,
    pub rows: Scale,
    pub height: f64,
}

impl<'a> Frame<'a> {
    /// A frame that is at most `height` high, and lower for a scene of few rows.
    pub fn new(view: &View, x_axis: &'a XAxis, height: f64) -> Frame<'a> {
        let highest = view.landmarks().map(|(_, row)| row).fold(1, u32::max);
        let height = height.min(60.0 + 32.0 * f64::from(highest));
        Frame { x_axis, rows: Scale::of_rows(view, height), height }
    }

    pub fn middle(&self, row: impl Into<f64>) -> f64 {
        self.height - self.rows.at(row)
    }

    pub fn top(&self, row: u32) -> f64 {
        self.middle(f64::from(row) + 0.5)
    }

    /// The bottom and top of the bricks above row `low`, up to row `high`. Even one stays visible.
    pub fn extent(&self, low: u32, high: u32) -> (f64, f64) {
        (self.top(low), self.top(high).min(self.top(low) - 1.5))
    }

    /// A tower of height `h`, of which `left` stands. `place` is its pixel and its width, and
    /// `joints` are the rows with a line on top.
    pub fn tower(
        &self,
        owner: Owner,
        (left, h): (u32, u32),
        place: (f64, f64),
        joints: &[u32],
    ) -> Group {
        let parts =
            [(true, left, h), (false, 0, left)].into_iter().filter(|(_, low, high)| low < high);
        parts.fold(Group::new(), |group, (lost, low, high)| {
            let inside = joints.iter().filter(|&&row| low < row && row < high);
            let lines = inside.map(|&row| self.top(row));
            group.add(marks::bricks(owner, lost, place, self.extent(low, high), lines))
        })
    }

    /// The line through `corners`, bent where it enters or leaves a break of either axis.
    pub fn route(&self, corners: &[(u32, u32)]) -> Vec<Point> {
        let exact = |(x, row): (u32, u32)| (f64::from(x), f64::from(row));
        let mut points = vec![exact(corners[0])];
        for pair in corners.windows(2) {
            let ((x0, row0), (x1, row1)) = (exact(pair[0]), exact(pair[1]));
            let bends =
                crossings(&self.x_axis.scale, x0, x1).chain(crossings(&self.rows, row0, row1));
            let mut shares: Vec<_> = bends.chain([1.0]).collect();
            shares.sort_by(f64::total_cmp);
            points.extend(shares.iter().map(|t| (x0 + t * (x1 - x0), row0 + t * (row1 - row0))));
        }
        let pixels = points.into_iter().map(|(x, row)| (self.x_axis.x(x), self.middle(row)));
        super::merge::line(&pixels.collect::<Vec<_>>())
    }

    /// The rows' numbers and grid, and the ground.
    pub fn axes(&self) -> Group {
        let (mut axes, mut grid) = (Group::new(), String::new());
        for row in self.rows.ticks(26.0) {
            axes.append(marks::text(row.to_string(), (-8.0, self.middle(row) + 4.0), "tick end"));
            grid += &self.x_axis.across(self.middle(row));
        }
        axes.add(marks::text("row", (-8.0, -12.0), "tick end")).add(marks::path(grid, "grid")).add(
            marks::line([(0.0, 0.0), (0.0, self.height), (self.x_axis.width, self.height)], "axis"),
        )
    }

    /// A zigzag at each break in the rows.
    pub fn zigzags(&self) -> Group {
        let across =
            |at| zigzag(self.x_axis.width + 6.0).map(move |(x, y)| (x - 6.0, self.height - at + y));
        self.rows.breaks().map(|at| marks::line(across(at), "gap")).fold(Group::new(), Group::add)
    }
}

/// The shares of the way from `from` to `to` at which `scale` bends.
fn crossings(scale: &Scale, from: f64, to: f64) -> impl Iterator<Item = f64> + '_ {
    let shares = scale.knots().iter().map(move |(value, _)| (value - from) / (to - from));
    shares.filter(|&share| 0.0 < share && share < 1.0)
}
