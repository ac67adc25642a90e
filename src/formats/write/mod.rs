//! Puzzles and their models to text.

mod format;
mod matrix;
mod program;
mod puzzle;
mod svg;

pub use format::Format;

use crate::puzzle::{Grid, Symbols};

/// How to write a puzzle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct WriteOptions {
    /// The digits of `grid` and `svg`, which are for people. The other formats have their own.
    pub symbols: Symbols,
    /// Whether a model drops integrality.
    pub relax: bool,
}

/// The text of one puzzle, with a line end after it.
pub fn write(grid: &Grid, format: Format, options: WriteOptions) -> String {
    let WriteOptions { symbols, relax } = options;
    match format {
        Format::Line => format!("{grid}\n"),
        Format::Grid => puzzle::framed(grid, symbols),
        Format::Csv => puzzle::csv(grid),
        Format::Json => puzzle::json(grid),
        Format::Triples => puzzle::triples(grid),
        Format::Dcode => puzzle::dcode(grid),
        Format::Sdk => puzzle::sdk(grid),
        Format::Svg => svg::svg(grid, symbols),
        Format::Lp => matrix::lp(grid, relax),
        Format::Mps => matrix::mps(grid, relax),
        Format::Ampl => program::ampl(grid, relax),
        Format::AmplAlldiff => program::ampl_alldiff(grid, relax),
        Format::MiniZinc => program::minizinc(grid, relax),
        Format::Pulp => program::pulp(grid, relax),
    }
}

/// The items as text, with `separator` between them.
fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn rows(grid: &Grid) -> impl Iterator<Item = &[u8]> {
    grid.cells().chunks(grid.shape().size())
}
