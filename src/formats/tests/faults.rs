//! Texts that must be refused, with their cause and place.

use super::{assert_refused, boxed, lay, outcomes, rows_of};
use crate::formats::{ReadOptions, read, read_text};
use crate::testing::EASY;
use std::io::{self, Read};

#[test]
fn a_bad_cell_is_quoted_with_its_line_and_column() {
    assert_refused([
        (EASY.replacen('7', "O", 1), "line 1, column 7: \"O\" in row 1, column 7 is not a digit"),
        (EASY.replacen('7', "é", 1), "line 1, column 7: \"é\" in row 1"),
        (format!("→ {}", EASY.replacen("...", "…", 1).replacen('7', "$", 1)), "column 7: \"$\""),
        (
            format!("Title\n{}", lay("@\n", ".", " ").replacen('8', "B", 1)),
            "line 3, column 3: \"B\"",
        ),
        (lay("@\n", "0", ",").replacen('8', "8.5", 1), "line 2, column 3: \"8.5\""),
        (lay("@\n", "", ",").replacen('8', "10", 1), "\"10\" in row 2, column 2"),
        (format!("[{}]", lay("[@],", "0", ",").replacen('8', "-3", 1)), "\"-3\" in row 2"),
        (
            lay("@\n", "0", ",").replacen('0', "#N/A", 4),
            "\"#N/A\" in row 1, column 1 is a spreadsheet's",
        ),
        (lay("@\n", "", "\t").replacen('8', "#DIV/0!", 1), "\"#DIV/0!\" in row 2, column 2"),
        (lay("@\n", "", ";").replacen('7', "#WERT!", 1), "\"#WERT!\" in row 1, column 7"),
        ("1 1 5\n2 2 9\n3 3 1\n1 1 6".into(), "line 4, column 1: row 1, column 1 is given two"),
        ("1 1 5\n2 2 9\n3 3\n4 1 6\n5 5 5".into(), "line 3, column 1: found 2 numbers"),
        (
            "param n := 9;\nparam a :=\n1 1 5\n2 12 9\n;".into(),
            "line 4, column 3: \"12\" is not a column",
        ),
    ]);
}

#[test]
fn a_grid_of_the_wrong_extent_is_not_bent_into_shape() {
    let rows = |count: usize, between| {
        rows_of(EASY, "0", between).iter().cycle().take(count).cloned().collect::<Vec<_>>()
    };
    let uneven = |between: &str| {
        let mut rows = rows_of(EASY, "0", between);
        rows[2] += &format!("{between}0");
        rows[4].drain(..=between.len());
        rows
    };
    assert_refused([
        (rows(8, "").join("\n"), "found 8 rows, but rows of 9 cells need 9"),
        (rows(4, " ").join("\n"), "found 4 rows"),
        (rows(10, ",").join("\n"), "line 10, column 1: found 10 rows"),
        (format!("[[{}]]", rows(8, ",").join("],[")), "found 8 rows"),
        (format!("[[{}", rows(7, ",").join("],\n[")), "found 7 rows"),
        (rows_of(EASY, "", "\t")[..8].join("\n"), "found 8 rows"),
        (uneven("").join("\n"), "line 3, column 10: row 3 has 10 cells"),
        (uneven("").join("/"), "row 3 has 10 cells"),
        (format!("[{}]", uneven(",").join(",\n")), "row 3 has 10 cells"),
        (lay("@\n", ".", "")[1..].into(), "row 1 has 8 cells"),
        (lay("@\n", ".", "")[..85].into(), "row 9 has 5 cells"),
        (
            boxed(EASY, "| @ |\n", [".", " ", " | ", "---\n"]).replacen("8 2 .", "8 2", 1),
            "row 4 has 8",
        ),
        (rows(9, ",").join(",")[2..].into(), "found 80 cells, but a 9×9 puzzle has 81"),
        (EASY.replace('.', "0").trim_start_matches('0').into(), "dropped its leading zeros"),
        (EASY[..64].into(), "found 64 cells, but a 9×9"),
        (EASY[..25].into(), "found 25 cells, but a 9×9"),
        ("..4.1......3.1.".into(), "found 15 cells, but a 4×4 puzzle has 16"),
        (
            lay("@\n", "", " ")
                .replace("  ", " ")
                .replace("  ", " ")
                .replace("  ", " ")
                .replace("\n ", "\n"),
            "line ",
        ),
        (lay("@\n", "", ""), "line "),
    ]);
}

#[test]
fn text_without_a_puzzle_says_so() {
    assert_refused([
        (String::new(), "empty"),
        (" \n\t\n".into(), "empty"),
        (
            "Dear all,\nthe meeting is on 12 May 2024 at 10:30.\n----------------\nBest, Al".into(),
            "no puzzle",
        ),
        ("{\"a\": [1, 2, 3], \"b\": null}".into(), "no puzzle"),
        ("https://sudoku.coach/en/s/Ab12".into(), "does not carry"),
        ("SCv7_32_f2ecr3md1b130444".into(), "cut short"),
        ("4,3E+80".into(), "spreadsheet"),
        ("PK\u{3}\u{4}....".into(), "save the sheet as CSV"),
        ("%PDF-1.7".into(), "PDF"),
    ]);
}

#[test]
fn boxes_that_do_not_fit_are_refused() {
    let options = ReadOptions { shape: "3x2".parse().ok() };
    let error = read_text(EASY, &options).next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "line 1, column 1: boxes of 3x2 do not fit this 9×9 puzzle");
}

#[test]
fn the_limits_are_stated_and_end_an_endless_stream() {
    let endless = |byte: u8| {
        let errors = read(io::repeat(byte), &ReadOptions::default());
        errors.map(|result| result.unwrap_err().to_string()).collect::<Vec<_>>().join("\n")
    };
    assert!(endless(b'1').contains("the limit is 1 MB"));
    assert!(endless(b'\n').contains("the limit of 1 MB"));
    assert!(endless(0).contains("binary"));
    assert_refused([("[".repeat(100_000), "the limit is 35 levels")]);
    let nested =
        |levels, inner: &str| format!("{}{inner}{}", "[".repeat(levels), "]".repeat(levels));
    for (levels, inner) in [(35, format!("\"{EASY}\"")), (34, lay("[@],", "0", ","))] {
        assert_eq!(outcomes(nested(levels, &inner)), [EASY]);
        assert!(outcomes(nested(levels + 1, &inner))[0].contains("35 levels"));
    }
    assert_eq!(outcomes(format!("{}\n{EASY}", "1".repeat(3 << 20)))[1..], [EASY]);
}

#[test]
fn a_stream_that_breaks_says_so_after_its_puzzles() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk is gone"))
        }
    }
    let text = format!("{EASY}\n");
    let all: Vec<_> = read(text.as_bytes().chain(Broken), &ReadOptions::default()).collect();
    assert!(
        matches!(&all[..], [Ok(_), Err(error)] if error.to_string().contains("the disk is gone"))
    );
}
