//! The textbook simplex method, held to `minilp`.

use super::*;
use crate::{
    lp::{Basic, Ending},
    methods::{Retrace, costs, retrace},
    testing::{EASY, INKALA, grid},
};

fn retraced(puzzle: &Grid, options: Options) -> Option<Retrace> {
    retrace(&Candidates::of_clues(puzzle), None, &options, Budget::default()).unwrap()
}

fn assert_ends_on_the_vertex(puzzle: &Grid, options: Options) {
    let outcome = run(puzzle, options);
    let Some(retrace) = retraced(puzzle, options) else { return assert_eq!(outcome.lp_solves, 0) };
    let (pivots, vertex) = (&retrace.path.pivots, outcome.point().unwrap());
    let end = retrace.point(pivots.len());
    let is_near = |(a, b): (&f32, &f32)| (a - b).abs() < 1e-5;
    assert!(end.values().iter().zip(vertex.values()).all(is_near) && retrace.agrees, "{puzzle}");
    let last = pivots.last().unwrap();
    assert_eq!((last.broken_rules, last.negative_variables), (0, 0));
    assert!((last.cost / retrace.cost.unwrap().max(1.0) - 1.0).abs() < 1e-6 || last.cost < 1e-6);
    assert!(pivots.windows(2).all(|pair| pair[1].cost > pair[0].cost - 1e-6), "{puzzle}");
}

#[test]
fn the_pivots_end_on_the_vertex_of_minilp_for_all_of_top95() {
    for (puzzle, _) in puzzle_set("top95.txt").unwrap_or_default() {
        assert_ends_on_the_vertex(&puzzle, without_presolve(Method::Simplex));
        assert_ends_on_the_vertex(&puzzle, Options::of(Method::Simplex));
    }
}

#[test]
fn the_pivots_end_on_the_vertex_of_empty_and_full_grids() {
    for shape in shapes().take(6) {
        for puzzle in [Grid::empty(shape), pattern(shape)] {
            assert_ends_on_the_vertex(&puzzle, without_presolve(Method::Simplex));
            assert_ends_on_the_vertex(&puzzle, Options::of(Method::Simplex));
        }
    }
}

#[test]
fn each_pivot_reports_the_cost_and_the_faults_of_its_point() {
    let (puzzle, options) = (grid(INKALA), without_presolve(Method::Simplex));
    let start = Candidates::of_clues(&puzzle);
    let (retrace, costs) =
        (retraced(&puzzle, options).unwrap(), costs(&start, None, &options).unwrap());
    let system = System::whole(&start, Formulation::Tight);
    for (index, pivot) in retrace.path.pivots.iter().enumerate() {
        let x: Vec<f64> = retrace.point(index + 1).values().iter().map(|&v| v.into()).collect();
        let cost: f64 = x.iter().zip(&costs).map(|(x, cost)| x * cost).sum();
        assert!((cost - pivot.cost).abs() < 0.05, "{cost} and {}", pivot.cost);
        let sums = system.rows().iter().map(|row| row.columns.iter().map(|&c| x[c]).sum::<f64>());
        assert_eq!(sums.filter(|sum| (sum - 1.0).abs() > 1e-5).count(), pivot.broken_rules);
        assert_eq!(x.iter().filter(|&&value| value < 0.0).count(), pivot.negative_variables);
        assert!(x[pivot.enters] > 0.0 && pivot.enters == pivot.ratios[0].variable);
        assert!(!matches!(pivot.leaves, Basic::Variable(left) if x[left] != 0.0));
    }
}

#[test]
fn an_infeasible_lp_ends_on_a_fault_that_nothing_mends() {
    for line in [IMPOSSIBLE, "1..1............"] {
        let retrace = retraced(&grid(line), without_presolve(Method::Simplex)).unwrap();
        assert!(matches!(retrace.path.ending, Ending::Infeasible(_)));
        assert_eq!((retrace.cost, retrace.agrees), (None, false));
    }
}

#[test]
fn there_are_no_pivots_without_an_lp_or_for_a_huge_one() {
    assert_eq!(retraced(&grid(EASY), Options::of(Method::Simplex)), None);
    let huge = Grid::empty(Shape::of_size(25).unwrap());
    let path = retraced(&huge, without_presolve(Method::Simplex)).unwrap().path;
    assert_eq!((path.ending, path.pivots.len()), (Ending::TooLarge, 0));
}
