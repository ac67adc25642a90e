//! Exported models with variant rules, objectives and fixings, run in the real solvers.

#[path = "support/cli.rs"]
mod cli;
#[allow(dead_code)]
#[path = "support/shared.rs"]
mod shared;
#[path = "support/solvers.rs"]
mod solvers;

use serde_json::{Value, json};
use solvers::{Solver, digits};

/// Each kind of rule, as its word, its cells by row and column, and its value. Where a 4×4 leaves a
/// kind no grid or no effect, it starts with the size 6.
const RULES: [&str; 29] = [
    "regions 11 12 13 21; regions 14 22 23 24; regions 31 32 33 41; regions 34 42 43 44",
    "noboxes",
    "diagonal 11 22 33 44",
    "antiknight",
    "6 antiking",
    "disjoint",
    "extraregion 11 23 32",
    "windoku",
    "killer 22 23 33 = 7",
    "killer-nosum 12 23 34 41",
    "sum 22 23 33 = 5",
    "thermo 22 23 33",
    "greater 22 23",
    "arrow 22 23 34",
    "pill 11 12 21 32 33 44 = 2",
    "difference 22 23 = 2",
    "ratio 22 23",
    "6 nonconsecutive",
    "6 negative-ratio; ratio 11 12",
    "xv 22 23 = 5",
    "6 negative-xv",
    "oddeven 22 = 1",
    "candidates 22 = [1,4]",
    "littlekiller 12 23 34 = 6",
    "sandwich 21 22 23 24 = 3",
    "whisper 21 22 23 33 = 2",
    "renban 22 23 33",
    "palindrome 12 22 23",
    "between 11 22 23 33",
];

/// An empty grid with these rules, as JSON, and its size.
fn puzzle(rules: &str) -> (String, usize) {
    let (size, rules) = rules.strip_prefix("6 ").map_or((4, rules), |rest| (6, rest));
    let rule = |text: &str| {
        let (words, value) = text.split_once(" = ").unwrap_or((text, "null"));
        let (kind, cells) = words.split_once(' ').unwrap_or((words, ""));
        let cells = cells.split_whitespace().map(|at| format!("r{}c{}", &at[..1], &at[1..]));
        let value: Value = value.parse().unwrap();
        json!({ "kind": kind, "cells": Vec::from_iter(cells), "value": value })
    };
    let rules = Vec::from_iter(rules.split("; ").map(rule));
    (json!({ "puzzle": ".".repeat(size * size), "rules": rules }).to_string(), size)
}

fn best(puzzle: &str, flags: &[&str]) -> Value {
    let ran = cli::run(&[&["solve", "-", "--json"], flags].concat(), puzzle);
    assert_eq!(ran.status, 0, "{puzzle}: {}", ran.stderr);
    ran.json().remove(0)
}

/// A sum of digits with these weights, and its expression. On a 6×6 few cells count, to be quick.
fn direction(size: usize, seed: u64) -> (Vec<i64>, String) {
    let mut random = fastrand::Rng::with_seed(seed);
    let weights = Vec::from_iter((0..if size == 4 { 16 } else { 9 }).map(|_| random.i64(-99..100)));
    let term = |(at, weight)| format!("{weight:+}*r{}c{}", at / size + 1, at % size + 1);
    let expression = Vec::from_iter(weights.iter().enumerate().map(term)).join(" ");
    (weights, expression)
}

/// The solver's grid obeys the rules, and is as good as our best. The objective is one whose best
/// value the rules change, so a model that lost them would fail.
fn assert_best_grids(solvers: &[Solver], rules: &[&str], formulations: &[&str]) {
    for rules in rules.iter().filter(|_| !solvers.is_empty()) {
        let (puzzle, size) = puzzle(rules);
        let telling = (0..50).map(|seed| direction(size, seed)).find_map(|(weights, sum)| {
            let [with, without] = [&puzzle, &".".repeat(size * size)]
                .map(|text| best(text, &["--maximise", &sum])["objective"].as_f64().expect(rules));
            (with != without).then_some((weights, sum, with))
        });
        let (weights, sum, optimum) = telling.expect(rules);
        for (solver, rows) in solvers.iter().flat_map(|s| formulations.iter().map(move |f| (s, f)))
        {
            let output = solver.run(&puzzle, &["--maximise", &sum, "--formulation", rows]);
            let grid = digits(&output, size);
            let value: i64 = grid.iter().zip(&weights).map(|(&d, weight)| d as i64 * weight).sum();
            let said = format!("{rules}, {}, {rows}:\n{output}", solver.format);
            assert_eq!(value as f64, optimum, "{said}");
            let line: String = grid.iter().map(usize::to_string).collect();
            let filled = puzzle.replace(&".".repeat(size * size), &line);
            assert_eq!(best(&filled, &[])["status"], "solved", "{said}");
        }
    }
}

