//! Writing in the grid. Keys can come faster than the page is drawn, so the pen reads the grid and
//! the cursor from the store at each stroke, and never from the last render.

use super::keys::{Stroke, Typist};
use crate::app::{
    state::{Action, Pick, Selector, Store, use_selector, use_store},
    views::Shown,
};
use std::{cell::Cell, rc::Rc};
use yew::prelude::*;

pub struct Pen {
    store: Store,
    selector: Selector,
    shown: Rc<Shown>,
    /// The cell that waits for the second figure of a number.
    open_cell: Rc<Cell<Option<usize>>>,
}

#[hook]
pub fn use_pen(shown: &Rc<Shown>) -> Pen {
    let open_cell = use_memo((), |()| Cell::new(None));
    Pen { store: use_store(), selector: use_selector(), shown: shown.clone(), open_cell }
}

impl Pen {
    /// Makes the stroke that `choose` gives, if it gives one.
    pub fn write(&self, choose: impl FnOnce(Typist) -> Option<Stroke>) -> Option<()> {
        let document = self.store.document.clone();
        let (grid, shape) = (&document.grid, document.grid.shape());
        let (cursor, _) = shape.cell_and_digit(self.selector.within(shape).cursor);
        let is_open = self.open_cell.get() == Some(cursor);
        let stroke = choose(Typist { grid, symbols: document.symbols, cursor, is_open })?;
        self.open_cell.set(stroke.is_open.then_some(stroke.cursor));
        if let Some((cell, digit)) = stroke.write {
            self.store.dispatch(Action::Write(cell, digit));
        }
        let variable = match self.shown.shape() == shape {
            true => self.shown.strongest(stroke.cursor),
            false => shape.variable(stroke.cursor, 1),
        };
        self.selector.dispatch((shape, Pick::Pin(variable)));
        Some(())
    }
}
