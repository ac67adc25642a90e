//! No command damages a file that it reads, or leaves half an output in place of an old one.
#![cfg(unix)]

#[allow(dead_code)]
#[path = "support/cli.rs"]
mod cli;

use std::{
    fs::{self, File},
    io::Write,
    os::unix::fs::{PermissionsExt, symlink},
    path::Path,
    process::Command,
};

const PUZZLE: &str = "..4.1......3.1..\n";

fn score(folder: &Path, input: &str, results: &str) -> Command {
    let mut command = cli::command(&["score", input, "-m", "alldiff", "--results", results]);
    command.current_dir(folder);
    command
}

fn names(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap().flatten();
    let mut names = Vec::from_iter(entries.map(|entry| entry.file_name().into_string().unwrap()));
    names.sort();
    names
}

#[test]
fn the_input_is_not_overwritten_by_any_of_its_names() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("in.txt");
    fs::write(&file, PUZZLE).unwrap();
    fs::hard_link(&file, folder.path().join("hard")).unwrap();
    symlink(&file, folder.path().join("soft")).unwrap();
    for input in ["-", "/dev/stdin", "in.txt", "hard", "soft"] {
        for results in ["./in.txt", "hard", "soft"] {
            let mut command = score(folder.path(), input, results);
            let ran = command.stdin(File::open(&file).unwrap()).output().unwrap();
            assert_eq!(ran.status.code(), Some(2), "{input} {results}");
            assert!(String::from_utf8_lossy(&ran.stderr).contains("overwrite the input"));
            assert_eq!(fs::read_to_string(&file).unwrap(), PUZZLE);
        }
    }
}

#[test]
fn no_command_appends_to_its_input() {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, PUZZLE).unwrap();
    for input in ["-", file.path().to_str().unwrap()] {
        for command in ["solve", "check", "explain", "verify", "score", "convert --to line"] {
            let ran = cli::command(&Vec::from_iter(command.split(' ').chain([input])))
                .stdin(File::open(&file).unwrap())
                .stdout(File::options().append(true).open(&file).unwrap())
                .output();
            assert_eq!(ran.unwrap().status.code(), Some(2), "{command} {input}");
            assert_eq!(fs::read_to_string(&file).unwrap(), PUZZLE);
        }
    }
}

#[test]
fn an_interrupted_run_keeps_the_old_results_and_leaves_nothing() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("old.csv"), "an earlier run").unwrap();
    let mut child = score(folder.path(), "-", "old.csv").spawn().unwrap();
    // This is more than the pipe and the reader hold, so by its end many rows have been written.
    child.stdin.as_mut().unwrap().write_all(PUZZLE.repeat(100_000).as_bytes()).unwrap();
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!(fs::read_to_string(folder.path().join("old.csv")).unwrap(), "an earlier run");
    assert_eq!(names(folder.path()), ["old.csv"]);
}

#[test]
fn replaced_results_keep_their_link_and_permissions() {
    let folder = tempfile::tempdir().unwrap();
    let old = folder.path().join("old.csv");
    fs::write(&old, "an earlier run").unwrap();
    fs::set_permissions(&old, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&old, folder.path().join("link")).unwrap();
    assert!(score(folder.path(), PUZZLE.trim(), "link").output().unwrap().status.success());
    assert!(fs::read_to_string(&old).unwrap().contains(PUZZLE.trim()));
    assert_eq!(fs::metadata(&old).unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(names(folder.path()), ["link", "old.csv"]);
}
