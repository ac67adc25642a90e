//! Walking through the lines, and asking the finders what starts at each.

use super::context::Context;
use super::finders::{self, Attempt, ONE_LINE, inline};
use super::join::{Found, Role};
use super::table::Table;
use super::text::{Kind, Line, MAX_PUZZLE_BYTES, Window};
use super::{ReadOptions, leftovers::Leftovers};
use crate::formats::{Entry, ReadError};
use crate::puzzle::{Shape, Symbols};
use std::{collections::VecDeque, io::Read};

/// Enough for the largest puzzle with a line for each cell.
const LINES_AHEAD: usize = 1000;

/// Every grid of a text, be it a puzzle, a solution or a player's progress.
pub struct Scanner<R> {
    window: Window<R>,
    state: State,
    /// The bytes since the last find.
    idle: usize,
}

struct State {
    context: Context,
    table: Option<Table>,
    leftovers: Leftovers,
    queue: VecDeque<Found>,
    /// How much of the first line ahead was taken by an array that ended there.
    offset: usize,
}

impl<R: Read> Scanner<R> {
    pub fn new(source: R, options: &ReadOptions) -> Self {
        let (context, leftovers) = (Context::new(options.shape), Leftovers::default());
        let state = State { context, table: None, leftovers, queue: VecDeque::new(), offset: 0 };
        Self { window: Window::new(source), state, idle: 0 }
    }

    fn fault(&mut self, result: Result<Entry, ReadError>) -> Found {
        self.state.leftovers.pass_find(&result);
        Found { result, role: Role::Puzzle }
    }
}

impl<R: Read> Iterator for Scanner<R> {
    type Item = Found;

    fn next(&mut self) -> Option<Found> {
        loop {
            if let Some(found) = self.state.queue.pop_front() {
                self.idle = 0;
                return Some(found);
            }
            let Some(line) = self.window.ahead(1).first() else {
                let fault = self.window.take_fault().map(Err);
                let last = fault.or_else(|| self.state.leftovers.last_resort())?;
                return Some(self.fault(last));
            };
            if self.idle > MAX_PUZZLE_BYTES {
                let cause = "no puzzle found within the limit of 1 MB a puzzle, so reading stops";
                let error = line.error(0, cause);
                self.window.close();
                return Some(self.fault(Err(error)));
            }
            let taken = match self.state.take_plain(line) {
                true => 1,
                false => self.state.take(self.window.ahead(LINES_AHEAD)),
            };
            self.idle += self.window.pass(taken);
        }
    }
}

impl State {
    fn push(&mut self, result: Result<Entry, ReadError>, role: Role) {
        if let Ok(entry) = &result {
            self.context.pass_puzzle(entry);
        }
        self.leftovers.pass_find(&result);
        self.context.label.clear();
        self.queue.push_back(Found { result, role });
    }

    /// The fast path: a line that is a plain puzzle, and perhaps a comma and its solution.
    fn take_plain(&mut self, line: &Line) -> bool {
        let (puzzle, solution) = line.text.split_once(',').unzip();
        let puzzle = puzzle.unwrap_or(&line.text);
        let may_be_row = puzzle.len() <= Shape::MAX_SIZE && !self.leftovers.is_in_list();
        let is_other_table = self.table.as_ref().is_some_and(|table| !table.starts_with_puzzle());
        let plain = |text| finders::plain(text, self.context.shape);
        let Some(grid) = plain(puzzle).filter(|_| !may_be_row && !is_other_table) else {
            return false;
        };
        let solution = match solution.map(plain) {
            Some(Some(solution)) if solution.is_full() && !grid.is_full() => Some(solution),
            Some(_) => return false,
            None => None,
        };
        let entry =
            Entry { solution, ..Entry::new(grid, Symbols::Standard, line.number, ONE_LINE) };
        self.push(Ok(entry), Role::of(&self.context.label));
        true
    }

