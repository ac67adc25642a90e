//! The editable grid, its keypad and its toolbar.

mod cell;
mod cells;
mod hiding;
mod keypad;
mod keys;
mod mix;
mod pen;
mod puzzle_grid;
mod rules;
mod toolbar;

pub use cell::{Cell, Flag, rules_at};
pub use cells::Cells;
pub use hiding::{AnswerNote, HideSwitch};
pub use keypad::Keypad;
pub use mix::mix_of;
pub use pen::Tool;
pub use puzzle_grid::{Filling, PuzzleGrid};
pub use rules::{DrawingPad, RulesPanel};
pub use toolbar::{Examples, Toolbar, undo_buttons, use_undo_keys};
