//! One run of the methods over a set. Its rows go into blobs as they come, so the page's memory
//! does not grow with the set.

use super::order::InOrder;
use crate::{
    api::score::{Score, Scored},
    app::{
        browser::{cores, text_blob},
        import::Source,
        worker::{Live, Message, Shared, Task},
    },
    methods::Status,
    score::{Case, Contest, Tally, csv_header, csv_row},
};
use js_sys::Array;
use std::collections::BTreeMap;
use web_sys::Blob;

/// How many of each method's failures are listed. The CSV has them all.
const MOST_FAILURES: usize = 200;

#[derive(Default)]
pub struct Comparison {
    pub source: Option<Shared<Source>>,
    pub contest: Contest,
    /// One for each entrant, as are the failures.
    pub tallies: Vec<Tally>,
    pub failures: Vec<Vec<(Case, Status)>>,
    pub is_cancelled: bool,
    /// Why a worker died.
    pub failure: Option<String>,
    order: InOrder,
    parts: Vec<Blob>,
    tasks: BTreeMap<usize, Task>,
}

impl Comparison {
    pub fn start(live: &Live<Self>, source: Shared<Source>, contest: Contest) {
        let workers = cores();
        let spawn = |worker| {
            let job = Score { contest: contest.clone(), worker, workers };
            let receive = live.listener(move |run, message| run.receive(worker, message));
            (worker, Task::spawn(&job, Some(&source.blob()), receive))
        };
        let methods = || contest.entrants.iter().map(|entrant| entrant.method);
        let mut run = Self {
            tallies: methods().map(Tally::new).collect(),
            failures: vec![Vec::new(); contest.entrants.len()],
            order: InOrder::new(workers),
            tasks: (0..workers).map(spawn).collect(),
            ..Self::default()
        };
        run.write(&csv_header(methods()));
        live.change(|old| *old = Self { source: Some(source), contest, ..run });
    }

    fn receive(&mut self, worker: usize, message: Message<Vec<Scored>>) {
        match message {
            Message::Reply(rows) => {
                rows.iter().for_each(|row| self.count(row));
                let lines = rows.iter().map(|(case, trials)| csv_row(case, trials));
                let ready = self.order.add(worker, lines);
                self.write(&ready);
            }
            Message::Done => drop(self.tasks.remove(&worker)),
            Message::Failed(cause) => {
                self.failure = Some(format!("A solver stopped ({cause}), so the run ended."));
                self.cancel();
            }
        }
    }

    fn count(&mut self, (case, trials): &Scored) {
        for (index, trial) in trials.iter().enumerate() {
            self.tallies[index].add(case, trial);
            let failures = &mut self.failures[index];
            let place = failures.partition_point(|(other, _)| other.line <= case.line);
            if trial.status != Status::Solved && place < MOST_FAILURES {
                failures.insert(place, (case.clone(), trial.status));
                failures.truncate(MOST_FAILURES);
            }
        }
    }

    fn write(&mut self, text: &str) {
        self.parts.extend((!text.is_empty()).then(|| text_blob(text, "text/csv")));
    }

    /// Keeps the results so far.
    pub fn cancel(&mut self) {
        self.tasks.clear();
        self.is_cancelled = true;
        let rest = self.order.finish();
        self.write(&rest);
    }

    pub fn is_running(&self) -> bool {
        !self.tasks.is_empty()
    }

    pub fn done(&self) -> usize {
        self.tallies.first().map_or(0, |tally| tally.share.total as usize)
    }

    pub fn csv(&self) -> Blob {
        Blob::new_with_blob_sequence(&self.parts.iter().collect::<Array>()).expect("blobs join")
    }
}
