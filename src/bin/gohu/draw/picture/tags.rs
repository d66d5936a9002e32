//! Labels in a plot. Each goes above its object, where no earlier one is, or is left out.

use svg::node::element::Group;
use svg::Node;

use super::frame::Frame;
use crate::draw::marks::{self, Point};
use crate::draw::sizes::SIZES;
use crate::draw::view::{ShownMast, ShownTower};

const HEIGHT: f64 = SIZES.tag_height;

/// How far tags may stick out at the sides of a frame.
const OVERHANG: f64 = 6.0;

/// A box in a plot.
#[derive(Clone, Copy)]
struct Room {
    middle: Point,
    width: f64,
    height: f64,
}

impl Room {
    fn touches(&self, other: &Room) -> bool {
        (self.middle.0 - other.middle.0).abs() < (self.width + other.width) / 2.0 + 1.0
            && (self.middle.1 - other.middle.1).abs() < (self.height + other.height) / 2.0 + 1.0
    }
}

pub struct Tags<'a> {
    frame: &'a Frame<'a>,
    /// The room above the frame that tags may use.
    headroom: f64,
    taken: Vec<Room>,
    leaders: Group,
    plates: Group,
}

impl<'a> Tags<'a> {
    pub fn new(frame: &'a Frame, headroom: f64) -> Tags<'a> {
        Tags { frame, headroom, taken: Vec::new(), leaders: Group::new(), plates: Group::new() }
    }

    /// Keeps later tags off the top of this mast, which shows whether it is kept.
    pub fn spare(&mut self, shown: &ShownMast) {
        self.taken.push(Room { middle: self.top_of(shown), width: 7.0, height: 9.0 });
    }

    fn top_of(&self, shown: &ShownMast) -> Point {
        (self.frame.x_axis.x(shown.mast.x()), self.frame.extent(0, shown.mast.h()).1)
    }

    pub fn number(&mut self, shown: &ShownMast) {
        // The tag goes above the drones too, which turn in the middle of the next row.
        let lift = (self.frame.rows.unit / 2.0).min(20.0) + 7.0;
        let class = marks::mast_class(shown.removed);
        self.place(format!("#{}", shown.number), class, self.top_of(shown), lift);
    }

    /// The points that the tower at pixel `x` loses, followed by `more`.
    pub fn loss(&mut self, shown: &ShownTower, x: f64, more: &str) {
        let top = self.frame.extent(shown.left, shown.tower.h()).1;
        let class = marks::owner_class(shown.tower.owner());
        self.place(format!("−{}{more}", shown.points_lost()), class, (x, top), 3.0);
    }

    fn place(&mut self, text: String, class: &str, anchor: Point, lift: f64) {
        let width = marks::text_width(&text) + 5.0;
        let reach = width / 2.0 - OVERHANG;
        let tiers = (0..SIZES.tag_tiers)
            .map(|tier| anchor.1 - lift - HEIGHT / 2.0 - f64::from(tier) * SIZES.tier_step);
        let tiers = tiers.filter(|y| y - HEIGHT / 2.0 >= -self.headroom);
        // A tag may slide sideways for as long as its object is still under it.
        let slides = [0.0, 4.0 - width / 2.0, width / 2.0 - 4.0];
        let xs =
            slides.map(|slide| (anchor.0 + slide).clamp(reach, self.frame.x_axis.width - reach));
        let mut rooms =
            tiers.flat_map(|y| xs.map(|x| Room { middle: (x, y), width, height: HEIGHT }));
        let is_free = |room: &Room| !self.taken.iter().any(|taken| taken.touches(room));
        let Some(room @ Room { middle: (x, y), .. }) = rooms.find(is_free) else { return };

        self.taken.push(room);
        self.leaders.append(marks::line([anchor, (anchor.0, y + HEIGHT / 2.0)], "leader"));
        let corner = (x - width / 2.0, y - HEIGHT / 2.0);
        self.plates
            .append(marks::rectangle(corner, width, HEIGHT, &format!("tag {class}")).set("rx", 3));
        self.plates.append(marks::text(text, (x, y + 4.3), &format!("mid {class}")));
    }

    pub fn draw(self) -> Group {
        self.leaders.add(self.plates)
    }
}
