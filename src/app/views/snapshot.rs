//! The view that is on the screen, for export.

use super::Shown;
use crate::app::picture::Scene;
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

#[derive(Clone)]
pub struct Snapshot {
    pub shown: Rc<Shown>,
    pub draw: Rc<dyn Fn() -> Scene>,
}

thread_local! {
    static CURRENT: RefCell<Option<Snapshot>> = const { RefCell::new(None) };
}

/// The current view, if one is showing.
pub fn snapshot() -> Option<Snapshot> {
    CURRENT.with_borrow(Clone::clone)
}

/// Makes the calling view the current one, if it offers a snapshot.
#[hook]
pub fn use_snapshot(snapshot: Option<Snapshot>) {
    use_effect(move || {
        let mine = snapshot.as_ref().map(|snapshot| snapshot.draw.clone());
        snapshot.into_iter().for_each(|snapshot| CURRENT.set(Some(snapshot)));
        move || {
            let is_mine =
                |now: &mut Snapshot| mine.is_some_and(|mine| Rc::ptr_eq(&mine, &now.draw));
            CURRENT.with_borrow_mut(|current| drop(current.take_if(is_mine)));
        }
    });
}

impl Snapshot {
    pub fn of(shown: &Rc<Shown>, draw: impl Fn() -> Scene + 'static) -> Option<Self> {
        Some(Self { shown: shown.clone(), draw: Rc::new(draw) })
    }
}
