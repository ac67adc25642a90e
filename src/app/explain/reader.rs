//! Where the reader is in a proof. Nothing here touches the browser.

use super::found::Found;
use crate::proof::ProofStep;
use std::collections::BTreeSet;

/// A step's index, then its index in each case around it. One past the last step is the end.
pub type Path = Vec<usize>;

/// Such as `7.2`.
pub fn number(path: &[usize]) -> String {
    path.iter().map(|index| (index + 1).to_string()).collect::<Vec<_>>().join(".")
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reader {
    pub at: Path,
    /// The cases that are unfolded.
    pub open: BTreeSet<Path>,
    /// A hint says only where to look, until the player asks for its step.
    pub is_nudge: bool,
}

#[derive(Clone, Debug)]
pub enum Turn {
    To(Path),
    /// To this place among [`Reader::stops`].
    Stop(usize),
    Back,
    Forward,
    /// Folds or unfolds a case.
    Fold(Path),
    /// From a nudge to its step.
    Reveal,
}

impl Reader {
    pub fn new(is_nudge: bool) -> Self {
        Self { at: vec![0], open: BTreeSet::new(), is_nudge }
    }

    /// Everywhere that stepping stops, in order.
    pub fn stops(&self, found: &Found) -> Vec<Path> {
        let (mut stops, end) = (Vec::new(), found.steps.len());
        for (index, step) in found.steps.iter().enumerate() {
            self.add_stops(step, vec![index], &mut stops);
        }
        stops.push(vec![end]);
        stops
    }

    fn add_stops(&self, step: &ProofStep, path: Path, stops: &mut Vec<Path>) {
        stops.push(path.clone());
        for (index, inner) in step.steps.iter().enumerate().filter(|_| self.open.contains(&path)) {
            self.add_stops(inner, [&path[..], &[index]].concat(), stops);
        }
    }

    /// The reader's place among `stops`.
    pub fn place(&self, stops: &[Path]) -> usize {
        stops.partition_point(|stop| *stop < self.at).min(stops.len() - 1)
    }

    pub fn turn(&mut self, turn: Turn, found: &Found) {
        let stops = self.stops(found);
        let stop = |place: usize| stops[place.min(stops.len() - 1)].clone();
        self.at = match turn {
            Turn::To(path) => path,
            Turn::Stop(place) => stop(place),
            Turn::Back => stop(self.place(&stops).saturating_sub(1)),
            Turn::Forward => stop(self.place(&stops) + 1),
            Turn::Fold(case) => self.fold(case),
            Turn::Reveal => {
                self.is_nudge = false;
                vec![0]
            }
        };
    }

    /// Unfolding leads to the case's first step, and folding back to the case.
    fn fold(&mut self, case: Path) -> Path {
        if self.open.remove(&case) {
            return case;
        }
        self.open.insert(case.clone());
        [case, vec![0]].concat()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        api::explain::Explained,
        budget::Budget,
        proof::explain,
        puzzle::Symbols,
        testing::{INKALA, grid},
    };

    fn found() -> Found {
        let mut found = Found::default();
        let tell = &mut |step| found.add(Explained::Step(step));
        explain(&grid(INKALA), Symbols::Standard, Budget::default(), tell).unwrap();
        found
    }

    #[test]
    fn stepping_passes_over_a_folded_case_and_through_an_open_one() {
        let (found, mut reader) = (found(), Reader::new(false));
        let case = found.steps.iter().position(|step| step.assume.is_some()).unwrap();
        let mut after = |turn| {
            reader.turn(turn, &found);
            reader.at.clone()
        };
        assert_eq!(after(Turn::Back), [0]);
        assert_eq!(after(Turn::Stop(case)), [case]);
        assert_eq!(after(Turn::Forward), [case + 1]);
        assert_eq!(after(Turn::Fold(vec![case])), [case, 0]);
        assert_eq!(after(Turn::Forward), [case, 1]);
        assert_eq!(after(Turn::Fold(vec![case])), [case]);
        assert_eq!(after(Turn::Stop(usize::MAX)), [found.steps.len()]);
    }
}