    /// Reads what starts on the first line, and says how many lines are done with.
    fn take(&mut self, lines: &[Line]) -> usize {
        let (line, offset) = (&lines[0], std::mem::take(&mut self.offset));
        if line.is_comment() || line.text.is_empty() {
            self.leftovers.pass_idle(line, &self.context);
            self.context.pass_comment(line);
            return 1;
        }
        let found = inline::find(lines, offset, &self.context);
        let heading = found.hits.is_empty().then(|| Table::headed_by(line)).flatten();
        if heading.is_some() && self.has_rows_below(lines) {
            self.table = heading;
            self.context.label.clear();
            return 1;
        }
        let row = self.table.as_ref().and_then(|table| table.row(line, &found.hits, &self.context));
        if let Some(result) = row {
            self.push(result, Role::Puzzle);
            return 1;
        }
        // A long word or an array speaks for itself. Anything else may be part of a block.
        let is_clear = |hit: &inline::Hit| match hit.result {
            Ok(_) => !hit.is_short(),
            Err(_) => hit.length.is_none(),
        };
        let is_clear = found.has_rows || found.end.is_some() || found.hits.iter().any(is_clear);
        let block = (!is_clear && offset == 0).then(|| self.block(lines, &found)).flatten();
        if let Some(Attempt { result, lines, .. }) = block {
            let label = if line.is_labelled() { &line.text } else { &self.context.label };
            self.push(result, Role::of(label));
            return lines;
        }
        if found.hits.is_empty() && offset == 0 {
            return self.take_text(lines);
        }
        self.take_hits(line, found)
    }

    fn has_rows_below(&self, lines: &[Line]) -> bool {
        let has_hits = |at| !inline::find(&lines[at..=at], 0, &self.context).hits.is_empty();
        let is_spaced = |at: usize| lines[at].text.len() > 36 && lines[at].text.contains("  ");
        (1..lines.len().min(6))
            .any(|at| has_hits(at) || is_spaced(at) && lines[at].text.contains(','))
    }

    /// The block that starts here, unless the first line makes better sense alone.
    fn block(&self, lines: &[Line], found: &inline::Hits) -> Option<Attempt> {
        let attempt = finders::block(lines, &self.context)?;
        let is_short_puzzle = |at: &usize| {
            finders::short_line(&lines[*at], &self.context).is_some()
                || inline::find(&lines[*at..=*at], 0, &self.context)
                    .hits
                    .iter()
                    .any(inline::Hit::is_short)
        };
        let is_list =
            || (0..attempt.lines).filter(is_short_puzzle).count() * 3 >= attempt.lines * 2;
        let stands = match &attempt.result {
            Ok(entry) => entry.grid.clashes().is_empty() || !is_list(),
            Err(_) if found.hits.iter().any(|hit| hit.result.is_err()) => false,
            Err(_) => !is_list(),
        };
        stands.then_some(attempt)
    }

    fn take_hits(&mut self, line: &Line, found: inline::Hits) -> usize {
        for hit in found.hits {
            let lead = &line.text[hit.lead..hit.start];
            let has_name = lead.contains(char::is_alphabetic) || hit.lead > 0;
            let role = Role::of(if has_name { lead } else { &self.context.label });
            self.push(hit.result, role);
        }
        let (lines, offset) = found.end.unwrap_or((1, 0));
        self.offset = offset;
        lines
    }

    /// A line in which no finder saw a puzzle of the usual sizes.
    fn take_text(&mut self, lines: &[Line]) -> usize {
        let line = &lines[0];
        if let Some(entry) = finders::short_line(line, &self.context) {
            self.push(Ok(entry), Role::Puzzle);
        } else if let Some(Attempt { result, lines, .. }) = finders::lost_blanks(lines) {
            self.push(result, Role::Puzzle);
            return lines;
        } else if line.kind() == Kind::Blank {
            self.leftovers.pass_idle(line, &self.context);
        } else if let Some(error) = self.leftovers.bad_row(lines, &self.context) {
            self.push(Err(error), Role::Puzzle);
        } else {
            self.context.pass_text(line);
        }
        1
    }
}
