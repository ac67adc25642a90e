//! Texts with many puzzles.

use super::{SOLUTION, assert_all, boxed, results, rows_of};
use crate::formats::{ReadOptions, read};
use crate::testing::{EASY, INKALA, grid};
use std::{cell::Cell, io::Read};

const SMALL: &str = "..4.1......3.1..";

/// Each outcome must hold its expected part.
#[track_caller]
fn assert_lists(cases: impl IntoIterator<Item = (String, Vec<&'static str>)>) {
    assert_all(cases, |outcomes, parts| {
        outcomes.len() == parts.len()
            && outcomes.iter().zip(parts).all(|(o, part)| o.contains(part))
    });
}

#[test]
fn lists_in_any_layout() {
    let layouts: [fn(&str) -> String; 12] = [
        |line| format!("{line}\n"),
        |line| format!("Puzzle 7\n{line}\n"),
        |line| format!("7. {line} # easy\n\n"),
        |line| format!("\"{line}\","),
        |line| format!("{{\"id\":7,\"puzzle\":\"{line}\"}}\n"),
        |line| line.replace('.', " ") + "\n",
        |line| rows_of(line, "0", "").join("\n") + "\n",
        |line| rows_of(line, "", ",").join("\n") + "\n\n",
        |line| rows_of(line, "0", ",").join(",") + "\n",
        |line| format!("[[{}]],", rows_of(line, "0", ",").join("],[")),
        |line| format!("[[{}]], ", rows_of(line, "0", ",").join("],\n[")),
        |line| rows_of(line, ".", " ").join("\n") + "\n========\n",
    ];
    for list in [vec![EASY, INKALA, EASY, INKALA], vec![SMALL; 16], vec![SMALL, EASY]] {
        let text = |layout: fn(&str) -> String| list.iter().copied().map(layout).collect();
        let apart = layouts.into_iter().filter(|layout| {
            list.len() > 2 || layout(SMALL).len() > 20 && !layout(SMALL).starts_with('"')
        });
        assert_lists(apart.map(|layout| (text(layout), list.clone())));
    }
    assert_lists([(format!("{EASY}\n{SOLUTION}"), vec![EASY, SOLUTION])]);
}

#[test]
fn a_bad_row_costs_only_that_row() {
    let bad_rows = [
        (&EASY[1..], "line 2, column 1: found 80 cells"),
        (&EASY[..20], "line 2, column 1: found 20 cells"),
        ("12345", "line 2, column 1: found 5 cells"),
        ("not a puzzle", "line 2, column 1: \"not a puzzle\" is not a puzzle"),
        ("4.3E+80", "line 2, column 1: a spreadsheet"),
    ];
    assert_lists(
        bad_rows.map(|(row, part)| (format!("{EASY}\n{row}\n{INKALA}"), vec![EASY, part, INKALA])),
    );
    let draw = |line| boxed(line, "@\n", [".", "", "", ""]);
    assert_lists([
        (
            format!("{}\n{}\n{}", draw(EASY), &draw(EASY)[10..], draw(INKALA)),
            vec![EASY, "8 rows", INKALA],
        ),
        (format!("{}\n{}", &draw(EASY)[..60], draw(INKALA)), vec!["6 rows", INKALA]),
        (
            format!("{}\n{}", draw(EASY).replacen("82.", "82", 1), draw(INKALA)),
            vec!["row 4", INKALA],
        ),
        (
            format!("[\"{EASY}\",\"{}\",\"{INKALA}\"]", &EASY[1..]),
            vec![EASY, "column 87: found 80", INKALA],
        ),
        (format!("{SMALL}\n{}\n{SMALL}", &SMALL[1..]), vec![SMALL, "found 15 cells", SMALL]),
        (format!("{SMALL}\n..9.1......3.1..\n{SMALL}"), vec![SMALL, "\"9\"", SMALL]),
        (
            format!("quizzes,solutions\n,{SOLUTION}\noops,\n{EASY},\n"),
            vec!["line 2", "line 3", EASY],
        ),
        (
            format!("quizzes,solutions\n{EASY},{}\n{INKALA},", &SOLUTION[1..]),
            vec!["in the solution", INKALA],
        ),
    ]);
}

#[test]
fn the_heading_says_which_column_is_which() {
    let wrong = SOLUTION.replacen('4', "5", 1);
    let text = format!("id;Solution;note;Puzzle\n7;'{wrong};\"a; b\";=\"{EASY}\"\n8;;;{INKALA}");
    let entries: Vec<_> =
        results(text).into_iter().flatten().map(|e| (e.grid, e.solution, e.line)).collect();
    assert_eq!(entries, [(grid(EASY), Some(grid(&wrong)), 2), (grid(INKALA), None, 3)]);

    let names: Vec<String> = (1..=81).map(|cell| format!("c{cell}")).collect();
    let text = format!("id,{}\n1,{}", names.join(","), rows_of(EASY, "0", ",").join(","));
    assert_lists([(text, vec![EASY])]);
}

/// One item for ever, with a count of the bytes that were asked for.
struct Endless<'a>(&'a [u8], &'a Cell<usize>);

impl Read for Endless<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let count = (&self.0[self.1.get() % self.0.len()..]).read(buffer)?;
        self.1.set(self.1.get() + count);
        Ok(count)
    }
}

#[test]
fn lists_stream_even_from_one_endless_line() {
    let items = [
        format!("{EASY}\n"),
        format!("{{\"p\":\"{EASY}\"}},"),
        rows_of(EASY, ".", "").join("\n") + "\n\n",
    ];
    for item in items {
        let (asked, count) = (Cell::new(0), 20_000);
        let entries = read(Endless(item.as_bytes(), &asked), &ReadOptions::default());
        assert_eq!(
            entries.take(count).filter(|e| e.as_ref().unwrap().grid == grid(EASY)).count(),
            count
        );
        assert!(asked.get() < count * item.len() + (4 << 20));
    }
}

#[test]
fn every_row_of_a_list_of_small_puzzles_keeps_its_solution() {
    for (rows, between) in (1..=20).flat_map(|rows| [",", " ", "\t"].map(|sign| (rows, sign))) {
        let text = format!("..4.1......3.1..{between}2341143242133124\n").repeat(rows);
        let kept = results(text).into_iter().filter(|row| row.as_ref().unwrap().solution.is_some());
        assert_eq!(kept.count(), rows, "{between:?}");
    }
}

#[test]
fn a_long_key_in_any_script_is_only_a_label() {
    for key in (0..3).map(|shift| "数独".repeat(10) + &"x".repeat(shift)) {
        let text = format!(r#"{{"{key}": "12{}", "puzzle": "{EASY}"}}"#, ".".repeat(14));
        assert!(results(text).into_iter().flatten().any(|entry| entry.grid == grid(EASY)));
    }
}
