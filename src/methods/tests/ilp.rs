//! Branch and bound.

use super::*;
use crate::{
    methods::{Event, Fate, Status},
    testing::{EASY, INKALA, grid},
};

/// As the page runs it.
fn shown() -> Options {
    Options { plain_root: true, trace: true, ..Options::of(Method::Ilp) }
}

#[test]
fn it_solves_every_puzzle_of_the_shared_sets() {
    let sets = [
        ("small1.csv", 24),
        ("small2.csv", 1011),
        ("top95.txt", 95),
        ("hardest.txt", 375),
        ("size16-sparse.txt", 20),
        ("size16.txt", 5),
    ];
    for (set, count) in sets {
        let Some(solved) = solved_in(set, count, Options::of(Method::Ilp)) else { return };
        assert_eq!(solved, count, "{set}");
    }
}

#[test]
fn it_finds_a_solution_just_where_one_is_listed() {
    let Some(puzzles) = puzzle_set("counts.txt") else { return };
    for (puzzle, fields) in puzzles {
        let expected = if fields[0] == "0" { Status::Infeasible } else { Status::Solved };
        for options in [Options::of(Method::Ilp), shown()] {
            assert_eq!(run(&puzzle, options).status, expected, "{puzzle}");
        }
    }
}

#[test]
fn it_fills_empty_and_sparse_grids_of_every_size() {
    let mut random = fastrand::Rng::with_seed(1);
    for shape in shapes() {
        for puzzle in [Grid::empty(shape), thinned(&pattern(shape), 0.15, &mut random)] {
            let outcome = run(&puzzle, shown());
            assert!(outcome.solution.unwrap().solves(&puzzle));
            assert_in_polytope(&puzzle, &outcome.root.unwrap());
        }
    }
}

#[test]
fn the_plain_root_is_the_vertex_of_simplex() {
    for line in [EASY, FRACTIONAL, INKALA] {
        for presolve in [true, false] {
            let vertex = run(&grid(line), Options { presolve, ..Options::of(Method::Simplex) });
            assert_eq!(run(&grid(line), Options { presolve, ..shown() }).root, vertex.point());
        }
        assert_eq!(run(&grid(line), Options::of(Method::Ilp)).root, None);
    }
}

#[test]
fn a_feasible_relaxation_has_a_root_though_the_puzzle_has_no_solution() {
    let mut start = Candidates::of_clues(&grid(INKALA));
    // Its one solution has a 2 in the third cell.
    start.fix(Shape::CLASSIC.variable(2, 2), false);
    let outcome = solve(&start, &shown(), Budget::default());
    assert_eq!(outcome.status, Status::Infeasible);
    assert_in_polytope(&grid(INKALA), &outcome.root.unwrap());
}

fn fates(outcome: &Outcome) -> Vec<Fate> {
    let fate = |event: &Event| match event {
        Event::Node { fate, .. } => *fate,
        other => panic!("{other:?} is no node"),
    };
    outcome.trace.steps.iter().map(|step| fate(&step.event)).collect()
}

/// `docs/methods.md` draws this tree.
#[test]
fn inkalas_puzzle_has_a_fractional_root_and_a_small_tree_with_dead_ends() {
    use Fate::{Branched, Contradiction, Infeasible, Rounded};
    for whole_root in [false, true] {
        let outcome = run(&grid(INKALA), Options { whole_root, ..shown() });
        assert!(outcome.root.as_ref().unwrap().fractional_cells(Shape::CLASSIC) > 0);
        let drawn =
            [Branched, Branched, Infeasible, Branched, Contradiction, Contradiction, Rounded];
        assert_eq!(fates(&outcome), drawn);
    }
}

#[test]
fn each_branch_is_on_a_fraction_of_its_parents_lp_and_each_lp_is_counted() {
    let Some(puzzles) = puzzle_set("hardest.txt") else { return };
    for (puzzle, _) in &puzzles[..20] {
        let outcome = run(puzzle, Options { trace: true, ..Options::of(Method::Ilp) });
        let (steps, fates) = (&outcome.trace.steps, fates(&outcome));
        let with_lp = |fate: &&Fate| !matches!(fate, Fate::Contradiction | Fate::Completed);
        assert_eq!(fates.iter().filter(with_lp).count() as u64, outcome.lp_solves);
        assert_eq!(steps.len() as u64, outcome.steps);
        for step in &steps[1..] {
            let Event::Node { parent: Some(parent), branch: Some(branch), .. } = step.event else {
                panic!("only the root has no parent");
            };
            assert_eq!(fates[parent], Fate::Branched);
            assert_in_polytope(puzzle, &steps[parent].x);
            assert!(Point::is_fractional(steps[parent].x.values()[branch.variable]));
            assert_eq!(step.x.values()[branch.variable], f32::from(branch.value));
        }
    }
}
