//! The Examples menu.

mod variants;

use super::state::{Document, link};

pub struct Example {
    /// A name, a colon and what it shows.
    pub title: &'static str,
    /// The clues, and any further fields of a link.
    line: &'static str,
}

impl Example {
    pub fn document(&self) -> Document {
        link::read(&format!("p={}&v=2", self.line)).expect("the examples are tested").document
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

pub const OBJECTIVE: Example = Example {
    title: "Largest diagonal: the LP is fractional, and promises too much",
    line: "8..........36......7..9.2...5...7.......4.7.....1...3...1....68..85...1..9....4..\
        &maximise=r1c1+r2c2+r3c3+r4c4+r5c5+r6c6+r7c7+r8c8+r9c9",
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
    OBJECTIVE,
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
    variants::KILLER,
    variants::X,
    variants::JIGSAW,
    variants::LINES,
    variants::DOTS,
    Example {
        title: "16×16: 4,096 variables, and a fractional LP",
        line: "....D.A...53G.E.DG..8.....F...5A.E..9..B8.....6.7..F....G.641...\
            .8B.F.7.432.......F4G....5...D.....EAD4.......15.A2C..58..D..49.\
            .CG..6..5F..E87.4D.......2973.....E...B....A4C.......82F.D.C.9A.\
            ...1E9.2....7..B.B.....AC..1..8.93...5.....6..F1.5.6B1...G.E....",
    },
    Example {
        title: "25×25: 15,625 variables, and a fractional LP",
        line: ".1H54KM6.8............AN..7...L.9.D.......6P.I..OF2.FOI3.15H.C.N.D.9.L.6...\
            ......B7.C.F.O..4.53.9L.D..DEJ2.G..M.6P..B.NA41...1I...68....N..9.FJ.G.M7..\
            GJ.L.1H.2OC....N..A9..6.57MPKC9.BAN....1....6F.G.E...A.G..L..5..6P.MK.HI12O\
            6....7.M..F..LGOHI.1DB.ANCP6M..A.B.2...H.3548LE..9.....FL.J.3.54..K.......G\
            .....H2O...6PM...NBD...4.H.......41.7N.D.L.JF.....8..43CKPM.L....G2.I..NDB7\
            5..H1P.3849B..E..L.O.....NKMC7..A.B1..H..6..PG..F.P.4.6N....G....I12.59AE..\
            E.B..O...J....PM7KCN.2.HI..JF.5.2..7..C....DE...84...6PBN.7..LF.I..H.4EDJ..\
            ..A9.IO.G..3...K.C7...4.2...1....63.A.9.LOF.IN.B.KBC..N.ED.......3.8.M...G.\
            .FL............A..9JP8M6.",
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::state::Settings,
        budget::Budget,
        lp::Ending,
        methods::{Verdict, check, optimise, retrace},
    };

    #[test]
    fn the_pivots_of_each_example_end_where_minilp_does() {
        for example in EXAMPLES {
            let (document, title) = (example.document(), example.title);
            let options = Settings::default().options(document.grid.shape());
            let found = retrace(
                &document.start(),
                document.objective.as_ref(),
                &options,
                Budget::default(),
            )
            .unwrap()
            .unwrap();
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
            assert_eq!(verdict == Verdict::Multiple, says(&["several", "Largest"]), "{title}");
            let outcome = optimise(
                &document.start(),
                document.objective.as_ref(),
                &Settings::default().options(document.grid.shape()),
                budget,
            );
            let fractional = outcome.root.map_or(0, |x| x.fractional_cells(document.grid.shape()));
            assert_eq!(fractional > 0, says(&["fractional"]), "{title}");
        }
    }
}
