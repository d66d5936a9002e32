//! Lines of numbers below the ground, each number under its tower.

use svg::node::element::Group;
use svg::Node;

use super::spread::{longest_move, spread};
use crate::draw::marks::{self, Px};
use crate::draw::view::ShownTower;

/// The room that a number takes when it is written upwards.
const UPRIGHT_PITCH: f64 = 11.0;

/// A block of captions, which grows downwards from the height 0.
pub struct Captions {
    pub group: Group,
    pub depth: f64,
    width: f64,
}

impl Captions {
    pub fn new(width: f64) -> Captions {
        Captions { group: Group::new(), depth: 0.0, width }
    }

    /// Adds the line `name`, with the `number` of each of the `towers`, which come with their
    /// pixels. Numbers that do not fit side by side are turned upright. Returns the pixel of each,
    /// or nothing if they do not fit even so.
    pub fn add<'a>(
        &mut self,
        name: &str,
        towers: impl IntoIterator<Item = (&'a ShownTower, f64)>,
        number: impl Fn(&ShownTower) -> String,
    ) -> Option<Vec<f64>> {
        let (towers, xs): (Vec<_>, Vec<_>) = towers.into_iter().unzip();
        let texts: Vec<_> = towers.iter().copied().map(number).collect();
        let widest = texts.iter().map(|text| marks::text_width(text)).fold(0.0, f64::max);
        let level = spread(&xs, widest + 5.0, self.width);
        let level = level.filter(|places| longest_move(&xs, places) <= widest);
        let is_level = level.is_some();
        let places = level.or_else(|| spread(&xs, UPRIGHT_PITCH, self.width))?;

        let mut line =
            marks::moved((0.0, self.depth)).add(marks::text(name, (-8.0, 20.0), "tick end"));
        for (((shown, text), x), &place) in towers.iter().zip(texts).zip(xs).zip(&places) {
            let owner = marks::owner_class(shown.tower.owner());
            line.append(marks::line([(x, 0.0), (place, 8.0)], "leader"));
            line.append(match is_level {
                true => marks::text(text, (place, 20.0), &format!("mid {owner}")),
                false => marks::text(text, (0.0, 4.0), &format!("end {owner}"))
                    .set("transform", format!("translate({} 10) rotate(-90)", Px(place))),
            });
        }
        self.group.append(line);
        self.depth += if is_level { 27.0 } else { widest + 15.0 };
        Some(places)
    }
}
