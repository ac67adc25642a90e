//! Every way in which the state can change.

use super::{Brush, Document, Draft, DraftEvent, Play, Settings, State, Tab};
use crate::{model::Objective, puzzle::Rules};
use std::rc::Rc;

/// How many edits undo reaches back: more than typing in a whole 25×25 grid takes.
const UNDO_DEPTH: usize = 700;

pub enum Action {
    /// Replaces the puzzle with one that the user brings. On a tab that does not show it, Solve
    /// opens.
    Open(Document),
    /// Replaces the puzzle and the settings in one step.
    Show(Document, Settings),
    /// The same, when the address has already changed.
    Follow(Document, Settings),
    /// Replaces the puzzle with a changed or cleared one.
    Edit(Document),
    /// Writes a clue in a cell; 0 clears it.
    Write(usize, u8),
    Play(Play),
    /// Replaces the puzzle's rules, and keeps its clues.
    Rules(Rules),
    /// Starts to draw rules, or goes back to digits.
    Brush(Option<Brush>),
    Draw(DraftEvent),
    /// Fixes a variable by hand, or frees it.
    Fix(usize, Option<bool>),
    Undo,
    Redo,
    Set(Settings),
    Step(Option<usize>),
    Solution(usize),
    /// Sets the objective, or drops it.
    Optimise(Option<Objective>),
    /// Shows one of several solutions of a puzzle that is being typed, or only its clues.
    AskForSolution(bool),
    /// Puts the user's own state aside for the tour, or brings it back.
    Tour(bool),
    Reading(bool),
    Generated(Option<Document>),
    Notify(Option<String>),
}

impl State {
    pub fn apply(&mut self, action: Action) {
        if let Some(action) = self.steer_tour(action) {
            self.record(action);
        }
    }

    /// What an action means for the state that the tour has put aside. Gives the action back if it
    /// is still to be done.
    fn steer_tour(&mut self, action: Action) -> Option<Action> {
        let Some(own) = &mut self.before_tour else { return Some(action) };
        let next = match action {
            Action::Open(ref document) => {
                Rc::make_mut(own).apply(Action::Open(document.clone()));
                self.settings.set_hiding(own.hides_answer());
                return Some(action);
            }
            Action::Set(Settings { tab, .. }) if tab != Tab::Solve => {
                Some(Action::Set(Settings { tab, ..own.settings }))
            }
            Action::Follow(..) => Some(action),
            Action::Tour(false) => None,
            _ => return Some(action),
        };
        *self = Self::clone(own);
        next
    }

    /// Makes a change, with all that follows from it.
    fn record(&mut self, action: Action) {
        let (document, settings) = (self.document.clone(), self.settings);
        let is_small = match action {
            Action::Set(next) => Settings { hidden: settings.hidden, ..next } == settings,
            _ => {
                matches!(
                    action,
                    Action::Write(..)
                        | Action::Draw(_)
                        | Action::Play(_)
                        | Action::Undo
                        | Action::Redo
                )
            }
        };
        let is_followed = matches!(action, Action::Follow(..));
        let is_opened = matches!(action, Action::Open(_));
        let is_brought = is_followed || is_opened || matches!(action, Action::Show(..));
        let is_drawn = matches!(action, Action::Draw(_));
        self.change(action);
        if is_brought || self.settings.tab != Tab::Solve {
            self.draft = None;
        } else if self.document != document && !is_drawn {
            self.draft = self.draft.take().map(|draft| Draft::new(draft.brush));
        }
        self.settings = self.settings.with_one_switch();
        if self.document != document {
            (self.step, self.solution, self.notice) = (None, 0, None);
            self.is_just_opened = is_opened;
        }
        let shape = self.document.grid.shape();
        if self.settings.options(shape) != settings.options(shape)
            || self.settings.finished != settings.finished
            || self.hides_answer()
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
                (self.reading, self.notice, self.wants_solution) = (false, None, false);
                self.edit(document);
                if self.settings.tab != Tab::Explain {
                    self.settings.tab = Tab::Solve;
                }
            }
            Action::Show(document, settings) | Action::Follow(document, settings) => {
                self.edit(document);
                (self.settings, self.wants_solution) = (settings, false);
            }
            Action::Edit(document) => {
                self.wants_solution &= document.grid.filled().next().is_some();
                self.edit(document);
            }
            Action::Write(cell, digit) => self.edit(self.document.with_clue(cell, digit)),
            Action::Play(play) => self.edit(self.document.after(play, self.settings.auto_marks)),
            Action::Rules(rules) => self.edit(self.document.with_rules(rules)),
            Action::Brush(brush) => self.draft = brush.map(Draft::new),
            Action::Draw(event) => {
                let draft = self.draft.as_mut();
                if let Some(rules) =
                    draft.and_then(|draft| draft.follow(event, &self.document.grid))
                {
                    self.edit(self.document.with_rules(rules));
                }
            }
            Action::Fix(variable, value) => {
                self.edit(self.document.with_fix(variable, value));
                (self.settings.finished, self.wants_solution) = (false, true);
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
            Action::Solution(index) => (self.solution, self.wants_solution) = (index, true),
            Action::Optimise(objective) => {
                self.edit(Document { objective, ..Document::clone(&self.document) });
                (self.settings.finished, self.wants_solution) = (false, true);
            }
            Action::AskForSolution(wanted) => (self.wants_solution, self.step) = (wanted, None),
            Action::Tour(true) if !self.is_touring() => {
                self.before_tour = Some(Rc::new(self.clone()));
            }
            Action::Tour(_) => {}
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
