//! What the page remembers, and every way it can change. Nothing here touches the browser.

mod document;
pub mod link;
mod selection;
mod settings;
#[cfg(test)]
mod tests;

pub use document::Document;
pub use selection::{Pick, Selection, Selector, use_selection, use_selector};
pub use settings::{Presolve, Settings, Tab, View};

use std::rc::Rc;
use yew::prelude::*;

/// How many edits undo reaches back: more than typing in a whole 25×25 grid takes.
const UNDO_DEPTH: usize = 700;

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
    /// Show the second of two solutions.
    pub second: bool,
    /// A text is being read, so the verdict may be about to change.
    pub reading: bool,
    /// An error, shown over the page.
    pub notice: Option<String>,
    /// The puzzle that the Generate tab shows.
    generated: Option<Rc<Document>>,
    /// How many stops the browser's Back button has had. Typing and toggling make one per run.
    pub stops: u64,
    in_run: bool,
    past: Vec<Rc<Document>>,
    future: Vec<Rc<Document>>,
}

pub enum Action {
    /// Replaces the puzzle. On a tab that does not show it, Solve opens.
    Open(Document),
    /// Replaces the puzzle and the settings in one step.
    Show(Document, Settings),
    /// The same, when the address has already changed.
    Follow(Document, Settings),
    /// Writes a digit in a cell; 0 clears it.
    Write(usize, u8),
    /// Fixes a variable by hand, or frees it.
    Fix(usize, Option<bool>),
    Undo,
    Redo,
    Set(Settings),
    Step(Option<usize>),
    Second(bool),
    Reading(bool),
    Generated(Option<Document>),
    Notify(Option<String>),
}

impl State {
    pub fn new(document: Document, settings: Settings) -> Self {
        Self {
            document: Rc::new(document),
            settings,
            step: None,
            second: false,
            reading: false,
            notice: None,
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
            Some(made) if self.settings.tab == Tab::Generate => (made, Settings::default()),
            _ => (&self.document, self.settings),
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn apply(&mut self, action: Action) {
        let (document, settings) = (self.document.clone(), self.settings);
        let is_small = match action {
            Action::Set(next) => Settings { hidden: settings.hidden, ..next } == settings,
            _ => matches!(action, Action::Write(..) | Action::Undo | Action::Redo),
        };
        let is_followed = matches!(action, Action::Follow(..));
        self.change(action);
        if self.document != document {
            (self.step, self.second, self.notice) = (None, false, None);
        }
        let shape = self.document.grid.shape();
        if self.settings.options(shape) != settings.options(shape)
            || self.settings.finished != settings.finished
        {
            self.step = None;
        }
        if self.document != document || self.settings != settings {
            self.stops += u64::from(!(is_followed || is_small && self.in_run));
            self.in_run = is_small;
        }
    }

    fn change(&mut self, action: Action) {
        match action {
            Action::Open(document) => {
                (self.reading, self.notice) = (false, None);
                self.edit(document);
                if self.settings.tab != Tab::Explain {
                    self.settings.tab = Tab::Solve;
                }
            }
            Action::Show(document, settings) | Action::Follow(document, settings) => {
                self.edit(document);
                self.settings = settings;
            }
            Action::Write(cell, digit) => self.edit(self.document.with_clue(cell, digit)),
            Action::Fix(variable, value) => {
                self.edit(self.document.with_fix(variable, value));
                self.settings.finished = false;
            }
            Action::Undo => {
                let left = self.past.pop().map(|document| self.replace(document));
                self.future.extend(left);
            }
            Action::Redo => {
                let left = self.future.pop().map(|document| self.replace(document));
                self.past.extend(left);
            }
            Action::Set(settings) => self.settings = settings,
            Action::Step(step) => self.step = step,
            Action::Second(second) => self.second = second,
            Action::Reading(reading) => self.reading = reading,
            Action::Generated(document) => self.generated = document.map(Rc::new),
            Action::Notify(notice) => self.notice = notice,
        }
    }

    fn edit(&mut self, document: Document) {
        if document != *self.document {
            let left = self.replace(Rc::new(document));
            self.past.push(left);
            self.past.drain(..self.past.len().saturating_sub(UNDO_DEPTH));
            self.future.clear();
        }
    }

    fn replace(&mut self, document: Rc<Document>) -> Rc<Document> {
        if document.grid.shape().size() != self.document.grid.shape().size() {
            self.settings.hidden = 0;
        }
        std::mem::replace(&mut self.document, document)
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
