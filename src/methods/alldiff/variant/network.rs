//! The propagators of one puzzle, and which of its cells have been hard.

use super::{
    cage::Cage,
    domains::{Agenda, Domains, Narrowed, is_single},
    implied::implied_sums,
    propagator::Propagator,
    sum::Sum,
};
use crate::{
    model::{Constraint, Peers, constraints, houses, pair_table, runs, sandwiches, sets_adding_to},
    puzzle::{Kind, Rules, Shape},
};
use std::cell::{Cell, RefCell};

/// A cage or a sandwich with more ways than this is left to bounds on its sum.
const MOST_WAYS: usize = 600;

pub struct Network {
    all_digits: u32,
    peers: Peers,
    propagators: Vec<Propagator>,
    cells_of: Vec<Vec<usize>>,
    readers: Vec<u64>,
    agenda: RefCell<Agenda>,
    /// For each cell, its share in recent contradictions.
    blame: RefCell<Vec<f32>>,
    /// What the next contradiction adds. It grows, so that old ones fade.
    next_blame: Cell<f32>,
    patience: Cell<u32>,
}

impl Network {
    /// The network of the rules at the places that `keep` accepts.
    pub fn new(shape: Shape, rules: &Rules, keep: impl Fn(usize) -> bool) -> Self {
        let mut constraints = constraints(shape, rules);
        constraints.retain(|(rule, _)| keep(*rule));
        let (n, mut houses) = (shape.size(), houses(shape, rules));
        let peers = Peers::new(shape, &houses, &constraints);
        for are_regions in [true, false] {
            let own =
                constraints.iter().filter(|c| (rules[c.0].kind == Kind::Region) == are_regions);
            houses.extend(
                own.map(|c| c.1.distinct_cells().to_vec()).filter(|cells| cells.len() == n),
            );
        }
        let builder = Builder { shape, peers: &peers, houses: &houses };
        let mut propagators: Vec<_> = houses.iter().cloned().map(Propagator::House).collect();
        propagators.extend(constraints.iter().flat_map(|(_, c)| builder.propagators(c)));
        let sums = implied_sums(shape, &houses.chunks(n).collect::<Vec<_>>(), &constraints);
        propagators.extend(sums.iter().map(|(terms, total)| builder.sum(terms, *total)));
        let mut blame = vec![1.0; shape.cells()];
        for cells in propagators[houses.len()..].iter().map(Propagator::cells) {
            cells.iter().for_each(|&cell| blame[cell] += 1.0 / cells.len() as f32);
        }
        propagators.extend(builder.leftovers());

        let (words, cells_of) =
            (propagators.len().div_ceil(64), propagators.iter().map(Propagator::cells));
        let cells_of: Vec<_> = cells_of.collect();
        let mut readers = vec![0; words * shape.cells()];
        for (index, cells) in cells_of.iter().enumerate() {
            cells.iter().for_each(|cell| readers[cell * words + index / 64] |= 1 << (index % 64));
        }
        Self {
            all_digits: shape.all_digits(),
            agenda: RefCell::new(Agenda { due: vec![0; words], singles: Vec::new() }),
            blame: RefCell::new(blame),
            next_blame: Cell::new(1.0),
            patience: Cell::new(1000),
            peers,
            propagators,
            cells_of,
            readers,
        }
    }

    pub fn patience(&self) -> u32 {
        self.patience.get()
    }

    /// Lets the next search go on for longer.
    pub fn persist(&self) {
        self.patience.set(self.patience.get().saturating_mul(4));
    }

    /// Narrows the masks until nothing follows from the `changed` cells, or from any if it is `None`.
    pub(super) fn propagate(&self, masks: &mut [u32], changed: Option<&[usize]>) -> Narrowed {
        let agenda = &mut *self.agenda.borrow_mut();
        agenda.due.fill(0);
        agenda.singles.clear();
        let Self { all_digits, ref peers, ref readers, .. } = *self;
        let mut domains = Domains { masks, all_digits, peers, readers, agenda };
        if let Some(cells) = changed {
            cells.iter().try_for_each(|&cell| domains.note(cell))?;
            self.settle(&mut domains).inspect_err(|_| self.blame(cells))
        } else {
            (0..self.propagators.len())
                .for_each(|at| domains.agenda.due[at / 64] |= 1 << (at % 64));
            (0..domains.masks.len()).try_for_each(|cell| domains.note(cell))?;
            self.settle(&mut domains)
        }
    }

    /// Sweeps over the propagators that are due, and follows singles before each.
    fn settle(&self, domains: &mut Domains) -> Narrowed {
        self.follow_singles(domains)?;
        while domains.agenda.due.iter().any(|&word| word != 0) {
            for word in 0..domains.agenda.due.len() {
                let mut ahead = !0u64;
                while domains.agenda.due[word] & ahead != 0 {
                    let bit = (domains.agenda.due[word] & ahead).trailing_zeros();
                    domains.agenda.due[word] &= !(1 << bit);
                    ahead = !1 << bit;
                    let index = 64 * word + bit as usize;
                    let narrowed = self.propagators[index].narrow(domains);
                    let narrowed = narrowed.and_then(|()| self.follow_singles(domains));
                    narrowed.inspect_err(|_| self.blame(&self.cells_of[index]))?;
                }
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn follow_singles(&self, domains: &mut Domains) -> Narrowed {
        while let Some(cell) = domains.agenda.singles.pop() {
            domains.claim(&[cell], domains.masks[cell])?;
        }
        Ok(())
    }

    fn blame(&self, cells: &[usize]) {
        let (mut blame, next) = (self.blame.borrow_mut(), self.next_blame.get());
        cells.iter().for_each(|&cell| blame[cell] += next / cells.len() as f32);
        self.next_blame.set(next * 1.0001);
        if next > 1e20 {
            blame.iter_mut().for_each(|blame| *blame /= next);
            self.next_blame.set(1.0);
        }
    }

    /// The open cell with the most blame for each of its digits.
    pub(super) fn hardest_cell(&self, masks: &[u32]) -> Option<usize> {
        let blame = self.blame.borrow();
        let open =
            masks.iter().zip(blame.iter()).enumerate().filter(|(_, (mask, _))| !is_single(**mask));
        let scores = open.map(|(cell, (mask, blame))| (cell, blame / mask.count_ones() as f32));
        scores.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|best| best.0)
    }
}

struct Builder<'a> {
    shape: Shape,
    peers: &'a Peers,
    houses: &'a [Vec<usize>],
}

impl Builder<'_> {
    fn propagators(&self, constraint: &Constraint) -> Vec<Propagator> {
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
    fn sum(&self, terms: &[(usize, i32)], total: i32) -> Propagator {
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

    fn leftovers(&self) -> Vec<Propagator> {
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
