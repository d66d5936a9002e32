//! A plot area: from columns and rows to pixels, and its axes.

use std::fmt;
use std::ops::RangeInclusive;

use svg::node::element::{Group, Path, Text};

/// Cells at least this large show single bricks.
const SMALLEST_BRICK: f64 = 6.0;

/// Keeps the outermost towers clear of the axis.
const INSET: f64 = 6.0;

/// A length in pixels, written with no more digits than a screen can show.
#[derive(Clone, Copy)]
pub struct Px(pub f64);

impl fmt::Display for Px {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", (self.0 * 10.0).round() / 10.0)
    }
}

pub fn label(text: impl Into<String>, x: f64, y: f64, class: &str) -> Text {
    Text::new(text).set("x", Px(x).to_string()).set("y", Px(y).to_string()).set("class", class)
}

pub fn path(data: String, class: &str) -> Path {
    Path::new().set("d", data).set("class", class)
}

/// Its top left corner is at the origin. Row `r` fills the heights from `r − 1` to `r`.
#[derive(Clone)]
pub struct Frame {
    pub span: RangeInclusive<u32>,
    pub rows: u32,
    pub width: f64,
    pub height: f64,
}

impl Frame {
    pub fn columns(&self) -> u32 {
        self.span.end() - self.span.start() + 1
    }

    pub fn column_width(&self) -> f64 {
        (self.width - 2.0 * INSET) / f64::from(self.columns())
    }

    pub fn row_height(&self) -> f64 {
        self.height / f64::from(self.rows)
    }

    pub fn shows_bricks(&self) -> bool {
        self.column_width().min(self.row_height()) >= SMALLEST_BRICK
    }

    /// The middle of column `x`.
    pub fn x(&self, x: u32) -> f64 {
        INSET + (f64::from(x - self.span.start()) + 0.5) * self.column_width()
    }

    /// The top of `row`.
    pub fn top(&self, row: u32) -> f64 {
        self.height - f64::from(row) * self.row_height()
    }

    pub fn middle(&self, row: u32) -> f64 {
        self.top(row) + self.row_height() / 2.0
    }

    /// The ground, the rows' numbers and grid, and with `positions` the columns' numbers.
    pub fn axes(&self, positions: bool) -> Group {
        let (width, height) = (Px(self.width), Px(self.height));
        let (mut labels, mut grid, mut lines) =
            (Vec::new(), String::new(), format!("M0 0V{height}H{width}"));
        for row in ticks(&(1..=self.rows), self.row_height(), 24.0) {
            labels.push(label(row.to_string(), -7.0, self.middle(row) + 4.0, "tick end"));
            grid += &format!("M0 {}H{width}", Px(self.middle(row)));
        }
        let room = 16.0 + 9.0 * self.span.end().to_string().len() as f64;
        for x in ticks(&self.span, self.column_width(), room) {
            lines += &format!("M{} {height}v4", Px(self.x(x)));
            labels.extend(
                positions.then(|| label(x.to_string(), self.x(x), self.height + 18.0, "tick mid")),
            );
        }
        labels.extend(
            positions
                .then(|| label("position x", self.width / 2.0, self.height + 36.0, "tick mid")),
        );
        labels.push(label("row", -7.0, -8.0, "tick end"));
        labels
            .into_iter()
            .fold(Group::new().add(path(grid, "grid")).add(path(lines, "axis")), Group::add)
    }
}

/// The round numbers in `range`, at least `room` pixels apart when one unit takes `unit` pixels.
fn ticks(range: &RangeInclusive<u32>, unit: f64, room: f64) -> impl Iterator<Item = u32> {
    let mut steps = (0..=9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    let step = steps.find(|&step| step as f64 * unit >= room).unwrap_or(u32::MAX.into());
    let (start, end) = (u64::from(*range.start()), u64::from(*range.end()));
    (start.div_ceil(step)..=end / step).map(move |count| (count * step) as u32)
}
