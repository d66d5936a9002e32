//! Towers and masts.

use crate::limits::Field;

/// The player to whom a tower belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Owner {
    /// The player who removes masts.
    Me,
    /// The rival.
    Gohu,
}

/// A stack of `h` bricks at position `x`, each worth `f` points to its owner.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Tower {
    owner: Owner,
    x: u32,
    f: u32,
    h: u32,
}

impl Tower {
    /// A tower. Its values are checked when it joins an [`Instance`](crate::Instance).
    pub const fn new(owner: Owner, x: u32, f: u32, h: u32) -> Tower {
        Tower { owner, x, f, h }
    }

    /// The tower's owner.
    pub const fn owner(&self) -> Owner {
        self.owner
    }

    /// The tower's position.
    pub const fn x(&self) -> u32 {
        self.x
    }

    /// The tower's beauty: the points that one brick gives.
    pub const fn f(&self) -> u32 {
        self.f
    }

    /// The tower's height before the drones come.
    pub const fn h(&self) -> u32 {
        self.h
    }

    /// How high the tower is left where the skyline is `skyline` high.
    pub fn height_under(&self, skyline: u32) -> u32 {
        self.h.min(skyline)
    }

    /// The points that so many `bricks` of the tower give.
    pub fn points(&self, bricks: u32) -> u64 {
        u64::from(self.f) * u64::from(bricks)
    }

    pub(crate) fn fields(&self) -> [(Field, u32); 3] {
        [(Field::X, self.x), (Field::F, self.f), (Field::H, self.h)]
    }
}

/// A radio mast of height `h` at position `x`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Mast {
    x: u32,
    h: u32,
}

impl Mast {
    /// A mast. Its values are checked when it joins an [`Instance`](crate::Instance).
    pub const fn new(x: u32, h: u32) -> Mast {
        Mast { x, h }
    }

    /// The mast's position.
    pub const fn x(&self) -> u32 {
        self.x
    }

    /// The mast's height.
    pub const fn h(&self) -> u32 {
        self.h
    }

    /// How many rows this mast alone shelters at position `x`.
    pub const fn shelter_at(&self, x: u32) -> u32 {
        self.h.saturating_sub(self.x.abs_diff(x))
    }

    pub(crate) fn fields(&self) -> [(Field, u32); 2] {
        [(Field::X, self.x), (Field::H, self.h)]
    }
}
