//! `sudoku-lp convert`.

use super::{
    input::Input,
    output::{self, Failure},
    parallel::Threads,
};
use crate::{
    counts::counted,
    formats::{self, Entry, Format, WriteOptions},
};
use clap::builder::PossibleValue;
use std::num::NonZeroU64;

#[derive(clap::Args)]
pub struct Convert {
    #[command(flatten)]
    input: Input,
    /// What to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Format,
    /// Drop integrality from the model
    #[arg(long)]
    relax: bool,
    /// Write only this puzzle of a list, counting from 1
    #[arg(long, value_name = "K", allow_negative_numbers = true)]
    puzzle: Option<NonZeroU64>,
    #[command(flatten)]
    threads: Threads,
}

impl clap::ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.about().name).help(self.about().summary))
    }
}

impl Convert {
    pub fn run(self) -> Result<(), Failure> {
        let name = self.to.about().name;
        if self.relax && !self.to.is_model() {
            return Err(Failure::Usage(format!("--relax is for models, and {name} is not one")));
        }
        let write = |entry: &Entry| {
            let options = WriteOptions { symbols: entry.symbols, relax: self.relax };
            formats::write(&entry.grid, self.to, options)
        };
        let separator = self.to.separator().filter(|_| self.puzzle.is_none());
        let (wanted, mut count) = (self.puzzle.map_or(1, NonZeroU64::get), 0);
        let emit = |entry: Entry, ()| {
            count += 1;
            match separator {
                _ if count == wanted => output::print(&write(&entry)),
                Some(separator) => output::print(&(separator.to_owned() + &write(&entry))),
                None => {}
            }
        };
        self.input.each(&self.threads, |_| (), emit)?;
        let puzzles = counted(count, "puzzle");
        if self.puzzle.is_some() && count < wanted {
            return Err(Failure::Fault(format!("there is no puzzle {wanted} among {puzzles}")));
        }
        if separator.is_none() && self.puzzle.is_none() && count > 1 {
            let advice = "choose another with --puzzle";
            output::tell(
                "warning",
                format_args!("{name} holds only the first of {puzzles}; {advice}"),
            );
        }
        Ok(())
    }
}
