use super::*;
use crate::{
    puzzle::{Candidates, Grid, Shape},
    testing::{EASY, INKALA, grid, puzzle_set},
};

fn start(line: &str) -> Candidates {
    Candidates::of_clues(&grid(line))
}

#[test]
fn singles_and_presolve_finish_the_reference_counts() {
    let counts = [("small1.csv", 15, 18), ("small2.csv", 222, 276), ("large1.csv", 10_246, 13_530)];
    for (set, by_singles, by_presolve) in counts {
        let Some(puzzles) = puzzle_set(set) else { return };
        let finished = |reduce: fn(&Candidates) -> Result<Live, Contradiction>| {
            let solution =
                |puzzle: &Grid| reduce(&Candidates::of_clues(puzzle)).unwrap().solution();
            let solved =
                puzzles.iter().filter_map(|(puzzle, listed)| Some((solution(puzzle)?, listed)));
            solved.inspect(|(grid, listed)| assert_eq!(grid.to_string(), listed[0])).count()
        };
        assert_eq!((finished(Live::new), finished(presolve)), (by_singles, by_presolve), "{set}");
    }
}

#[test]
fn a_digit_locked_in_one_row_of_a_box_leaves_the_rest_of_that_row() {
    let locked = start(&format!("{:.<81}", ".........234......567"));
    let outside = Shape::CLASSIC.variable(8, 1);
    assert!(Live::new(&locked).unwrap().allows(outside));
    assert!(!presolve(&locked).unwrap().allows(outside));
}

#[test]
fn a_fixed_variable_cannot_take_the_other_value() {
    let live = Live::new(&start("1...............")).unwrap();
    assert_eq!(live.clone().fix(0, false), Err(Contradiction));
    assert_eq!(live.clone().fix(1, true), Err(Contradiction));
    assert_eq!(live.clone().fix(0, true).and(live.clone().fix(1, false)), Ok(()));
}

fn tally(standings: &[Standing]) -> [usize; 3] {
    [Standing::Clues, Standing::Presolved, Standing::Kept]
        .map(|kind| standings.iter().filter(|&&standing| standing == kind).count())
}

#[test]
fn standings_say_what_removed_each_variable_and_rule() {
    let hard = Standings::of(&start(INKALA), Formulation::Tight);
    assert_eq!((tally(&hard.variables), tally(&hard.rules)), ([475, 0, 254], [4 * 21, 6, 234]));
    assert_eq!(tally(&Standings::of(&start(EASY), Formulation::Tight).rules), [4 * 36, 4 * 45, 0]);
    assert_eq!(
        tally(&Standings::of(&start("11.............."), Formulation::Tight).variables),
        [0, 0, 64]
    );
}
