//! Writing in the grid. Keys can come faster than the page is drawn, so the pen reads the grid and
//! the cursor from the store at each stroke, and never from the last render.

use super::keys::{Stroke, Typist};
use crate::app::{
    state::{Action, Pick, Play, Selector, Store, use_selector, use_store},
    views::Shown,
};
use std::{cell::Cell, rc::Rc};
use yew::prelude::*;

/// What a digit becomes when it is typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Clues,
    /// A player's digits.
    Digits,
    /// A player's pencil marks.
    Marks,
}

impl Tool {
    /// With Shift held, a player has the other tool.
    pub fn shifted(self) -> Self {
        match self {
            Self::Clues => Self::Clues,
            Self::Digits => Self::Marks,
            Self::Marks => Self::Digits,
        }
    }
}

pub struct Pen {
    store: Store,
    selector: Selector,
    shown: Rc<Shown>,
    /// The cell that waits for the second figure of a number, and the first figure.
    open_cell: Rc<Cell<Option<(usize, u8)>>>,
}

#[hook]
pub fn use_pen(shown: &Rc<Shown>) -> Pen {
    let open_cell = use_memo((), |()| Cell::new(None));
    Pen { store: use_store(), selector: use_selector(), shown: shown.clone(), open_cell }
}

impl Pen {
    /// Makes the stroke that `choose` gives, if it gives one.
    pub fn write(&self, tool: Tool, choose: impl FnOnce(Typist) -> Option<Stroke>) -> Option<()> {
        let document = self.store.document.clone();
        let (grid, symbols, shape) = (&document.grid, document.symbols, document.grid.shape());
        let (selection, moves_on) = (self.selector.within(shape), tool == Tool::Clues);
        let (cursor, _) = shape.cell_and_digit(selection.cursor);
        let open = self.open_cell.get().filter(|&(cell, _)| cell == cursor);
        let first_figure = open.map(|(_, figure)| figure);
        let written = selection.written.filter(|_| moves_on && document.is_typed);
        let stroke = choose(Typist { grid, symbols, cursor, moves_on, written, first_figure })?;
        self.open_cell.set(stroke.first_figure().map(|figure| (stroke.cursor, figure)));
        if let Some((cell, digit)) = stroke.write {
            // The first figure of a number was taken for a mark of its own.
            if let Some(first) = first_figure.filter(|_| tool == Tool::Marks && digit >= 10) {
                self.store.dispatch(Action::Play(Play::Mark(cell, first)));
            }
            self.store.dispatch(match tool {
                Tool::Clues => Action::Write(cell, digit),
                Tool::Marks if digit != 0 => Action::Play(Play::Mark(cell, digit)),
                _ => Action::Play(Play::Digit(cell, digit)),
            });
        }
        let to = match self.shown.shape() == shape {
            true => self.shown.strongest(stroke.cursor),
            false => shape.variable(stroke.cursor, 1),
        };
        let pick = stroke.left().map_or(Pick::Pin(to), |written| Pick::MoveOn { to, written });
        self.selector.dispatch((shape, pick));
        Some(())
    }
}
