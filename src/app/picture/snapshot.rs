//! The pictures that are on the screen, for export.

use super::Scene;
use crate::{model::Point, puzzle::Shape};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// The two places for a picture.
#[derive(Clone, Copy, PartialEq)]
pub enum Slot {
    View,
    /// The replay's tree or plot.
    Chart,
}

#[derive(Clone)]
pub struct Snapshot {
    /// One word for the name of a file, such as `layers`.
    pub subject: &'static str,
    /// Draws it with its legend.
    pub draw: Rc<dyn Fn() -> Scene>,
    /// Gives the values behind a view.
    pub values: Option<Rc<dyn Fn() -> (Shape, Point)>>,
}

thread_local! {
    static CURRENT: RefCell<[Option<Snapshot>; 2]> = const { RefCell::new([None, None]) };
}

impl Slot {
    pub fn snapshot(self) -> Option<Snapshot> {
        CURRENT.with_borrow(|current| current[self as usize].clone())
    }
}

/// Puts the caller's picture in a slot, for as long as the caller is shown.
#[hook]
pub fn use_snapshot(slot: Slot, snapshot: Option<Snapshot>) {
    use_effect(move || {
        let mine = snapshot.as_ref().map(|snapshot| snapshot.draw.clone());
        if snapshot.is_some() {
            CURRENT.with_borrow_mut(|current| current[slot as usize] = snapshot);
        }
        move || {
            let is_mine =
                |now: &mut Snapshot| mine.is_some_and(|mine| Rc::ptr_eq(&mine, &now.draw));
            CURRENT.with_borrow_mut(|current| drop(current[slot as usize].take_if(is_mine)));
        }
    });
}
