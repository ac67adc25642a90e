//! What the page remembers, and every way it can change. Nothing here touches the browser.

mod action;
mod document;
mod draft;
pub mod link;
mod position;
mod selection;
mod settings;
#[cfg(test)]
mod tests;

pub use action::Action;
pub use document::Document;
pub use draft::{Brush, Draft, DraftEvent, Form, Number, with_rule};
pub use position::Play;
pub use selection::{Pick, Selection, Selector, use_selection, use_selector};
pub use settings::{Presolve, Settings, Tab, View};

use crate::{
    api::explore::RunMethod,
    model::{Model, Objective},
};
use std::{rc::Rc, sync::Arc};
use yew::prelude::*;

pub type Store = UseReducerHandle<State>;

#[hook]
pub fn use_store() -> Store {
    use_context().expect("the root provides the store")
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub document: Rc<Document>,
    pub settings: Settings,
    /// The step of the trace that is shown, during a replay.
    pub step: Option<usize>,
    /// Which of several solutions is shown, from 0.
    pub solution: usize,
    /// A text is being read, so the verdict may be about to change.
    pub reading: bool,
    /// An error, shown over the page.
    pub notice: Option<String>,
    /// The last change to the puzzle was a paste or a file.
    pub is_just_opened: bool,
    /// The rule that is being drawn, for as long as the grid takes rules in place of digits.
    pub draft: Option<Draft>,
    /// Someone who is typing has asked to see a solution.
    wants_solution: bool,
    /// During the tour, the user's own state.
    before_tour: Option<Rc<State>>,
    /// The puzzle that the Generate tab shows.
    generated: Option<Rc<Document>>,
    /// How many stops the browser's Back button has had. Typing and toggling make one per run.
    pub stops: u64,
    in_run: bool,
    past: Vec<Rc<Document>>,
    future: Vec<Rc<Document>>,
}

impl State {
    pub fn new(document: Document, settings: Settings) -> Self {
        Self {
            document: Rc::new(document),
            settings,
            step: None,
            solution: 0,
            reading: false,
            notice: None,
            is_just_opened: false,
            draft: None,
            wants_solution: false,
            before_tour: None,
            generated: None,
            stops: 0,
            in_run: false,
            past: Vec::new(),
            future: Vec::new(),
        }
    }

    /// What Share and Export act on: the puzzle in sight, with the settings that show it again.
    pub fn in_sight(&self) -> (&Document, Settings) {
        match &self.generated {
            Some(made) if self.settings.tab == Tab::Generate => {
                (made, Settings::default().playing())
            }
            _ => (&self.document, self.settings),
        }
    }

    /// Whether nothing on the page may tell a digit of the solution.
    pub fn hides_answer(&self) -> bool {
        self.settings.hide_answer
    }

    /// Whether someone is typing a puzzle, so that the grid stays bare until it has one solution.
    pub fn shows_only_clues(&self) -> bool {
        let is_typing = self.document.is_typed && !self.wants_solution;
        (is_typing || self.draft.is_some()) && self.step.is_none()
    }

    /// The chosen method on the open puzzle.
    pub fn method_job(&self) -> RunMethod {
        let options = self.settings.options(self.document.grid.shape());
        RunMethod {
            start: self.document.start(),
            options,
            objective: self.document.objective.clone(),
        }
    }

    /// The objective, if there is one and the method takes it.
    pub fn objective(&self) -> Option<&Objective> {
        self.document.objective.as_ref().filter(|_| self.settings.method.takes_objective())
    }

    pub fn model(&self) -> Arc<Model> {
        let grid = &self.document.grid;
        Model::of(grid.shape(), grid.rules(), self.settings.formulation)
    }

    pub fn is_touring(&self) -> bool {
        self.before_tour.is_some()
    }

    /// What the address and the storage keep. The tour's examples are no part of it.
    pub fn own(&self) -> &Self {
        self.before_tour.as_deref().unwrap_or(self)
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Rc::unwrap_or_clone(self);
        next.apply(action);
        Rc::new(next)
    }
}

/// A callback that dispatches the action that `make` builds.
pub fn sends<In>(store: &Store, make: impl Fn(In) -> Action + 'static) -> Callback<In> {
    let store = store.dispatcher();
    Callback::from(move |input| store.dispatch(make(input)))
}

/// A callback that changes the settings, as they are when it is called.
pub fn sets<In>(store: &Store, change: impl Fn(&mut Settings, In) + 'static) -> Callback<In> {
    let now = store.clone();
    sends(store, move |input| {
        let mut settings = now.settings;
        change(&mut settings, input);
        Action::Set(settings)
    })
}
