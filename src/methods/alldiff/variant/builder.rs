//! The propagator for each constraint.

use super::{cage::Cage, propagator::Propagator, sum::Sum};
use crate::{
    model::{Constraint, Peers, pair_table, runs, sandwiches, sets_adding_to},
    puzzle::Shape,
};

/// A cage or a sandwich with more ways than this is left to bounds on its sum.
const MOST_WAYS: usize = 600;

pub struct Builder<'a> {
    pub shape: Shape,
    pub peers: &'a Peers,
    pub houses: &'a [Vec<usize>],
}

impl Builder<'_> {
    pub fn propagators(&self, constraint: &Constraint) -> Vec<Propagator> {
        let n = self.shape.size();
        vec![match constraint {
            Constraint::Digits { cell, mask } => Propagator::Digits(*cell, *mask),
            Constraint::Distinct(cells) if cells.len() < n => Propagator::Distinct(cells.clone()),
            // Peers and houses hold these.
            Constraint::Distinct(_) | Constraint::Differ(_) => return Vec::new(),
            Constraint::Less(cells) => Propagator::Pair(*cells, pair_table(n, |a, b| a < b)),
            Constraint::Pair { cells, allowed } => {
                let twin = u32::from(self.peers.sees(cells[0], cells[1]));
                let allowed = allowed.iter().enumerate().map(|(item, mask)| mask & !(twin << item));
                Propagator::Pair(*cells, allowed.collect())
            }
            Constraint::Cage { cells, sum } => {
                self.sum(&cells.iter().map(|&cell| (cell, 1)).collect::<Vec<_>>(), *sum as i32)
            }
            Constraint::Run(cells) if cells.len() > n => Propagator::Distinct(cells.clone()),
            Constraint::Run(cells) => self.cage(cells.clone(), runs(cells.len(), n)),
            Constraint::Sum { terms, total } => self.sum(terms, *total),
            Constraint::Sandwich { cells, sum } => match sandwiches(*sum, n, MOST_WAYS) {
                Some(ways) => Propagator::Ways(cells.clone(), ways),
                None => Propagator::long_sandwich(cells, *sum, self.peers),
            },
            Constraint::Between(cells) => Propagator::Between(*cells),
        }]
    }

    /// A plain sum of cells that all differ is a cage.
    pub fn sum(&self, terms: &[(usize, i32)], total: i32) -> Propagator {
        let (n, cells): (_, Vec<_>) =
            (self.shape.size(), terms.iter().map(|term| term.0).collect());
        let differs = |&a: &usize| cells.iter().all(|&b| a == b || self.peers.sees(a, b));
        let is_cage =
            cells.len() <= n && terms.iter().all(|t| t.1 == 1) && cells.iter().all(differs);
        let sets = u32::try_from(total).ok().filter(|_| is_cage);
        match sets.and_then(|sum| sets_adding_to(sum, cells.len(), [1, n as u32], MOST_WAYS)) {
            Some(sets) => self.cage(cells, sets),
            None => Propagator::Sum(Sum::new(terms, total, self.peers)),
        }
    }

    fn cage(&self, cells: Vec<usize>, sets: Vec<u32>) -> Propagator {
        let house = self.houses.iter().find(|house| cells.iter().all(|cell| house.contains(cell)));
        let rest = house.map_or_else(Vec::new, |house| without(house, &cells));
        Propagator::Cage(Cage { cells, sets, rest })
    }

    pub fn leftovers(&self) -> Vec<Propagator> {
        let mut found = Vec::new();
        // Rows and columns share only single cells.
        for (place, first) in self.houses.iter().enumerate().skip(2 * self.shape.size()) {
            for second in &self.houses[..place] {
                if (2..first.len()).contains(&first.iter().filter(|c| second.contains(c)).count()) {
                    found.push(Propagator::Leftovers([
                        without(first, second),
                        without(second, first),
                    ]));
                }
            }
        }
        found
    }
}

fn without(cells: &[usize], others: &[usize]) -> Vec<usize> {
    cells.iter().copied().filter(|cell| !others.contains(cell)).collect()
}
