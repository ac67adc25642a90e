//! The puzzles that a subcommand is given.

use super::{
    output::{self, Failure},
    parallel::Threads,
    picture,
    reporter::Reporter,
    source::InputStream,
};
use crate::{
    formats::{self, Entry, ReadError, ReadOptions},
    puzzle::Shape,
};
use std::{ffi::OsString, fs::File, path::Path};

/// The arguments of every subcommand that reads puzzles.
#[derive(clap::Args)]
pub struct Input {
    /// A file or a picture, - for standard input, or the puzzle itself. It may hold many puzzles
    pub input: OsString,
    /// The height and width of a box, such as 3x2 [default: the squarest, wider than tall]
    #[arg(long = "box", value_name = "HxW")]
    shape: Option<Shape>,
}

impl Input {
    fn options(&self) -> ReadOptions {
        ReadOptions { shape: self.shape }
    }

    /// The input, if it is an ordinary file, which can be read more than once.
    pub fn file(&self) -> Option<&Path> {
        Some(Path::new(&self.input)).filter(|path| self.input != "-" && path.is_file())
    }

    /// A function that counts the puzzles of such a file.
    pub fn counter(&self) -> impl FnOnce() -> Option<u64> + Send + use<> {
        let (path, options) = (self.file().map(Path::to_owned), self.options());
        move || Some(formats::read(File::open(path?).ok()?, &options).flatten().count() as u64)
    }

    /// Runs `work` on every puzzle and hands the results to `emit` in input order. What cannot be
    /// read, and what was guessed, is reported in its place among them.
    pub fn each<T: Send>(
        &self,
        threads: &Threads,
        work: impl Fn(&Entry) -> T + Sync,
        mut emit: impl FnMut(Entry, T) + Send,
    ) -> Result<(), Failure> {
        let mut source = InputStream::open(&self.input)?;
        if let Some(entry) = picture::read(&mut source, self.shape)? {
            let result = work(&entry);
            emit(entry, result);
            return Ok(());
        }
        let InputStream { prefix, bytes } = source;
        let mut reporter = Reporter::new(prefix);
        let options = self.options();
        let work = |item: Result<Entry, ReadError>| item.map(|entry| (work(&entry), entry));
        let done = threads.in_order(formats::read(bytes, &options), work, |item| match item {
            Ok((result, entry)) => {
                reporter.puzzle(&entry);
                emit(entry, result);
            }
            Err(error) => reporter.fault(&error),
        });
        reporter.end_faults();
        done
    }

    /// Prints what `work` says about every puzzle. For people, each one after the first gets a
    /// heading. A puzzle on which `work` fails costs only that puzzle.
    pub fn answer_each(
        &self,
        threads: &Threads,
        json: bool,
        work: impl Fn(&Entry) -> Result<String, String> + Sync,
    ) -> Result<(), Failure> {
        let mut number = 0u64;
        self.each(threads, work, |entry, answer| {
            number += 1;
            match answer {
                Ok(text) if json || number == 1 => output::print(&text),
                Ok(text) => {
                    output::print(&format!(
                        "\n== Puzzle {number}, line {} ==\n\n{text}",
                        entry.line
                    ));
                }
                Err(cause) => output::error(format_args!("line {}: {cause}", entry.line)),
            }
        })
    }
}
