//! The shape `mixed`: other shapes, joined and twisted by choices that do not depend on each other.
//!
//! An unknown mistake mostly needs two things at once, and no list of shapes has every such pair.

mod choices;
mod join;
mod repair;
mod scene;
mod tightness;
mod twists;

use gohu::{Instance, Owner};

use super::counts::Counts;
use super::site::{instance_of, Site};
pub use choices::Choices;
use choices::{Added, Alignment, Owners, Side};
use join::Generator;
use scene::LooseObject;
pub use tightness::tightness;

pub fn mixed(mut site: Site, generate: Generator) -> Instance {
    let (mut choices, counts) = (Choices::of(site.seed, site.masts_on_the_left), site.counts);
    if !counts.fit_the_contest() {
        // So many towers need shelter on both sides of the masts.
        (choices.side, choices.alignment) = (Side::Among, Alignment::Anywhere);
    }
    site.masts_on_the_left = choices.side == Side::Left;

    let added = match choices.added {
        Added::None => 0,
        _ => site.rng.any_scale(counts.masts.div_ceil(2)).min(counts.masts - 1),
    };
    let of_the_shapes = Counts { masts: counts.masts - added, ..counts };
    let mut scene = join::joined(choices, of_the_shapes, site.rng, generate);
    twists::side(&mut scene, choices.side, site.rng);
    twists::resize(&mut scene, choices.resize, &mut site);
    twists::align(&mut scene, choices.alignment, &mut site);
    repair::repair(&mut scene, &mut site, choices);

    // From here on, each step keeps the rules.
    twists::spots(&mut scene, choices.spots, choices.side, &mut site);
    if choices.owners == Owners::InARow {
        twists::owners_in_a_row(&mut scene, site.rng);
    }
    twists::heights(&mut scene, choices.heights, site.rng);
    twists::beauties(&mut scene, choices.beauties, &mut site);
    if choices.mirrored {
        scene.mirror(i64::from(site.max_x) + 1);
    }
    scene.towers.sort_by_key(|tower| tower.owner == Owner::Gohu);
    let (mine, gohus) = scene.towers.split_at_mut(counts.mine as usize);
    for rows in [mine, gohus, &mut scene.masts] {
        twists::order(rows, choices.order, site.rng);
    }
    instance_of(
        scene.towers.iter().map(LooseObject::tower).collect(),
        scene.masts.iter().map(LooseObject::mast).collect(),
    )
}
