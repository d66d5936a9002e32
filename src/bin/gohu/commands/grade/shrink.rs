//! Making a failing input smaller: first fewer objects, then smaller numbers.

use std::collections::HashSet;
use std::time::Duration;

use gohu::{Field, Group, Instance, Mast, Skyline, Tower};

use super::counterexample::Counterexample;
use super::program::Program;
use super::verdict::Verdict;
use crate::commands::generate::{generate, Counts, Shape};
use crate::failure::Failure;
use crate::progress::Progress;

/// How many fresh tiny inputs are tried, when taking objects away gets stuck.
const FRESH_TRIES: u64 = 240;

/// Returns the smallest input found in `time` that fails as `start` does. It is valid for the
/// contest, unless `start` is not and no valid one was found.
pub fn shrink(
    start: Counterexample,
    program: &mut dyn Program,
    time: Duration,
) -> Result<Counterexample, Failure> {
    let deadline = program.clock() + time;
    let progress = Progress::new("shrinking", 0, "runs");
    let size = Size::of(&start.instance);
    let mut shrinker =
        Shrinker { best: start, size, program, deadline, tried: HashSet::new(), progress };
    match shrinker.search() {
        Ok(()) | Err(Stop::OutOfTime) => Ok(shrinker.best),
        Err(Stop::Failed(failure)) => Err(failure),
    }
}

enum Stop {
    OutOfTime,
    Failed(Failure),
}

/// Lesser is better: within the contest's limits, then fewer objects, then smaller numbers.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Size {
    breaks_rules: bool,
    objects: usize,
    sum: u64,
}

impl Size {
    fn of(instance: &Instance) -> Size {
        let towers = instance.towers().iter().map(|tower| tower.x() + tower.f() + tower.h());
        let masts = instance.masts().iter().map(|mast| mast.x() + mast.h());
        Size {
            breaks_rules: !Group::ALL.iter().any(|group| group.contains(instance)),
            objects: towers.len() + masts.len(),
            sum: towers.chain(masts).map(u64::from).sum(),
        }
    }
}

/// A tower or a mast, open to change.
#[derive(Clone, Copy)]
struct Piece {
    /// `None` for a mast.
    owner: Option<gohu::Owner>,
    x: u32,
    f: u32,
    h: u32,
}

impl Piece {
    fn value(&mut self, field: Field) -> &mut u32 {
        match field {
            Field::X => &mut self.x,
            Field::F => &mut self.f,
            _ => &mut self.h,
        }
    }
}

fn pieces(instance: &Instance) -> Vec<Piece> {
    let tower = |tower: &Tower| Piece {
        owner: Some(tower.owner()),
        x: tower.x(),
        f: tower.f(),
        h: tower.h(),
    };
    let mast = |mast: &Mast| Piece { owner: None, x: mast.x(), f: 1, h: mast.h() };
    instance.towers().iter().map(tower).chain(instance.masts().iter().map(mast)).collect()
}

/// The instance of `pieces`, with the towers cut down to what the masts shelter.
fn assemble(pieces: &[Piece]) -> Option<Instance> {
    let masts = pieces.iter().filter(|piece| piece.owner.is_none());
    let masts: Vec<Mast> = masts.map(|piece| Mast::new(piece.x, piece.h)).collect();
    let skyline = Skyline::new(masts.iter().copied());
    let tower = |piece: &Piece| {
        Some(Tower::new(piece.owner?, piece.x, piece.f, piece.h.min(skyline.at(piece.x))))
    };
    let towers = pieces.iter().filter_map(tower).filter(|tower| tower.h() > 0);
    Instance::new(towers.collect(), masts).ok()
}

struct Shrinker<'a> {
    best: Counterexample,
    /// That of `best`.
    size: Size,
    program: &'a mut dyn Program,
    /// By the program's clock.
    deadline: Duration,
    tried: HashSet<String>,
    progress: Progress,
}

