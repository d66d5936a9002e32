//! One test.

use std::sync::LazyLock;

use gohu::{Group, Instance};

use crate::generate::Recipe;

pub struct Case {
    pub name: String,
    /// The groups that the test counts in.
    pub groups: Vec<Group>,
    /// How to make the input again, if gohu made it.
    pub recipe: Option<Recipe>,
    /// The content is made when the test first runs, as most wrong programs do not get to the large
    /// tests.
    pub content: LazyLock<Content, Box<dyn FnOnce() -> Content + Send>>,
}

impl Case {
    pub fn new(
        name: String,
        groups: Vec<Group>,
        recipe: Option<Recipe>,
        content: impl FnOnce() -> Content + Send + 'static,
    ) -> Case {
        Case { name, groups, recipe, content: LazyLock::new(Box::new(content)) }
    }
}

#[derive(Clone)]
pub struct Content {
    /// What the program reads: the instance in the judge's format.
    pub input: String,
    pub instance: Instance,
    /// The answer to judge by: that of an answer file if there is one, or else `best_profit`.
    pub answer: i64,
    pub best_profit: i64,
}

impl Content {
    pub fn new(instance: Instance) -> Content {
        let (input, best_profit) = (instance.to_string(), instance.best_profit());
        Content { input, instance, answer: best_profit, best_profit }
    }
}
