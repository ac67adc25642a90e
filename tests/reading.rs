//! What the command line says as it reads, and that it reads its own output.

#[path = "support/cli.rs"]
mod cli;

use cli::run;

const EASY: &str =
    "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";
const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

#[track_caller]
fn assert_reads_back(arguments: &[&str], stdin: &str, puzzles: &str) {
    let output = run(arguments, stdin).stdout;
    let back = run(&["convert", "-", "--to", "line"], &output);
    assert_eq!((&*back.stdout, &*back.stderr), (puzzles, ""), "{arguments:?}\n{output}");
}

#[test]
fn the_output_of_solve_and_check_reads_back() {
    let (several, none) = (INKALA.replacen('8', ".", 1), EASY.replacen('.', "3", 1));
    let large = format!("1G..5{}", ".".repeat(251));
    let puzzles = format!("{EASY}\n{INKALA}\n{several}\n{none}\n..4.1......3.1..\n{large}\n");
    for arguments in [
        &["solve", "-"][..],
        &["solve", "-", "--method", "interior", "--layers"],
        &["solve", "-", "--json", "--layers"],
        &["check", "-", "--count", "2"],
        &["check", "-", "--list", "3", "--count", "3"],
        &["check", "-", "--json"],
    ] {
        assert_reads_back(arguments, &puzzles, &puzzles);
    }
}

#[test]
fn the_output_of_generate_reads_back() {
    for size in ["4", "6", "9"] {
        let arguments = ["generate", "--size", size, "--seed", "1", "--count", "2"];
        let puzzles = run(&[&arguments[..], &["--lines"]].concat(), "").stdout;
        assert_reads_back(&arguments, "", &puzzles);
        assert_reads_back(&[&arguments[..], &["--json"]].concat(), "", &puzzles);
    }
}

#[test]
fn a_long_run_of_faults_is_counted() {
    let ran = run(&["check", "-", "--json"], &(format!("{}\n", &EASY[1..]).repeat(500) + EASY));
    assert_eq!((ran.status, ran.json().len(), ran.stderr.lines().count()), (1, 1, 11));
    assert!(ran.stderr.ends_with("490 more parts could not be read, up to line 500\n"));
}

#[test]
fn a_variant_is_solved_with_its_rules_or_warned_of() {
    let miracle = ".AntiKnight.AntiKing.AntiConsecutive.~R5C3_1~R6C7_2";
    let link = run(&["convert", miracle, "--to", "fpuzzles"], "").stdout;
    let report = run(&["check", link.trim(), "--json"], "");
    assert_eq!(report.json()[0]["verdict"], "unique");
    let again = run(&["convert", "-", "--to", "iss"], &report.stdout).stdout;
    assert_eq!(again, ".Shape~9x9\n.~R5C3_1~R6C7_2\n.AntiKing\n.AntiKnight\n.AntiConsecutive\n");

    let rows = ["[{},{},{},{}]"; 4].join(",");
    let drawn =
        format!(r#"{{"size":4,"grid":[{rows}],"line":[{{}}],"ruleset":"Lines add to 7."}}"#);
    let told = run(&["check", &drawn], "").stderr;
    assert!(told.starts_with("warning: ") && told.contains("“Lines add to 7.”"), "{told}");
}
