//! What an `INPUT` argument stands for: a file, standard input, or the text itself.

use super::{
    output::{self, Failure},
    overwrite,
};
use crate::puzzle::Shape;
use std::{
    ffi::OsStr,
    fs::{self, File},
    io::{self, Cursor, ErrorKind, IsTerminal, Read},
    path::{Path, PathBuf},
};

/// The bytes that an argument names.
pub struct InputStream {
    /// What to put before a message about these bytes, such as `puzzles.txt: `.
    pub prefix: String,
    pub bytes: Box<dyn Read + Send>,
}

impl InputStream {
    /// A file of that name comes first. Anything else is the text itself, unless it is plainly
    /// the name of a file that is missing.
    pub fn open(argument: &OsStr) -> Result<Self, Failure> {
        overwrite::refuse_standard_output(argument)?;
        if argument == "-" {
            return Ok(Self::standard_input());
        }
        let path = Path::new(argument);
        let text = argument.to_str().filter(|text| !path.exists() && !is_file_name(text));
        match text {
            Some(text) => {
                Ok(Self { prefix: String::new(), bytes: Box::new(Cursor::new(text.to_owned())) })
            }
            None => Self::file(path).map_err(Failure::Fault),
        }
    }

    fn standard_input() -> Self {
        if io::stdin().is_terminal() {
            let end = if cfg!(windows) { "Ctrl+Z and Enter" } else { "Ctrl+D" };
            output::tell("note", format_args!("type or paste, then press {end}"));
        }
        Self { prefix: "standard input: ".into(), bytes: Box::new(io::stdin()) }
    }

    fn file(path: &Path) -> Result<Self, String> {
        let name = path.display();
        if path.is_dir() {
            return Err(format!("\"{name}\" is a folder; name a file in it"));
        }
        match File::open(path) {
            Ok(file) => Ok(Self { prefix: format!("{name}: "), bytes: Box::new(file) }),
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                let hint = similar_file(path)
                    .map(|other| format!("; did you mean \"{}\"?", other.display()));
                Err(format!("there is no file \"{name}\"{}", hint.unwrap_or_default()))
            }
            Err(cause) => Err(format!("cannot open \"{name}\": {cause}")),
        }
    }
}

/// Whether an argument that starts with a dash is a puzzle. Every flag has small letters.
pub fn is_dashed_puzzle(argument: &str) -> bool {
    argument.starts_with('-')
        && argument.len() >= Shape::MIN_SIZE.pow(2)
        && !argument.contains(char::is_lowercase)
}

/// Whether a text is a name rather than a puzzle: a word or a path, with no link, array or JSON
/// in it. A grid of letters is told apart by its length, for a path that long has a slash.
fn is_file_name(text: &str) -> bool {
    const LONGEST_NAME: usize = 99;
    // Solo's IDs, a killer's line and Interactive Sudoku Solver's rules.
    let is_code = text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(':')
        || text.contains(['<', '^', '='])
        || text.starts_with('.') && (text.contains("~R") || text.starts_with(".Anti"));
    if is_code || text.contains(['\n', '[', '{']) || text.contains("://") {
        return false;
    }
    // `x` and `o` are blanks in some puzzles.
    let letters = text.chars().filter(|c| c.is_alphabetic() && !"xXoO".contains(*c)).count();
    let digits = text.chars().filter(|c| c.is_ascii_digit() || *c == '.').count();
    let is_wordy = letters > 0 && digits < Shape::MIN_SIZE.pow(2) && text.len() < LONGEST_NAME;
    let extension = Path::new(text).extension().and_then(OsStr::to_str).unwrap_or_default();
    let has_extension = extension.len() >= 2 && extension.bytes().all(|b| b.is_ascii_lowercase());
    let is_path = text.contains(['/', '\\']);
    let is_lettered_grid = !is_path && is_square(text.len()) && uses_only_its_letters(text);
    !is_lettered_grid
        && (is_wordy || letters > 0 && has_extension && (is_path || text.len() < LONGEST_NAME))
}

fn is_square(length: usize) -> bool {
    length.isqrt() >= Shape::MIN_SIZE && length.isqrt().pow(2) == length
}

/// Whether no letter lies further into the alphabet than a grid of this length has digits.
fn uses_only_its_letters(text: &str) -> bool {
    let fits = |letter: u8| usize::from(letter.to_ascii_lowercase() - b'a') < text.len().isqrt();
    text.bytes().filter(u8::is_ascii_alphabetic).all(fits)
}

/// The file in the same folder whose name is nearest, if it is near.
fn similar_file(path: &Path) -> Option<PathBuf> {
    let wanted = path.file_name()?.to_string_lossy().to_lowercase();
    let names = fs::read_dir(Path::new(".").join(path.parent()?)).ok()?.flatten();
    let scored = names
        .map(|entry| entry.file_name())
        .map(|name| (strsim::jaro(&wanted, &name.to_string_lossy().to_lowercase()), name));
    let (score, name) = scored.max_by(|a, b| a.0.total_cmp(&b.0))?;
    (score > 0.8).then(|| path.with_file_name(name))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::INKALA;

    #[test]
    fn names_are_told_from_puzzles() {
        let names = ["top95", "puzzles16x16.txt", "data/2026-12-21-0930-000123.sdm", "my grid.csv"];
        for name in names {
            assert!(is_file_name(name), "{name}");
        }
        let (titled, linked) = (format!("Hard one: {INKALA}"), format!("https://a.b/?bd={INKALA}"));
        let lettered = format!("{}.ab", ".".repeat(253));
        for puzzle in
            [INKALA, "123", "xx4x1xxxxxx3x1xx", "..d.a......c.a..", &titled, &linked, &lettered]
        {
            assert!(!is_file_name(puzzle), "{puzzle}");
        }
    }
}
