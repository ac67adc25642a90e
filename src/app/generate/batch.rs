//! A set of puzzles in the making, shared out over the workers.

use crate::{
    api::generate::{Generate, GenerateReport, Generated},
    app::{
        browser::cores,
        worker::{Live, Message, Shared, Task},
    },
    generate::{FRESH_SEEDS, GeneratedPuzzle, Progress, Recipe, nth_seed},
    score::csv_listing,
};
use serde::{Deserialize, Serialize};
use std::{cell::RefCell, collections::BTreeMap};

/// What the user asks for.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub recipe: Recipe,
    pub count: u32,
    /// Without one, a new seed is picked.
    pub seed: Option<u64>,
}

#[derive(Default)]
pub struct Batch {
    /// How many batches came before.
    pub number: u32,
    pub recipe: Recipe,
    pub wanted: usize,
    /// By their place in the set.
    pub made: BTreeMap<u32, Shared<GeneratedPuzzle>>,
    /// How the first puzzle got its clues or cages.
    pub clues: Vec<Shared<Progress>>,
    /// The search's best for the first puzzle.
    pub best: Option<Shared<GeneratedPuzzle>>,
    /// Why a worker died.
    pub failure: Option<String>,
    tasks: BTreeMap<usize, Task>,
    /// Picks the clues of a saved puzzle again, to show its making.
    retracing: Option<Task>,
}

impl Batch {
    pub fn start(live: &Live<Self>, Order { recipe, count, seed }: Order) {
        let seed = seed.unwrap_or_else(|| (js_sys::Math::random() * FRESH_SEEDS as f64) as u64);
        // The first puzzle has a worker to itself, which also sends each clue.
        let rest = (1..=cores() as u32).map(|from| (from..count).step_by(cores()).collect());
        let shares = [vec![0]].into_iter().chain(rest).filter(|share| !share.is_empty());
        let spawn = |(worker, share): (usize, Vec<u32>)| {
            let seeds = share.iter().map(|&index| nth_seed(seed, index)).collect();
            let places = RefCell::new(share.into_iter());
            let receive = live.listener(move |batch, message| {
                batch.receive(worker, &mut *places.borrow_mut(), message);
            });
            let job = Generate { recipe, seeds, each_clue: worker == 0 };
            (worker, Task::spawn(&job, None, receive))
        };
        live.change(|batch| {
            let (number, wanted) = (batch.number + 1, count as usize);
            let tasks = shares.enumerate().map(spawn).collect();
            *batch = Self { number, recipe, wanted, tasks, ..Self::default() };
        });
    }

    /// Brings back puzzles that were made before.
    pub fn restore(live: &Live<Self>, recipe: Recipe, set: Vec<GeneratedPuzzle>) {
        let seeds = set.iter().take(1).map(|first| first.seed).collect();
        let receive = live.listener(|batch, message| match message {
            Message::Reply(Generated::Step(
                clue @ (Progress::Clue { .. } | Progress::Cages { .. }),
            )) => {
                batch.clues.push(Shared::new(clue));
            }
            _ => batch.retracing = None,
        });
        let retracing =
            Some(Task::spawn(&Generate { recipe, seeds, each_clue: true }, None, receive));
        let (wanted, made) = (set.len(), (0..).zip(set.into_iter().map(Shared::new)).collect());
        live.change(|batch| *batch = Self { recipe, wanted, made, retracing, ..Self::default() });
    }

    fn receive(
        &mut self,
        worker: usize,
        places: &mut impl Iterator<Item = u32>,
        message: Message<Generated>,
    ) {
        match message {
            Message::Reply(Generated::Puzzle(made)) => {
                self.made.extend(places.next().map(|place| (place, Shared::new(made))));
            }
            Message::Reply(Generated::Step(_)) if worker > 0 => {}
            Message::Reply(Generated::Step(Progress::Best(best))) => {
                self.best = Some(Shared::new(best));
            }
            Message::Reply(Generated::Step(clue)) => self.clues.push(Shared::new(clue)),
            Message::Done => drop(self.tasks.remove(&worker)),
            Message::Failed(cause) => {
                self.failure = Some(format!("The generator stopped: {cause}."));
                self.cancel();
            }
        }
    }

    /// Keeps what is made, and the closest that the search has come.
    pub fn cancel(&mut self) {
        self.tasks.clear();
        if let Some(best) = self.best.take() {
            self.made.entry(0).or_insert(best);
        }
    }

    pub fn is_running(&self) -> bool {
        !self.tasks.is_empty()
    }

    /// One object a line, as the command line prints them. Unlike a CSV, it holds the rules.
    pub fn json(&self) -> String {
        let line =
            |made: &Shared<GeneratedPuzzle>| serde_json::to_string(&GenerateReport::new(made));
        self.made.values().map(|made| line(made).expect("every key is a string") + "\n").collect()
    }

    pub fn csv(&self) -> String {
        csv_listing(self.made.values().map(|made| (&made.puzzle, &made.solution)))
    }
}
