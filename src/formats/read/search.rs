//! Asking the finders what starts at a line of plain text, and choosing among their answers.

use super::evidence::Setting;
use super::finders::{self, inline, inline::Hits};
use super::text::{Line, LineKind};
use super::variants::{Caveat, map};
use super::{attempt::Attempt, clues, context::Context, found::Role};
use super::{harvest::Harvest, pace::Look, table::ListHeading};

#[derive(Default)]
pub struct Search {
    /// How much of the first line ahead was taken by an array or a document that ended there.
    pub offset: usize,
    table: Option<ListHeading>,
    /// The key that the lines are the value of, unless they stand by themselves.
    key: String,
}

impl Search {
    /// For a passage with this name.
    pub fn within(name: &str) -> Self {
        Self { key: name.to_owned(), ..Self::default() }
    }

    pub fn allows_plain(&self) -> bool {
        self.offset == 0 && self.table.as_ref().is_none_or(ListHeading::starts_with_puzzle)
    }

    /// Reads from `offset` of the first line, and says how many lines are done with.
    pub fn take(&mut self, lines: &[Line], offset: usize, look: Look, to: &mut Harvest) -> usize {
        let line = &lines[0];
        if line.text.is_empty() {
            to.leftovers.pass_idle(line);
            return 1;
        }
        if look == Look::Not {
            to.pass_text(line);
            return 1;
        }
        if let Some(count) = layers(lines) {
            return count;
        }
        to.context.pass_opening(lines);
        let found = inline::find(lines, offset, &to.context);
        if self.take_row(lines, &found, to) {
            return 1;
        }
        // A long word or an array speaks for itself. Anything else may be part of a block.
        let is_clear = |hit: &inline::Hit| match hit.result {
            Ok(_) => !hit.is_short(),
            Err(_) => hit.length.is_none(),
        };
        let is_clear = found.has_rows || found.end.is_some() || found.hits.iter().any(is_clear);
        if !is_clear && offset == 0 {
            if let Some((map, count)) = (look == Look::Close).then(|| map::find(lines)).flatten() {
                to.take_map(map);
                return count;
            }
            if let Some(attempt) = block(lines, &found, look, &to.context) {
                return self.take_block(lines, attempt, to);
            }
        }
        if found.hits.is_empty() && offset == 0 {
            return self.take_text(lines, look, to);
        }
        self.take_hits(line, found, to)
    }

    /// Takes the line if it is the heading or a row of a list with named columns.
    fn take_row(&mut self, lines: &[Line], found: &Hits, to: &mut Harvest) -> bool {
        let heading = found.hits.is_empty().then(|| ListHeading::headed_by(&lines[0])).flatten();
        if let Some(table) = heading.filter(|table| table.has_rows(&lines[1..], &to.context)) {
            self.table = Some(table);
            to.context.label.clear();
            return true;
        }
        let row = self.table.as_ref().and_then(|t| t.row(&lines[0], &found.hits, &to.context));
        let Some(result) = row else { return false };
        remarking(&lines[0], to, |to| to.push(result, Role::Puzzle));
        true
    }

    fn take_block(&self, lines: &[Line], attempt: Attempt, to: &mut Harvest) -> usize {
        let line = &lines[0];
        if attempt.is_no_puzzle() {
            to.leftovers.pass_text(&lines[..attempt.lines]);
            return attempt.lines;
        }
        let Attempt { result, beside, lines, is_evident, .. } = attempt;
        let label = if line.is_labelled() { line.text.clone() } else { to.context.label.clone() };
        let is_bare = self.key.is_empty() && !line.is_labelled();
        // Grids side by side have their titles so too.
        let titles = label.split(['\t', ',', ';', '|']).flat_map(|title| title.split("  "));
        let titles: Vec<&str> = titles.filter(|title| !title.trim().is_empty()).collect();
        let has_titles = !beside.is_empty() && titles.len() == beside.len() + 1;
        let label = if beside.is_empty() { label.as_str() } else { "" };
        for (at, result) in [result].into_iter().chain(beside.into_iter().map(Ok)).enumerate() {
            let label = if has_titles { titles[at] } else { label };
            to.offer(result, Setting { label, is_bare, is_evident, lines });
        }
        lines
    }