impl Shrinker<'_> {
    fn search(&mut self) -> Result<(), Stop> {
        self.drop_pieces()?;
        self.try_fresh_inputs()?;
        loop {
            let before = self.size;
            self.drop_pieces()?;
            self.lower_together()?;
            self.lower_each()?;
            if self.size == before {
                return Ok(());
            }
        }
    }

    fn pieces(&self) -> Vec<Piece> {
        pieces(&self.best.instance)
    }

    /// Takes away ever shorter stretches of rows.
    fn drop_pieces(&mut self) -> Result<(), Stop> {
        let mut length = self.size.objects;
        while length > 1 {
            length = length.div_ceil(2);
            let mut start = 0;
            while start < self.size.objects {
                let dropped = self.attempt(|pieces| {
                    drop(pieces.drain(start..pieces.len().min(start + length)))
                })?;
                start += if dropped { 0 } else { length };
            }
        }
        Ok(())
    }

    /// A fault often shows on some tiny input that is no part of the one that revealed it.
    fn try_fresh_inputs(&mut self) -> Result<(), Stop> {
        // Leave most of the time for the numbers, however slow the program is to start.
        let now = self.program.clock();
        let end = now + self.deadline.saturating_sub(now) / 3;
        for seed in 0..FRESH_TRIES {
            if self.program.clock() >= end {
                break;
            }
            let digit = |place: u64, base: u64| (seed / place % base) as u32;
            let counts =
                Counts { mine: 1 + digit(1, 2), gohus: 1 + digit(2, 2), masts: 2 + digit(4, 3) };
            let shape =
                [Shape::Ties, Shape::Ties, Shape::Nested, Shape::Random][digit(12, 4) as usize];
            self.offer(generate(shape, counts, false, seed))?;
        }
        Ok(())
    }

    /// Changes that keep the pieces' places relative to each other.
    fn lower_together(&mut self) -> Result<(), Stop> {
        for fields in [&[Field::X, Field::H][..], &[Field::H], &[Field::F]] {
            let halve = |piece: &mut Piece| {
                fields
                    .iter()
                    .for_each(|&field| *piece.value(field) = piece.value(field).div_ceil(2));
            };
            while self.attempt(|pieces| pieces.iter_mut().for_each(halve))? {}
        }
        for field in [Field::X, Field::H] {
            for index in 0..self.size.objects {
                // Lowers one piece's value and all that are as great, which closes a gap.
                self.lower(index, field, |_, value, own| value >= own)?;
            }
        }
        Ok(())
    }

    fn lower_each(&mut self) -> Result<(), Stop> {
        for index in 0..self.size.objects {
            for field in Field::TOWER {
                self.lower(index, field, |other, _, _| other == index)?;
            }
        }
        Ok(())
    }

    /// Lowers `field` of the piece at `index` by ever smaller steps, and with it that of each
    /// piece for which `moves(its index, its value, the first piece's value)`.
    fn lower(
        &mut self,
        index: usize,
        field: Field,
        moves: impl Fn(usize, u32, u32) -> bool,
    ) -> Result<(), Stop> {
        let mut step = u32::MAX;
        while let Some(own) = self.pieces().get_mut(index).map(|piece| *piece.value(field)) {
            step = step.min(own - 1);
            if step == 0 {
                break;
            }
            let lowered = self.attempt(|pieces| {
                let values = pieces.iter_mut().map(|piece| piece.value(field)).enumerate();
                values
                    .filter(|(other, value)| moves(*other, **value, own))
                    .for_each(|(_, value)| *value -= step);
            })?;
            if !lowered {
                // Many faults depend on parity, so a step of 2 gets its turn.
                step = if step == 3 { 2 } else { step / 2 };
            }
        }
        Ok(())
    }

    fn attempt(&mut self, change: impl FnOnce(&mut Vec<Piece>)) -> Result<bool, Stop> {
        if self.program.clock() > self.deadline {
            return Err(Stop::OutOfTime);
        }
        let mut pieces = self.pieces();
        change(&mut pieces);
        assemble(&pieces).map_or(Ok(false), |instance| self.offer(instance))
    }

    /// Keeps `instance` if it is smaller than the best so far and fails in the same way.
    fn offer(&mut self, instance: Instance) -> Result<bool, Stop> {
        let size = Size::of(&instance);
        if size >= self.size {
            return Ok(false);
        }
        let input = instance.to_string();
        if !self.tried.insert(input.clone()) {
            return Ok(false);
        }
        let run = self.program.run(input.as_bytes()).map_err(Stop::Failed)?;
        self.progress.advance(1);
        let fails = Verdict::of(&run, instance.best_profit()) == self.best.verdict;
        if fails {
            (self.best.instance, self.best.run, self.size) = (instance, run, size);
        }
        Ok(fails)
    }
}
