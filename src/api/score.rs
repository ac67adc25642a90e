//! Looking over a file of puzzles, and scoring methods on it, in workers.

use super::{Job, Module, Port};
use crate::{
    formats::{self, Entry, ReadOptions},
    score::{Case, Contest, Trial},
};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeSet, time::Duration};
use web_time::Instant;

/// How often a job sends what it has.
const BEAT: Duration = Duration::from_millis(100);
/// The page takes in this many rows in a few milliseconds.
const MOST_ROWS: usize = 250;

/// Reads the job's file and says what is in it. Each reply replaces the one before.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Survey;

/// What a file holds.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Contents {
    pub puzzles: usize,
    /// The puzzles that come with a solution.
    pub listed: usize,
    pub sizes: BTreeSet<usize>,
    pub unreadable: Remarks,
    pub wrongly_listed: Remarks,
    pub guessed: Remarks,
}

/// How many rows have some fault, and the first few in words.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remarks {
    pub count: usize,
    pub first: Vec<String>,
}

impl Remarks {
    const KEPT: usize = 50;

    fn add(&mut self, remark: Option<String>) {
        self.count += usize::from(remark.is_some());
        self.first.extend(remark.filter(|_| self.count <= Self::KEPT));
    }
}

impl Contents {
    fn add(&mut self, entry: Entry) {
        let line = entry.line;
        let placed = |remark| format!("line {line}: {remark}");
        let warning = entry.warnings.first().map(|text| text.trim_end_matches('.').to_owned());
        self.guessed.add(entry.doubt().or(warning).map(placed));
        let case = Case::from(entry);
        self.wrongly_listed.add(case.listed_fault().map(placed));
        self.puzzles += 1;
        self.listed += usize::from(case.listed.is_some());
        self.sizes.insert(case.puzzle.shape().size());
    }
}

impl Job for Survey {
    const NAME: &'static str = "survey";
    const MODULE: Module = Module::Reader;
    type Reply = Contents;

    fn run(self, port: Port<'_, Contents>) {
        let (mut contents, mut sent) = (Contents::default(), Instant::now());
        for item in formats::read(port.file, &ReadOptions::default()) {
            match item {
                Ok(entry) => contents.add(entry),
                Err(error) => contents.unreadable.add(Some(error.to_string())),
            }
            if sent.elapsed() >= BEAT {
                (port.send)(contents.clone());
                sent = Instant::now();
            }
        }
        (port.send)(contents);
    }
}

/// Scores one worker's share of the job's file: every `workers`-th puzzle, from number `worker`.
/// Each worker reads the whole file, so that no puzzle has to pass through the page on its way in.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Score {
    pub contest: Contest,
    pub worker: usize,
    pub workers: usize,
}

/// A puzzle, and how each method did on it.
pub type Scored = (Case, Vec<Trial>);

impl Job for Score {
    const NAME: &'static str = "score";
    const MODULE: Module = Module::Toolbox;
    type Reply = Vec<Scored>;

    fn run(self, port: Port<'_, Vec<Scored>>) {
        let cases = formats::read(port.file, &ReadOptions::default()).flatten().map(Case::from);
        let (mut rows, mut sent) = (Vec::new(), None::<Instant>);
        for case in cases.skip(self.worker).step_by(self.workers) {
            let trials = self.contest.run(&case);
            rows.push((case, trials));
            if rows.len() >= MOST_ROWS || sent.is_none_or(|sent| sent.elapsed() >= BEAT) {
                (port.send)(std::mem::take(&mut rows));
                sent = Some(Instant::now());
            }
        }
        (port.send)(rows);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::job::replies,
        methods::{Method, Options},
    };

    #[test]
    fn a_survey_counts_all_wrong_solutions_and_keeps_the_first() {
        let text = "..4.1......3.1..,1234341221434321\n".repeat(60);
        let contents = replies(Survey, &text).pop().unwrap();
        assert_eq!((contents.puzzles, contents.listed, contents.sizes), (60, 60, [4].into()));
        let Remarks { count, first } = contents.wrongly_listed;
        assert_eq!((count, first.len()), (60, Remarks::KEPT));
        assert_eq!(first[1], "line 2: the listed solution changes the clue in row 1, column 3");
    }

    #[test]
    fn workers_share_a_file_with_no_puzzle_lost_or_repeated() {
        let text = "..4.1......3.1..\n".repeat(1000);
        let entrants = vec![Options::of(Method::Alldiff)];
        let contest = Contest { entrants, ..Contest::default() };
        let share = |worker| replies(Score { contest: contest.clone(), worker, workers: 3 }, &text);
        let batches = Vec::from_iter((0..3).flat_map(share));
        assert!(batches.iter().all(|rows| rows.len() <= MOST_ROWS));
        let mut lines = Vec::from_iter(batches.iter().flatten().map(|(case, _)| case.line));
        lines.sort_unstable();
        assert_eq!(lines, Vec::from_iter(1..=1000));
    }
}
