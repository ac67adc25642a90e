//! The public variant puzzles get their known verdicts, and the formulation matters.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;

use serde_json::Value;

fn listed(files: &[&str]) -> Vec<Value> {
    let paths = files.iter().filter_map(|file| shared::shared(&format!("variants/{file}.jsonl")));
    let text: String = paths.map(|path| std::fs::read_to_string(path).unwrap()).collect();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

fn report(command: &[&str], puzzle: &Value) -> Value {
    let ran = cli::run(&[command, &["-", "--json"]].concat(), puzzle["text"].as_str().unwrap());
    assert_eq!(ran.status, 0, "{}: {}", puzzle["name"], ran.stderr);
    ran.json().remove(0)
}

#[test]
fn the_interior_point_solves_3_everyday_killers_when_plain_and_24_when_tight() {
    let mut killers = listed(&["janko", "killers"]);
    killers
        .retain(|p| p["rules"] == Value::from(["killer"]) && p["size"] == 9 && p["solutions"] == 1);
    let solved = |formulation| {
        let command = ["solve", "--method", "interior", "--formulation", formulation];
        killers
            .iter()
            .filter(|killer| report(&command, killer)["solution"] == killer["solution"])
            .count()
    };
    if !killers.is_empty() {
        assert_eq!((killers.len(), solved("plain"), solved("tight")), (29, 3, 24));
    }
}

#[test]
fn little_killers_that_leave_no_room_together_are_refuted_in_few_guesses() {
    for puzzle in listed(&["iss"]).iter().filter(|p| p["name"] == "Zero solution: Little Killer") {
        let found = report(&["solve", "--method", "alldiff"], puzzle);
        assert!(found["status"] == "infeasible" && found["steps"].as_u64() < Some(200_000));
    }
}

/// Those that took the set's own solver over half a second are left out,
/// unless `SUDOKU_LP_SLOW` is set.
#[test]
fn each_puzzle_gets_its_known_verdict_and_solution() {
    let files =
        ["iss", "killers", "miracle", "fpuzzles", "lisudoku", "janko", "sudokuwiki", "solo"];
    let is_quick = |puzzle: &Value| puzzle["iss_ms"].as_f64().is_none_or(|ms| ms < 500.0);
    for puzzle in listed(&files).iter().filter(|puzzle| !puzzle["solutions"].is_null()) {
        if !is_quick(puzzle) && std::env::var_os("SUDOKU_LP_SLOW").is_none() {
            continue;
        }
        let verdict = match puzzle["solutions"].as_u64() {
            Some(0) => "none",
            Some(_) => "unique",
            None => "multiple",
        };
        let found = report(&["check"], puzzle);
        assert_eq!(found["verdict"], verdict, "{}", puzzle["name"]);
        assert!(
            verdict != "unique" || found["solutions"][0] == puzzle["solution"],
            "{}",
            puzzle["name"]
        );
    }
}
