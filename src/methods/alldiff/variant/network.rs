//! The propagators of one puzzle, and which of its cells have been hard.

use super::{
    builder::Builder,
    domains::{Agenda, Domains, Narrowed, is_single},
    implied::implied_sums,
    propagator::Propagator,
};
use crate::{
    model::{Peers, constraints, houses},
    puzzle::{Kind, Rules, Shape},
};
use std::cell::{Cell, RefCell};

/// Each contradiction counts for this much more than the one before.
const GROWTH: f32 = 1.0005;
/// The dead ends of the first search, and how many times more each later one may have. Starting
/// again undoes the first guesses, made before anything was known, but it also loses their work.
const FIRST_PATIENCE: u32 = 1000;
const PERSISTENCE: u32 = 32;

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
            patience: Cell::new(FIRST_PATIENCE),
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
        self.patience.set(self.patience.get().saturating_mul(PERSISTENCE));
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
        self.next_blame.set(next * GROWTH);
        if next > 1e20 {
            blame.iter_mut().for_each(|blame| *blame /= next);
            self.next_blame.set(1.0);
        }
    }

    /// The open cell with the most blame for the square of its number of digits.
    pub(super) fn hardest_cell(&self, masks: &[u32]) -> Option<usize> {
        let blame = self.blame.borrow();
        let open =
            masks.iter().zip(blame.iter()).enumerate().filter(|(_, (mask, _))| !is_single(**mask));
        let scores =
            open.map(|(cell, (mask, blame))| (cell, blame / mask.count_ones().pow(2) as f32));
        scores.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|best| best.0)
    }
}
