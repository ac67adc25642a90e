//! Puzzles and their models to text.

mod format;
mod fpuzzles;
mod iss;
mod linear;
mod logic;
mod matrix;
mod program;
mod puzzle;
mod svg;
mod tag;
mod template;

pub use format::Format;

use crate::{
    model::{Formulation, Objective},
    puzzle::{Grid, Rule, Symbols},
};
use linear::Linear;
use serde::{Deserialize, Serialize};

/// How to write a puzzle.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WriteOptions {
    /// The digits of `grid` and `svg`, which are for people. The other formats have their own.
    pub symbols: Symbols,
    /// Whether a model drops integrality.
    pub relax: bool,
    /// The rows of a one-hot model for variant rules.
    pub formulation: Formulation,
    pub objective: Option<Objective>,
    /// Variables of the cube that a model holds at 1 or 0.
    pub fixes: Vec<(usize, bool)>,
}

/// The text of one puzzle, with a line end after it. A format that would lose a rule or an option
/// gives the cause instead.
pub fn write(grid: &Grid, format: Format, options: &WriteOptions) -> Result<String, String> {
    let name = format.about().name;
    format.refuse(options.relax || !options.fixes.is_empty(), options.objective.is_some())?;
    if let Some(rule) = grid.rules().first().filter(|_| !format.holds_rules()) {
        let able = Format::ALL.into_iter().filter(|other| other.holds_rules() && !other.is_model());
        let (title, able) = (rule.title(grid.shape()), joined(able.map(|f| f.about().name), ", "));
        return Err(format!("{name} cannot hold {title}; choose {able} or a model"));
    }
    if grid.shape().size() > format.largest_size() {
        return Err(format!("{name} holds at most {0}×{0} cells", format.largest_size()));
    }
    let lost = |rule: &Rule| {
        format!("{name} cannot hold this puzzle’s {}; choose json or a model", rule.kind.noun())
    };
    let linear = || Linear::new(grid, options);
    let text = match format {
        Format::Line => format!("{grid}\n"),
        Format::Grid => puzzle::framed(grid, options.symbols),
        Format::Csv => puzzle::csv(grid),
        Format::Json => puzzle::json(grid, options.objective.as_ref()),
        Format::Triples => puzzle::triples(grid),
        Format::Dcode => puzzle::dcode(grid),
        Format::Sdk => puzzle::sdk(grid),
        Format::Svg => svg::svg(grid, options.symbols),
        Format::Fpuzzles => fpuzzles::fpuzzles(grid).map_err(lost)?,
        Format::Iss => iss::iss(grid).map_err(lost)?,
        Format::Lp => matrix::lp(&linear()),
        Format::Mps => matrix::mps(&linear()),
        Format::Ampl => program::ampl(&linear()),
        Format::AmplAlldiff => program::ampl_alldiff(grid, options)?,
        Format::MiniZinc => program::minizinc(&linear()),
        Format::Pulp => program::pulp(&linear()),
    };
    Ok(tag::tagged(text, grid, format))
}

/// The items as text, with `separator` between them.
fn joined<T: ToString>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn rows(grid: &Grid) -> impl Iterator<Item = &[u8]> {
    grid.cells().chunks(grid.shape().size())
}
