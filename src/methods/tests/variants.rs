//! Each kind of rule, in both formulations and every method, against brute force.

use super::{
    random_rules::{latin_squares, random_puzzle},
    *,
};
use crate::{
    methods::{Status, Verdict, alldiff, check, range, retrace, ruled_out, solutions},
    model::{Model, Relation, Row},
    puzzle::{Kind, Rule, Rules},
};
use std::collections::HashSet;

/// Calls `test` with some puzzles for each kind, each with its solutions and its other Latin squares.
fn for_each_kind(count: usize, mut test: impl FnMut(&Grid, &[Grid], &[Grid])) {
    let mut random = fastrand::Rng::with_seed(count as u64);
    for kind in Kind::all().flat_map(|kind| vec![kind; count]) {
        let puzzle = random_puzzle(kind, &mut random);
        let squares = latin_squares(&puzzle).into_iter();
        let (right, wrong): (Vec<_>, Vec<_>) = squares.partition(|grid| grid.solves(&puzzle));
        test(&puzzle, &right, &wrong);
    }
}

fn options(method: Method, formulation: Formulation, presolve: bool) -> Options {
    Options { formulation, presolve, ..Options::of(method) }
}

#[test]
fn the_exact_engines_find_just_the_solutions() {
    let mut verdicts = [0; 3];
    for_each_kind(40, |puzzle, right, _| {
        let (start, right) = (Candidates::of_clues(puzzle), HashSet::from_iter(right.to_vec()));
        let found = solutions(&start, usize::MAX, Budget::default()).unwrap();
        assert_eq!(found.len(), right.len(), "{puzzle:?}");
        assert_eq!(HashSet::<Grid>::from_iter(found), right, "{puzzle:?}");
        assert!(alldiff::tests::all_learnt(&start).is_none_or(|all| all == right), "{puzzle:?}");
        verdicts[right.len().min(2)] += 1;
    });
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

#[test]
fn the_rows_hold_for_just_the_solutions() {
    for_each_kind(12, |puzzle, right, wrong| {
        for formulation in Formulation::ALL {
            let model = Model::of(puzzle.shape(), puzzle.rules(), formulation);
            let obeys = |grid: &Grid| {
                let point = Point::of_grid(grid);
                let term =
                    |&(v, factor): &(usize, i32)| factor * model.value(&point, v).unwrap() as i32;
                let sum = |row: &Row| row.terms.iter().map(term).sum::<i32>();
                let holds = |row: &Row| {
                    sum(row) == row.side || row.relation == Relation::AtMost && sum(row) < row.side
                };
                model.rows().iter().all(holds)
            };
            assert!(
                right.iter().all(obeys) && !wrong.iter().any(obeys),
                "{formulation}: {puzzle:?}"
            );
            // Nor can fractions of the helpers let a wrong grid through.
            for grid in wrong.iter().step_by(wrong.len() / 3 + 1) {
                let full = grid.clone().with_rules(puzzle.rules().clone());
                let outcome = run(&full, options(Method::Simplex, formulation, false));
                assert_eq!(outcome.status, Status::Infeasible, "{formulation}: {full:?}");
            }
            let rows = 0..model.rows().len();
            let mut names: HashSet<_> = model.rows().iter().map(|row| row.name.clone()).collect();
            names.extend((0..model.variables()).map(|variable| model.variable_name(variable)));
            assert_eq!(names.len(), rows.len() + model.variables());
            assert!(rows.map(|row| model.sentence(row)).all(|said| said.len() > 10));
            assert!((0..model.variables()).all(|v| model.variable_sentence(v).len() > 10));
        }
    });
}

#[test]
fn every_method_agrees_with_brute_force() {
    for_each_kind(5, |puzzle, right, _| {
        let start = Candidates::of_clues(puzzle);
        for (formulation, presolve) in
            Formulation::ALL.into_iter().flat_map(|f| [(f, true), (f, false)])
        {
            let case = format!("{formulation}, {presolve}: {puzzle:?}");
            let with = |method| run(puzzle, options(method, formulation, presolve));
            let exact = if right.is_empty() { Status::Infeasible } else { Status::Solved };
            let shown = Options { plain_root: true, ..options(Method::Ilp, formulation, presolve) };
            assert_eq!([with(Method::Ilp).status, run(puzzle, shown).status], [exact; 2], "{case}");
            let (vertex, centre) = (with(Method::Simplex), with(Method::Interior));
            for outcome in [&vertex, &centre, &with(Method::Entropy)] {
                assert_ne!(outcome.status, Status::Stalled, "{case}");
                assert_eq!(outcome.point().is_some(), centre.point().is_some(), "{case}");
            }
            let Some(x) = centre.point() else {
                assert!(right.is_empty(), "{case}");
                continue;
            };
            let is_inside = |(cell, digit)| x.values()[puzzle.shape().variable(cell, digit)] > 0.0;
            assert!(right.iter().flat_map(Grid::filled).all(is_inside), "{case}");
            assert!(centre.status != Status::Solved || right.len() == 1, "{case}");
            let whole = [vertex.fractions, vertex.helpers].concat();
            assert!(
                whole.is_empty() || System::whole(&start, formulation).violation(&whole) < 1e-5
            );
            let simplex = options(Method::Simplex, formulation, presolve);
            let retraced = retrace(&start, None, &simplex, Budget::default()).unwrap();
            assert!(retraced.is_none_or(|retrace| retrace.agrees), "{case}");
            let (least, most) = range(&start, 7, formulation).unwrap();
            assert!((least - 1e-4..most + 1e-4).contains(&x.values()[7].into()), "{case}");
        }
        let count =
            |formulation| ruled_out(&start, formulation, Budget::default()).unwrap().ruled_out;
        let [plain, tight] = Formulation::ALL.map(|f| count(f).unwrap_or(usize::MAX));
        assert!(plain <= tight, "{puzzle:?}");
    });
}

#[test]
fn a_conflict_has_no_solution_and_needs_each_of_its_parts() {
    let mut with_rules = 0;
    for_each_kind(15, |puzzle, right, _| {
        let (rules, shape) = (puzzle.rules(), puzzle.shape());
        // With a negative rule, a dot that is really gone would forbid more.
        let is_negative =
            [Kind::NonConsecutive, Kind::NegativeRatio, Kind::NegativeXv].map(|k| rules.has(k));
        if !right.is_empty() || is_negative.contains(&true) {
            return;
        }
        let found = check(puzzle, Budget::default());
        assert_eq!(found.verdict, Verdict::None);
        let count = found.conflict.len() + found.conflict_rules.len();
        for gone in 0..=count {
            let mut rest = Grid::empty(shape);
            let clues = found.conflict.iter().enumerate().filter(|clue| clue.0 != gone);
            clues.for_each(|(_, clue)| rest.set(clue.cell(shape), clue.digit()));
            let kept = |rule: usize| {
                let place = found.conflict_rules.iter().position(|&other| other == rule);
                place.is_some_and(|place| place + found.conflict.len() != gone)
                    || matches!(rules[rule].kind, Kind::Region | Kind::NoBoxes)
            };
            let start = Candidates::of_clues(&rest.with_rules(rules.only(kept)));
            let solved = solutions(&start, 1, Budget::default()).unwrap().len();
            assert_eq!(solved, usize::from(gone < count), "{puzzle:?}");
        }
        with_rules += usize::from(!found.conflict_rules.is_empty());
    });
    assert!(with_rules > 20);
}

#[test]
fn rules_with_too_many_ways_to_list_still_hold() {
    let shape = Shape::of_size(20).unwrap();
    let full = pattern(shape);
    let sum =
        |cells: &[usize]| cells.iter().map(|&cell| u32::from(full.cells()[cell])).sum::<u32>();
    let (cage, row): (Vec<_>, Vec<_>) = ((5..15).collect(), (40..60).collect());
    let is_crust = |&at: &usize| [1, 20].contains(&full.cells()[row[at]]);
    let crusts: Vec<_> = (0..20).filter(is_crust).collect();
    let mut puzzle = full.clone();
    (0..80).for_each(|cell| puzzle.set(cell, 0));
    for filling in [sum(&row[crusts[0] + 1..crusts[1]]), 90] {
        let rules = [
            Rule::new(Kind::Killer, cage.clone(), Some(sum(&cage))),
            Rule::new(Kind::Sandwich, row.clone(), Some(filling)),
        ];
        let puzzle = puzzle.clone().with_rules(Rules::new(shape, rules).unwrap());
        for method in [Method::Alldiff, Method::Ilp] {
            assert!(run(&puzzle, Options::of(method)).solution.unwrap().solves(&puzzle));
        }
    }
}
