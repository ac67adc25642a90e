//! The table of totals, which reads the same on the page and in a terminal.

use super::{Tally, show_ms};
use crate::counts::grouped;

/// One column of the table, which has a row for each method.
pub struct Column {
    pub title: &'static str,
    /// Nothing where the column does not apply.
    pub cell: fn(&Tally) -> Option<String>,
}

impl Column {
    /// Whether it applies to any method, and so is worth its room.
    pub fn has_news(&self, tallies: &[Tally]) -> bool {
        tallies.iter().any(|tally| (self.cell)(tally).is_some())
    }
}

pub const COLUMNS: [Column; 9] = [
    Column {
        title: "Solved",
        cell: |t| Some(format!("{} of {}", grouped(t.share.solved), grouped(t.share.total))),
    },
    Column { title: "Rate", cell: |t| Some(t.share.show_percent()) },
    Column { title: "Matches", cell: |t| t.matches_listed().map(grouped) },
    Column { title: "Differs", cell: |t| t.differs_from_listed().map(grouped) },
    Column { title: "Timed out", cell: |t| (t.timeouts > 0).then(|| grouped(t.timeouts)) },
    Column { title: "Mean ms", cell: |t| t.times.mean().map(show_ms) },
    Column { title: "Median ms", cell: |t| t.times.median().map(show_ms) },
    Column { title: "Worst ms", cell: |t| t.times.worst().map(show_ms) },
    Column { title: "LPs solved", cell: |t| Some(grouped(t.lp_solves)) },
];