#[test]
fn cbc_finds_the_best_grid_under_each_rule() {
    assert_best_grids(&Solver::cbc(), &RULES, &["plain", "tight"]);
}

#[test]
fn minizinc_finds_the_best_grid_under_each_rule() {
    assert_best_grids(&Solver::minizinc(), &RULES, &["tight"]);
}

fn other_solvers() -> Vec<Solver> {
    let solvers =
        [Solver::glpk(&["lp", "mps", "ampl"]), Solver::highs(), Solver::pulp(3), Solver::pulp(4)];
    solvers.into_iter().flatten().collect()
}

#[test]
fn the_other_solvers_take_regions_helpers_and_inequalities() {
    let mixed = format!("{}; killer 22 23 33 = 7; thermo 41 42 43", RULES[0]);
    assert_best_grids(&other_solvers(), &[&mixed], &["plain", "tight"]);
}

#[test]
fn the_programs_print_the_objective_with_fixings_and_relaxed() {
    let (puzzle, _) = puzzle("killer 11 12 = 5");
    let goal = ["--minimise", "0.5*r1c1 - 2.25*4r2c2 - r4c4"];
    let solvers = [Solver::glpk(&["ampl"]), Solver::minizinc(), Solver::pulp(3), Solver::pulp(4)];
    for solver in solvers.iter().flatten() {
        let fixed = solver.run(&puzzle, &[&goal[..], &["--fix", "1r1c1:0,3r4c4:1"]].concat());
        assert!(fixed.contains("Objective: -4.25"), "{fixed}");
    }
    for solver in solvers.iter().flatten().filter(|solver| solver.format != "minizinc") {
        let relaxed = solver.run(&puzzle, &[&goal[..], &["--relax"]].concat());
        let bound = &best(&puzzle, &goal)["bound"];
        assert!(relaxed.contains(&format!("Objective: {bound}")), "{bound}: {relaxed}");
    }
}

#[test]
fn a_cage_that_nothing_fills_gives_a_model_with_no_solution() {
    let (puzzle, _) = puzzle("killer 11 12 = 2");
    for solver in [Solver::cbc(), Solver::minizinc(), other_solvers()].iter().flatten() {
        let output = solver.run(&puzzle, &[]).to_lowercase();
        let words = ["infeasible", "unsatisfiable", "no solution", "no primal", "empty"];
        assert!(words.iter().any(|word| output.contains(word)), "{}: {output}", solver.format);
    }
}

#[test]
fn a_format_refuses_what_it_cannot_hold() {
    let (killer, classic) = (puzzle("killer 11 12 = 5").0, ".".repeat(16));
    let plain = ["line", "grid", "csv", "triples", "dcode", "sdk"];
    let cases = plain.map(|format| (&killer, vec![format], 1, "cannot hold the 5 cage at r1c1"));
    let more = [
        (&killer, vec!["ampl-alldiff", "--relax"], 1, "cannot hold variant rules"),
        (&classic, vec!["svg", "--maximise", "r1c1"], 2, "cannot hold an objective"),
        (&classic, vec!["json", "--fix", "1r1c1:1"], 2, "for models"),
        (&classic, vec!["lp", "--fix", "5r1c1:1"], 1, "\"5r1c1:1\" is no variable"),
        (&classic, vec!["lp", "--fix", "1r1c1:1,1r1c1:0"], 1, "a second time"),
    ];
    for (puzzle, flags, status, cause) in cases.into_iter().chain(more) {
        let ran = cli::run(&[&["convert", "-", "--to"], &flags[..]].concat(), puzzle);
        assert_eq!((ran.status, &*ran.stdout), (status, ""), "{flags:?}");
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
    }
}

#[test]
fn json_and_svg_keep_every_rule() {
    for rules in RULES {
        let (puzzle, _) = puzzle(rules);
        let convert = |text: &str, to| cli::run(&["convert", "-", "--to", to], text).stdout;
        let json = convert(&puzzle, "json");
        assert!(json.contains(r#""rules":[{"kind""#), "{rules}");
        assert_eq!(
            [convert(&json, "json"), convert(&convert(&puzzle, "svg"), "json")],
            [&*json; 2]
        );
    }
    let ran = cli::run(&["convert", &".".repeat(16), "--to", "json", "--minimise", "2*r1c1"], "");
    assert_eq!(ran.json()[0]["minimise"], "2*r1c1");
}
