//! How one tower, mast or path looks. The legend and the panels share these.

use gohu::Owner;
use svg::node::element::{Definitions, Path, Pattern, Rectangle, Style};

use super::frame::{path, Px};

/// Class names are short because a large scene repeats them thousands of times.
const STYLE: &str = "
text { font: 14px system-ui, 'DejaVu Sans', sans-serif; fill: #1f2430 }
.head { font-size: 17px; font-weight: bold }
.name { font-weight: bold }
.tick { font-size: 12px; fill: #555c6b }
.end { text-anchor: end }
.mid { text-anchor: middle }
.grid { stroke: #eceef2; fill: none }
.axis { stroke: #555c6b; fill: none }
.me { fill: #3b78de; stroke: #0f2f6b }
.gohu { fill: url(#hatch); stroke: #9c1c1c }
.lost { fill-opacity: .2; stroke-opacity: .6; stroke-dasharray: 3 2 }
.mast { stroke: #1f2430; stroke-width: 2.5; stroke-linecap: round; fill: none }
.halo { stroke: white; stroke-width: 5; fill: none }
.gone { stroke: #6b7280; stroke-width: 1.5; stroke-dasharray: 3 3; fill: none }
.cross { stroke: #1f2430; stroke-width: 2; fill: none }
.drones { stroke: #0b8043; stroke-width: 2; stroke-linejoin: round; stroke-linecap: round; fill: none; pointer-events: none }
.thin { stroke-width: 1.3 }
.faint { stroke-width: .5; stroke-opacity: .25 }
.a { stroke: #2563c9 }
.b { stroke: #d32f2f }
.k { stroke: #1f2430 }
.l { stroke-opacity: .2 }
.r { stroke: #a9aebb; stroke-opacity: .5 }
";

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
    Definitions::new().add(Style::new(STYLE)).add(hatch)
}

/// A stack of `bricks` equal boxes, centred on `x`, from `bottom` up to `top`.
pub fn stack(
    owner: Owner,
    lost: bool,
    x: f64,
    width: f64,
    (bottom, top): (f64, f64),
    bricks: u32,
) -> Path {
    let (left, right) = (Px(x - width / 2.0), Px(x + width / 2.0));
    let mut data = format!("M{left} {}V{}H{right}V{}z", Px(bottom), Px(top), Px(bottom));
    for joint in 1..bricks {
        let y = bottom + (top - bottom) * f64::from(joint) / f64::from(bricks);
        data += &format!("M{left} {}H{right}", Px(y));
    }
    let owner = if owner == Owner::Me { "me" } else { "gohu" };
    path(data, &format!("{owner}{}", if lost { " lost" } else { "" }))
}

/// A standing mast has a fork for an aerial; a removed one is dashed and crossed out.
pub fn mast(removed: bool, x: f64, (bottom, top): (f64, f64)) -> Vec<Path> {
    let pole = format!("M{} {}V{}", Px(x), Px(bottom), Px(top));
    if removed {
        let cross = format!("M{} {}l10 10m0-10l-10 10", Px(x - 5.0), Px(top - 5.0));
        vec![path(pole, "gone"), path(cross, "cross")]
    } else {
        vec![path(pole + "m-5 0l5 7l5-7", "mast")]
    }
}

/// Sets a mast off from a tower behind it.
pub fn halo(x: f64, heights: (f64, f64)) -> Path {
    needle(x, heights).set("class", "halo")
}

/// A tower or a mast in a crowd: one upright line, which takes its width from its group.
pub fn needle(x: f64, (bottom, top): (f64, f64)) -> Path {
    // Even the lowest stays visible.
    Path::new().set("d", format!("M{} {}V{}", Px(x), Px(bottom), Px(top.min(bottom - 0.6))))
}

pub fn drones(points: impl Iterator<Item = (f64, f64)>) -> Path {
    let points: Vec<String> = points.map(|(x, y)| format!("{} {}", Px(x), Px(y))).collect();
    // The last step of no length makes a path over a single column a dot.
    path(format!("M{}h0", points.join(" ")), "drones")
}
