//! A step as a person gets it, with its name and its sentence.

use super::{
    board::ProofBoard,
    find::Move,
    format::WrittenStep,
    grade::Level,
    sum::Sum,
    table::RowTable,
    words::{Pattern, Words},
};
use crate::puzzle::Candidate;
use serde::{Deserialize, Serialize};

/// One step, ready to show. It is a case if it assumes something, and otherwise a sum.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ProofStep {
    pub name: String,
    pub sentence: String,
    pub level: Level,
    pub sum: Sum,
    pub removes: Vec<usize>,
    /// The variable that a single shows to be true.
    pub places: Option<usize>,
    pub assume: Option<usize>,
    pub steps: Vec<ProofStep>,
}

impl ProofStep {
    /// A move on the board that it is made on.
    pub(super) fn new(step: &Move, board: &ProofBoard, words: &Words) -> Self {
        match step {
            Move::Sum { sum, removes } => Self::of_sum(sum, removes, board, words),
            Move::Case { assume, moves } => Self::of_case(*assume, moves, board, words),
        }
    }

    fn of_sum(sum: &Sum, removes: &[usize], board: &ProofBoard, words: &Words) -> Self {
        let pattern = Pattern::of(sum, board);
        Self {
            name: pattern.name(sum, board),
            sentence: words.sentence(pattern, sum, removes, board),
            level: pattern.level(),
            sum: sum.clone(),
            removes: removes.to_vec(),
            places: sum.lone_truth(board).and_then(|truth| board.live_in(truth).next()),
            assume: None,
            steps: Vec::new(),
        }
    }

    fn of_case(assume: usize, moves: &[Move], board: &ProofBoard, words: &Words) -> Self {
        let mut inside = board.assuming(assume);
        let tell = |step: &Move| {
            let shown = Self::new(step, &inside, words);
            step.apply(&mut inside);
            shown
        };
        let steps: Vec<Self> = moves.iter().map(tell).collect();
        let nests = steps.iter().any(|step| step.assume.is_some());
        Self {
            name: "case".to_owned(),
            sentence: words.case(assume, steps.len(), steps.last().map(|last| &last.sum)),
            level: if nests { Level::NestedCases } else { Level::Cases },
            sum: Sum::default(),
            removes: vec![assume],
            places: None,
            assume: Some(assume),
            steps,
        }
    }

    /// The step in the proof format.
    pub(super) fn written(&self, table: &RowTable) -> WrittenStep {
        let shape = table.shape();
        let candidate = |&variable: &usize| Candidate::of_variable(shape, variable).to_string();
        let named = |&(rule, weight): &(usize, i64)| (table.row(rule).name.clone(), weight);
        let mut step = WrittenStep { name: self.name.clone(), ..WrittenStep::default() };
        if let Some(assume) = &self.assume {
            step.assume = Some(candidate(assume));
            step.steps = Some(self.steps.iter().map(|inner| inner.written(table)).collect());
        } else {
            step.fill = self.sum.is_filled();
            step.weights = Some(self.sum.weights().iter().map(named).collect());
            step.removes = Some(self.removes.iter().map(candidate).collect());
        }
        step
    }
}
