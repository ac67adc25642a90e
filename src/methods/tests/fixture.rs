//! What every method must do, with presolve and without.

use super::*;
use crate::{
    methods::{EntropyOptions, EntropyStep, Status},
    testing::{EASY, INKALA, grid},
};
use std::{cell::Cell, time::Duration};

fn every_setting() -> impl Iterator<Item = Options> {
    let entropy = EntropyOptions { step: EntropyStep::Projection, ..EntropyOptions::default() };
    let others = [
        Options { entropy, ..Options::of(Method::Entropy) },
        Options { plain_root: true, ..Options::of(Method::Ilp) },
        Options { whole_root: true, ..Options::of(Method::Ilp) },
    ];
    let all = Method::ALL.map(Options::of).into_iter().chain(others);
    all.flat_map(|options| [options, Options { presolve: false, ..options }])
}

/// The method ends on a solution or, unless it is exact, on a point of the relaxation.
fn assert_feasible(puzzle: &Grid, options: Options) {
    let outcome = run(puzzle, options);
    let exact = matches!(options.method, Method::Ilp | Method::Alldiff);
    match (outcome.status, &outcome.solution) {
        (Status::Solved, Some(solution)) => assert!(solution.solves(puzzle)),
        (Status::Fractional, None) if !exact => {}
        (status, _) => panic!("{status:?} on {puzzle} with {options:?}"),
    }
    assert_in_polytope(puzzle, &outcome.point().unwrap());
}

#[test]
fn puzzles_that_the_relaxation_pins_down_are_solved() {
    for puzzle in [grid(EASY), grid("..4.1......3.1.."), pattern(Shape::CLASSIC)] {
        for options in every_setting() {
            let outcome = run(&puzzle, options);
            assert_eq!(outcome.status, Status::Solved, "{puzzle} with {options:?}");
            assert!(outcome.solution.unwrap().solves(&puzzle));
        }
    }
}

#[test]
fn other_puzzles_end_on_a_solution_or_a_feasible_point() {
    for line in [INKALA, FRACTIONAL, "..2..1....1..2..", &".".repeat(36)] {
        every_setting().for_each(|options| assert_feasible(&grid(line), options));
    }
}

#[test]
fn an_empty_relaxation_is_reported() {
    for line in ["1..1............", "12.....3.......4", "1234234134124123", IMPOSSIBLE] {
        for options in every_setting() {
            let outcome = run(&grid(line), options);
            assert_eq!(outcome.status, Status::Infeasible, "{line} with {options:?}");
            assert_eq!((outcome.point(), outcome.root), (None, None));
        }
    }
}

#[test]
fn a_cell_with_no_digit_left_is_infeasible() {
    let mut start = Candidates::of_clues(&grid("1..............."));
    start.fix(0, false);
    for options in every_setting() {
        assert_eq!(solve(&start, &options, Budget::default()).status, Status::Infeasible);
    }
}

#[test]
fn every_size_works() {
    let mut random = fastrand::Rng::with_seed(1);
    for shape in shapes().chain([Shape::new(3, 2).unwrap()]) {
        let puzzle = thinned(&pattern(shape), 0.55, &mut random);
        let mut clash = Grid::empty(shape);
        [0, shape.size() - 1].into_iter().for_each(|cell| clash.set(cell, 1));
        let entropy = EntropyOptions { max_iterations: 3, ..EntropyOptions::default() };
        for options in Method::ALL.map(|method| Options { entropy, ..Options::of(method) }) {
            assert_feasible(&puzzle, options);
            assert_eq!(run(&clash, options).status, Status::Infeasible);
        }
    }
}

#[test]
fn a_trace_changes_no_result() {
    for options in every_setting() {
        let plain = run(&grid(FRACTIONAL), options);
        let traced = run(&grid(FRACTIONAL), Options { trace: true, ..options });
        assert!(plain.trace.steps.is_empty());
        assert!(!traced.trace.steps.is_empty(), "{options:?}");
        assert_eq!(Outcome { trace: plain.trace.clone(), ..traced }, plain, "{options:?}");
    }
}

#[test]
fn a_spent_budget_is_a_timeout() {
    let start = Candidates::of_clues(&grid(INKALA));
    // `alldiff` is done before it first looks at the clock.
    for options in every_setting().filter(|options| options.method != Method::Alldiff) {
        let outcome = solve(&start, &options, Budget::new(Some(Duration::ZERO)));
        assert_eq!((outcome.status, outcome.solution), (Status::Timeout, None), "{options:?}");
    }
}

#[test]
fn the_iterative_methods_report_progress() {
    let start = Candidates::of_clues(&grid(EASTER_MONSTER));
    for method in [Method::Ilp, Method::Interior, Method::Entropy] {
        let done = Cell::new(0);
        let listener = |count| assert!(done.replace(count) <= count);
        let options = Options { plain_root: true, ..Options::of(method) };
        let outcome = solve(&start, &options, Budget::default().reporting(&listener));
        assert!(done.get() > 0 && outcome.steps - done.get() <= 1, "{method}");
    }
}
