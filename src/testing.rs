//! Puzzles for unit tests.

use crate::puzzle::Grid;

#[path = "../tests/support/shared.rs"]
mod shared;
pub use shared::shared;

pub const EASY: &str =
    "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";
pub const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

pub fn grid(line: &str) -> Grid {
    Grid::from_line(line, None).unwrap()
}

/// The rows of a file in `../shared/puzzles`, each as its puzzle and the fields after it.
pub fn puzzle_set(name: &str) -> Option<Vec<(Grid, Vec<String>)>> {
    let text = std::fs::read_to_string(shared(&format!("puzzles/{name}"))?).unwrap();
    let row = |line: &str| {
        let mut fields = line.split([',', ':']);
        (grid(fields.next().unwrap()), fields.map(String::from).collect())
    };
    Some(text.lines().filter(|line| !line.starts_with("quizzes")).map(row).collect())
}
