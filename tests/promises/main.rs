//! What release 0.1.0, commit 3386993, offered keeps working. The files beside this one were written
//! by that release or run against it. Add to them for a new release, and change nothing in them.

#[path = "../support/cli.rs"]
#[allow(dead_code)]
mod cli;
mod program;

use serde::Deserialize;
use serde_json::Value;

/// A call of the command line, and what it gave.
#[derive(Deserialize)]
struct Call {
    arguments: String,
    #[serde(default)]
    stdin: String,
    status: i32,
    /// The objects that it printed, or else its text where that is for programs.
    json: Option<Vec<Value>>,
    text: Option<String>,
}

/// Fields that tell how a method went about its work. They keep their type, but not their value.
const FREE: [&str; 9] =
    ["ms", "mean_ms", "median_ms", "worst_ms", "lp_solves", "steps", "x", "grade", "flaw"];

/// Every old field is there with its old value. New fields may have joined them.
fn keeps(old: &Value, new: &Value) -> bool {
    let keeps_field = |(name, value): (&String, &Value)| match new.get(name) {
        Some(now) if FREE.contains(&name.as_str()) => {
            std::mem::discriminant(value) == std::mem::discriminant(now)
        }
        now => now == Some(value),
    };
    old.as_object().unwrap().iter().all(keeps_field)
}

#[test]
fn released_flags_give_the_released_fields() {
    let folder = tempfile::tempdir().unwrap();
    let results = folder.path().join("results.csv");
    for line in include_str!("calls.jsonl").lines() {
        let call: Call = serde_json::from_str(line).unwrap();
        let place = |word| if word == "RESULTS" { results.to_str().unwrap() } else { word };
        let ran = cli::run(&Vec::from_iter(call.arguments.split(' ').map(place)), &call.stdin);
        let said = format!("{}\n{}{}", call.arguments, ran.stdout, ran.stderr);
        assert_eq!(ran.status, call.status, "{said}");
        assert!(call.text.is_none_or(|text| text == ran.stdout), "{said}");
        if let Some(old) = call.json {
            assert_eq!(old.len(), ran.json().len(), "{said}");
            old.iter()
                .zip(ran.json())
                .for_each(|(old, new)| assert!(keeps(old, &new), "{old}\n{said}"));
        }
    }
    let table = std::fs::read_to_string(results).unwrap();
    let columns = Vec::from_iter(table.lines().next().unwrap().split(','));
    for column in include_str!("results-heading.csv").trim_end().split(',') {
        assert!(columns.contains(&column), "{column}");
    }
}

#[test]
fn released_proofs_verify() {
    let ran = cli::run(&["verify", "-", "--json"], include_str!("proofs.jsonl"));
    let verdicts = Vec::from_iter(ran.json().iter().map(|report| report["verdict"].clone()));
    assert_eq!((ran.status, &*ran.stderr), (0, ""));
    assert_eq!(verdicts, ["unique", "unique", "multiple", "multiple", "none", "timeout"]);
}
