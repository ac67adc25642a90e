//! What all subcommands share: input, order, errors and the exit status.

#[path = "support/cli.rs"]
mod cli;

use cli::{command, run};
use std::io::{BufRead, BufReader, Write};

const SMALL: &str = "..4.1......3.1..";
const INKALA: &str =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

fn puzzles(ran: &cli::Ran) -> Vec<String> {
    ran.json().iter().map(|answer| answer["puzzle"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn input_is_a_file_or_standard_input_or_the_puzzle() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("puzzle");
    std::fs::write(&file, SMALL).unwrap();
    let dashed = SMALL.replace('.', "-");
    for (input, stdin) in [(file.to_str().unwrap(), ""), ("-", SMALL), (SMALL, ""), (&dashed, "")] {
        let ran = run(&["check", input, "--json"], stdin);
        assert_eq!((ran.status, puzzles(&ran)), (0, vec![SMALL.to_owned()]), "{}", ran.stderr);
    }
}

#[test]
fn a_wrong_file_name_is_not_taken_for_a_puzzle() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    std::fs::write(path("top95.txt"), SMALL).unwrap();
    for (input, message) in [
        (path("top59.txt"), format!("did you mean \"{}\"?", path("top95.txt"))),
        (path(""), "is a folder".into()),
        ("1234.txt".into(), "there is no file \"1234.txt\"".into()),
        ("\u{1b}[2J.txt".into(), "error: ".into()),
    ] {
        let ran = run(&["solve", &input], "");
        assert_eq!((ran.status, ran.stdout.as_str()), (1, ""));
        assert!(ran.stderr.contains(&message) && !ran.stderr.contains('\u{1b}'), "{}", ran.stderr);
    }
}

#[test]
fn a_bad_row_costs_only_that_row() {
    let ran = run(&["solve", "-", "--json"], &[INKALA, &INKALA[1..], INKALA].join("\n"));
    assert_eq!((ran.status, ran.json().len()), (1, 2));
    assert!(ran.stderr.starts_with("error: standard input: line 2"), "{}", ran.stderr);
    assert_eq!(run(&["solve", "-"], "").status, 1);
}

#[test]
fn a_doubtful_reading_is_reported_and_is_no_error() {
    let ran = run(&["check", &format!("012{}", ".".repeat(253)), "--json"], "");
    assert_eq!((ran.status, ran.json().len()), (0, 1));
    assert!(ran.stderr.contains("line 1: "), "{}", ran.stderr);
}

#[test]
fn results_keep_the_input_order_on_any_number_of_threads() {
    let without = |cell: usize| format!("{}.{}", &INKALA[..cell], &INKALA[cell + 1..]);
    let list: Vec<String> = (0..1500).map(|index| without(index % 81)).collect();
    for threads in ["1", "7"] {
        let flags = ["solve", "-", "--json", "--method", "alldiff", "--threads", threads];
        assert_eq!(puzzles(&run(&flags, &list.join("\n"))), list);
    }
}

/// The input never ends, so an answer shows that it streams, and the exit that a closed pipe stops it.
#[test]
fn an_endless_list_streams_until_the_output_is_closed() {
    for flags in [&["--threads", "1"], &["--threads", "3"], &["--time-limit", "60"]] {
        let mut child = command(&[&["solve", "-", "--json"], &flags[..]].concat()).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        std::thread::spawn(move || while writeln!(stdin, "{INKALA}").is_ok() {});
        let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        assert!(first.contains(r#""status":"solved""#));
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = command(&["check", SMALL]).stdout(full).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8(output.stderr).unwrap().contains("cannot write the output"));
}

#[test]
fn wrong_usage_names_the_flag_and_exits_with_2() {
    let wrong = [
        ("solve", "--time-limit", &["0", "-1", "NaN", "inf", "soon"][..]),
        ("solve", "--threads", &["0", "-1", "99999999999999999999"]),
        ("solve", "--method", &["fast"]),
        ("solve", "--box", &["3", "0x9", "6x6"]),
        ("solve", "--alpha", &["0", "NaN"]),
        ("solve", "--max-iterations", &["-1"]),
        ("check", "--count", &["1", "100001"]),
    ];
    for (subcommand, flag, values) in wrong {
        for value in values {
            let ran = run(&[subcommand, SMALL, flag, value], "");
            assert_eq!((ran.status, ran.stdout.as_str()), (2, ""), "{flag} {value}");
            assert!(ran.stderr.contains(flag), "{}", ran.stderr);
        }
    }
    assert_eq!(run(&["solve"], "").status, 2);
}
