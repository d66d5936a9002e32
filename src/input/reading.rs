//! An input that could be read.

use super::notice::Notice;
use crate::model::Instance;

/// An instance, with what its reader should be told about the input.
#[derive(Clone, Debug)]
pub struct Reading {
    pub(super) instance: Instance,
    pub(super) notices: Vec<Notice>,
}

impl Reading {
    /// What was skipped, or looked wrong but could be read.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// The instance that was read.
    pub fn into_instance(self) -> Instance {
        self.instance
    }
}
