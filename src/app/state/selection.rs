//! The one variable that every view marks. It is apart from the store, because it changes with
//! every move of the pointer.

use crate::puzzle::Shape;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection {
    /// The shape that the variables belong to.
    shape: Shape,
    /// Where the keyboard is. Its cell is the editor's cursor.
    pub cursor: usize,
    /// The cell that was just written, while the cursor stands where that left it.
    pub written: Option<usize>,
    is_pinned: bool,
    hovered: Option<usize>,
}

#[derive(Clone, Copy)]
pub enum Pick {
    Hover(Option<usize>),
    Pin(usize),
    /// Pins a variable after writing in this cell.
    MoveOn {
        to: usize,
        written: usize,
    },
    Release,
    /// Back to the first cell, with nothing selected.
    Reset,
}

impl Selection {
    pub fn new(shape: Shape) -> Self {
        Self { shape, cursor: 0, written: None, is_pinned: false, hovered: None }
    }

    /// The variable that was clicked, tapped or reached by keyboard.
    pub fn pinned(&self) -> Option<usize> {
        self.is_pinned.then_some(self.cursor)
    }

    /// The variable under the pointer, or else the pinned one.
    pub fn marked(&self) -> Option<usize> {
        self.hovered.or(self.pinned())
    }

    /// A grid of another shape starts with nothing selected.
    pub fn within(self, shape: Shape) -> Self {
        if self.shape == shape { self } else { Self::new(shape) }
    }
}

impl Reducible for Selection {
    type Action = (Shape, Pick);

    fn reduce(self: Rc<Self>, (shape, pick): (Shape, Pick)) -> Rc<Self> {
        let now = self.within(shape);
        Rc::new(match pick {
            Pick::Hover(hovered) => Self { hovered, ..now },
            Pick::Pin(cursor) => Self { cursor, is_pinned: true, ..Self::new(shape) },
            Pick::MoveOn { to, written } => {
                Self { cursor: to, written: Some(written), is_pinned: true, ..Self::new(shape) }
            }
            Pick::Reset => Self::new(shape),
            Pick::Release => Self { is_pinned: false, hovered: None, ..now },
        })
    }
}

pub type Selector = UseReducerHandle<Selection>;

#[hook]
pub fn use_selector() -> Selector {
    use_context().expect("the root provides the selection")
}

/// The selection in a grid of this shape, and the way to change it.
#[hook]
pub fn use_selection(shape: Shape) -> (Selection, Callback<Pick>) {
    let selector = use_selector();
    let pick = use_callback((selector.dispatcher(), shape), |pick, (selector, shape)| {
        selector.dispatch((*shape, pick));
    });
    (selector.within(shape), pick)
}
