//! The shapes of towers, masts and routes, in pixels. `marks.css` gives them their colours.

use std::fmt;

use gohu::Owner;
use svg::node::element::{Definitions, Group, Path, Pattern, Rectangle, Style, Text};

use super::sizes::SIZES;

pub type Point = (f64, f64);

/// A length in pixels, written with no more digits than a screen can show.
#[derive(Clone, Copy)]
pub struct Px(pub f64);

impl fmt::Display for Px {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", (self.0 * 10.0).round() / 10.0)
    }
}

impl From<Px> for svg::node::Value {
    fn from(length: Px) -> Self {
        length.to_string().into()
    }
}

pub fn definitions() -> Definitions {
    let stripe =
        |width, colour| Rectangle::new().set("width", width).set("height", 6).set("fill", colour);
    let hatch = Pattern::new()
        .set("id", "hatch")
        .set("width", 6)
        .set("height", 6)
        .set("patternUnits", "userSpaceOnUse")
        .set("patternTransform", "rotate(45)")
        .add(stripe(6, "#fbd5d2"))
        .add(stripe(3, "#dc3b35"));
    Definitions::new().add(Style::new(include_str!("marks.css"))).add(hatch)
}

pub fn owner_class(owner: Owner) -> &'static str {
    match owner {
        Owner::Me => "me",
        Owner::Gohu => "gohu",
    }
}

pub fn mast_class(removed: bool) -> &'static str {
    match removed {
        true => "removed",
        false => "kept",
    }
}

pub fn group(class: &str) -> Group {
    Group::new().set("class", class)
}

pub fn moved((x, y): Point) -> Group {
    Group::new().set("transform", format!("translate({} {})", Px(x), Px(y)))
}

pub fn text(text: impl Into<String>, (x, y): Point, class: &str) -> Text {
    Text::new(text).set("x", Px(x)).set("y", Px(y)).set("class", class)
}

/// `number` with a typographic minus.
pub fn signed(number: impl fmt::Display) -> String {
    number.to_string().replace('-', "−")
}

/// The width of a label in the widest of the usual fonts, as an SVG cannot measure its own text.
pub fn text_width(text: &str) -> f64 {
    let width = |symbol| match symbol {
        ' ' | '\'' | ',' | 'f' | 'i' | 'l' | 'r' | 't' => 4.4,
        '#' | '−' | '+' | 'm' => 10.2,
        _ => SIZES.letter_width,
    };
    text.chars().map(width).sum()
}

pub fn path(data: String, class: &str) -> Path {
    Path::new().set("d", data).set("class", class)
}

pub fn rectangle((x, y): Point, width: f64, height: f64, class: &str) -> Rectangle {
    let corner = Rectangle::new().set("x", Px(x)).set("y", Px(y));
    corner.set("width", Px(width)).set("height", Px(height)).set("class", class)
}

pub fn line(points: impl IntoIterator<Item = Point>, class: &str) -> Path {
    let points: Vec<_> = points.into_iter().map(|(x, y)| format!("{} {}", Px(x), Px(y))).collect();
    // The last step of no length makes a line of a single point a dot.
    path(format!("M{}h0", points.join(" ")), class)
}

/// The area between `points`, of which there is at least one, and the height `base`.
pub fn area(points: &[Point], base: f64, class: &str) -> Path {
    let (first, last) = (points[0].0, points[points.len() - 1].0);
    line(points.iter().copied().chain([(last, base), (first, base)]), class)
}

/// Bricks centred on `x`, from `bottom` up to `top`, with a line at each of the `joints`.
pub fn bricks(
    owner: Owner,
    lost: bool,
    (x, width): (f64, f64),
    (bottom, top): (f64, f64),
    joints: impl IntoIterator<Item = f64>,
) -> Path {
    let (left, right) = (Px(x - width / 2.0), Px(x + width / 2.0));
    let mut data = format!("M{left} {}V{}H{right}V{}z", Px(bottom), Px(top), Px(bottom));
    data.extend(joints.into_iter().map(|y| format!("M{left} {}H{right}", Px(y))));
    path(data, &format!("{}{}", owner_class(owner), if lost { " lost" } else { "" }))
}

pub fn pole(removed: bool, x: f64, (bottom, top): (f64, f64)) -> Path {
    line([(x, bottom), (x, top)], &format!("pole {}", mast_class(removed)))
}

/// The top of a mast: a fork for an aerial, or a cross where the mast is removed.
pub fn aerial(removed: bool, (x, y): Point) -> Path {
    let strokes = if removed { "m-4.5-4.5l9 9m0-9l-9 9" } else { "m-4.5 0l4.5 7l4.5-7" };
    path(format!("M{} {}{strokes}", Px(x), Px(y)), mast_class(removed))
}

/// The entries of a legend. Each symbol fills 20 by 16 pixels, below and right of the origin.
pub fn legend() -> [(Group, &'static str); 7] {
    let brick = |owner, lost, place| bricks(owner, lost, place, (16.0, 0.0), []);
    let tower = |owner| Group::new().add(brick(owner, false, (10.0, 16.0)));
    let lost = [(Owner::Me, 4.0), (Owner::Gohu, 16.0)].map(|(who, x)| brick(who, true, (x, 9.0)));
    let mast = |removed| {
        Group::new().add(pole(removed, 10.0, (17.0, 2.0))).add(aerial(removed, (10.0, 2.0)))
    };
    let route = |class| Group::new().add(line([(0.0, 14.0), (10.0, 2.0), (20.0, 14.0)], class));
    [
        (tower(Owner::Me), "your tower"),
        (tower(Owner::Gohu), "Gohu's tower"),
        (lost.into_iter().fold(Group::new(), Group::add), "lost bricks"),
        (mast(false), "kept mast"),
        (mast(true), "removed mast"),
        (route("route before"), "drones before"),
        (route("route after"), "drones after"),
    ]
}
