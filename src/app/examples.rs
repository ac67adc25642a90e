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
    title: "Easy: the LP alone solves it",
    line: "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...",
};

pub const INKALA: Example = Example {
    title: "Arto Inkala’s: the LP is fractional",
    line: "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..",
};

pub const EXAMPLES: &[Example] = &[
    EASY,
    Example {
        title: "Medium: fewer clues, and the LP is still integral",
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
    Example { title: "6×6: boxes of 2 by 3", line: "..5.3....1...4....3....5..6......41." },
    Example {
        title: "16×16: 4,096 variables, and a fractional LP",
        line: "....D.A...53G.E.DG..8.....F...5A.E..9..B8.....6.7..F....G.641...\
            .8B.F.7.432.......F4G....5...D.....EAD4.......15.A2C..58..D..49.\
            .CG..6..5F..E87.4D.......2973.....E...B....A4C.......82F.D.C.9A.\
            ...1E9.2....7..B.B.....AC..1..8.93...5.....6..F1.5.6B1...G.E....",
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::state::Settings,
        budget::Budget,
        lp::Ending,
        methods::{Verdict, check, retrace, solve},
    };

    #[test]
    fn the_pivots_of_each_example_end_where_minilp_does() {
        for example in EXAMPLES {
            let (document, title) = (example.document(), example.title);
            let options = Settings::default().options(document.grid.shape());
            let found = retrace(&document.start(), &options, Budget::default()).unwrap().unwrap();
            let is_infeasible = matches!(found.path.ending, Ending::Infeasible(_));
            assert_eq!(is_infeasible, title.starts_with("No solution"), "{title}");
            assert!(found.agrees != is_infeasible, "{title}");
        }
    }

    #[test]
    fn each_example_shows_what_its_title_says() {
        for example @ Example { title, .. } in EXAMPLES {
            let (document, budget) = (example.document(), Budget::default());
            let says = |words: &[&str]| words.iter().any(|word| title.contains(word));
            let verdict = check(&document.grid, budget).verdict;
            assert_eq!(verdict == Verdict::None, says(&["No solution"]), "{title}");
            assert_eq!(verdict == Verdict::Multiple, says(&["several"]), "{title}");
            let outcome = solve(
                &document.start(),
                &Settings::default().options(document.grid.shape()),
                budget,
            );
            let fractional = outcome.root.map_or(0, |x| x.fractional_cells(document.grid.shape()));
            assert_eq!(fractional > 0, says(&["fractional"]), "{title}");
        }
    }
}
