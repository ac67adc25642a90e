//! The comments that let a model be read back with its boxes and rules.

use super::{Format, joined};
use crate::formats::codes::MODEL_TAG;
use crate::puzzle::Grid;

/// The model, with the comments after its opening ones. Any other text stays as it is.
pub fn tagged(mut text: String, grid: &Grid, format: Format) -> String {
    let sign = match format {
        _ if !format.is_model() => return text,
        Format::Lp => '\\',
        Format::Mps => '*',
        Format::MiniZinc => '%',
        _ => '#',
    };
    let rules = grid.rules().written().into_iter();
    let rules =
        rules.map(|rule| format!("rule {}", serde_json::to_string(&rule).unwrap_or_default()));
    let facts = [format!("box {}", grid.shape())].into_iter().chain(rules);
    let comments = joined(facts.map(|fact| format!("{sign} {MODEL_TAG} {fact}\n")), "");
    let opening = text.split_inclusive('\n').take_while(|line| line.starts_with(sign));
    text.insert_str(opening.map(str::len).sum(), &comments);
    text
}
