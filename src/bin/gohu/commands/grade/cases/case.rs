//! One test.

use gohu::{Group, Instance};

pub struct Case {
    pub name: String,
    /// What the program reads: the instance in the judge's format.
    pub input: String,
    pub instance: Instance,
    /// The answer to judge by: that of an answer file if there is one, or else `best_profit`.
    pub answer: i64,
    pub best_profit: i64,
    /// The groups that it counts in.
    pub groups: Vec<Group>,
}

impl Case {
    /// A test that is in no group yet.
    pub fn new(name: String, instance: Instance) -> Case {
        let (input, best_profit) = (instance.to_string(), instance.best_profit());
        Case { name, input, instance, answer: best_profit, best_profit, groups: Vec::new() }
    }
}
