//! Texts with a grammar. Each is parsed, and unfolded into passages of plain lines for the finders.

mod bullets;
mod codes;
mod element;
mod extent;
mod json;
mod markup;
mod mps;
mod objects;
mod part;
mod sheets;
mod workbook;
mod written;

pub use mps::Mps;
pub use part::{Part, Unfolded};
pub use workbook::Unzipped;

use super::{context::Context, text::Line};

/// The document that starts at or soon after `offset` of the first line.
pub fn find(lines: &[Line], offset: usize, context: &Context) -> Option<Unfolded> {
    let whole = || markup::find(lines).or_else(|| bullets::find(lines));
    let document =
        (offset == 0).then(whole).flatten().or_else(|| json::find(lines, offset, context));
    document.or_else(|| (offset == 0).then(|| codes::find(lines, context))?)
}
