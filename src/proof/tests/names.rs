//! Names and sentences, on boards that hold one pattern each.

use crate::{
    budget::Budget,
    proof::{ProofBoard, ProofStep, Words, find::Finder},
    puzzle::{Candidate, Grid, Shape, Symbols},
};

/// The first step on an empty 9×9 where each rule named keeps only the candidates after it.
fn first_step(rules: &[&str]) -> ProofStep {
    let shape = Shape::CLASSIC;
    let mut board = ProofBoard::new(&Grid::empty(shape));
    for (name, kept) in rules.iter().map(|rule| rule.split_once(':').unwrap()) {
        let rule =
            (0..board.table.count()).find(|&rule| board.table.row(rule).name == name).unwrap();
        let gone = |&v: &usize| !kept.contains(&Candidate::of_variable(shape, v).to_string());
        board.clone().members(rule).filter(gone).for_each(|variable| board.remove(variable));
    }
    let step = Finder::new(board.clone(), Budget::default()).sum().unwrap().unwrap();
    ProofStep::new(&step, &board, &Words::new(&board.table, Symbols::Standard))
}

#[test]
fn patterns_get_the_names_that_players_use() {
    let patterns: [(&str, &[&str]); 16] = [
        ("empty cell", &["r1c1:"]),
        ("no place", &["5b2:"]),
        ("naked single", &["r1c1: 5r1c1"]),
        ("hidden single", &["5r1: 5r1c1"]),
        ("pointing pair", &["5b1: 5r1c1 5r1c2"]),
        ("claiming triple", &["5r1: 5r1c1 5r1c2 5r1c3"]),
        ("naked triple", &["r1c1: 1r1c1 2r1c1", "r1c4: 2r1c4 3r1c4", "r1c7: 1r1c7 3r1c7"]),
        ("hidden pair", &["1r1: 1r1c1 1r1c4", "2r1: 2r1c1 2r1c4"]),
        ("X-wing", &["7r1: 7r1c1 7r1c4", "7r4: 7r4c1 7r4c4"]),
        ("swordfish", &["7r1: 7r1c1 7r1c4", "7r4: 7r4c4 7r4c7", "7r7: 7r7c1 7r7c7"]),
        ("skyscraper", &["7r1: 7r1c1 7r1c4", "7r4: 7r4c1 7r4c5"]),
        ("finned X-wing", &["7r1: 7r1c1 7r1c4", "7r4: 7r4c1 7r4c4 7r4c5"]),
        ("two-string kite", &["7r1: 7r1c2 7r1c7", "7c1: 7r2c1 7r7c1"]),
        ("XY-wing", &["r1c1: 1r1c1 2r1c1", "r1c5: 1r1c5 3r1c5", "r5c1: 2r5c1 3r5c1"]),
        ("W-wing", &["r1c1: 1r1c1 2r1c1", "r5c5: 1r5c5 2r5c5", "1r9: 1r9c1 1r9c5"]),
        (
            "multi-sector locked set",
            &[
                "r1c1: 1r1c1 2r1c1 3r1c1 4r1c1",
                "r1c2: 1r1c2 2r1c2 3r1c2 4r1c2",
                "r1c7: 1r1c7 2r1c7",
                "r2c3: 3r2c3 4r2c3",
            ],
        ),
    ];
    for (name, rules) in patterns {
        assert_eq!(first_step(rules).name, name);
    }
}

#[test]
fn a_sentence_gives_the_reason_and_the_result() {
    let sentences: [(&[&str], &str); 4] = [
        (&["8b1: 8r2c3"], "Box 1 needs an 8 and has only one place for it, so r2c3 is 8."),
        (
            &["7r1: 7r1c1 7r1c4", "7r4: 7r4c1 7r4c4"],
            "Rows 1 and 4 each need a 7, and all their places for it lie in columns 1 and 4, so 14 other candidates there are false.",
        ),
        (
            &["r1c1: 1r1c1 2r1c1", "r1c5: 1r1c5 3r1c5", "r5c1: 2r5c1 3r5c1"],
            "These 3 cells each need a digit, which fills at least 3 of these 4 links and leaves no room for a candidate that lies in two, so r5c5 cannot be 3.",
        ),
        (&["5c2:"], "Column 2 has no place left for a 5, which is impossible."),
    ];
    for (rules, sentence) in sentences {
        assert_eq!(first_step(rules).sentence, sentence);
    }
}
