//! Tests of whole proofs.

mod hints;
mod names;
mod sets;
mod variants;

use super::{Explanation, Level, ProofBoard, ProofStep, explain, verify};
use crate::{
    budget::Budget,
    methods::{Method, Options, Verdict, count, solve},
    puzzle::{Candidates, Grid, Shape, Symbols},
    testing::{INKALA, grid},
};
use std::time::Duration;

const EASTER_MONSTER: &str =
    "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1";

/// The explanation of a puzzle, once its JSON has been read back and verified.
pub fn explained(puzzle: &Grid) -> Explanation {
    explained_within(puzzle, Budget::default())
}

fn explained_within(puzzle: &Grid, budget: Budget) -> Explanation {
    let mut steps = Vec::new();
    let ending = explain(puzzle, Symbols::Standard, budget, &mut |step| steps.push(step));
    let ending = ending.unwrap_or_else(|flaw| panic!("{puzzle}: {flaw}"));
    let explanation = Explanation { puzzle: puzzle.clone(), steps, ending };
    let json = serde_json::to_string(&explanation.proof()).unwrap();
    assert_eq!(verify(&serde_json::from_str(&json).unwrap()), Ok(()), "{puzzle}");
    explanation
}

fn board_after<'a>(puzzle: &Grid, steps: impl IntoIterator<Item = &'a ProofStep>) -> ProofBoard {
    let mut board = ProofBoard::new(puzzle);
    steps.into_iter().flat_map(|step| &step.removes).for_each(|&gone| board.remove(gone));
    board
}

/// The open candidates that the `interior` method holds at 0.
fn ruled_out(board: &ProofBoard) -> Vec<usize> {
    let outcome = solve(&board.candidates(), &Options::of(Method::Interior), Budget::default());
    let x = outcome.point().unwrap();
    board.open_variables().filter(|&variable| x.values()[variable] < 1e-6).collect()
}

#[test]
fn the_easter_monster_loses_all_33_before_the_first_case() {
    let puzzle = grid(EASTER_MONSTER);
    let (start, steps) = (ProofBoard::new(&puzzle), explained(&puzzle).steps);
    let zeros = ruled_out(&start);
    assert_eq!((start.open_variables().count(), zeros.len()), (239, 33));
    let before = board_after(&puzzle, steps.iter().take_while(|step| step.assume.is_none()));
    assert!(zeros.iter().all(|&variable| !before.is_live(variable)));

    let seven = puzzle.shape().variable(2, 7);
    let sum = &steps.iter().find(|step| step.removes.contains(&seven)).unwrap().sum;
    assert_eq!((sum.truths().count(), sum.links().count(), sum.is_plain()), (16, 16, true));
}

#[test]
fn a_case_comes_only_when_the_lp_rules_out_nothing() {
    for puzzle in [INKALA, EASTER_MONSTER].map(grid) {
        let steps = explained(&puzzle).steps;
        let cases: Vec<usize> = (0..steps.len()).filter(|&i| steps[i].assume.is_some()).collect();
        assert!(!cases.is_empty());
        for case in cases {
            assert_eq!(ruled_out(&board_after(&puzzle, &steps[..case])), [0; 0], "step {case}");
        }
    }
}

#[test]
fn no_step_inside_a_case_can_be_spared() {
    let proof = explained(&grid(EASTER_MONSTER)).proof();
    let mut dropped = 0;
    for (case, step) in proof.steps.iter().enumerate() {
        for inner in 0..step.steps.as_ref().map_or(0, Vec::len) {
            let mut shorter = proof.clone();
            shorter.steps[case].steps.as_mut().unwrap().remove(inner);
            assert!(verify(&shorter).is_err(), "step {}.{}", case + 1, inner + 1);
            dropped += 1;
        }
    }
    assert!(dropped > 20);
}

/// Loki, by mith, holds a pattern of parity that counting cannot see.
#[test]
fn cases_nest_where_none_alone_is_enough() {
    let loki = "57....9..........8.1.........168..4......28.9..2.9416.....2.....6.9.82.4...41.6..";
    let explanation = explained(&grid(loki));
    assert_eq!(explanation.ending.verdict, Verdict::Unique);
    assert_eq!(explanation.summary().level, Level::NestedCases);
}

#[test]
fn puzzles_without_a_solution_end_in_a_contradiction() {
    let stubborn =
        ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";
    assert_eq!(explained(&grid(stubborn)).ending.verdict, Verdict::None);
    let clash = explained(&grid("1..1............"));
    assert_eq!((clash.ending.verdict, clash.steps.len()), (Verdict::None, 1));
    assert_eq!(
        clash.steps[0].sentence,
        "Cells r1c1 and r1c4 are both 1, in row 1, which is impossible."
    );
}

#[test]
fn full_and_empty_grids_need_no_step() {
    for (line, verdict) in
        [("1234341221434321", Verdict::Unique), (&".".repeat(81), Verdict::Multiple)]
    {
        let explanation = explained(&grid(line));
        assert_eq!((explanation.ending.verdict, explanation.steps.len()), (verdict, 0));
    }
}

#[test]
fn a_proof_that_runs_out_of_time_claims_nothing() {
    let explanation = explained_within(&grid(INKALA), Budget::new(Some(Duration::ZERO)));
    assert_eq!(explanation.ending, super::Ending::UNFINISHED);
    assert_eq!(explanation.proof().grade, None);
}

/// Random clues give all three verdicts. What is left must be just what the solutions use.
#[test]
fn random_puzzles_of_any_shape_keep_exactly_their_solutions() {
    let (mut random, mut verdicts) =
        (fastrand::Rng::with_seed(7), std::collections::HashSet::new());
    for (height, width) in [(2, 2), (1, 5), (2, 3), (3, 2), (2, 4), (3, 3)].repeat(25) {
        let mut puzzle = Grid::empty(Shape::new(height, width).unwrap());
        let shape = puzzle.shape();
        for _ in 0..random.usize(shape.cells() / 4..shape.cells() * 2 / 3) {
            let cell = random.usize(..shape.cells());
            let old = puzzle.cells()[cell];
            puzzle.set(cell, random.u8(shape.digits()));
            if !puzzle.clashes().is_empty() {
                puzzle.set(cell, old);
            }
        }
        let Explanation { steps, ending, .. } = explained(&puzzle);
        let solvable = |start: &Candidates, cap| count(start, cap, Budget::default()).unwrap();
        let expected = [Verdict::None, Verdict::Unique, Verdict::Multiple];
        assert_eq!(
            ending.verdict,
            expected[solvable(&Candidates::of_clues(&puzzle), 2)],
            "{puzzle}"
        );
        let left = board_after(&puzzle, &steps);
        for variable in left.open_variables().filter(|_| ending.verdict != Verdict::None) {
            assert_eq!(solvable(&left.assuming(variable).candidates(), 1), 1, "{puzzle}");
        }
        verdicts.insert(ending.verdict);
    }
    assert_eq!(verdicts.len(), 3);
}
