//! Picks the instruction set and the lanes at run time. Every back end runs the same sweep.

use std::sync::LazyLock;

#[cfg(target_arch = "x86_64")]
use super::avx2::Avx2;
use super::lane::{Narrow, Wide};
use super::pairs::Portable;
use super::scene::Scene;
use super::sweep::{sweep, Solution};

/// Sweeps `scene` in the fastest way that is exact.
pub(super) fn solve(scene: &Scene, progress: &mut dyn FnMut(usize)) -> Solution {
    // Asking the CPU can take longer than a small solve.
    static BACKEND: LazyLock<Backend> = LazyLock::new(Backend::detect);
    BACKEND.sweep(Width::of(scene), scene, progress)
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Backend {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
}

/// How many bits a score gets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Width {
    Narrow,
    Wide,
}

impl Width {
    pub fn of(scene: &Scene) -> Width {
        if scene.score_bound <= i32::MAX as u64 && scene.columns.len() <= u16::MAX.into() {
            Width::Narrow
        } else {
            Width::Wide
        }
    }
}

impl Backend {
    /// The fastest back end that this CPU has.
    pub fn detect() -> Backend {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = Avx2::detect() {
            return Backend::Avx2(avx2);
        }
        Backend::Portable
    }

    pub fn sweep(self, width: Width, scene: &Scene, progress: &mut dyn FnMut(usize)) -> Solution {
        match (self, width) {
            (Backend::Portable, Width::Narrow) => sweep::<Narrow>(scene, Portable, progress),
            (Backend::Portable, Width::Wide) => sweep::<Wide>(scene, Portable, progress),
            #[cfg(target_arch = "x86_64")]
            (Backend::Avx2(avx2), Width::Narrow) => avx2.sweep::<Narrow>(scene, progress),
            #[cfg(target_arch = "x86_64")]
            (Backend::Avx2(avx2), Width::Wide) => avx2.sweep::<Wide>(scene, progress),
        }
    }
}
