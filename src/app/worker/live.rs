//! A component's state that many workers write to.

use gloo_timers::callback::Timeout;
use std::{
    cell::{Cell, Ref, RefCell},
    rc::Rc,
};
use yew::prelude::*;

/// The workers' news is drawn at most this often, in milliseconds.
const BEAT: u32 = 60;

struct Inner<T> {
    value: RefCell<T>,
    render: UseForceUpdateHandle,
    is_due: Cell<bool>,
}

/// A value that is changed in place, so that a large one is never copied.
pub struct Live<T>(Rc<Inner<T>>);

impl<T> Clone for Live<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: 'static> Live<T> {
    pub fn get(&self) -> Ref<'_, T> {
        self.0.value.borrow()
    }

    /// Changes the value, and draws it at once.
    pub fn change(&self, change: impl FnOnce(&mut T)) {
        change(&mut self.0.value.borrow_mut());
        self.0.render.force_update();
    }

    /// Forgets the value during a render, which then draws that itself.
    pub fn reset(&self)
    where
        T: Default,
    {
        self.0.value.take();
    }

    /// A listener for a task. It does not keep the value alive, so the value may own the task.
    pub fn listener<M, F: Fn(&mut T, M)>(&self, receive: F) -> impl Fn(M) + use<T, M, F> {
        let weak = Rc::downgrade(&self.0);
        move |message| {
            let Some(inner) = weak.upgrade() else { return };
            receive(&mut inner.value.borrow_mut(), message);
            if !inner.is_due.replace(true) {
                let draw = move || {
                    inner.is_due.set(false);
                    inner.render.force_update();
                };
                Timeout::new(BEAT, draw).forget();
            }
        }
    }
}

#[hook]
pub fn use_live<T: Default + 'static>() -> Live<T> {
    let render = use_force_update();
    Live(use_memo((), |()| Inner { value: RefCell::default(), render, is_due: false.into() }))
}
