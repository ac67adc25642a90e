//! Objectives and lists of solutions on the command line, and optima against HiGHS and CBC.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;
#[allow(dead_code)] // Only two of the solvers are asked here.
#[path = "support/solvers.rs"]
mod solvers;

use solvers::Solver;

const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
const DIAGONAL: &str = "r1c1+r2c2+r3c3+r4c4+r5c5+r6c6+r7c7+r8c8+r9c9";

#[test]
fn the_bound_and_the_best_grid_are_in_the_json_and_the_text() {
    let ran =
        cli::run(&["solve", INKALA, "--maximize", DIAGONAL, "--json", "--time-limit", "99"], "");
    let report = &ran.json()[0];
    assert_eq!((&report["status"], &report["objective"]), (&"solved".into(), &38.0.into()));
    assert_eq!((&report["bound"], &report["gap"]), (&50.666667.into(), &0.0.into()));
    let text = cli::run(&["solve", INKALA, "--maximise", DIAGONAL], "").stdout;
    assert!(text.contains("maximum is 50.666667. This grid has 38"), "{text}");
}

#[test]
fn a_wrong_objective_is_refused_with_its_cause() {
    for (flags, status, cause) in [
        (&["--minimise", "-r1c1 +"][..], 2, "--minimise, column 8: expected a cell"),
        (&["--maximise", "r1c1 + r10c1"], 1, "column 8: r10c1 has row 10"),
        (&["--maximise", "r1c1", "-m", "interior"], 2, "interior takes no objective"),
    ] {
        let ran = cli::run(&[&["solve", INKALA], flags].concat(), "");
        assert!(ran.status == status && ran.stderr.contains(cause), "{}", ran.stderr);
    }
}

#[test]
fn other_solutions_are_mentioned_and_listed() {
    let mentions = |puzzle| cli::run(&["solve", puzzle], "").stdout.contains("other solutions");
    assert_eq!([mentions("1..............."), mentions(INKALA)], [true, false]);
    for (cap, count) in [("1", 1), ("5", 5), ("100", 72)] {
        let report = cli::run(&["check", "1...............", "--list", cap, "--json"], "").json();
        let solutions = report[0]["solutions"].as_array().unwrap().iter().map(ToString::to_string);
        assert_eq!(solutions.collect::<std::collections::HashSet<_>>().len(), count);
    }
}

/// The number after "objective" or "objective value" in what a solver wrote.
fn objective_in(output: &str) -> f64 {
    let lower = output.to_lowercase();
    let (_, rest) = lower.split_once("objective").expect(output);
    rest.split_whitespace().find_map(|word| word.parse().ok()).expect(output)
}

/// The outside solvers are slow, so it takes 20 objectives, or 100 if `SUDOKU_LP_SLOW` is set.
#[test]
fn bounds_and_optima_agree_with_highs_and_cbc() {
    let Some(path) = shared::shared("puzzles/small2.csv") else { return };
    let solvers = Solver::highs().into_iter().chain(Solver::cbc());
    let solvers: Vec<_> = solvers.filter(|solver| solver.format == "lp").collect();
    let (text, mut random) = (std::fs::read_to_string(path).unwrap(), fastrand::Rng::with_seed(16));
    let count = if std::env::var_os("SUDOKU_LP_SLOW").is_some() { 100 } else { 20 };
    let mut gaps = 0;
    for (index, line) in text.lines().skip(1).take(count).enumerate() {
        let mut cells = line.as_bytes()[..81].to_vec();
        let mut clues: Vec<_> = (0..81).filter(|&cell| !b"0.".contains(&cells[cell])).collect();
        random.shuffle(&mut clues);
        clues[..2 + index % 3].iter().for_each(|&cell| cells[cell] = b'0');
        let puzzle = String::from_utf8(cells).unwrap();
        let term = |_| {
            let digit = if random.bool() { random.u8(1..=9).to_string() } else { String::new() };
            let (row, column) = (random.u8(1..=9), random.u8(1..=9));
            format!("{}*{digit}r{row}c{column}", f64::from(random.i8(-20..=20)) / 4.0)
        };
        let sum = (0..[8, 60][index / 2 % 2]).map(term).collect::<Vec<_>>().join(" + ");
        let objective = [["--maximise", "--minimise"][index % 2], &sum];
        let ours =
            &cli::run(&[&["solve", &puzzle, "--json"], &objective[..]].concat(), "").json()[0];
        gaps += usize::from(ours["bound"] != ours["objective"]);
        for solver in &solvers {
            for (field, relaxed) in [("objective", &[][..]), ("bound", &["--relax"])] {
                let theirs = objective_in(&solver.run(&puzzle, &[&objective, relaxed].concat()));
                let miss = (ours[field].as_f64().unwrap() - theirs).abs();
                assert!(miss < 1e-4, "{field} of {objective:?} on {puzzle}: {theirs} and {ours}");
            }
        }
    }
    assert!(gaps >= count / 10, "only {gaps} relaxations promise more than a grid reaches");
}
