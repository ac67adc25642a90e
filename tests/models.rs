//! The exported models, run in the real solvers.

#[path = "support/cli.rs"]
mod cli;
#[allow(dead_code)]
#[path = "support/shared.rs"]
mod shared;
#[path = "support/solvers.rs"]
mod solvers;

use solvers::{Solver, digits};

const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
const EASY: &str =
    "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";
/// Boxes that are not square show a mix-up of their height and width.
const SIX: &str = "..3.1.56.32..542.32.645..12.45.4.1..";

/// A puzzle whose names have two digits: a pattern with every fifth cell blank.
fn twelve() -> String {
    let symbol = |cell: usize| {
        let (row, column) = (cell / 12, cell % 12);
        let digit = (column + row % 3 * 4 + row / 3) % 12;
        if cell.is_multiple_of(5) { '.' } else { char::from(b"123456789ABC"[digit]) }
    };
    (0..144).map(symbol).collect()
}

fn solution(puzzle: &str) -> Vec<usize> {
    let check = cli::run(&["check", puzzle, "--json"], "").json().remove(0);
    assert_eq!(check["verdict"], "unique");
    let line = check["solutions"][0].as_str().unwrap();
    line.chars().map(|symbol| symbol.to_digit(36).unwrap() as usize).collect()
}

/// The integer model gives the solution, and so does the relaxation where the LP has one point.
#[track_caller]
fn assert_solve(solvers: Vec<Solver>) {
    let (twelve, relax) = (twelve(), &["--relax"][..]);
    for solver in solvers {
        for (puzzle, flags) in
            [(INKALA, &[][..]), (SIX, &[]), (&twelve, &[]), (EASY, relax), (SIX, relax)]
        {
            let output = solver.run(puzzle, flags);
            let found = digits(&output, puzzle.len().isqrt());
            assert_eq!(found, solution(puzzle), "{} {flags:?}\n{output}", solver.format);
        }
    }
}

#[test]
fn glpsol_solves_lp_mps_and_ampl() {
    assert_solve(Solver::glpk(&["lp", "mps", "ampl"]));
}

#[test]
fn cbc_solves_lp_and_mps() {
    assert_solve(Solver::cbc());
}

#[test]
fn highs_solves_lp_and_mps() {
    assert_solve(Solver::highs());
}

#[test]
fn minizinc_solves_its_model() {
    assert_solve(Solver::minizinc());
}

#[test]
fn pulp_3_and_4_solve_their_model() {
    [3, 4].map(Solver::pulp).into_iter().for_each(assert_solve);
}

#[test]
fn glpsol_finds_inkalas_relaxation_fractional() {
    for solver in Solver::glpk(&["lp", "mps", "ampl"]) {
        let output = solver.run(INKALA, &["--relax"]);
        assert!(output.contains("OPTIMAL") && digits(&output, 9).contains(&0), "{output}");
    }
}

#[test]
fn glpsol_takes_no_clues_and_the_relaxed_alldiff() {
    let [ampl, alldiff] = &Solver::glpk(&["ampl", "ampl-alldiff"])[..] else { return };
    assert_eq!(digits(&ampl.run("................", &[]), 4).iter().sum::<usize>(), 40);
    let sums = alldiff.run(SIX, &["--relax"]);
    let sum = |line: &str| line.split_whitespace().map(|word| word.parse::<f64>().ok()).sum();
    assert_eq!(sums.lines().filter_map(sum).collect::<Vec<f64>>(), [21.0; 6]);
}

#[test]
fn a_program_prints_no_grid_where_there_is_none() {
    let solvers = [Solver::glpk(&["ampl", "ampl-alldiff"]), Solver::pulp(3), Solver::pulp(4)];
    for solver in solvers.iter().flatten() {
        let integer = (solver.format != "ampl-alldiff").then_some(&[][..]);
        for flags in integer.into_iter().chain([&["--relax"][..]]) {
            let output = solver.run("111.............", flags);
            let says_so = output.contains("No solution") || output.contains("NO PRIMAL FEASIBLE");
            assert!(says_so && digits(&output, 4).is_empty(), "{output}");
        }
    }
}

/// AMPL goes on after a failed solve and GLPK does not, so here GLPK is given other equations.
#[test]
fn the_ampl_models_print_no_point_that_breaks_a_rule() {
    for solver in Solver::glpk(&["ampl", "ampl-alldiff"]) {
        let ran = cli::run(&["convert", SIX, "--to", solver.format, "--relax"], "");
        let kept = ran.stdout.lines().filter(|line| !line.starts_with("subject to clue"));
        let output = solver.run_text(&Vec::from_iter(kept).join("\n"));
        assert!(output.contains("No solution was found"), "{output}");
    }
}
