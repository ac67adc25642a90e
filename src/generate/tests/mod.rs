mod variants;

use super::*;
use crate::{
    methods,
    puzzle::{Candidates, Grid, Shape},
};
use std::{cell::RefCell, collections::HashSet, time::Duration};

/// Long enough that a busy machine changes no result.
fn recipe(size: usize, strategy: Strategy) -> Recipe {
    let recipe = Recipe::new(Shape::of_size(size).unwrap(), strategy).unwrap();
    Recipe { time_limit: Some(Duration::from_secs(600)), ..recipe }
}

fn count(puzzle: &Grid) -> usize {
    methods::count(&Candidates::of_clues(puzzle), 2, Budget::default()).unwrap()
}

/// A puzzle that has been checked for what every puzzle must have, whatever else it lacks.
fn make(recipe: &Recipe, seed: u64) -> GeneratedPuzzle {
    let made = generate(recipe, seed, &|_| {});
    let (puzzle, context) = (&made.puzzle, format!("{recipe:?}, seed {seed}"));
    assert_eq!(count(puzzle), 1, "{context}");
    assert!(made.solution.solves(puzzle), "{context}");
    assert_eq!(Ok(made.difficulty), Difficulty::of(puzzle, Budget::default()), "{context}");
    let mut images = puzzle.filled().flat_map(|(at, _)| recipe.symmetry.orbit(recipe.shape, at));
    assert!(images.all(|at| puzzle.cells()[at] != 0), "{context}");
    drop(images);
    made
}

fn has_spare_orbit(puzzle: &Grid, symmetry: Symmetry) -> bool {
    puzzle.filled().any(|(cell, _)| {
        let mut thinner = puzzle.clone();
        symmetry.orbit(puzzle.shape(), cell).for_each(|at| thinner.set(at, 0));
        count(&thinner) == 1
    })
}

fn check_a_thousand(strategy: Strategy, mean_clues: std::ops::Range<f64>) {
    let recipe = recipe(9, strategy);
    let all = Vec::from_iter((0..1000).map(|index| make(&recipe, nth_seed(1, index))));
    assert!(all.iter().all(|made| made.difficulty < Difficulty::Fractional));
    assert_eq!(HashSet::<&Grid>::from_iter(all.iter().map(|made| &made.puzzle)).len(), 1000);
    // Copies of one puzzle in disguise would all have the same number of clues.
    assert!(HashSet::<usize>::from_iter(all.iter().map(GeneratedPuzzle::clues)).len() >= 4);
    let mean = all.iter().map(GeneratedPuzzle::clues).sum::<usize>() as f64 / 1000.0;
    assert!(mean_clues.contains(&mean), "{mean}");
}

#[test]
fn a_thousand_from_near_min_each_have_one_solution() {
    check_a_thousand(Strategy::NearMin, 19.5..21.0);
}

#[test]
fn a_thousand_from_true_min_each_have_one_solution() {
    check_a_thousand(Strategy::TrueMin, 19.5..23.0);
}

#[test]
fn a_thousand_from_random_each_have_one_solution() {
    check_a_thousand(Strategy::Random, 27.0..30.0);
}

#[test]
fn a_thousand_from_near_max_each_have_one_solution() {
    check_a_thousand(Strategy::NearMax, 48.0..53.0);
}

#[test]
fn every_size_is_generated_and_no_larger() {
    for size in Shape::MIN_SIZE..=Recipe::MAX_SIZE {
        let made = make(&recipe(size, Strategy::ALL[size % 4]), 1);
        assert_eq!((made.puzzle.shape().size(), made.shortfalls), (size, vec![]));
    }
    assert_eq!(
        Recipe::new(Shape::of_size(17).unwrap(), Strategy::Random),
        Err(recipe::RecipeError::TooLarge(17))
    );
}

#[test]
fn a_seed_decides_the_puzzle_whatever_the_time_limit() {
    let slow = Recipe { max_clues: Some(19), ..recipe(9, Strategy::NearMin) };
    let slower = Recipe { time_limit: Some(Duration::MAX), ..slow };
    assert_eq!(make(&slow, 7), make(&slower, 7));
    assert_ne!(make(&slow, 7).puzzle, make(&slow, 8).puzzle);
}

#[test]
fn every_symmetry_can_be_minimal() {
    for (symmetry, size) in Symmetry::ALL.into_iter().flat_map(|s| [(s, 4), (s, 6), (s, 9)]) {
        for (strategy, seed) in Strategy::ALL.into_iter().zip(0..) {
            let made = make(&Recipe { symmetry, minimal: true, ..recipe(size, strategy) }, seed);
            assert!(made.shortfalls.is_empty() && !has_spare_orbit(&made.puzzle, symmetry));
        }
    }
    assert!(has_spare_orbit(&make(&recipe(9, Strategy::NearMax), 0).puzzle, Symmetry::None));
}

#[test]
fn every_strategy_reaches_every_difficulty() {
    let twists = [(Symmetry::None, false), (Symmetry::None, true), (Symmetry::HalfTurn, false)];
    for (strategy, seed) in Strategy::ALL.into_iter().zip(0..) {
        for (wanted, (symmetry, minimal)) in
            Difficulty::ALL.iter().flat_map(|&d| twists.map(|t| (d, t)))
        {
            let difficulty = Some(wanted);
            let made = make(&Recipe { difficulty, symmetry, minimal, ..recipe(9, strategy) }, seed);
            assert_eq!((made.difficulty, made.shortfalls), (wanted, vec![]));
            assert!(!(minimal && has_spare_orbit(&made.puzzle, symmetry)));
        }
    }
}

#[test]
fn the_search_reaches_nineteen_clues() {
    for seed in 0..10 {
        let made = make(&Recipe { max_clues: Some(19), ..recipe(9, Strategy::NearMin) }, seed);
        assert!(made.clues() <= 19 && made.shortfalls.is_empty());
    }
}

#[test]
fn a_target_out_of_reach_is_owned_up_to() {
    let difficulty = Some(Difficulty::Fractional);
    let recipe = Recipe { max_clues: Some(3), difficulty, ..recipe(4, Strategy::NearMax) };
    assert_eq!(
        make(&recipe, 1).apology(&recipe).unwrap(),
        "The search fell short: it found none whose LP is fractional; it has 4 clues, not 3 or \
         fewer (no puzzle of this size has fewer than 4)."
    );
}

#[test]
fn with_no_time_at_all_a_puzzle_still_has_one_solution() {
    for (symmetry, size) in Symmetry::ALL.into_iter().zip([16, 9, 6, 12, 7]) {
        let time_limit = Some(Duration::ZERO);
        let made = make(&Recipe { symmetry, time_limit, ..recipe(size, Strategy::NearMin) }, 1);
        assert_eq!(made.shortfalls, [Shortfall::Strategy]);
    }
}

#[test]
fn progress_comes_clue_by_clue_and_ends_on_the_solution() {
    let seen = RefCell::new(Vec::new());
    let made = generate(&recipe(9, Strategy::NearMin), 3, &|step| seen.borrow_mut().push(step));
    let seen = seen.into_inner();
    assert_eq!(seen.len(), made.clues());
    for (step, clues) in seen.iter().zip(1..) {
        let Progress::Clue { puzzle, point, variable, .. } = step else { panic!("{step:?}") };
        assert_eq!((puzzle.filled().count(), point.values()[*variable]), (clues, 1.0));
        assert_eq!(point.fractional_cells(puzzle.shape()) == 0, clues == made.clues());
    }
}
