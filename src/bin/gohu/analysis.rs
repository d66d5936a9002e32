//! A plan and what it does, as `explain` and `draw` present it.

use std::str::FromStr;

use gohu::{Instance, Mast, Outcome, Owner, Plan, Tower};

use crate::args::PlanArgs;
use crate::failure::Failure;
use crate::output::counted;
use crate::{load, progress};

/// The value of `--remove`.
#[derive(Clone)]
pub enum Removal {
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
    fn plan(&self, masts: usize) -> Result<Plan, Failure> {
        let Removal::These(numbers) = self else { return Ok(Plan::removing(0..masts)) };
        match numbers.iter().find(|number| !(1..=masts).contains(number)) {
            None => Ok(Plan::removing(numbers.iter().map(|number| number - 1))),
            Some(number) => Err(Failure::new(format!(
                "--remove: there is no mast {number}; the input has {}, numbered from 1",
                counted(masts, "mast")
            ))),
        }
    }
}

pub struct Analysis {
    pub instance: Instance,
    /// The user's plan, or else the best one.
    pub plan: Plan,
    pub is_users_plan: bool,
    pub outcome: Outcome,
    pub best_plan: Plan,
    pub best_profit: i64,
}

impl Analysis {
    pub fn load(args: &PlanArgs) -> Result<Analysis, Failure> {
        let instance = load::instance(args.file.as_deref())?;
        let plan = args.remove.as_ref().map(|removal| removal.plan(instance.masts().len()));
        Ok(Analysis::new(instance, plan.transpose()?))
    }

    pub fn new(instance: Instance, users_plan: Option<Plan>) -> Analysis {
        let evaluate = |plan| instance.evaluate(plan).expect("the plan's masts exist");
        let best_plan =
            instance.best_plan_with_progress(progress::when_slow(instance.masts().len()));
        let best = evaluate(&best_plan);
        Analysis {
            best_profit: best.profit(),
            is_users_plan: users_plan.is_some(),
            outcome: users_plan.as_ref().map_or(best, evaluate),
            plan: users_plan.unwrap_or_else(|| best_plan.clone()),
            best_plan,
            instance,
        }
    }

    /// The masts that `plan` removes, each with its number from 1.
    pub fn removed_by<'a>(&'a self, plan: &'a Plan) -> impl Iterator<Item = (usize, Mast)> + 'a {
        plan.removed().iter().map(|&index| (index + 1, self.instance.masts()[index]))
    }

    /// Each tower with the height that is left of it, in input order.
    pub fn towers(&self) -> impl Iterator<Item = (Tower, u32)> + '_ {
        self.instance.towers().iter().copied().zip(self.outcome.heights().iter().copied())
    }

    /// The score of the towers as they were built.
    pub fn before(&self) -> Score {
        let points = |owner| {
            let towers = self.instance.towers().iter().filter(|tower| tower.owner() == owner);
            towers.map(|tower| tower.points(tower.h())).sum()
        };
        Score::new(points)
    }

    pub fn after(&self) -> Score {
        Score::new(|owner| self.outcome.points(owner))
    }

    /// The first and the last position with a tower or a mast.
    pub fn extent(&self) -> Option<(u32, u32)> {
        let towers = self.instance.towers().iter().map(Tower::x);
        let positions = towers.chain(self.instance.masts().iter().map(Mast::x));
        positions.clone().min().zip(positions.max())
    }

    /// One sentence on the plan's profit and how good that is.
    pub fn headline(&self) -> String {
        let (profit, best) = (self.outcome.profit(), self.best_profit);
        let removed = self.plan.removed().len();
        let masts = format!("{removed} of {}", counted(self.instance.masts().len(), "mast"));
        if !self.is_users_plan {
            return format!("Best profit: {best}, by removing {masts}.");
        }
        let judgement = match (best - profit, self.best_plan.removed().len()) {
            (0, fewest) if fewest == removed => "That is the best.".to_owned(),
            (0, fewest) => format!("That is the best, but removing {fewest} is enough."),
            (short, _) => format!("That is {short} below the best, {best}."),
        };
        format!("Your plan's profit: {profit}, by removing {masts}. {judgement}")
    }
}

#[derive(Clone, Copy, serde::Serialize)]
pub struct Score {
    pub profit: i64,
    pub my_points: u64,
    pub gohu_points: u64,
}

impl Score {
    fn new(points: impl Fn(Owner) -> u64) -> Score {
        let (my_points, gohu_points) = (points(Owner::Me), points(Owner::Gohu));
        Score { profit: my_points as i64 - gohu_points as i64, my_points, gohu_points }
    }
}

/// The row in which the drones pass over a skyline of this height.
pub fn drone_row(skyline: u32) -> u32 {
    skyline + 1
}
