//! What is fuzzed, from which samples, and what must hold of the result.

use crate::{
    Settings, Verdict,
    budget::Budget,
    formats::{self, Format, ReadOptions},
    methods, proof,
    puzzle::{Grid, Rules},
    testing::{EASY, INKALA, shared},
};
use std::{fs, path::Path};

pub struct Target {
    pub name: &'static str,
    pub samples: Vec<Vec<u8>>,
    /// Panics if the product is at fault.
    pub check: fn(&[u8]),
}

const SMALL: [&str; 5] = [
    "..4.1......3.1..",
    "..2..1....1..2..",
    "1..1............",
    "12....3....3...4",
    "..3.1.56.32..542.32.645..12.45.4.1..",
];

pub fn all() -> [Target; 2] {
    [
        Target { name: "read", samples: texts(), check: what_is_read_reads_back },
        Target { name: "verify", samples: proofs(), check: what_verifies_is_true },
    ]
}

fn what_is_read_reads_back(bytes: &[u8]) {
    let options = ReadOptions::default();
    for item in formats::read(bytes, &options) {
        match item {
            Err(error) => assert!(error.to_string().len() < 2000, "{error}"),
            Ok(entry) => {
                let json = formats::write(&entry.grid, Format::Json, &Default::default()).unwrap();
                let again = formats::read_text(&json, &options).next().unwrap();
                assert_eq!(again.unwrap().grid, entry.grid);
            }
        }
    }
}

fn what_verifies_is_true(bytes: &[u8]) {
    for proof in proof::read(bytes).flatten() {
        if proof::verify(&proof).is_ok() && proof.verdict != Verdict::Timeout {
            let puzzle = Grid::from_line(&proof.puzzle, proof.boxes).unwrap();
            let rules = Rules::from_written(puzzle.shape(), &proof.rules).unwrap();
            let puzzle = puzzle.with_rules(rules);
            assert_eq!(methods::check(&puzzle, Budget::default()).verdict, proof.verdict);
        }
    }
}

/// All that we write, and the public samples.
fn texts() -> Vec<Vec<u8>> {
    let mut texts = Vec::new();
    for line in SMALL.into_iter().chain([EASY, INKALA, &format!("1G{}", ".".repeat(254))]) {
        for format in Format::ALL.into_iter().filter(|format| !format.is_model()) {
            let (puzzle, name) = (line.parse().unwrap(), format.about().name);
            texts.extend(crate::convert(&puzzle, name, &Settings::default()).map(Vec::from));
        }
    }
    texts.extend(shared("inputs").iter().flat_map(|folder| files_in(folder)));
    for file in shared("variants").iter().flat_map(|folder| files_in(folder)) {
        let rows = serde_json::Deserializer::from_slice(&file).into_iter::<serde_json::Value>();
        let rows = rows.map_while(Result::ok);
        texts.extend(rows.filter_map(|row| row["text"].as_str().map(Vec::from)));
    }
    texts.iter_mut().for_each(|text| text.truncate(8000));
    texts
}

fn files_in(path: &Path) -> Vec<Vec<u8>> {
    let Ok(entries) = fs::read_dir(path) else { return vec![fs::read(path).unwrap()] };
    let mut paths = Vec::from_iter(entries.map(|entry| entry.unwrap().path()));
    paths.sort();
    paths.iter().flat_map(|path| files_in(path)).collect()
}

/// Mostly short ones, in which one change can tip the verdict.
fn proofs() -> Vec<Vec<u8>> {
    let explain = |line: &str| crate::explain(&line.parse().unwrap(), &Settings::default());
    let mut proofs = Vec::from(SMALL.map(|line| explain(line).unwrap().to_json()));
    let case = r#"{"assume":"4r1c1","steps":[{"weights":{"r1c1":-1}}]}"#;
    proofs.push(proofs[0].replacen(r#""steps":["#, &format!(r#""steps":[{case},"#), 1));
    let variants = ["killer:r1c1r1c2:3,killer:r2c1r2c2:7,thermo:r1c1r2c1r3c1", "antiking"];
    let link = |rules| format!("https://example.org/#p=1..............2&rules={rules}&v=2");
    proofs.extend(variants.map(|rules| explain(&link(rules)).unwrap().to_json()));
    proofs.extend(include_str!("../../tests/promises/proofs.jsonl").lines().map(String::from));
    proofs.into_iter().map(Vec::from).collect()
}
