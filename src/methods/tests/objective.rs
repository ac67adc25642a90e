//! Objectives, against the best of all solutions.

use super::{random_rules::random_puzzle, *};
use crate::{
    methods::{Event, Fate, Status, optimise, optimise_watched, prices, retrace, solutions},
    model::{Model, Objective, Relation, Sense, Term},
    puzzle::Kind,
    testing::{INKALA, grid},
};
use std::{cell::Cell, time::Duration};

fn diagonal() -> Objective {
    Objective::new(Sense::Maximise, Shape::CLASSIC, (0..9).map(|at| (Term::Cell(10 * at), 1.0)))
}

fn best(puzzle: &Grid, objective: &Objective, options: Options) -> Outcome {
    optimise(&Candidates::of_clues(puzzle), Some(objective), &options, Budget::default())
}

/// Small classic puzzles and variants, with sparse and dense objectives of whole and other numbers.
fn problems() -> impl Iterator<Item = (Grid, Objective)> {
    let (mut random, kinds) = (fastrand::Rng::with_seed(16), Kind::all().collect::<Vec<_>>());
    (0..60).map(move |index| {
        let puzzle = match index % 3 {
            0 => thinned(&pattern(Shape::of_size(6).unwrap()), 0.3, &mut random),
            _ => random_puzzle(kinds[index % kinds.len()], &mut random),
        };
        let (shape, scale) = (puzzle.shape(), [1.0, 0.25, 1e-6, 1e3][index % 4]);
        let most = if scale < 1e-3 { 3_000_000 } else { 9 };
        let term = |_| {
            let terms = [
                Term::Cell(random.usize(..shape.cells())),
                Term::Variable(random.usize(..shape.variables())),
            ];
            (terms[random.usize(..2)], scale * f64::from(random.i32(-most..=most)))
        };
        let terms: Vec<_> = (0..[3, 60][index % 2]).map(term).collect();
        let sense = if random.bool() { Sense::Maximise } else { Sense::Minimise };
        (puzzle, Objective::new(sense, shape, terms))
    })
}

#[test]
fn the_diagonal_has_its_reference_values() {
    let without_first = INKALA.replacen('8', ".", 1);
    for (line, bound, value) in
        [(&*".".repeat(81), 72.0, 72.0), (INKALA, 50.667, 38.0), (&without_first, 58.5, 58.0)]
    {
        let shown = Options { plain_root: true, whole_root: true, ..Options::of(Method::Ilp) };
        for options in [Options::of(Method::Ilp), shown] {
            let outcome = best(&grid(line), &diagonal(), options);
            let optimum = outcome.optimum.unwrap();
            assert_eq!(
                (outcome.status, optimum.value, optimum.gap()),
                (Status::Solved, Some(value), Some(0.0))
            );
            assert!((optimum.relaxation.unwrap() - bound).abs() < 1e-3);
        }
        let vertex = best(&grid(line), &diagonal(), Options::of(Method::Simplex)).optimum.unwrap();
        assert!((vertex.value.unwrap() - bound).abs() < 1e-3 && vertex.value == vertex.relaxation);
    }
}

#[test]
fn ilp_finds_the_best_of_all_solutions_and_its_bounds_close_in() {
    let mut cut_off = 0;
    for (puzzle, objective) in problems() {
        let (start, sign) = (Candidates::of_clues(&puzzle), objective.sense().sign());
        let all = solutions(&start, usize::MAX, Budget::default()).unwrap();
        let least = all.iter().map(|grid| sign * objective.of_grid(grid)).reduce(f64::min);
        let usual = Options { trace: true, ..Options::of(Method::Ilp) };
        let plain = Options { plain_root: true, formulation: Formulation::Plain, ..usual };
        for options in [usual, plain, Options { presolve: false, ..usual }] {
            let outcome = best(&puzzle, &objective, options);
            let value = outcome.optimum.unwrap().value.map(|value| sign * value);
            assert_eq!(value, least, "{objective}: {puzzle:?}");
            let mut last = (f64::NEG_INFINITY, f64::INFINITY);
            for step in outcome.trace.steps.iter().filter(|_| least.is_some()) {
                let bounds = step.bounds.unwrap();
                let now =
                    (sign * bounds.limit.unwrap(), bounds.best.map_or(last.1, |best| sign * best));
                assert!(
                    last.0 <= now.0 && now.0 <= least.unwrap() && now.1 <= last.1,
                    "{objective}"
                );
                cut_off +=
                    usize::from(matches!(step.event, Event::Node { fate: Fate::CutOff, .. }));
                last = now;
            }
        }
    }
    assert!(cut_off > 5);
}

