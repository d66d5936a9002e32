//! The report that `gohu explain` prints.

use std::cmp::Reverse;

use gohu::{Owner, Plan, Tower};

use super::sketch::{sketch, Screen};
use crate::analysis::Analysis;
use crate::commands::shared::headline;
use crate::text::table;

/// The most rows of a table that are shown without `--all`.
const SHORT_TABLE: usize = 12;

pub fn report(analysis: &Analysis, all_rows: bool, screen: Screen) -> String {
    let limit = if all_rows { usize::MAX } else { SHORT_TABLE };
    let mut sections = vec![headline(analysis) + "\n", totals(analysis)];
    sections.push(masts("Masts to remove", analysis, &analysis.plan, limit));
    sections.push(losses(analysis, limit));
    sections.extend(sketch(analysis, screen));
    let merit = |profit, plan: &Plan| (profit, plan.removed().len());
    if merit(analysis.outcome.profit(), &analysis.plan)
        != merit(analysis.best_profit, &analysis.best_plan)
    {
        sections.push(masts("The best plan removes", analysis, &analysis.best_plan, limit));
    }
    sections.join("\n")
}

fn totals(analysis: &Analysis) -> String {
    let (before, after) = (analysis.before(), analysis.after());
    let rows = [
        ["your points".to_owned(), before.my_points.to_string(), after.my_points.to_string()],
        ["Gohu's points".to_owned(), before.gohu_points.to_string(), after.gohu_points.to_string()],
        ["profit".to_owned(), before.profit.to_string(), after.profit.to_string()],
    ];
    table(["", "before", "after"], &rows)
}

fn masts(title: &str, analysis: &Analysis, plan: &Plan, limit: usize) -> String {
    let rows = analysis.removed_by(plan).take(limit);
    let rows =
        rows.map(|(number, mast)| [number.to_string(), mast.x().to_string(), mast.h().to_string()]);
    section(title, ["mast", "x", "h"], rows.collect(), plan.removed().len())
}

fn losses(analysis: &Analysis, limit: usize) -> String {
    let lost = |&(tower, left): &(Tower, u32)| tower.points(tower.h() - left);
    let mut damaged: Vec<_> = analysis.towers().filter(|&(tower, left)| left < tower.h()).collect();
    let total = damaged.len();
    damaged.sort_by_key(|entry| Reverse(lost(entry)));
    damaged.truncate(limit);
    damaged.sort_by_key(|(tower, _)| tower.x());

    let rows = damaged.iter().map(|entry @ (tower, left)| {
        let owner = if tower.owner() == Owner::Me { "you" } else { "Gohu" };
        [
            owner.to_owned(),
            tower.x().to_string(),
            tower.h().to_string(),
            left.to_string(),
            lost(entry).to_string(),
        ]
    });
    let title = match total > limit {
        true => "Towers that lose bricks (the greatest losses)",
        false => "Towers that lose bricks",
    };
    section(title, ["owner", "x", "h before", "h after", "points lost"], rows.collect(), total)
}

/// A titled table that shows `rows` out of `total`.
fn section<const N: usize>(
    title: &str,
    head: [&str; N],
    rows: Vec<[String; N]>,
    total: usize,
) -> String {
    match (total, total - rows.len()) {
        (0, _) => format!("{title}: none\n"),
        (_, 0) => format!("{title}:\n{}", table(head, &rows)),
        (_, more) => {
            format!("{title}:\n{}  and {more} more; --all lists them\n", table(head, &rows))
        }
    }
}
