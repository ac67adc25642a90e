//! `sudoku-lp convert`.

#[path = "support/cli.rs"]
mod cli;

use cli::run;

const SMALL: &str = "..4.1......3.1..";
const OTHER: &str = "..2..1....1..2..";

#[test]
fn each_puzzle_format_is_as_documented() {
    let grid = "+-----+-----+\n| . . | 4 . |\n| 1 . | . . |\n+-----+-----+\n\
                | . . | . 3 |\n| . 1 | . . |\n+-----+-----+\n";
    for (format, text) in [
        ("line", "..4.1......3.1..\n"),
        ("grid", grid),
        ("csv", "0,0,4,0\n1,0,0,0\n0,0,0,3\n0,1,0,0\n"),
        ("triples", "1 3 4\n2 1 1\n3 4 3\n4 2 1\n4 4 0\n"),
        ("dcode", "  4 1      3 1  \n"),
        ("sdk", "..4.\n1...\n...3\n.1..\n"),
    ] {
        let ran = run(&["convert", SMALL, "--to", format], "");
        assert_eq!((ran.status, &*ran.stdout, &*ran.stderr), (0, text, ""));
    }
    let json = run(&["convert", SMALL, "--to", "json"], "").json();
    assert_eq!((&json[0]["puzzle"], &json[0]["rows"][0][2]), (&SMALL.into(), &4.into()));
}

#[test]
fn dcode_writes_16_as_0() {
    let ran = run(&["convert", &format!("9AFG{}", ".".repeat(252)), "--to", "dcode"], "");
    assert_eq!(ran.stdout, format!("9AF0{}\n", " ".repeat(252)));
}

#[test]
fn a_bad_row_is_reported_and_the_rest_is_written() {
    let ran = run(&["convert", "-", "--to", "line"], &format!("{SMALL}\n..4.1\n{OTHER}\n"));
    assert_eq!((ran.status, ran.stdout), (1, format!("{SMALL}\n{OTHER}\n")));
    assert!(ran.stderr.contains("line 2, column 1: found 5 cells"), "{}", ran.stderr);
}

#[test]
fn a_model_holds_one_puzzle_of_a_list() {
    let convert = |more: &[&str]| {
        run(&[&["convert", "-", "--to", "lp"], more].concat(), &format!("{SMALL}\n{OTHER}\n"))
    };
    let (first, second, third) =
        (convert(&[]), convert(&["--puzzle", "2"]), convert(&["--puzzle", "3"]));
    assert_eq!(first.stdout.matches("\nEnd\n").count(), 1);
    assert!(first.stdout.contains("clue_1_3: x_1_3_4 = 1") && first.stderr.contains("--puzzle"));
    assert!(second.stdout.contains("clue_1_3: x_1_3_2 = 1") && second.stderr.is_empty());
    assert_eq!(
        (third.status, &*third.stderr),
        (1, "error: there is no puzzle 3 among 2 puzzles\n")
    );
}

#[test]
fn wrong_usage_exits_with_2() {
    for flags in
        [&["--to", "xml"][..], &["--to", "line", "--relax"], &["--to", "lp", "--puzzle", "0"], &[]]
    {
        let ran = run(&[&["convert", SMALL], flags].concat(), "");
        assert_eq!((ran.status, &*ran.stdout), (2, ""), "{flags:?}");
    }
}
