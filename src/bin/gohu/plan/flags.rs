//! The input and the plan, as `explain` and `draw` take them.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use gohu::Plan;

use super::analysis::Analysis;
use crate::error::Error;
use crate::files::{named_file, InUse, Source};
use crate::text::counted;

#[derive(clap::Args)]
pub struct PlanFlags {
    /// The input; standard input if absent or "-"
    file: Option<PathBuf>,
    /// Use your own plan: mast numbers in input order from 1 (2,3), "none" or "all"
    #[arg(long, value_name = "MASTS", allow_negative_numbers = true)]
    remove: Option<Removal>,
}

impl PlanFlags {
    /// The input's path, unless it is standard input.
    pub fn file(&self) -> Option<&Path> {
        named_file(self.file.as_deref())
    }

    pub fn input(&self) -> InUse {
        self.file().map_or_else(InUse::standard_input, |path| InUse::file("the input", path))
    }

    pub fn analyse(&self) -> Result<Analysis, Error> {
        let instance = Source::open(self.file.as_deref())?.instance()?;
        let plan = self.remove.as_ref().map(|removal| removal.plan(instance.masts().len()));
        Ok(Analysis::new(instance, plan.transpose()?))
    }
}

/// The value of `--remove`.
#[derive(Clone)]
enum Removal {
    All,
    /// Mast numbers, from 1.
    These(Vec<usize>),
}

impl FromStr for Removal {
    type Err = String;

    fn from_str(text: &str) -> Result<Removal, String> {
        let number = |word: &str| {
            let number = word.trim().parse();
            number.map_err(|_| {
                format!("{word:?} is no mast number; write them as 2,3, or none, or all")
            })
        };
        match text.trim().to_ascii_lowercase().as_str() {
            "all" => Ok(Removal::All),
            "none" => Ok(Removal::These(Vec::new())),
            _ => text.split(',').map(number).collect::<Result<_, _>>().map(Removal::These),
        }
    }
}

impl Removal {
    fn plan(&self, masts: usize) -> Result<Plan, Error> {
        let Removal::These(numbers) = self else { return Ok(Plan::removing(0..masts)) };
        match numbers.iter().find(|number| !(1..=masts).contains(number)) {
            None => Ok(Plan::removing(numbers.iter().map(|number| number - 1))),
            Some(number) => Err(Error::new(format!(
                "--remove: there is no mast {number}; the input has {}, numbered from 1",
                counted(masts, "mast")
            ))),
        }
    }
}
