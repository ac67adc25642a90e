//! `simplex`, `interior` and the range of a variable.

use super::*;
use crate::{
    methods::{ModelSize, Status, range},
    testing::{EASY, INKALA, grid},
};

fn centre(puzzle: &Grid) -> Vec<f64> {
    run(puzzle, Options::of(Method::Interior)).fractions
}

#[test]
fn interior_solves_the_reference_counts() {
    let counts =
        [("small1.csv", 24), ("small2.csv", 325), ("large1.csv", 14_317), ("top95.txt", 29)];
    for (set, expected) in counts {
        let Some(solved) = solved_in(set, usize::MAX, Options::of(Method::Interior)) else {
            return;
        };
        assert_eq!(solved, expected, "{set}");
    }
}

#[test]
fn presolve_does_not_move_the_centre() {
    let Some(puzzles) = puzzle_set("top95.txt") else { return };
    for (puzzle, _) in puzzles {
        let [with, without] = [Options::of(Method::Interior), without_presolve(Method::Interior)]
            .map(|options| run(&puzzle, options).point().unwrap());
        for (&a, &b) in with.values().iter().zip(without.values()) {
            assert!((a - b).abs() < 1e-3 && (a == 0.0) == (b == 0.0), "{puzzle}");
        }
    }
}

#[test]
fn the_centre_of_an_empty_grid_is_uniform() {
    for shape in shapes() {
        let (x, share) = (centre(&Grid::empty(shape)), 1.0 / shape.size() as f64);
        assert_eq!(x.len(), shape.variables());
        assert!(x.iter().all(|value| (value - share).abs() < 1e-6), "{shape}");
    }
}

#[test]
fn the_centre_rules_out_33_of_the_easter_monsters_239_candidates() {
    let puzzle = grid(EASTER_MONSTER);
    let positive = centre(&puzzle).iter().filter(|&&value| value > 0.0).count();
    assert_eq!(positive - puzzle.filled().count(), 239 - 33);
}

#[test]
fn one_solution_can_have_a_fractional_centre() {
    assert_eq!(run(&grid(FRACTIONAL), Options::of(Method::Interior)).status, Status::Fractional);
}

#[test]
fn a_vertex_is_integral_whenever_the_centre_is() {
    let Some(puzzles) = puzzle_set("small2.csv") else { return };
    for (puzzle, _) in puzzles {
        let vertex = run(&puzzle, Options::of(Method::Simplex));
        assert_in_polytope(&puzzle, &vertex.point().unwrap());
        if let Some(solution) = run(&puzzle, Options::of(Method::Interior)).solution {
            assert_eq!(vertex.solution, Some(solution));
        }
    }
}

/// A vertex is the only point of the polytope that is 0 wherever it is.
#[test]
fn simplex_ends_on_a_vertex() {
    for line in [INKALA, EASTER_MONSTER, &".".repeat(81)] {
        for options in [Options::of(Method::Simplex), without_presolve(Method::Simplex)] {
            let point = run(&grid(line), options).point().unwrap();
            let mut face = Candidates::of_clues(&grid(line));
            let zeros = point.values().iter().enumerate().filter(|&(_, &value)| value == 0.0);
            zeros.for_each(|(variable, _)| face.fix(variable, false));
            let middle = solve(&face, &Options::of(Method::Interior), Budget::default());
            let mut pairs =
                middle.point().unwrap().values().to_vec().into_iter().zip(point.values());
            assert!(pairs.all(|(a, b)| (a - b).abs() < 1e-4), "{line}");
        }
    }
}

#[test]
fn the_models_size_and_the_lps_are_counted() {
    let whole = run(&grid(EASY), without_presolve(Method::Simplex));
    assert_eq!((whole.reduced, whole.lp_solves), (ModelSize { variables: 729, rules: 324 }, 1));
    let presolved = run(&grid(EASY), Options::of(Method::Simplex));
    assert_eq!((presolved.reduced, presolved.lp_solves), (ModelSize::default(), 0));
    for method in [Method::Simplex, Method::Ilp] {
        let reduced = run(&grid(INKALA), Options::of(method)).reduced;
        assert_eq!(reduced, ModelSize { variables: 254, rules: 234 });
    }
}

#[test]
fn a_range_holds_the_centre_and_the_solution() {
    let puzzle = grid(FRACTIONAL);
    let (start, x) = (Candidates::of_clues(&puzzle), centre(&puzzle));
    let solution = run(&puzzle, Options::of(Method::Alldiff)).point().unwrap();
    for (variable, &middle) in x.iter().enumerate() {
        let (least, greatest) = range(&start, variable, Formulation::Tight).unwrap();
        assert!((least..=greatest).contains(&middle), "{variable}");
        assert!((least..=greatest).contains(&solution.values()[variable].into()), "{variable}");
        assert_eq!(least == greatest, middle == 0.0 || middle == 1.0, "{variable}");
    }
}

#[test]
fn a_range_is_whole_in_an_empty_grid_and_missing_in_an_impossible_one() {
    assert_eq!(
        range(&Candidates::of_clues(&Grid::empty(Shape::CLASSIC)), 5, Formulation::Tight),
        Some((0.0, 1.0))
    );
    assert_eq!(range(&Candidates::of_clues(&grid(IMPOSSIBLE)), 5, Formulation::Tight), None);
}
