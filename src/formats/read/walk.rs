//! Walking through lines: unfolding comments and documents into more lines, and handing the rest
//! to the finders.

use super::documents::{self, Mps, Part, Unfolded};
use super::finders::plain_line;
use super::found::Role;
use super::text::Line;
use super::variants::{Caveat, map};
use super::{genre, harvest::Harvest, model::ModelTags, pace::Look, search::Search};
use crate::formats::ReadError;
use crate::puzzle::Shape;

/// A grid in a comment in a notebook's cell lies this deep.
const DEEPEST: usize = 3;
const DIMACS: &str = "this is a DIMACS file, whose numbers are a SAT solver's variables and do not \
    say which cell they stand for; bring the puzzle that it was made from";

#[derive(Default)]
pub struct Walk {
    pub harvest: Harvest,
    /// Whether the rest of the text is not worth reading.
    pub is_over: bool,
    search: Search,
    mps: Option<Mps>,
    /// How many comments and documents the lines lie in.
    depth: usize,
}

impl Walk {
    pub fn new(shape: Option<Shape>) -> Self {
        Self { harvest: Harvest::new(shape), ..Self::default() }
    }

    pub fn is_in_model(&self) -> bool {
        self.mps.is_some() || self.harvest.context.model.is_some()
    }

    /// The fast path: a line that is a plain puzzle, and perhaps a comma and its solution.
    pub fn take_plain(&mut self, line: &Line) -> bool {
        let Harvest { context, leftovers, .. } = &self.harvest;
        let may_be_short = leftovers.list().is_some_and(|cells| cells <= Shape::MAX_SIZE);
        let entry = plain_line(&line.text, line.number, context.shape, may_be_short);
        let Some(entry) = entry.filter(|_| self.search.allows_plain()) else { return false };
        let role = Role::of(&context.label);
        match map::of_entry(&entry) {
            Some(map) => self.harvest.take_map(map),
            None => self.harvest.push(Ok(entry), role),
        }
        true
    }

    /// Reads what starts on the first line, and says how many lines are done with.
    pub fn take(&mut self, lines: &[Line]) -> usize {
        let count = self.step(lines);
        self.harvest.pace.pass(&lines[..count]);
        count
    }

    fn step(&mut self, lines: &[Line]) -> usize {
        let (line, offset) = (&lines[0], std::mem::take(&mut self.search.offset));
        ModelTags::read(&mut self.harvest.context.model, line);
        if self.take_mps(line) {
            return 1;
        }
        if offset == 0 && line.is_comment() {
            return self.take_comments(lines);
        }
        if genre::is_dimacs(line) {
            self.is_over = true;
            self.harvest.leftovers.refuse(ReadError::new(DIMACS));
            return 1;
        }
        let look = self.harvest.pace.look(lines);
        let may_nest = self.depth < DEEPEST && look != Look::Not && !self.is_in_model();
        match may_nest.then(|| documents::find(lines, offset, &self.harvest.context)).flatten() {
            Some(document) => self.take_document(document),
            None => self.search.take(lines, offset, look, &mut self.harvest),
        }
    }

    fn take_all(&mut self, mut lines: &[Line]) {
        while !lines.is_empty() && !self.is_over {
            lines = &lines[self.take(lines)..];
        }
    }

    /// A comment is a puzzle only in a text that has no other.
    fn take_comments(&mut self, lines: &[Line]) -> usize {
        let comments = &lines[..lines.iter().take_while(|line| line.is_comment()).count()];
        comments[1..]
            .iter()
            .for_each(|line| ModelTags::read(&mut self.harvest.context.model, line));
        for line in comments {
            self.harvest.doubt(Caveat::in_words(&line.text));
            self.harvest.context.pass_comment(line);
            self.harvest.leftovers.pass_idle(line);
        }
        let Harvest { leftovers, context, pace, .. } = &mut self.harvest;
        let digits = comments.iter().flat_map(|line| line.text.bytes()).filter(u8::is_ascii_digit);
        let is_wanted =
            context.model.is_none() && !leftovers.has_found() && leftovers.commented.is_empty();
        if is_wanted && self.depth < DEEPEST && digits.count() >= 4 {
            let mut inner = Self { depth: self.depth + 1, ..Self::new(context.shape) };
            inner.harvest.pace = std::mem::take(pace);
            inner.harvest.leftovers.be_wary();
            inner.take_all(&comments.iter().map(Line::uncommented).collect::<Vec<_>>());
            leftovers
                .commented
                .extend(inner.harvest.queue.into_iter().filter(|f| f.result.is_ok()));
            *pace = inner.harvest.pace;
        }
        comments.len()
    }

    fn take_document(&mut self, Unfolded { genre, parts, lines, offset }: Unfolded) -> usize {
        self.harvest.leftovers.pass_document(genre);
        let outer = std::mem::take(&mut self.search);
        self.depth += 1;
        parts.into_iter().for_each(|part| self.take_part(part));
        self.depth -= 1;
        self.search = outer;
        self.search.offset = offset;
        lines
    }

    fn take_part(&mut self, part: Part) {
        match part {
            Part::Read(result, role) => self.harvest.push(*result, role),
            Part::Record { parts, has_cells } => self.take_record(parts, has_cells),
            Part::Caveat(caveat) => self.harvest.doubt(Some(caveat)),
            Part::Passage { name, boxes, lines } => {
                self.search = Search::within(&name);
                if !name.is_empty() {
                    self.harvest.context.label = name;
                }
                self.harvest.context.shown = boxes;
                self.harvest.leftovers.end_list();
                self.take_all(&lines);
                self.harvest.context.shown = None;
            }
        }
    }

    /// What a record says is about all its own puzzles, and if it has any, about no others.
    fn take_record(&mut self, parts: Vec<Part>, has_cells: bool) {
        let (outer, finds) = (self.harvest.caveat.take(), self.harvest.queue.len());
        parts.into_iter().for_each(|part| self.take_part(part));
        let own = std::mem::replace(&mut self.harvest.caveat, outer);
        match own {
            _ if self.harvest.queue.len() > finds => {
                let caveat = Caveat::graver(self.harvest.caveat.clone(), own);
                for found in self.harvest.queue.iter_mut().skip(finds) {
                    found.caveat = Caveat::graver(caveat.clone(), found.caveat.take());
                }
            }
            Some(Caveat::Refusal(error)) if has_cells => {
                self.harvest.push(Err(error), Role::Puzzle)
            }
            _ => self.harvest.doubt(own),
        }
    }

    /// MPS spreads its clues over the whole file, so they are gathered as its lines pass.
    fn take_mps(&mut self, line: &Line) -> bool {
        if self.mps.is_none() && line.text == "ROWS" {
            self.mps = Some(Mps::default());
        }
        match self.mps.as_mut().map(|mps| mps.take(line)) {
            Some(false) => self.end_mps(),
            taken => return taken.is_some(),
        }
        true
    }

    fn end_mps(&mut self) {
        let Some(mps) = self.mps.take() else { return };
        self.harvest.leftovers.pass_document("MPS model");
        self.harvest.context.size = mps.size();
        self.harvest.pace.pass_puzzle();
        let lines = mps.clues(self.harvest.context.model.is_some());
        self.take_part(Part::passage("clues :=", lines));
    }

    /// The text is at its end.
    pub fn finish(&mut self) {
        self.end_mps();
        self.harvest.finish();
    }
}
