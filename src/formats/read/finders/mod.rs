//! The general readers. Each looks for one arrangement of cells at the start of the lines ahead.

mod abreast;
mod aligned;
mod array;
mod columns;
mod headings;
pub mod inline;
mod margins;
mod row;
mod rows;
mod run;
mod syntax;
mod word;

use super::{attempt::Attempt, cells::Split, clues, context::Context, text::Line};

pub use columns::lost_blanks;
pub use run::{short_line, spaced};
pub use word::{ONE_LINE, plain_line};

/// The puzzle that starts on the first line and fills whole lines, or the best account of what is
/// wrong with it, or `None` if nothing there looks like a puzzle.
pub fn block(lines: &[Line], context: &Context) -> Option<Attempt> {
    if clues::is_named(&lines[0])
        && let Some(list) = clues::find(lines, context)
    {
        return Some(list);
    }
    let grids = Split::ALL.into_iter().filter_map(|split| rows::find(lines, split, context));
    let others = [aligned::find, columns::find, clues::find, run::find];
    Attempt::best(grids.chain(others.into_iter().filter_map(|find| find(lines, context))))
}
