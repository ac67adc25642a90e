//! The Examples menu.

use super::state::Document;
use crate::puzzle::Grid;

pub struct Example {
    /// A name, a colon and what it shows.
    pub title: &'static str,
    line: &'static str,
}

impl Example {
    pub fn document(&self) -> Document {
        Document::of(Grid::from_line(self.line, None).expect("the examples are tested"))
    }
}

pub const EASY: Example = Example {
    title: "Easy: presolve alone solves it",
    line: "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...",
};

pub const INKALA: Example = Example {
    title: "Arto Inkala’s: the LP is fractional",
    line: "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..",
};

pub const EXAMPLES: &[Example] = &[
    EASY,
    Example {
        title: "Medium: fewer clues, and still no LP needed",
        line: ".5..2.37..3.94...1...7.......58..92.3.......5.78..91.......2...8...76.5..21.8..6.",
    },
    Example {
        title: "Evil 1: hard by hand, yet the LP is integral",
        line: ".697..43..1.....7.3....5..2.3......1....9....6......2.7..2....3.9.....4..42..351.",
    },
    Example {
        title: "Evil 2: hard by hand, yet the LP is integral",
        line: ".9.4.85..........62.1.7.9..5...8...7..79.41..8...2...9..2.3.4.54..........58.7.9.",
    },
    INKALA,
    Example {
        title: "No solution: though no two clues clash",
        line: ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........",
    },
    Example {
        title: "4×4 with one solution: small enough to read whole",
        line: "..4.1......3.1..",
    },
    Example {
        title: "4×4 with several: an integral vertex is no proof", line: "..2..1....1..2.."
    },
];
