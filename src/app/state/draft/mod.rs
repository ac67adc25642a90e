//! A rule while it is drawn. It joins the puzzle as soon as nothing more could be meant: a pair
//! at its second cell, a dragged line at its end, and a cage at the last figure of its sum.

mod brush;
mod edit;
#[cfg(test)]
mod tests;

pub use brush::{Brush, Form, Number};
pub use edit::with_rule;

use crate::puzzle::{Grid, Kind, Rule, Rules, Shape};
use brush::{possible_sums, ray};

#[derive(Clone, Debug, PartialEq)]
pub struct Draft {
    pub brush: Brush,
    /// In the order in which they were chosen.
    pub cells: Vec<usize>,
    pub figures: Vec<u8>,
    /// Why the last try was not added.
    pub refusal: Option<String>,
    pointer: Pointer,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Pointer {
    Up,
    Down,
    /// It came down on a chosen cell, which a tap gives back.
    DownOnChosen(usize),
    Dragged,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DraftEvent {
    Press(usize),
    Drag(usize),
    Lift,
    /// Chooses both cells, by keyboard.
    Join(usize, usize),
    Figure(u8),
    /// Takes back the last figure, or else the last cell.
    Back,
    Add,
    /// Drops what is drawn so far.
    Cancel,
    RemoveAt(usize),
}

impl Draft {
    pub fn new(brush: Brush) -> Self {
        Self { brush, cells: Vec::new(), figures: Vec::new(), refusal: None, pointer: Pointer::Up }
    }

    pub fn is_blank(&self) -> bool {
        self.cells.is_empty() && self.figures.is_empty()
    }

    /// The rule as it stands, which need not be a sound one.
    pub fn rule(&self, shape: Shape) -> Option<Rule> {
        let Brush::Rule(kind, usual) = self.brush else { return None };
        let figures = self.figures.iter().map(|&figure| u32::from(figure));
        let typed = match kind {
            Kind::Candidates => figures.map(|digit| 1 << digit >> 1).reduce(|mask, bit| mask | bit),
            _ => figures.reduce(|number, figure| number.saturating_mul(10).saturating_add(figure)),
        };
        let cells = match (self.brush.form(), &self.cells[..]) {
            (Form::Ray, &[from, through]) => ray(shape, from, through),
            _ => self.cells.clone(),
        };
        let kind = if kind == Kind::Killer && typed.is_none() { Kind::KillerNoSum } else { kind };
        Some(Rule { kind, cells, value: typed.or(usual) })
    }

    /// Follows an event, and gives the puzzle's new rules if it changes them.
    pub fn follow(&mut self, event: DraftEvent, puzzle: &Grid) -> Option<Rules> {
        let (shape, number) = (puzzle.shape(), self.brush.number());
        if !matches!(event, DraftEvent::Drag(_) | DraftEvent::Lift) {
            self.refusal = None;
        }
        match event {
            // A new rule begins, so the sum of the last is whole.
            DraftEvent::Press(_) | DraftEvent::Join(..)
                if number == Number::After && !self.figures.is_empty() =>
            {
                let rules = self.add(puzzle)?;
                self.follow(event, puzzle);
                return Some(rules);
            }
            DraftEvent::Press(cell) if self.cells.contains(&cell) => {
                self.pointer = Pointer::DownOnChosen(cell)
            }
            DraftEvent::Press(cell) => {
                self.pointer = Pointer::Down;
                self.choose(cell, shape);
            }
            DraftEvent::Drag(_) if self.pointer == Pointer::Up => {}
            DraftEvent::Drag(cell) => {
                self.pointer = Pointer::Dragged;
                if !self.is_full(shape) {
                    self.choose(cell, shape);
                }
            }
            DraftEvent::Lift => match std::mem::replace(&mut self.pointer, Pointer::Up) {
                Pointer::Up => {}
                Pointer::DownOnChosen(cell) => self.cells.retain(|&other| other != cell),
                Pointer::Dragged if self.brush.form() == Form::Line => return self.add(puzzle),
                _ => return self.add_if_full(puzzle),
            },
            DraftEvent::Join(from, to) => {
                [from, to].into_iter().for_each(|cell| self.choose(cell, shape));
                return self.add_if_full(puzzle);
            }
            DraftEvent::Figure(figure) => return self.type_figure(figure, puzzle),
            DraftEvent::Back if self.figures.is_empty() => drop(self.cells.pop()),
            DraftEvent::Back => drop(self.figures.pop()),
            DraftEvent::Add if !self.cells.is_empty() => return self.add(puzzle),
            DraftEvent::Add => {}
            DraftEvent::Cancel => *self = Self::new(self.brush),
            DraftEvent::RemoveAt(cell) => return self.end(edit::without_rule_at(puzzle, cell)),
        }
        None
    }

    fn is_full(&self, shape: Shape) -> bool {
        self.cells.len() >= self.brush.most_cells(shape)
    }

    fn choose(&mut self, cell: usize, shape: Shape) {
        match (self.brush.form(), &self.cells[..]) {
            // Going back along a line shortens it.
            (Form::Line, &[.., before, _]) if before == cell => drop(self.cells.pop()),
            (_, cells) if cells.contains(&cell) => {}
            (Form::Pair | Form::Ray, &[first]) if self.brush.joins(shape, first, cell) => {
                self.cells.push(cell)
            }
            // A drag along a diagonal brushes the cells beside it.
            (Form::Ray, _) if self.pointer == Pointer::Dragged => {}
            (Form::Cell | Form::Pair | Form::Ray, _) => self.cells = vec![cell],
            _ if self.is_full(shape) => {}
            _ => self.cells.push(cell),
        }
    }

    fn type_figure(&mut self, figure: u8, puzzle: &Grid) -> Option<Rules> {
        const LONGEST: usize = 9;
        let is_wanted = match self.brush.number() {
            Number::None => false,
            Number::Before => true,
            Number::After => self.cells.len() > usize::from(self.brush.form() == Form::Ray),
        };
        if !is_wanted || self.figures.len() == LONGEST {
            return None;
        }
        self.figures.push(figure);
        let rule = self.rule(puzzle.shape())?;
        let [_, greatest] = possible_sums(&rule, puzzle.shape())?;
        if rule.number() == 0 || rule.number() * 10 > greatest { self.add(puzzle) } else { None }
    }

    fn add_if_full(&mut self, puzzle: &Grid) -> Option<Rules> {
        let is_whole = self.is_full(puzzle.shape()) && self.brush.number() != Number::After;
        if is_whole { self.add(puzzle) } else { None }
    }

    fn add(&mut self, puzzle: &Grid) -> Option<Rules> {
        let Some(rule) = self.rule(puzzle.shape()) else {
            let cell = self.cells.pop()?;
            return self.end(edit::without_rule_at(puzzle, cell));
        };
        self.end(match possible_sums(&rule, puzzle.shape()).zip(rule.value) {
            Some(([least, greatest], sum)) if !(least..=greatest).contains(&sum) => {
                Err(format!("the sum here must be from {least} to {greatest}, not {sum}"))
            }
            _ => with_rule(puzzle, rule),
        })
    }

    /// A refusal keeps the cells, so that only the number need be typed again.
    fn end(&mut self, result: Result<Rules, String>) -> Option<Rules> {
        self.figures.clear();
        match &result {
            Ok(_) => *self = Self::new(self.brush),
            Err(cause) => self.refusal = Some(cause.clone()),
        }
        result.ok()
    }
}
