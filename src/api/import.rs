//! Reading what the user brings to the page.

use super::{Job, Module, Port};
use crate::formats::{Entry, ReadError, ReadOptions, read};
use serde::{Deserialize, Serialize};

/// With this many faults and no puzzle yet, the file is no list of puzzles.
const HOPELESS: usize = 10_000;

/// Reads one page of the job's file, so that the length of a list costs no memory.
#[derive(Serialize, Deserialize)]
pub struct Browse {
    /// The index of a puzzle that the page must hold. Faulty rows are not counted.
    pub at: usize,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Page {
    first: usize,
    entries: Vec<Entry>,
    has_more: bool,
    /// The first fault of the file, if it lies before the end of this page.
    pub fault: Option<ReadError>,
}

impl Page {
    const LENGTH: usize = 50;

    pub fn of_one(entry: Entry) -> Self {
        Self { entries: vec![entry], ..Self::default() }
    }

    pub fn get(&self, index: usize) -> Option<&Entry> {
        self.entries.get(index.checked_sub(self.first)?)
    }

    /// Whether the file has another puzzle after this one.
    pub fn goes_past(&self, index: usize) -> bool {
        self.has_more || self.get(index + 1).is_some()
    }
}

impl Job for Browse {
    const NAME: &'static str = "browse";
    const MODULE: Module = Module::Reader;
    type Reply = Page;

    fn run(self, port: Port<'_, Page>) {
        let mut page = Page { first: self.at - self.at % Page::LENGTH, ..Page::default() };
        let mut puzzles = 0;
        for (items, item) in read(port.file, &ReadOptions::default()).enumerate() {
            match item {
                Ok(_) if page.entries.len() == Page::LENGTH => page.has_more = true,
                Ok(entry) => {
                    page.entries.extend((puzzles >= page.first).then_some(entry));
                    puzzles += 1;
                }
                Err(fault) => page.fault = page.fault.or(Some(fault)),
            }
            if page.has_more || puzzles == 0 && items >= HOPELESS {
                break;
            }
        }
        (port.send)(page);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{api::job::replies, testing::EASY};

    #[test]
    fn pages_count_puzzles_and_pass_over_a_bad_row() {
        let rows = |count| format!("{EASY}\n").repeat(count);
        let text = rows(3) + &EASY[..80] + "\n" + &rows(97);
        let page = |at| replies(Browse { at }, &text).remove(0);
        let place = |at| page(at).get(at).map(|entry| (entry.line, page(at).goes_past(at)));
        let expected = [Some((3, true)), Some((51, true)), Some((52, true)), Some((101, false))];
        assert_eq!([2, 49, 50, 99].map(place), expected);
        assert_eq!((place(100), page(0).fault.unwrap().line()), (None, Some(4)));
    }
}
