//! The grids of a text so far, and all that its other lines have said about them.

use super::context::Context;
use super::evidence::{self, Setting, Standing};
use super::found::{Found, Role};
use super::text::Line;
use super::variants::{Caveat, map};
use super::{leftovers::Leftovers, pace::Pace};
use crate::formats::{Entry, ReadError};
use crate::puzzle::Shape;
use std::collections::VecDeque;

#[derive(Default)]
pub struct Harvest {
    pub context: Context,
    pub leftovers: Leftovers,
    pub pace: Pace,
    pub queue: VecDeque<Found>,
    /// What the text has said against taking its puzzles for classic ones.
    pub caveat: Option<Caveat>,
}

impl Harvest {
    pub fn new(shape: Option<Shape>) -> Self {
        Self { context: Context::new(shape), ..Self::default() }
    }

    /// Takes a reading that needs no more evidence.
    pub fn push(&mut self, result: Result<Entry, ReadError>, role: Role) {
        if let Ok(entry) = &result {
            self.context.pass_puzzle(entry);
            self.pace.pass_puzzle();
        }
        self.leftovers.pass_find(&result);
        self.context.label.clear();
        self.queue.push_back(Found { result, role, caveat: self.caveat.clone() });
    }

    /// Takes a reading as far as the evidence goes.
    pub fn offer(&mut self, result: Result<Entry, ReadError>, setting: Setting) {
        if let Some(model) = &self.context.model {
            // A model's other tables are its rules, which its comments give too.
            let result = result.and_then(|entry| model.complete(entry));
            if setting.names_clues() {
                self.push(result, Role::Puzzle);
            }
            return;
        }
        if let Some(map) = result.as_ref().ok().and_then(map::of_entry) {
            return self.take_map(map);
        }
        let is_quiet = self.leftovers.is_quiet();
        match evidence::weigh(&result, setting, is_quiet, self.leftovers.is_amid_numbers) {
            Standing::Sure => self.push(result, Role::of(setting.label)),
            Standing::LastResort => {
                if let Some(entry) =
                    result.as_ref().ok().filter(|e| is_quiet && evidence::is_noise(e))
                {
                    self.doubt(Some(Caveat::PassedOver(entry.line)));
                }
                self.leftovers.pass_reading(setting);
                self.leftovers.hold(result, setting.lines);
            }
            Standing::Nothing => self.leftovers.pass_reading(setting),
        }
    }

    pub fn take_map(&mut self, map: map::Map) {
        match map {
            map::Map::Boxes => self.context.label.clear(),
            map::Map::Regions(entry) => self.push(Ok(*entry), Role::Rules),
            map::Map::Cages(refusal) => self.doubt(Some(Caveat::Refusal(refusal))),
        }
    }

    pub fn doubt(&mut self, caveat: Option<Caveat>) {
        self.caveat = Caveat::graver(self.caveat.take(), caveat);
    }

    /// Takes note of a line that holds no puzzle.
    pub fn pass_text(&mut self, line: &Line) {
        if line.text.trim().is_empty() {
            return self.leftovers.pass_idle(line);
        }
        self.pass_words(line);
        self.leftovers.pass_text(std::slice::from_ref(line));
    }

    /// Takes note of what a line says about the puzzles near it.
    pub fn pass_words(&mut self, line: &Line) {
        self.doubt(Caveat::in_line(line));
        self.context.pass_text(line);
    }

    /// At the end of a text that gave nothing, queues the best account of it.
    pub fn finish(&mut self) {
        if self.leftovers.has_found() {
            return;
        }
        let result = match (&self.context.model, self.leftovers.last_resort()) {
            (Some(model), _) => model.without_clues(),
            _ if !self.leftovers.commented.is_empty() => {
                for Found { result, role, .. } in std::mem::take(&mut self.leftovers.commented) {
                    self.push(result.map(|entry| entry.noting("It stands in a comment.")), role);
                }
                return;
            }
            (_, Some(result)) => {
                self.caveat.take_if(|caveat| matches!(caveat, Caveat::PassedOver(_)));
                result
            }
            _ => Err(Caveat::explain(self.caveat.as_ref(), self.leftovers.nothing_found())),
        };
        self.push(result, Role::Puzzle);
    }
}
