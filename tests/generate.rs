//! `sudoku-lp generate`.

#[path = "support/cli.rs"]
mod cli;

use cli::run;
use serde_json::{Value, json};
use std::{io::Write, process::Command};

fn generate(arguments: &str) -> cli::Ran {
    run(&Vec::from_iter(["generate"].into_iter().chain(arguments.split(' '))), "")
}

fn text<'a>(object: &'a Value, field: &str) -> &'a str {
    object[field].as_str().unwrap()
}

#[test]
fn a_seed_gives_the_same_set_on_any_number_of_threads_and_each_puzzle_has_its_own() {
    let set = generate("--seed 5 --count 6 --threads 1 --json").json();
    assert_eq!(set, generate("--seed 5 --count 6 --threads 3 --json").json());
    assert_eq!(generate(&format!("--seed {} --json", set[4]["seed"])).json(), set[4..5]);
    assert_eq!(set[0]["clues"], text(&set[0], "puzzle").replace('.', "").len());
    let lines = generate("--seed 5 --count 6 --lines").stdout;
    assert!(lines.lines().eq(set.iter().map(|made| text(made, "puzzle"))));
    assert_ne!(generate("--lines").stdout, generate("--lines").stdout);
}

#[test]
fn people_get_grids_and_a_sentence() {
    let ran = generate("--size 4 --seed 2 --max-clues 4");
    assert!(ran.stdout.starts_with("Puzzle") && ran.stdout.contains("+-----+-----+"));
    assert!(ran.stdout.ends_with("4 clues, one solution; singles are enough. Seed 2.\n"));
    assert_eq!((ran.status, ran.stderr.as_str()), (0, ""));
}

#[test]
fn a_missed_target_is_a_warning_and_the_puzzle_still_comes() {
    let ran = generate("--box 3x2 --max-clues 5 --time-limit 0.3 --json");
    let made = &ran.json()[0];
    assert_eq!((ran.status, &made["box"]), (0, &json!("3x2")));
    assert!(made["shortfalls"].as_array().unwrap().contains(&json!("max-clues")));
    assert!(ran.stderr.contains("not 5 or fewer"), "{}", ran.stderr);
    let check = run(&["check", text(made, "puzzle"), "--box", "3x2", "--json"], "");
    assert_eq!(check.json()[0]["solutions"], json!([made["solution"]]));
}

#[test]
fn wrong_usage_names_its_cause() {
    for (arguments, cause) in [
        ("--size 17", "4..=16"),
        ("--box 5x5", "4 to 16 rows, not 25"),
        ("--size 9 --box 2x3", "make 6 rows, not 9"),
        ("--count 0", "--count"),
        ("--count 99999999999", "--count"),
        ("--seed -1", "--seed"),
        ("--max-clues -3", "--max-clues"),
        ("--time-limit NaN", "above 0"),
        ("--strategy best", "near-min"),
    ] {
        let ran = generate(arguments);
        assert_eq!((ran.status, ran.stdout.as_str()), (2, ""), "{arguments}");
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
    }
}

#[test]
fn a_huge_count_streams_and_ends_with_its_reader() {
    let arguments = ["generate", "--size", "4", "--count", "4000000000", "--lines"];
    let mut child = cli::command(&arguments).spawn().unwrap();
    std::io::Read::read_exact(&mut child.stdout.take().unwrap(), &mut [0; 170]).unwrap();
    let ended = child.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), vec![]));
}

/// A 9×9 puzzle as an integer program, written here so that it shares nothing with the generator.
/// `agreeing` bounds how many cells may be as in `solution`.
fn model(puzzle: &str, solution: &str, agreeing: &str) -> String {
    let sum = |terms: Vec<(usize, usize)>| {
        String::from_iter(terms.iter().map(|(cell, digit)| format!(" + x{cell}_{digit}\n")))
    };
    let digits = |line: &str| {
        let digit = |(cell, c): (usize, char)| Some((cell, c.to_digit(10)? as usize - 1));
        Vec::from_iter(line.chars().enumerate().filter_map(digit))
    };
    let mut rules = Vec::from_iter(digits(puzzle).into_iter().map(|clue| vec![clue]));
    for (a, b) in (0..81).map(|index| (index / 9, index % 9)) {
        rules.push((0..9).map(|k| (9 * a + b, k)).collect());
        rules.push((0..9).map(|k| (9 * a + k, b)).collect());
        rules.push((0..9).map(|k| (9 * k + a, b)).collect());
        rules.push((0..9).map(|k| (a / 3 * 27 + a % 3 * 3 + k / 3 * 9 + k % 3, b)).collect());
    }
    let rules = String::from_iter(rules.into_iter().map(|rule| sum(rule) + " = 1\n"));
    let names = String::from_iter((0..729).map(|v| format!(" x{}_{}\n", v / 9, v % 9)));
    let same = sum(digits(solution));
    format!("Minimize\n 0 x0_0\nSubject To\n{rules}{same} {agreeing}\nBinary\n{names}End\n")
}

fn glpsol_solves(model: &str) -> bool {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(model.as_bytes()).unwrap();
    let output = Command::new("glpsol").arg("--lp").arg(file.path()).output().unwrap();
    let log = String::from_utf8(output.stdout).unwrap();
    let solved = log.contains("INTEGER OPTIMAL SOLUTION FOUND");
    assert!(solved != log.contains("HAS NO "), "{log}");
    solved
}

#[test]
fn glpsol_finds_the_solution_and_no_other() {
    if Command::new("glpsol").arg("--version").output().is_err() {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "glpsol is missing");
        return writeln!(std::io::stderr(), "skipped: glpsol is missing").unwrap();
    }
    let strategies =
        ["random", "near-min", "true-min", "near-max"].map(|s| format!("--strategy {s}"));
    let targets = ["--difficulty fractional", "--max-clues 19"].map(String::from);
    for options in strategies.iter().chain(&targets) {
        let set = generate(&format!("{options} --seed 1 --count 10 --json")).json();
        assert_eq!(set.len(), 10);
        for made in &set {
            let (puzzle, solution) = (text(made, "puzzle"), text(made, "solution"));
            assert!(glpsol_solves(&model(puzzle, solution, "= 81")), "{made}");
            assert!(!glpsol_solves(&model(puzzle, solution, "<= 80")), "{made}");
        }
        let loose = format!("{:.<81}", &text(&set[0], "solution")[..54]);
        assert!(glpsol_solves(&model(&loose, text(&set[0], "solution"), "<= 80")));
    }
}

#[test]
fn each_variant_keeps_its_rules_in_every_output_and_gets_a_proof() {
    for (variant, kind, shown) in [
        ("x", "diagonal", "2 diagonals"),
        ("jigsaw", "regions", "Regions\n+---"),
        ("killer", "killer", "Cages\n+---"),
    ] {
        let options = format!("--variant {variant} --size 6 --seed 3 --count 2");
        let set = generate(&format!("{options} --json")).json();
        assert_eq!(set[1]["rules"][0]["kind"], kind);
        assert!(generate(&options).stdout.contains(shown));
        let proofs =
            run(&["explain", "-", "--json"], &generate(&format!("{options} --lines")).stdout);
        let verified = run(&["verify", "-", "--json"], &proofs.stdout).json();
        assert_eq!(verified.len(), 2);
        for (report, made) in verified.iter().zip(&set) {
            assert_eq!(
                (&report["rules"], &report["verdict"], &report["holds"]),
                (&made["rules"], &json!("unique"), &json!(true))
            );
        }
    }
    assert!(generate("--variant jigsaw --size 11").stderr.contains("not generated with 11 rows"));
}