#[test]
fn prices_are_feasible_and_worth_the_optimum_where_the_pivots_end() {
    let large =
        thinned(&pattern(Shape::of_size(16).unwrap()), 0.5, &mut fastrand::Rng::with_seed(1));
    let dense = Objective::random(Sense::Minimise, large.shape(), 1);
    for (puzzle, objective) in problems().chain([(grid(INKALA), diagonal()), (large, dense)]) {
        let (start, options) = (Candidates::of_clues(&puzzle), Options::of(Method::Simplex));
        let optimum = best(&puzzle, &objective, options).optimum.unwrap().value;
        let found = prices(&start, &objective, &options);
        assert_eq!(found.is_some(), optimum.is_some());
        let Some((found, optimum)) = found.zip(optimum) else { continue };
        let (weights, sign) = (objective.weights(), objective.sense().sign());
        let near = 1e-5 * weights.iter().fold(1.0, |most, weight| weight.abs().max(most));
        let model = Model::of(puzzle.shape(), puzzle.rules(), options.formulation);
        let (mut reduced, mut worth) = (weights, 0.0);
        reduced.resize(model.variables(), 0.0);
        for (row, price) in model.rows().iter().zip(&found.rows) {
            assert!(row.relation == Relation::Equal || sign * price < near);
            row.terms.iter().for_each(|&(v, factor)| reduced[v] -= price * f64::from(factor));
            worth += price * f64::from(row.side);
        }
        let is_free = |&v: &usize| model.helper(v).is_some() || start.allows(v);
        assert!(
            (0..model.variables()).filter(is_free).all(|v| sign * reduced[v] > -near),
            "{objective}"
        );
        assert!(
            (worth - optimum).abs() < near && (found.bound - optimum).abs() < near,
            "{objective}"
        );
        if let Some(path) = retrace(&start, Some(&objective), &options, Budget::default()).unwrap()
        {
            let costs: Vec<_> = path.path.pivots.iter().map(|pivot| sign * pivot.cost).collect();
            assert!(costs.windows(2).all(|pair| pair[1] > pair[0] - 100.0 * near), "{objective}");
            let ends = [sign * costs.last().unwrap(), path.cost.unwrap()];
            assert!(ends.iter().all(|cost| (cost - optimum).abs() < near), "{objective}");
        }
    }
}

#[test]
fn a_time_limit_leaves_the_best_grid_and_the_gap() {
    // Without presolve there is no short search, and the tree is far too large to finish.
    let options = Options { presolve: false, ..Options::of(Method::Ilp) };
    let puzzle = Grid::empty(Shape::CLASSIC);
    let (objective, seen) =
        (Objective::random(Sense::Maximise, Shape::CLASSIC, 1), Cell::new(None));
    let watch = |now: &Outcome| seen.set(now.optimum);
    let stopped = |seconds: f64| {
        let budget = Budget::new(Some(Duration::from_secs_f64(seconds)));
        optimise_watched(&Candidates::of_clues(&puzzle), Some(&objective), &options, budget, &watch)
    };
    // However slow the machine is, some limit lets it find a grid.
    let mut outcomes = (0..10).map(|power| stopped(0.05 * 2f64.powi(power)));
    let outcome = outcomes.find(|outcome| outcome.solution.is_some() && outcome.steps > 1).unwrap();
    let optimum = outcome.optimum.unwrap();
    assert_eq!((outcome.status, seen.get()), (Status::Timeout, outcome.optimum));
    assert_eq!(optimum.value, Some(objective.of_grid(&outcome.solution.unwrap())));
    assert!(optimum.value < optimum.limit && optimum.limit <= optimum.relaxation);
}

#[test]
fn prices_settle_an_open_grid_at_the_root_and_its_bound_is_that_of_minilp() {
    let puzzle = Grid::empty(Shape::CLASSIC);
    let objective = Objective::random(Sense::Maximise, Shape::CLASSIC, 1);
    let [ilp, simplex] =
        [Method::Ilp, Method::Simplex].map(|method| best(&puzzle, &objective, Options::of(method)));
    let optimum = ilp.optimum.unwrap();
    assert_eq!((ilp.status, ilp.lp_solves, optimum.value), (Status::Solved, 1, Some(492.0)));
    assert_eq!([optimum.relaxation, simplex.optimum.unwrap().relaxation], [Some(498.0); 2]);
}

#[test]
fn the_widest_range_of_coefficients_is_still_exact() {
    let text = "1000000*r1c1 + 0.000001*r1c2";
    let objective = Objective::parse(Sense::Maximise, text, Shape::CLASSIC).unwrap();
    let outcome = best(&Grid::empty(Shape::CLASSIC), &objective, Options::of(Method::Ilp));
    assert_eq!((outcome.steps, &outcome.solution.unwrap().cells()[..2]), (1, &[9, 8][..]));
}

#[test]
fn one_node_stops_at_its_lp_and_names_a_fractional_variable() {
    let options = Options { one_node: true, ..Options::of(Method::Ilp) };
    let outcome = best(&grid(INKALA), &diagonal(), options);
    assert_eq!((outcome.status, outcome.steps, outcome.lp_solves), (Status::Fractional, 1, 1));
    assert!(Point::is_fractional(outcome.fractions[outcome.branch_on.unwrap()] as f32));
}

#[test]
fn another_seed_gives_minilp_other_costs_and_the_same_optimum() {
    let start = Candidates::of_clues(&grid(INKALA));
    let [first, second] = [0, 1].map(|seed| Options { seed, ..Options::of(Method::Simplex) });
    for objective in [None, Some(&diagonal())] {
        let costs = |options| crate::methods::costs(&start, objective, options).unwrap();
        assert_ne!(costs(&first), costs(&second));
    }
    let value = |options| best(&grid(INKALA), &diagonal(), options).optimum.unwrap().value;
    assert_eq!(value(first), value(second));
}
