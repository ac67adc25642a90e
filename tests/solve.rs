//! `sudoku-lp solve` and `sudoku-lp check`.

#[path = "support/cli.rs"]
mod cli;
#[path = "support/shared.rs"]
mod shared;

use cli::run;
use serde_json::{Value, json};

const SMALL: &str = "..4.1......3.1..";
const SEVERAL: &str = "..2..1....1..2..";
const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
const INKALA_SOLVED: &str =
    "812753649943682175675491283154237896369845721287169534521974368438526917796318452";

/// The one object that a run with `--json` prints.
fn answer(arguments: &[&str]) -> Value {
    let ran = run(&[arguments, &["--json"]].concat(), "");
    assert_eq!((ran.status, ran.stderr.as_str(), ran.json().len()), (0, "", 1));
    ran.json().remove(0)
}

#[test]
fn exact_methods_finish_what_the_relaxation_leaves_fractional() {
    assert_eq!(answer(&["solve", INKALA])["method"], "ilp");
    for (method, status, solution) in [
        ("ilp", "solved", json!(INKALA_SOLVED)),
        ("alldiff", "solved", json!(INKALA_SOLVED)),
        ("interior", "fractional", Value::Null),
    ] {
        let answer = answer(&["solve", INKALA, "--method", method]);
        assert_eq!((&answer["puzzle"], &answer["method"]), (&json!(INKALA), &json!(method)));
        assert_eq!((&answer["status"], &answer["solution"]), (&json!(status), &solution));
        assert!(answer["ms"].is_f64() && answer["lp_solves"].is_u64() && answer.get("x").is_none());
    }
}

#[test]
fn layers_give_every_variable_in_order() {
    let x = |arguments: &[&str]| answer(&[&["solve", "--layers"], arguments].concat())["x"].take();
    assert_eq!(x(&[SMALL]).as_array().unwrap()[..8], [0., 1., 0., 0., 0., 0., 1., 0.]);
    assert_eq!(x(&["11.............."]), Value::Null);
    let x: Vec<f64> = serde_json::from_value(x(&[INKALA, "--method", "interior"])).unwrap();
    assert_eq!(x.len(), 729);
    assert!(x.chunks(9).all(|cell| (cell.iter().sum::<f64>() - 1.0).abs() < 1e-6));
}

#[test]
fn the_settings_reach_the_method() {
    const MONSTER: &str =
        "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1";
    assert_eq!(answer(&["solve", SMALL, "--method", "simplex", "--no-presolve"])["lp_solves"], 1);
    let entropy = |flags: &[&str]| {
        let fixed = ["solve", MONSTER, "--method", "entropy", "--layers", "--max-iterations", "1"];
        answer(&[&fixed[..], flags].concat())
    };
    let projected = entropy(&["--entropy-step", "projection"]);
    assert_eq!(projected["steps"], 1);
    assert_ne!(projected["x"], entropy(&[])["x"]);
    assert_ne!(projected["x"], entropy(&["--entropy-step", "projection", "--alpha", "0.01"])["x"]);
}

#[test]
fn people_get_layers_grids_and_a_sentence() {
    let text = run(&["solve", SMALL], "").stdout;
    assert!(
        text.starts_with("Layer 1   Layer 2   Layer 3   Layer 4\n. . . 1   2 . . .   "),
        "{text}"
    );
    assert!(text.contains("| . . | 4 . |   | 2 3 | 4 1 |\n") && text.contains("Solved by ilp"));
    assert!(run(&["solve", SMALL, "--no-layers"], "").stdout.starts_with("Puzzle "));
    let text = run(&["solve", &".".repeat(16), "--method", "interior", "--layers"], "").stdout;
    assert!(text.contains(".25 .25 .25 .25") && text.contains("3 at r4c2 = 0.2500"), "{text}");
    assert!(text.contains("interior left 16 cells fractional"));
}

#[test]
fn people_see_their_own_symbols() {
    let puzzle = format!("APB{}P{}", ".".repeat(13), ".".repeat(239));
    let text = run(&["check", &puzzle], "").stdout;
    assert!(text.contains("| A [P] B  . |") && text.contains("P at r1c2, P at r2c1"), "{text}");
    assert_eq!(answer(&["check", &puzzle])["conflict"], json!(["16r1c2", "16r2c1"]));
}

#[test]
fn the_box_flag_changes_the_rules() {
    let puzzle = format!("1{}1{}", ".".repeat(7), ".".repeat(27));
    assert_eq!(answer(&["check", &puzzle])["verdict"], "none");
    let turned = answer(&["check", &puzzle, "--box", "3x2"]);
    assert_eq!((&turned["verdict"], &turned["box"]), (&json!("multiple"), &json!("3x2")));
}

#[test]
fn each_verdict_comes_with_its_evidence() {
    let unique = json!({
        "puzzle": INKALA, "verdict": "unique", "solutions": [INKALA_SOLVED], "conflict": []
    });
    assert_eq!(answer(&["check", INKALA]), unique);
    let several = answer(&["check", SEVERAL]);
    assert_eq!(several["verdict"], "multiple");
    assert!(
        several["solutions"][1].is_string() && several["solutions"][0] != several["solutions"][1]
    );
    assert_eq!(
        answer(&["check", "12....3......4.."])["conflict"],
        json!(["1r1c1", "2r1c2", "3r2c3"])
    );
    for (puzzle, sentence) in [
        (INKALA, "One solution."),
        (INKALA_SOLVED, "A valid solution"),
        ("1234341221434312", "Not a valid solution. These 2 clues"),
        (&".".repeat(16), "Several solutions: exactly 288."),
        (&".".repeat(81), "Several solutions: at least 1000."),
    ] {
        assert!(run(&["check", puzzle], "").stdout.contains(sentence), "{sentence}");
    }
}

#[test]
fn counts_agree_with_the_listed_ones() {
    let Some(path) = shared::shared("puzzles/counts.txt") else { return };
    let listed = std::fs::read_to_string(&path).unwrap();
    let answers = run(&["check", path.to_str().unwrap(), "--json", "--count", "500"], "").json();
    assert_eq!(answers.len(), listed.lines().count());
    for (answer, row) in answers.iter().zip(listed.lines()) {
        let count: u64 = row.split(':').nth(1).unwrap().parse().unwrap();
        assert_eq!(answer["count"], count.min(500));
        assert_eq!(answer["count_is_exact"], count < 500);
    }
}

/// Left alone, the simplex engine would stay in one solve of this grid for many minutes.
#[test]
fn a_time_limit_stops_the_engine_and_costs_later_puzzles_nothing() {
    let list = [&".".repeat(625), SMALL].repeat(2).join("\n");
    let flags = ["--method", "simplex", "--no-presolve", "--time-limit", "0.5", "--threads", "1"];
    let ran = run(&[&["solve", "-", "--json"], &flags[..]].concat(), &list);
    let statuses: Vec<_> = ran.json().iter().map(|answer| answer["status"].clone()).collect();
    assert_eq!(statuses, ["timeout", "solved", "timeout", "solved"]);
    assert_eq!((ran.status, ran.stderr.as_str()), (0, ""));
}

#[test]
fn any_positive_time_limit_is_obeyed() {
    assert_eq!(answer(&["solve", INKALA, "--time-limit", "1e300"])["solution"], INKALA_SOLVED);
    assert_eq!(answer(&["check", &".".repeat(625), "--time-limit", "1e-9"])["verdict"], "timeout");
}
