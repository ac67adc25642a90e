//! The exported models, run in the real solvers.

#[path = "support/cli.rs"]
mod cli;
#[allow(dead_code)]
#[path = "support/shared.rs"]
mod shared;

use std::{fs, path::Path, process::Command};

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

/// The program's command, if it starts with `probe`. If not, says that the test is skipped; with
/// `CI=true`, fails.
fn tool(program: &str, probe: &[&str]) -> Option<impl Fn(&Path, &[&str]) -> String + use<>> {
    let program = program.to_owned();
    let runs = || Command::new(&program).args(probe).output().is_ok_and(|ran| ran.status.success());
    if !shared::needs(&format!("{program} {probe:?}"), runs) {
        return None;
    }
    Some(move |folder: &Path, arguments: &[&str]| {
        let ran = Command::new(&program).args(arguments).current_dir(folder).output().unwrap();
        assert!(ran.status.success(), "{program} {arguments:?}: {ran:?}");
        let file = fs::read_to_string(folder.join("out"));
        file.unwrap_or_else(|_| String::from_utf8(ran.stdout).unwrap())
    })
}

fn python(module: &str) -> Option<impl Fn(&Path, &[&str]) -> String + use<>> {
    let program = std::env::var("SUDOKU_LP_PYTHON").unwrap_or("python3".into());
    tool(&program, &["-c", &format!("import {module}")])
}

/// What a solver says about the model that `flags` ask for, saved as `file`.
fn output(puzzle: &str, flags: &[&str], file: &str, solve: impl Fn(&Path) -> String) -> String {
    let ran = cli::run(&[&["convert", puzzle, "--to"], flags].concat(), "");
    assert_eq!((ran.status, &*ran.stderr), (0, ""));
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(file), ran.stdout).unwrap();
    solve(folder.path())
}

/// The digits that a solver printed, as a grid or as variables with their values.
fn digits(output: &str, size: usize) -> Vec<usize> {
    let numbers = |text: &str, between: char| -> Option<Vec<usize>> {
        text.split(between).filter(|word| !word.is_empty()).map(|word| word.parse().ok()).collect()
    };
    // GLPK puts a status between a name and its value.
    let is_status = |word: &&str| ["*", "B", "NL", "NU", "NS"].contains(word);
    let words: Vec<&str> = output.split_whitespace().filter(|word| !is_status(word)).collect();
    let mut cells = vec![0; size * size];
    for pair in words.windows(2).filter(|pair| pair[1].parse().is_ok_and(|x: f64| x > 0.999)) {
        if let Some(at) = pair[0].strip_prefix("x_").and_then(|name| numbers(name, '_')) {
            cells[(at[0] - 1) * size + at[1] - 1] = at[2];
        }
    }
    let rows = output.lines().filter_map(|line| numbers(line, ' ')).filter(|row| row.len() == size);
    if output.contains("x_1_1_") { cells } else { rows.flatten().collect() }
}

fn solution(puzzle: &str) -> Vec<usize> {
    let check = cli::run(&["check", puzzle, "--json"], "").json().remove(0);
    assert_eq!(check["verdict"], "unique");
    let line = check["solutions"][0].as_str().unwrap();
    line.chars().map(|symbol| symbol.to_digit(36).unwrap() as usize).collect()
}

/// The integer model gives the solution, and so does the relaxation where the LP has one point.
#[track_caller]
fn assert_solves(format: &str, file: &str, solve: impl Fn(&Path) -> String) {
    let (integer, relaxed) = (&[format][..], &[format, "--relax"][..]);
    let twelve = twelve();
    for (puzzle, flags) in
        [(INKALA, integer), (SIX, integer), (&twelve, integer), (EASY, relaxed), (SIX, relaxed)]
    {
        let output = output(puzzle, flags, file, &solve);
        assert_eq!(digits(&output, puzzle.len().isqrt()), solution(puzzle), "{flags:?}\n{output}");
    }
}

#[test]
fn glpsol_solves_lp_mps_and_ampl() {
    let Some(glpsol) = tool("glpsol", &["--version"]) else { return };
    assert_solves("lp", "m.lp", |folder| glpsol(folder, &["--lp", "m.lp", "-o", "out"]));
    assert_solves("mps", "m.mps", |folder| glpsol(folder, &["--freemps", "m.mps", "-o", "out"]));
    assert_solves("ampl", "m.mod", |folder| glpsol(folder, &["--math", "m.mod"]));
    let fixed = output(EASY, &["mps"], "m", |folder| glpsol(folder, &["--mps", "m", "-o", "out"]));
    assert_eq!(digits(&fixed, 9), solution(EASY));
}

#[test]
fn glpsol_finds_inkalas_relaxation_fractional() {
    let Some(glpsol) = tool("glpsol", &["--version"]) else { return };
    for (format, flag) in [("lp", "--lp"), ("mps", "--freemps")] {
        let solve = |folder: &Path| glpsol(folder, &[flag, "m", "-o", "out"]);
        let report = output(INKALA, &[format, "--relax"], "m", solve);
        assert!(report.contains("Status:     OPTIMAL") && digits(&report, 9).contains(&0));
    }
}

#[test]
fn glpsol_takes_no_clues_clashing_clues_and_the_relaxed_alldiff() {
    let Some(glpsol) = tool("glpsol", &["--version"]) else { return };
    let run = |puzzle, flags| output(puzzle, flags, "m", |folder| glpsol(folder, &["--math", "m"]));
    assert_eq!(digits(&run("................", &["ampl"]), 4).iter().sum::<usize>(), 40);
    assert!(run("11..............", &["ampl"]).contains("NO PRIMAL FEASIBLE SOLUTION"));
    let sums = run(SIX, &["ampl-alldiff", "--relax"]);
    let sum = |line: &str| line.split_whitespace().map(|word| word.parse::<f64>().ok()).sum();
    assert_eq!(sums.lines().filter_map(sum).collect::<Vec<f64>>(), [21.0; 6]);
}

#[test]
fn cbc_solves_lp_and_mps() {
    let Some(cbc) = tool("cbc", &["-quit"]) else { return };
    for (format, file) in [("lp", "m.lp"), ("mps", "m.mps")] {
        assert_solves(format, file, |folder| cbc(folder, &[file, "solve", "solution", "out"]));
    }
}

#[test]
fn highs_solves_lp_and_mps() {
    let Some(python) = python("highspy") else { return };
    let script = "import highspy, sys
h = highspy.Highs()
assert h.readModel(sys.argv[1]) == highspy.HighsStatus.kOk
h.run()
h.writeSolution('out', 0)
text = open('out').read()
open('out', 'w').write(text.split('# Rows')[0])";
    for (format, file) in [("lp", "m.lp"), ("mps", "m.mps")] {
        assert_solves(format, file, |folder| python(folder, &["-c", script, file]));
    }
}

#[test]
fn minizinc_solves_its_model() {
    let Some(minizinc) = tool("minizinc", &["--version"]) else { return };
    assert_solves("minizinc", "m.mzn", |folder| minizinc(folder, &["m.mzn"]));
}

#[test]
fn pulp_solves_its_model() {
    let Some(python) = python("pulp") else { return };
    assert_solves("pulp", "m.py", |folder| python(folder, &["m.py"]));
}
