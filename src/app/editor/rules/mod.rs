//! Entering a variant's rules: the panel, and drawing on the grid.

mod input;
mod pad;
mod panel;
mod words;

pub use input::{use_drawing_keys, use_drawing_pointer};
pub use pad::DrawingPad;
pub use panel::RulesPanel;
