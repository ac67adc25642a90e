//! The table of totals, which reads the same on the page and in a terminal.

use super::{Tally, show_ms};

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

pub const COLUMNS: [Column; 8] = [
    Column {
        title: "Solved",
        cell: |t| Some(format!("{} of {}", show_count(t.share.solved), show_count(t.share.total))),
    },
    Column { title: "Rate", cell: |t| Some(t.share.show_percent()) },
    Column { title: "Matches", cell: |t| t.matches_listed().map(show_count) },
    Column { title: "Differs", cell: |t| t.differs_from_listed().map(show_count) },
    Column { title: "Timed out", cell: |t| (t.timeouts > 0).then(|| show_count(t.timeouts)) },
    Column { title: "Mean ms", cell: |t| t.times.mean().map(show_ms) },
    Column { title: "Median ms", cell: |t| t.times.median().map(show_ms) },
    Column { title: "Worst ms", cell: |t| t.times.worst().map(show_ms) },
];

/// A count with commas between its thousands.
pub fn show_count(count: u64) -> String {
    match count / 1000 {
        0 => count.to_string(),
        thousands => format!("{},{:03}", show_count(thousands), count % 1000),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_are_grouped_in_thousands() {
        assert_eq!([0, 999, 1011, 1_000_005].map(show_count), ["0", "999", "1,011", "1,000,005"]);
    }
}