    fn take_hits(&mut self, line: &Line, found: Hits, to: &mut Harvest) -> usize {
        let (lines, offset) = found.end.unwrap_or((1, 0));
        let has_puzzle = found.hits.iter().any(|hit| hit.result.is_ok() && !hit.is_short());
        let (finds, above) = (to.queue.len(), to.context.label.clone());
        remarking(line, to, |to| {
            for hit in found.hits {
                let lead = &line.text[hit.lead..hit.start];
                let has_name = lead.contains(char::is_alphabetic);
                let label = match () {
                    () if has_name => lead,
                    () if hit.lead > 0 || above.is_empty() => &self.key,
                    () => &above,
                };
                let is_listed = to.leftovers.list().is_some() && !has_name;
                let is_evident = hit.is_evident || has_puzzle && !has_name || is_listed;
                let is_bare = self.key.is_empty() && !has_name;
                to.offer(hit.result, Setting { label, is_bare, is_evident, lines: lines.max(1) });
            }
        });
        if to.queue.len() == finds && self.key.is_empty() {
            to.pass_words(line);
        }
        self.offset = offset;
        lines
    }

    /// A line in which no finder saw a puzzle of the usual sizes.
    fn take_text(&self, lines: &[Line], look: Look, to: &mut Harvest) -> usize {
        let (line, context) = (&lines[0], &to.context);
        let short = || finders::short_line(line, context).map(|entry| Attempt::of(entry, 1));
        let attempt =
            (look == Look::Close).then(|| short().or_else(|| finders::lost_blanks(lines)));
        if let Some(attempt) = attempt.flatten() {
            return self.take_block(lines, attempt, to);
        } else if line.kind() == LineKind::Blank {
            if let Some(entry) = finders::spaced(line, 0..line.text.len(), context) {
                to.leftovers.hold(Ok(entry), 0);
            }
            to.leftovers.pass_idle(line);
        } else if let Some(error) = to.leftovers.bad_row(lines, context) {
            to.push(Err(error), Role::Puzzle);
        } else {
            to.pass_text(line);
        }
        1
    }
}

/// Runs `take` under the caveat of its own line, which holds for no other.
fn remarking(line: &Line, to: &mut Harvest, take: impl FnOnce(&mut Harvest)) {
    let Some(own) = Caveat::in_line(line) else { return take(to) };
    let outer = to.caveat.clone();
    to.doubt(Some(own));
    take(to);
    to.caveat = outer;
}

/// The length of a paragraph headed "Layer 1", which shows one digit's variables and is no puzzle.
fn layers(lines: &[Line]) -> Option<usize> {
    let symbol = lines[0].text.strip_prefix("Layer ")?.split(' ').next()?;
    let count = || lines.iter().take(26).take_while(|line| !line.text.is_empty()).count();
    (symbol.len() <= 2).then(count)
}

/// The block that starts here, unless the first line makes better sense alone.
fn block(lines: &[Line], found: &Hits, look: Look, context: &Context) -> Option<Attempt> {
    let attempt = match look {
        Look::Close => finders::block(lines, context)?,
        _ => clues::find(lines, context)?,
    };
    let is_short_puzzle = |at: &usize| {
        finders::short_line(&lines[*at], context).is_some()
            || inline::find(&lines[*at..=*at], 0, context).hits.iter().any(inline::Hit::is_short)
    };
    let count = attempt.lines.min(30);
    let is_list = || (0..count).filter(is_short_puzzle).count() * 3 >= count * 2;
    let stands = match &attempt.result {
        // One puzzle from one line would leave out the other words of that line.
        Ok(_)
            if attempt.lines == 1 && found.hits.iter().filter(|hit| hit.is_short()).count() > 1 =>
        {
            false
        }
        Ok(entry) => entry.grid.clashes().is_empty() && entry.form != clues::FORM || !is_list(),
        Err(_) if found.hits.iter().any(|hit| hit.result.is_err()) => false,
        Err(_) => !is_list(),
    };
    stands.then_some(attempt)
}
