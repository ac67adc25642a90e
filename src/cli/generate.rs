//! `sudoku-lp generate`.

use super::{
    draw::{self, Pen},
    output::{self, Failure},
    parallel::Threads,
    parts,
    progress::Bar,
    settings::seconds,
};
use crate::{
    api::GenerateReport,
    formats::{self, Format, WriteOptions},
    generate::{self, Difficulty, GeneratedPuzzle, Recipe, Strategy, Symmetry, Variant},
    puzzle::{Grid, Shape, Symbols},
};
use clap::value_parser;
use std::{
    hash::{BuildHasher, RandomState},
    time::Duration,
};

const SIZES: std::ops::RangeInclusive<i64> = Shape::MIN_SIZE as i64..=Recipe::MAX_SIZE as i64;

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Generate {
    /// The number of rows, from 4 to 16 [default: 9]
    #[arg(long, value_name = "N", value_parser = value_parser!(u8).range(SIZES))]
    size: Option<u8>,
    /// The height and width of a box, such as 3x2 [default: the squarest, wider than tall]
    #[arg(long = "box", value_name = "HxW")]
    shape: Option<Shape>,
    /// The rules
    #[arg(long, value_enum, default_value_t)]
    variant: Variant,
    /// Which of the LP's fractional variables becomes the next clue
    #[arg(long, value_name = "S", value_enum, default_value_t)]
    strategy: Strategy,
    /// The same seed and options give the same puzzles [default: a new one each time]
    #[arg(long, value_name = "K")]
    seed: Option<u64>,
    /// How many puzzles to make
    #[arg(long, value_name = "C", default_value_t = 1, value_parser = value_parser!(u32).range(1..))]
    count: u32,
    /// The pattern of the clues, and of a killer's cages
    #[arg(long, value_enum, default_value_t)]
    symmetry: Symmetry,
    /// Remove every redundant clue
    #[arg(long)]
    minimal: bool,
    /// What it must take to solve the puzzle [default: singles or lp, as it comes]
    #[arg(long, value_enum)]
    difficulty: Option<Difficulty>,
    /// Search for a puzzle with at most this many clues
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..))]
    max_clues: Option<u16>,
    /// Settle for the closest puzzle after this long [default: search for 10 s, or 60 s above 9x9]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Print one JSON object for each puzzle
    #[arg(long)]
    json: bool,
    /// Print only the puzzles, one line each; a variant is JSON with its rules
    #[arg(long, conflicts_with = "json")]
    lines: bool,
    #[command(flatten)]
    threads: Threads,
}

impl Generate {
    pub fn run(self) -> Result<(), Failure> {
        let recipe = self.recipe().map_err(Failure::Usage)?;
        let seed =
            self.seed.unwrap_or_else(|| RandomState::new().hash_one(()) % generate::FRESH_SEEDS);
        let count = self.count;
        let bar = Bar::start(move || Some(count.into()));
        let make =
            |index| (index, generate::generate(&recipe, generate::nth_seed(seed, index), &|_| {}));
        self.threads.in_order(0..count, make, |(index, made): (u32, GeneratedPuzzle)| {
            if let Some(apology) = made.apology(&recipe) {
                output::tell("warning", format_args!("puzzle {}: {apology}", index + 1));
            }
            output::print(&self.show(index, &made));
            bar.advance();
        })
    }

    fn recipe(&self) -> Result<Recipe, String> {
        let shape = Recipe::shape_of(self.size.map(usize::from), self.shape)?;
        let Self { variant, symmetry, minimal, difficulty, time_limit, .. } = *self;
        let plain = Recipe::new(shape, self.strategy).map_err(|error| error.to_string())?;
        let max_clues = self.max_clues.map(usize::from);
        Recipe { variant, symmetry, minimal, difficulty, max_clues, time_limit, ..plain }
            .checked()
            .map_err(|error| error.to_string())
    }

    fn show(&self, index: u32, made: &GeneratedPuzzle) -> String {
        let GeneratedPuzzle { puzzle, solution, difficulty, seed, .. } = made;
        let (shape, clues) = (puzzle.shape(), made.clues());
        if self.lines {
            return line(puzzle);
        } else if self.json {
            return output::json_line(&GenerateReport::new(made));
        }
        let pen = Pen { shape, symbols: Symbols::Standard };
        let grids = [pen.grid("Puzzle", puzzle, &[]), pen.grid("Solution", solution, &[])];
        let heading = (index > 0).then(|| format!("\n== Puzzle {} ==\n\n", index + 1));
        format!(
            "{}{}{}{}{clues} clues, one solution; {}. Seed {seed}.\n",
            heading.unwrap_or_default(),
            draw::side_by_side(&grids),
            parts::picture(puzzle).unwrap_or_else(|| draw::rules(puzzle.rules())),
            line(puzzle),
            difficulty.describe()
        )
    }
}

/// One line that holds the whole puzzle.
fn line(puzzle: &Grid) -> String {
    let format = if puzzle.rules().is_classic() { Format::Line } else { Format::Json };
    formats::write(puzzle, format, &WriteOptions::default()).expect("JSON holds every rule")
}
