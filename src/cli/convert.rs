//! `sudoku-lp convert`.

use super::{
    input::Input,
    output::{self, Failure},
    parallel::Threads,
    settings::{FormulationFlag, ObjectiveFlags},
};
use crate::{
    counts::counted,
    formats::{self, Entry, Format, WriteOptions},
    methods::Branch,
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
    /// Hold variables of the model at 1 or 0, such as 5r1c2:1,4r4c4:0
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    fix: Vec<String>,
    #[command(flatten)]
    rows: FormulationFlag,
    #[command(flatten)]
    objective: ObjectiveFlags,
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
        let changes_model = self.relax || !self.fix.is_empty();
        self.to.refuse(changes_model, self.objective.check()?).map_err(Failure::Usage)?;
        let separator = self.to.separator().filter(|_| self.puzzle.is_none());
        let (wanted, mut count, mut gap) = (self.puzzle.map_or(1, NonZeroU64::get), 0, "");
        let emit = |entry: Entry, ()| {
            count += 1;
            match (count == wanted || separator.is_some()).then(|| self.write(&entry)) {
                Some(Ok(text)) => {
                    output::print(&(gap.to_owned() + &text));
                    gap = separator.unwrap_or_default();
                }
                Some(Err(cause)) => output::error(format_args!("line {}: {cause}", entry.line)),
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

    fn write(&self, entry: &Entry) -> Result<String, String> {
        let (shape, mut fixes) = (entry.grid.shape(), Vec::<(usize, bool)>::new());
        for text in &self.fix {
            let Some(Branch { variable, value }) = Branch::parse(shape, text.trim()) else {
                return Err(format!("--fix: {text:?} is no variable of this grid with :1 or :0"));
            };
            if fixes.iter().any(|fix| fix.0 == variable) {
                return Err(format!("--fix: {text:?} names its variable a second time"));
            }
            fixes.push((variable, value));
        }
        let (symbols, relax, formulation) = (entry.symbols, self.relax, self.rows.formulation);
        let objective = self.objective.read(shape)?;
        let options = WriteOptions { symbols, relax, formulation, objective, fixes };
        formats::write(&entry.grid, self.to, &options)
    }
}
