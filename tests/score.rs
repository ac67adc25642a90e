//! `sudoku-lp score`.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;

use cli::run;
use serde_json::{Value, json};
use std::fs;

/// Two solutions each, of which one is listed for each row; then a wrong one; then none.
const MIXED: &str = "quizzes,solutions
.2.4.4.221434321,1234341221434321
.2.4.4.221434321,3214143221434321
.234341221434321,1234341221434312
11..............,
";

fn fields(reports: &[Value], names: &[&str]) -> Value {
    reports
        .iter()
        .map(|report| Value::from_iter(names.iter().map(|&n| report[n].clone())))
        .collect()
}

#[test]
fn small2_has_its_published_counts() {
    let Some(path) = shared::shared("puzzles/small2.csv") else { return };
    let ran = run(&["score", path.to_str().unwrap(), "-m", "interior", "-m", "ilp", "--json"], "");
    assert_eq!(
        fields(&ran.json(), &["method", "total", "solved", "matches_listed"]),
        json!([["interior", 1011, 325, 325], ["ilp", 1011, 1011, 1011]])
    );
    assert_eq!((ran.status, ran.stderr.as_str()), (0, ""));
}

#[test]
fn other_solutions_and_wrong_listed_ones_are_told_apart() {
    let ran = run(&["score", "-", "--method", "alldiff,interior,alldiff", "--json"], MIXED);
    let names = ["total", "solved", "matches_listed", "differs_from_listed", "wrongly_listed"];
    assert_eq!(fields(&ran.json(), &names), json!([[4, 3, 1, 2, 1], [4, 1, 0, 1, 1]]));
    assert!(ran.stderr.contains("line 4: the listed solution changes the clue"), "{}", ran.stderr);
    assert_eq!(ran.status, 0);
    let table = run(&["score", "-"], MIXED).stdout;
    assert!(table.starts_with("Method    Solved   Rate  Matches  Differs  Mean ms"), "{table}");
    assert!(table.contains("\nalldiff   3 of 4  75.0%        1        2"), "{table}");
    assert!(table.ends_with("1 listed solution breaks the rules.\n"));
}

#[test]
fn a_bad_row_costs_only_itself_and_no_listed_solution_gives_null() {
    let good = "..4.1......3.1..\n".repeat(3);
    let ran =
        run(&["score", "-", "-m", "ilp", "--json"], &format!("{good}..4.1......3.1.\n{good}"));
    assert_eq!(fields(&ran.json(), &["total", "matches_listed"]), json!([[6, null]]));
    assert!(ran.status == 1 && ran.stderr.contains("line 4"), "{}", ran.stderr);
}

#[test]
fn a_time_limit_holds_for_each_method() {
    let arguments =
        ["score", "-", "-m", "simplex", "--no-presolve", "--time-limit", "0.01", "--json"];
    let ran = run(&arguments, &format!("1{}", ".".repeat(624)));
    assert_eq!(fields(&ran.json(), &["solved", "timeouts"]), json!([[0, 1]]));
}

#[test]
fn a_generated_set_is_scored_and_its_results_keep_their_order_and_read_back() {
    let set = run(&["generate", "--size", "6", "--count", "200", "--seed", "1", "--json"], "");
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("results.csv");
    let file = path.to_str().unwrap();
    fs::write(file, "an earlier run\n".repeat(9999)).unwrap();
    let first = run(&["score", "-", "--threads", "4", "--results", file, "--json"], &set.stdout);
    let table = fs::read_to_string(file).unwrap();
    let puzzles = table.lines().skip(1).map(|row| row[1..].split(',').next().unwrap());
    assert_eq!(
        Value::from_iter(puzzles),
        Value::from_iter(set.json().iter().map(|made| made["puzzle"].clone()))
    );
    for ran in [first, run(&["score", file, "--json"], "")] {
        assert_eq!(fields(&ran.json(), &["total", "matches_listed"]), json!(vec![[200, 200]; 5]));
        assert_eq!((ran.status, ran.stderr.as_str()), (0, ""));
    }
    assert_eq!(run(&["score", file, "--results", file], "").status, 2);
    assert_eq!(run(&["score", "missing.csv", "--results", file], "").status, 1);
    assert_eq!(fs::read_to_string(file).unwrap(), table);
    let nowhere = run(&["score", file, "--results", &format!("{file}/inside")], "");
    assert!(nowhere.status == 1 && nowhere.stderr.contains("cannot write"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_million_rows_take_no_more_memory_than_the_first_fifty_thousand() {
    use std::io::Write;
    let arguments = ["score", "-", "-m", "alldiff", "--json", "--results", "/dev/null"];
    let mut child = cli::command(&arguments).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    let rows = ".234341221434321,1234341221434321\n".repeat(50_000);
    let peak_after_more = |_| {
        pipe.write_all(rows.as_bytes()).unwrap();
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let line = status.lines().find(|line| line.starts_with("VmHWM")).unwrap();
        line.split_whitespace().nth(1).unwrap().parse::<u64>().unwrap()
    };
    let kilobytes = Vec::from_iter((0..20).map(peak_after_more));
    drop(pipe);
    let report: Value = serde_json::from_slice(&child.wait_with_output().unwrap().stdout).unwrap();
    assert_eq!(report["matches_listed"], 1_000_000);
    assert!(kilobytes[19] < kilobytes[0] + 3000, "{kilobytes:?}");
}
