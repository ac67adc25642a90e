//! Runs an exported model in an outside solver, by the command that the file itself gives.

use crate::{cli, shared};
use std::{fs, process::Command};

/// A format, and a program that is to run it.
pub struct Solver {
    pub format: &'static str,
    /// The command in the file's comments that is used starts with this word.
    word: &'static str,
    /// What stands for that word.
    program: Vec<String>,
}

/// Reads a model into HiGHS's Python module, which has no command of its own.
const HIGHS: &str = "import highspy, sys
h = highspy.Highs()
assert h.readModel(sys.argv[1]) == highspy.HighsStatus.kOk
h.run()
h.writeSolution('solution.txt', 0)
text = open('solution.txt').read()
open('solution.txt', 'w').write(text.split('# Rows')[0])";

impl Solver {
    /// One for each format, or none if the program is missing.
    pub fn glpk(formats: &[&'static str]) -> Vec<Self> {
        Self::each(formats, "glpsol", &["glpsol"], &["--version"])
    }

    pub fn cbc() -> Vec<Self> {
        Self::each(&["lp", "mps"], "cbc", &["cbc"], &["-quit"])
    }

    pub fn highs() -> Vec<Self> {
        Self::each(&["lp", "mps"], "cbc", &[&python(3), "-c", HIGHS], &["-c", "import highspy"])
    }

    pub fn minizinc() -> Vec<Self> {
        Self::each(&["minizinc"], "minizinc", &["minizinc"], &["--version"])
    }

    pub fn pulp(version: u8) -> Vec<Self> {
        let probe = format!("import pulp; assert pulp.__version__.startswith('{version}.')");
        Self::each(&["pulp"], "python", &[&python(version)], &["-c", &probe])
    }

    fn each(
        formats: &[&'static str],
        word: &'static str,
        program: &[&str],
        probe: &[&str],
    ) -> Vec<Self> {
        let runs =
            || Command::new(program[0]).args(probe).output().is_ok_and(|r| r.status.success());
        let is_there = shared::needs(&format!("{} {probe:?}", program[0]), runs);
        let program = Vec::from_iter(program.iter().map(|&part| part.to_owned()));
        let solver = |&format| Self { format, word, program: program.clone() };
        formats.iter().filter(|_| is_there).map(solver).collect()
    }

    /// What it says about the model of a puzzle that `flags` ask for.
    pub fn run(&self, puzzle: &str, flags: &[&str]) -> String {
        let ran = cli::run(&[&["convert", "-", "--to", self.format], flags].concat(), puzzle);
        assert_eq!((ran.status, &*ran.stderr), (0, ""), "{puzzle}");
        self.run_text(&ran.stdout)
    }

    pub fn run_text(&self, model: &str) -> String {
        let extension = match self.format {
            "ampl" | "ampl-alldiff" => "mod",
            "minizinc" => "mzn",
            "pulp" => "py",
            other => other,
        };
        let (folder, file) = (tempfile::tempdir().unwrap(), format!("sudoku.{extension}"));
        fs::write(folder.path().join(&file), model).unwrap();
        let mut commands = model.split('`').skip(1).step_by(2);
        let command = commands.find_map(|command| command.strip_prefix(self.word));
        let arguments = command.expect("the file says how to run it").replace("FILE", &file);
        let ran = Command::new(&self.program[0])
            .args(&self.program[1..])
            .args(arguments.split_whitespace())
            .current_dir(&folder)
            .output()
            .unwrap();
        let printed = String::from_utf8([ran.stdout, ran.stderr].concat()).unwrap();
        assert!(ran.status.success() || printed.starts_with("No solution"), "{file}: {printed}");
        fs::read_to_string(folder.path().join("solution.txt")).unwrap_or(printed)
    }
}

/// The Python with that version of PuLP, which `scripts/test` installs.
fn python(version: u8) -> String {
    std::env::var(format!("SUDOKU_LP_PULP{version}")).unwrap_or("python3".into())
}

/// The digits that a solver printed, as a grid or as variables with their values.
pub fn digits(output: &str, size: usize) -> Vec<usize> {
    let numbers = |text: &str, between: char| -> Option<Vec<usize>> {
        text.split(between).filter(|word| !word.is_empty()).map(|word| word.parse().ok()).collect()
    };
    // GLPK puts a status between a name and its value.
    let is_status = |word: &&str| ["*", "B", "NL", "NU", "NS"].contains(word);
    let words: Vec<&str> = output.split_whitespace().filter(|word| !is_status(word)).collect();
    let mut cells = vec![0; size * size];
    for pair in words.windows(2).filter(|pair| pair[1].parse().is_ok_and(|x: f64| x > 0.999)) {
        if let Some(at) = pair[0].strip_prefix("x_").and_then(|name| numbers(name, '_')) {
            cells[(at[0] - 1) * size + at[1] - 1] = at[2];
        }
    }
    let rows = output.lines().filter_map(|line| numbers(line, ' ')).filter(|row| row.len() == size);
    if output.contains("x_1_1_") { cells } else { rows.flatten().collect() }
}
