//! Towers and masts that are free to move. They need not keep any rule yet.

use gohu::{Instance, Mast, Owner, Skyline, Tower};

#[derive(Clone, Copy)]
pub struct LooseObject {
    /// The position, which may be off the line.
    pub x: i64,
    pub h: u32,
    /// The owner and the beauty, which a mast has no use for.
    pub f: u32,
    pub owner: Owner,
}

impl LooseObject {
    pub fn at(x: i64, h: u32) -> LooseObject {
        LooseObject { x, h, f: 1, owner: Owner::Me }
    }

    pub fn mast(&self) -> Mast {
        Mast::new(self.x as u32, self.h)
    }

    pub fn tower(&self) -> Tower {
        Tower::new(self.owner, self.x as u32, self.f, self.h)
    }
}

#[derive(Default)]
pub struct LooseScene {
    pub towers: Vec<LooseObject>,
    pub masts: Vec<LooseObject>,
}

impl LooseScene {
    pub fn of(instance: &Instance) -> LooseScene {
        let tower = |old: &Tower| LooseObject {
            f: old.f(),
            owner: old.owner(),
            ..LooseObject::at(old.x().into(), old.h())
        };
        let mast = |old: &Mast| LooseObject::at(old.x().into(), old.h());
        LooseScene {
            towers: instance.towers().iter().map(tower).collect(),
            masts: instance.masts().iter().map(mast).collect(),
        }
    }

    pub fn objects(&mut self) -> impl Iterator<Item = &mut LooseObject> {
        self.towers.iter_mut().chain(&mut self.masts)
    }

    /// The first and the last position with an object.
    pub fn extent(&self) -> (i64, i64) {
        extent(self.towers.iter().chain(&self.masts).map(|object| object.x))
    }

    /// The outermost feet.
    pub fn feet(&self) -> (i64, i64) {
        extent(
            self.masts
                .iter()
                .flat_map(|mast| [-1, 1].map(|side| mast.x + side * i64::from(mast.h))),
        )
    }

    pub fn tower_extent(&self) -> (i64, i64) {
        extent(self.towers.iter().map(|tower| tower.x))
    }

    pub fn tallest(&self) -> u32 {
        self.masts.iter().map(|mast| mast.h).fold(1, u32::max)
    }

    /// The skyline of the masts, which must be on the line.
    pub fn skyline(&self) -> Skyline {
        Skyline::new(self.masts.iter().map(LooseObject::mast))
    }

    pub fn shift(&mut self, distance: i64) {
        self.objects().for_each(|object| object.x += distance);
    }

    pub fn mirror(&mut self, axis_twice: i64) {
        self.objects().for_each(|object| object.x = axis_twice - object.x);
    }

    pub fn append(&mut self, other: LooseScene) {
        self.towers.extend(other.towers);
        self.masts.extend(other.masts);
    }
}

fn extent(positions: impl Iterator<Item = i64>) -> (i64, i64) {
    positions.fold((i64::MAX, i64::MIN), |(first, last), x| (first.min(x), last.max(x)))
}
