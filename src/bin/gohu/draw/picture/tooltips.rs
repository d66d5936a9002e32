//! What a browser shows when pointed at an object, or at several that share a pixel.

use gohu::Owner;
use svg::node::element::Title;

use crate::draw::marks;
use crate::draw::view::{ShownMast, ShownTower};

/// `towers` have one owner, and are at least one.
pub fn towers(towers: &[ShownTower]) -> Title {
    let (ShownTower { tower, left }, last) = (towers[0], towers[towers.len() - 1].tower);
    let owner = if tower.owner() == Owner::Me { "Your" } else { "Gohu's" };
    let lost: u64 = towers.iter().map(ShownTower::points_lost).sum();
    let (x, f, h) = (tower.x(), tower.f(), tower.h());
    Title::new(match towers.len() {
        1 if lost == 0 => format!("{owner} tower: x {x}, f {f}, h {h}"),
        1 => format!("{owner} tower: x {x}, f {f}, h {h} → {left}, loses {lost}"),
        count => format!("{owner} {count} towers: x {x} to {}, lose {lost}", last.x()),
    })
}

/// `masts` are all kept or all removed, and are at least one.
pub fn masts(masts: &[ShownMast]) -> Title {
    let (ShownMast { number, mast, removed }, last) = (masts[0], masts[masts.len() - 1].mast);
    let (x, status) = (mast.x(), marks::mast_class(removed));
    Title::new(match masts.len() {
        1 => format!("Mast {number}: x {x}, h {}, {status}", mast.h()),
        count => format!("{count} masts: x {x} to {}, {status}", last.x()),
    })
}
