//! A family of scenes, with a parameter for each thing that the solver's time is known to depend on.

use gohu::{Field, Instance, Limits, Mast, Owner, Skyline, Tower};
use rand_pcg::rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// Each parameter's name and the values that it can take. Lengths are in ‰ of the greatest height.
pub const PARAMETERS: [(&str, &[u32]); 12] = [
    ("masts' span", &[0, 100, 300, 500, 800, 1_200, 1_600, 2_000, 3_000, 6_000]),
    ("masts' scatter", &[0, 1]),
    ("masts' spread in height", &[0, 1, 10, 100, 500, 1_000]),
    ("towers' span", &[0, 300, 500, 800, 1_200, 1_600, 2_000, 3_000, 6_000]),
    ("towers' shift", &[0, 500, 800, 1_000, 1_200, 1_500, 2_000]),
    ("towers' height", &[100, 500, 750, 900, 970, 995, 1_000]),
    ("towers' spread in height", &[0, 1, 10, 100, 500, 1_000]),
    ("beauties' spread in ‰", &[0, 10, 100, 1_000]),
    ("owners' period", &[1, 2, 4, 16, 128]),
    ("owners' order: alternating, mirrored, random", &[0, 1, 2]),
    ("towers in pairs", &[0, 1]),
    ("pairs side by side", &[0, 1]),
];

/// A value for each of [`PARAMETERS`].
pub type Setting = [u32; PARAMETERS.len()];

pub fn below(random: &mut Pcg64Mcg, end: usize) -> usize {
    (random.next_u64() % end as u64) as usize
}

/// The scene with `size` of each object. It keeps the contest's limits if `size` does.
pub fn scene(size: u32, setting: Setting) -> Instance {
    let [mast_span, scatter, mast_spread, tower_span, shift, height, spread, beauty_spread, period, order, pairs, side_by_side] =
        setting;
    let fits_the_contest = Limits::CONTEST.range(Field::Masts).contains(&size);
    let limits = if fits_the_contest { Limits::CONTEST } else { Limits::SOLVER };
    let [max_f, max_h] = [Field::F, Field::H].map(|field| *limits.range(field).end());
    let length = |permille: u32| max_h / 1_000 * permille;
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let mut up_to = |most: u32| below(&mut random, most as usize + 1) as u32;
    // The place of one of `count` things that are spread evenly over `span`.
    let place = |middle: u32, span: u32, count: u32, index: u32| {
        let span = span.max(count);
        middle - span / 2 + (u64::from(index) * u64::from(span) / u64::from(count)) as u32
    };

    let middle = 10 * max_h;
    let masts: Vec<_> = (0..size)
        .map(|index| {
            let slack = (length(mast_span) / size).saturating_sub(1) * scatter;
            let x = place(middle, length(mast_span), size, index) + up_to(slack);
            Mast::new(x, 1.max(max_h - up_to(length(mast_spread))))
        })
        .collect();
    let skyline = Skyline::new(masts.iter().copied());

    let (mut towers, mut counts, mut flipped) = (Vec::new(), [0, 0], false);
    let (mut f, mut h) = (0, 0);
    for index in 0..2 * size {
        let x = |index| place(middle + length(shift) - max_h, length(tower_span), 2 * size, index);
        let x = if side_by_side == 1 { x(index & !1) + index % 2 } else { x(index) };
        if index % (2 * period) == 0 {
            flipped = [false, !flipped, up_to(1) == 1][order as usize];
        }
        if pairs == 0 || index % 2 == 0 {
            f = 1.max(max_f - up_to(max_f * beauty_spread / 1_000));
            h = 1.max(length(height).saturating_sub(up_to(length(spread))));
        }
        let due = usize::from((index / period % 2 == 1) != flipped);
        let side = if counts[due] < size { due } else { 1 - due };
        counts[side] += 1;
        if skyline.at(x) > 0 {
            towers.push(Tower::new([Owner::Me, Owner::Gohu][side], x, f, h.min(skyline.at(x))));
        }
    }
    Instance::new(towers, masts).expect("the parameters keep within the limits")
}
