//! No puzzle without evidence.

use super::{assert_easy, assert_refused, lay, outcomes, results};
use crate::puzzle::Grid;
use crate::testing::EASY;
use fastrand::Rng;
use std::{fs, path::Path};

fn numbers(rng: &mut Rng, (rows, columns): (usize, usize), below: u8, between: &str) -> String {
    let mut row =
        || Vec::from_iter((0..columns).map(|_| rng.u8(..below).to_string())).join(between) + "\n";
    (0..rows).map(|_| row()).collect()
}

#[test]
fn a_file_of_another_kind_gets_one_message_that_names_it() {
    let rng = &mut Rng::with_seed(1);
    assert_refused([
        (
            format!("c made by a script\np cnf 729 3000\n{}", numbers(rng, (3000, 3), 9, " ")),
            "DIMACS",
        ),
        (numbers(rng, (500, 9), 10, ","), "table of numbers"),
        (numbers(rng, (500, 4), 5, " "), "table of numbers"),
        (numbers(rng, (500, 3), 10, "\t"), "table of numbers"),
        (numbers(rng, (100, 16), 5, ","), "table of numbers"),
        (numbers(rng, (700, 1), 10, ""), "table of numbers"),
        (
            r#"{"id": "0000000000000000", "mask": [[1,0,0,0],[0,1,0,0],[0,0,1,0],[0,0,0,1]]}"#
                .into(),
            "JSON",
        ),
        (
            format!("import numpy\n{}w = [{}]", "a = f(b)\n".repeat(9), "0, ".repeat(81)),
            "source code",
        ),
    ]);
}

#[test]
fn a_file_that_was_read_right_gives_no_errors() {
    let grid = format!("start = [\n{}]\n", lay("  [@],\n", "0", ", "));
    let code = "x = f(\n    sudoku,\n    a, b, c\n)\n".repeat(3);
    assert_easy([
        format!("{code}{grid}{code}"),
        format!("{}{grid}", code.repeat(100)),
        format!("{}{}", code.repeat(100), lay("@\n", ".", " ")),
        format!(
            "{code}zeros = [{}]\nlimit = 1e+30\n{grid}ones = [{}]",
            "0, ".repeat(81),
            "1, 2, ".repeat(20)
        ),
    ]);
}

#[test]
fn a_megabyte_without_a_puzzle_gets_few_messages() {
    for line in ["some short words\n", "7\n", "line 7\n", "{\"a\": [\n", "# 1 2\n"] {
        let outcomes = outcomes(line.repeat(1_000_000 / line.len()));
        assert!(
            matches!(&outcomes[..], [one] if one.contains("no puzzle")),
            "{line}: {outcomes:?}"
        );
    }
}

fn files(path: &Path, all: &mut Vec<(String, String)>) {
    match fs::read_dir(path) {
        Ok(entries) => entries.for_each(|entry| files(&entry.unwrap().path(), all)),
        Err(_) => {
            all.extend(fs::read_to_string(path).map(|text| (path.display().to_string(), text)))
        }
    }
}

/// Whether the text has the clues of a puzzle in their order, and they are a fair puzzle or are
/// written as its line.
fn is_written(grid: &Grid, text: &str) -> bool {
    let symbols =
        |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric() || "0x".contains(c), "");
    let clues = symbols(&grid.to_string());
    let is_fair = clues.len() >= 4 && grid.clashes().is_empty();
    is_fair && symbols(text).contains(&clues) || text.contains(&grid.to_string())
}

#[test]
fn our_own_files_yield_only_the_puzzles_written_in_them() {
    let (mut all, mut rng) = (Vec::new(), Rng::with_seed(14));
    for name in [
        "src",
        "docs",
        "www",
        "scripts",
        "tests",
        "benches",
        "README.md",
        "Cargo.lock",
        "package-lock.json",
    ] {
        files(&Path::new(env!("CARGO_MANIFEST_DIR")).join(name), &mut all);
    }
    all.sort();
    let (mut found, mut invented) = (0, Vec::new());
    for (name, text) in &all {
        // People paste parts of files too.
        let lines: Vec<&str> = text.split_inclusive('\n').collect();
        let part: String =
            lines.iter().skip(rng.usize(..=lines.len())).take(rng.usize(20..80)).copied().collect();
        for text in [text, &part] {
            // A variant's code does not show its clues as digits.
            for entry in results(text).into_iter().flatten().filter(|e| e.grid.rules().is_classic())
            {
                found += 1;
                if !is_written(&entry.grid, text)
                    && !entry.form.contains("link")
                    && !entry.form.contains("Solo")
                {
                    invented
                        .push(format!("{name}:{}: {} as {}", entry.line, entry.grid, entry.form));
                }
            }
        }
    }
    assert!(found > 20 && invented.is_empty(), "{invented:#?}");
    assert!(
        all.iter()
            .any(|(_, text)| results(text).iter().flatten().any(|e| e.grid.to_string() == EASY))
    );
}
