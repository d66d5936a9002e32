//! Picks the instruction set at run time. Every back end runs the same sweep.

#[cfg(target_arch = "x86_64")]
use super::avx2::Avx2;
use super::lane::{Narrow, Wide};
use super::pairs::Portable;
use super::sweep::{sweep, Solution};
use super::Scene;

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
