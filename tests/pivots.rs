//! `sudoku-lp solve --pivots`.

#[path = "support/cli.rs"]
mod cli;

use cli::run;
use regex_lite::Regex;

const EASY: &str =
    "...26.7.168..7..9.19...45..82.1...4...46.29...5...3.28..93...74.4..5..367.3.18...";
const PIVOTS: [&str; 5] = ["solve", "-", "--method", "simplex", "--pivots"];

#[test]
fn the_pivots_rise_to_the_cost_of_the_vertex() {
    let variable = Regex::new(r"^\dr\dc\d$").unwrap();
    let rule = Regex::new(r"^(r\dc\d|\d[rcb]\d)$").unwrap();
    for more in [&["--json"][..], &["--json", "--time-limit", "100"]] {
        let answer = run(&[&PIVOTS, more].concat(), EASY).json().remove(0);
        assert_eq!(
            (answer["status"].as_str(), answer["lp_solves"].as_u64()),
            (Some("solved"), Some(1))
        );
        let mut cost = 0.0;
        for pivot in answer["pivots"].as_array().unwrap() {
            let [enters, leaves] = ["enters", "leaves"].map(|key| pivot[key].as_str().unwrap());
            assert!(
                variable.is_match(enters) && (variable.is_match(leaves) || rule.is_match(leaves))
            );
            assert!(pivot["cost"].as_f64().unwrap() > cost);
            cost = pivot["cost"].as_f64().unwrap();
        }
        assert!((answer["cost"].as_f64().unwrap() - cost).abs() < 1e-6);
    }
}

#[test]
fn the_list_says_how_it_ends() {
    assert!(run(&PIVOTS, EASY).stdout.contains("They end on minilp's vertex."));
    assert!(run(&PIVOTS, "1..1............").stdout.contains("the LP is infeasible"));
}

#[test]
fn only_simplex_has_pivots() {
    let ran = run(&["solve", EASY, "--pivots"], "");
    assert!(ran.status == 2 && ran.stderr.contains("--pivots needs --method simplex"));
}
