//! Making one scene of several.

use gohu::Instance;

use super::choices::{Choices, Join, Owners, Side, CRAMPED};
use super::scene::LooseScene;
use crate::generate::counts::Counts;
use crate::generate::rng::Rng;
use crate::generate::shapes::Shape;
use crate::generate::site::rival;

/// Makes an input from a shape, its counts, whether its masts are on the left, and a seed.
pub type Generator = fn(Shape, Counts, bool, u64) -> Instance;

/// A scene with `counts` objects, of which some may share a position.
pub fn joined(choices: Choices, counts: Counts, rng: &mut Rng, generate: Generator) -> LooseScene {
    let on_the_left = choices.side != Side::Among;
    let parts = match choices.join {
        Join::Alone => 1,
        Join::Many if !on_the_left => (counts.masts / rng.pick(&[1, 1, 2, 3, 4, 6])).max(2),
        _ => 2,
    };
    // Neighbours share a brick, touch or just miss; or they have a gap; or either.
    let gap_in_two = rng.pick(&[0, 1, 2]);
    let (mut whole, mut rest, mut previous) = (LooseScene::default(), counts, None);
    for parts in (1..=parts.min(counts.smallest())).rev() {
        let mut own = choices;
        if previous.is_some() {
            own = Choices::random(rng);
            if choices.join == Join::Many {
                own.shape = if rng.one_in(4) { choices.shape } else { rng.pick(&CRAMPED) };
            }
        }
        let mut part = part(own, take_share(&mut rest, parts, rng), on_the_left, rng, generate);
        if !on_the_left && previous.is_some() && own.mirrored {
            part.mirror(0);
        }
        if let Some((first, last)) = previous {
            let any = i64::from(rng.in_range(0..=(last - first) as u32));
            part.shift(match choices.join {
                _ if on_the_left => whole.tower_extent().0 - part.tower_extent().0,
                Join::Overlapping => first + any - part.tower_extent().0,
                _ if rng.in_range(1..=2) <= gap_in_two => last - part.feet().0 + any,
                _ => last - part.feet().0 + rng.pick(&[-3, -2, -2, -1, 0, 1]),
            });
        }
        previous = Some(part.feet());
        whole.append(part);
    }
    whole
}

fn part(
    own: Choices,
    counts: Counts,
    on_the_left: bool,
    rng: &mut Rng,
    generate: Generator,
) -> LooseScene {
    let swapped = own.owners == Owners::Swapped;
    let counts =
        if swapped { Counts { mine: counts.gohus, gohus: counts.mine, ..counts } } else { counts };
    let mut scene = LooseScene::of(&generate(own.shape, counts, on_the_left, rng.seed()));
    for tower in scene.towers.iter_mut().filter(|_| swapped) {
        tower.owner = rival(tower.owner);
    }
    scene
}

/// Takes from `rest` the counts for one of `parts`, and leaves some of each for the others.
fn take_share(rest: &mut Counts, parts: u32, rng: &mut Rng) -> Counts {
    let [mine, gohus, masts] = [&mut rest.mine, &mut rest.gohus, &mut rest.masts].map(|count| {
        let share = if parts == 1 { *count } else { rng.in_range(1..=2 * *count / parts - 1) };
        let share = share.min(*count + 1 - parts);
        *count -= share;
        share
    });
    Counts { mine, gohus, masts }
}
