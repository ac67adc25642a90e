//! The totals, for scripts and for people.

use crate::{
    cli::output,
    counts::counted,
    methods::Method,
    score::{COLUMNS, Tally},
};
use serde::Serialize;

#[derive(Serialize)]
struct Report {
    method: Method,
    total: u64,
    solved: u64,
    matches_listed: Option<u64>,
    differs_from_listed: Option<u64>,
    wrongly_listed: u64,
    timeouts: u64,
    mean_ms: Option<f64>,
    median_ms: Option<f64>,
    worst_ms: Option<f64>,
    lp_solves: u64,
}

pub fn json(tallies: &[Tally], wrongly_listed: u64) -> String {
    let rounded = |ms: f64| (ms * 1e4).round() / 1e4;
    let report = |tally: &Tally| Report {
        method: tally.method,
        total: tally.share.total,
        solved: tally.share.solved,
        matches_listed: tally.matches_listed(),
        differs_from_listed: tally.differs_from_listed(),
        wrongly_listed,
        timeouts: tally.timeouts,
        mean_ms: tally.times.mean().map(rounded),
        median_ms: tally.times.median().map(rounded),
        worst_ms: tally.times.worst().map(rounded),
        lp_solves: tally.lp_solves,
    };
    tallies.iter().map(|tally| output::json_line(&report(tally))).collect()
}

pub fn table(tallies: &[Tally], wrongly_listed: u64) -> String {
    if tallies.iter().all(|tally| tally.share.total == 0) {
        return String::new();
    }
    let names = tallies.iter().map(|tally| tally.method.name());
    let mut lines =
        Vec::from_iter(["Method"].into_iter().chain(names).map(|name| format!("{name:8}")));
    for column in COLUMNS.iter().filter(|column| column.has_news(tallies)) {
        let cells = tallies.iter().map(|tally| (column.cell)(tally).unwrap_or_default());
        let cells = Vec::from_iter([column.title.to_owned()].into_iter().chain(cells));
        let width = cells.iter().map(String::len).max().unwrap_or(0);
        lines.iter_mut().zip(cells).for_each(|(line, cell)| *line += &format!("  {cell:>width$}"));
    }
    if wrongly_listed > 0 {
        let verb = if wrongly_listed == 1 { "breaks" } else { "break" };
        lines.push(format!("\n{} {verb} the rules.", counted(wrongly_listed, "listed solution")));
    }
    lines.join("\n") + "\n"
}
