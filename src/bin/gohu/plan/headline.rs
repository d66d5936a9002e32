//! The sentence that `explain` and `draw` begin with.

use super::analysis::Analysis;
use crate::text::counted;

/// One sentence on the plan's profit and how good that is.
pub fn headline(analysis: &Analysis) -> String {
    let (profit, best) = (analysis.outcome.profit(), analysis.best_profit);
    let removed = analysis.plan.removed().len();
    let masts = format!("{removed} of {}", counted(analysis.instance.masts().len(), "mast"));
    if !analysis.is_users_plan {
        return format!("Best profit: {best}, by removing {masts}.");
    }
    let judgement = match (best - profit, analysis.best_plan.removed().len()) {
        (0, fewest) if fewest == removed => "That is the best.".to_owned(),
        (0, fewest) => format!("That is the best, but removing {fewest} is enough."),
        (short, _) => format!("That is {short} below the best, {best}."),
    };
    format!("Your plan's profit: {profit}, by removing {masts}. {judgement}")
}
