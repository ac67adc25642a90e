//! `sudoku-lp explain` and `verify`.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;

use cli::run;
use serde_json::{Value, json};

const SMALL: &str = "..4.1......3.1..";
const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

fn proof_of(puzzle: &str) -> String {
    run(&["explain", puzzle, "--json"], "").stdout
}

#[test]
fn what_explain_prints_verifies_for_every_verdict() {
    let puzzles = [INKALA, "..2..1....1..2..", "1..1............"].join("\n");
    let explained = run(&["explain", "-", "--json"], &puzzles);
    let verdicts: Vec<_> = explained.json().iter().map(|proof| proof["verdict"].clone()).collect();
    assert_eq!(verdicts, ["unique", "multiple", "none"]);
    let verified = run(&["verify", "-"], &explained.stdout);
    assert_eq!((verified.status, verified.stdout.lines().count()), (0, 3));
    assert!(verified.stdout.starts_with("Proof 1 holds: the puzzle has exactly one solution.\n"));
}

#[test]
fn people_get_numbered_sentences_the_solution_and_a_grade() {
    let text = run(&["explain", SMALL], "").stdout;
    assert!(text.contains("\n1. Naked single. Cell r"), "{text}");
    assert!(text.contains("Solution: 2341143242133124\nGrade: Easy."), "{text}");
    let text = run(&["explain", INKALA], "").stdout;
    assert!(text.contains(". Case. If r") && text.contains("Grade: Fiendish."), "{text}");
}

#[test]
fn unusual_boxes_travel_with_the_proof() {
    let puzzle = format!("12....34....5{}", ".".repeat(23));
    let explained = run(&["explain", &puzzle, "--box", "3x2", "--json"], "");
    assert_eq!(explained.json()[0]["box"], "3x2");
    assert_eq!(run(&["verify", "-"], &explained.stdout).status, 0);
}

#[test]
fn a_proof_that_fails_names_its_step_and_the_rest_are_still_checked() {
    let mut bad = run(&["explain", SMALL, "--json"], "").json().remove(0);
    bad["steps"][1]["weights"] = json!({ "r4c4": -1 });
    let ran = run(&["verify", "-", "--json"], &format!("{bad:#}\n{}", proof_of(SMALL)));
    assert_eq!(ran.status, 1);
    assert!(ran.stderr.contains("proof 1: step 2 fails: "), "{}", ran.stderr);
    let holds: Vec<_> = ran.json().iter().map(|report| report["holds"].clone()).collect();
    assert_eq!(holds, [false, true]);
}

#[test]
fn what_is_no_proof_is_refused_with_its_cause() {
    let (text, whole) = (run(&["explain", SMALL], "").stdout, proof_of(SMALL));
    let cases = [
        ("", "no proof"),
        (text.as_str(), "explain --json"),
        (&whole[..60], "line 1 column 60"),
        (r#"{"puzzle":"123","verdict":"none","steps":[]}"#, "3 cells"),
        (r#"{"puzzle":"123","steps":[]}"#, "missing field `verdict`"),
    ];
    for (input, cause) in cases {
        let ran = run(&["verify", "-"], input);
        assert!(ran.status == 1 && ran.stderr.contains(cause), "{input}: {}", ran.stderr);
    }
}

/// PowerShell writes redirected output as UTF-16, and Notepad adds a byte-order mark.
#[test]
fn a_proof_is_read_in_the_encodings_that_windows_saves() {
    let text = format!("\u{feff}{}", proof_of(SMALL).replace('\n', "\r\n"));
    for bytes in [text.encode_utf16().flat_map(u16::to_le_bytes).collect(), text.into_bytes()] {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        assert_eq!(run(&["verify", file.path().to_str().unwrap()], "").status, 0);
    }
}

#[test]
fn a_time_limit_leaves_an_unfinished_proof_that_holds() {
    let explained = run(&["explain", INKALA, "--json", "--time-limit", "0.000001"], "");
    assert_eq!((explained.status, &explained.json()[0]["verdict"]), (0, &json!("timeout")));
    assert!(run(&["verify", "-"], &explained.stdout).stdout.contains("unfinished"));
}

#[test]
fn everyday_killers_jigsaws_and_x_puzzles_get_whole_proofs_that_verify() {
    let mut names = std::collections::BTreeSet::new();
    for set in ["janko", "killers", "solo", "sudokuwiki"] {
        let Some(path) = shared::shared(&format!("variants/{set}.jsonl")) else { return };
        for line in std::fs::read_to_string(path).unwrap().lines() {
            let row: Value = serde_json::from_str(line).unwrap();
            let explained = run(
                &["explain", "-", "--json", "--time-limit", "600"],
                row["text"].as_str().unwrap(),
            );
            let (proof, verified) =
                (&explained.json()[0], run(&["verify", "-"], &explained.stdout));
            assert!(verified.stdout.contains("exactly one solution"), "{}", row["name"]);
            assert_eq!(proof["version"], 2);
            names.extend(
                proof["steps"].as_array().unwrap().iter().map(|step| step["name"].to_string()),
            );
        }
    }
    for name in
        ["cage combinations", "cage total", "rule of 45", "law of leftovers", "common rival"]
    {
        assert!(names.contains(&format!("{name:?}")), "{name}");
    }
}
