//! The whole picture: heading, legend, and where the two panels go.

use std::ops::RangeInclusive;

use gohu::Owner;
use svg::node::element::{Group, Path, Rectangle, Text};
use svg::{Document, Node};

use super::frame::{label, Frame, Px};
use super::marks;
use super::panel::{Panel, STRIP_GAP};
use crate::analysis::Analysis;
use crate::commands::shared::headline;

const WIDTH: f64 = 1100.0;
const EDGE: f64 = 20.0;
/// The room above the panels, for the heading and the legend.
const HEADER: f64 = 84.0;
/// The room around a frame, for its caption and axes.
const LEFT: f64 = 66.0;
const RIGHT: f64 = 44.0;
const ABOVE: f64 = 50.0;
const BELOW: f64 = 52.0;

/// More objects than this hide each other, unless every column has room of its own.
const CROWD: usize = 60;

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    SideBySide,
    Stacked,
    Strips,
}

pub fn page(analysis: &Analysis, span: RangeInclusive<u32>) -> Document {
    let after = Panel::after(analysis, &span);
    let panels = [Panel::before(&after, analysis, &span), after];
    let (layout, frame) = arrange(&panels[0], span);
    let plot_height =
        if layout == Layout::Strips { 3.0 * frame.height + 2.0 * STRIP_GAP } else { frame.height };
    let panel_height = ABOVE + plot_height + BELOW;
    let (right, down) =
        if layout == Layout::SideBySide { (WIDTH / 2.0, 0.0) } else { (0.0, panel_height) };
    let height = (HEADER + panel_height + down).ceil();

    let mut document = Document::new()
        .set("viewBox", (0, 0, WIDTH, height))
        .set("width", WIDTH)
        .set("height", height)
        .set("role", "img")
        .set("aria-label", headline(analysis))
        .add(marks::definitions())
        .add(Rectangle::new().set("width", WIDTH).set("height", height).set("fill", "white"))
        .add(heading(headline(analysis)))
        .add(legend(layout));
    for (index, panel) in [0.0, 1.0].into_iter().zip(&panels) {
        let score = panel.score;
        let profit = score.profit.to_string().replace('-', "−");
        let caption = format!(
            "{}: you {} − Gohu {} = {profit}",
            panel.name, score.my_points, score.gohu_points
        );
        let plot =
            if layout == Layout::Strips { panel.in_strips(&frame) } else { panel.together(&frame) };
        let (x, y) = (Px(LEFT + index * right), Px(HEADER + ABOVE + index * down));
        let placed = Group::new().set("transform", format!("translate({x} {y})"));
        document.append(placed.add(label(caption, EDGE - LEFT, -32.0, "name")).add(plot));
    }
    document
}

/// The layout and the frame that suit what is in view before the plan, which is the taller scene.
fn arrange(before: &Panel, span: RangeInclusive<u32>) -> (Layout, Frame) {
    let rows = before.highest_row();
    let wide = Frame { span, rows, width: WIDTH - LEFT - RIGHT, height: 300.0 };
    if before.objects() > CROWD && wide.column_width() < 8.0 {
        return (Layout::Strips, Frame { height: 130.0, ..wide });
    }
    let (layout, frame) = match wide.columns() {
        ..=20 => (Layout::SideBySide, Frame { width: WIDTH / 2.0 - LEFT - RIGHT, ..wide }),
        _ => (Layout::Stacked, wide),
    };
    // Bricks are somewhat flatter than their column is wide, where the page has room for that.
    let brick = (frame.column_width() * 0.75).clamp(18.0, 34.0);
    (layout, Frame { height: (f64::from(rows) * brick).clamp(60.0, 360.0), ..frame })
}

/// A long heading is set smaller, to stay on the page.
fn heading(text: String) -> Text {
    let class = if text.len() <= 100 { "head" } else { "name" };
    label(text, EDGE, 32.0, class)
}

fn legend(layout: Layout) -> Group {
    let heights = (0.0, -16.0);
    let brick = |owner, lost, x| marks::stack(owner, lost, x, 18.0, heights, 1);
    let needle = |class, x| marks::needle(x, heights).set("class", class).set("stroke-width", 5);
    let symbols: [Vec<Path>; 5] = match layout {
        Layout::Strips => [
            vec![needle("a", 12.0)],
            vec![needle("b", 12.0)],
            vec![needle("a l", 4.0), needle("b l", 12.0)],
            vec![needle("k", 12.0)],
            vec![needle("r", 12.0)],
        ],
        _ => [
            vec![brick(Owner::Me, false, 10.0)],
            vec![brick(Owner::Gohu, false, 10.0)],
            vec![brick(Owner::Me, true, -12.0), brick(Owner::Gohu, true, 10.0)],
            marks::mast(false, 12.0, heights),
            marks::mast(true, 12.0, heights),
        ],
    };
    let path = vec![marks::drones([(-2.0, -2.0), (9.0, -14.0), (20.0, -2.0)].into_iter())];
    let names =
        ["your towers", "Gohu's towers", "lost bricks", "mast", "removed mast", "drones' path"];
    let lefts = [0.0, 140.0, 320.0, 450.0, 540.0, 700.0];

    let mut legend = Group::new();
    for ((symbol, name), left) in symbols.into_iter().chain([path]).zip(names).zip(lefts) {
        let entry = Group::new().set("transform", format!("translate({} 68)", EDGE + left));
        legend
            .append(symbol.into_iter().fold(entry, Group::add).add(label(name, 27.0, -3.0, "key")));
    }
    legend
}
