//! Cages over a full grid, shaped as in a newspaper: mostly two or three cells, and seldom one.

use super::{Symmetry, dice::Dice, partition::Partition};
use crate::puzzle::{Grid, Kind, Rule, Rules};

/// A lone cell first tries to join a cage of at most one of these sizes.
const SIZES: [usize; 6] = [2, 2, 3, 3, 4, 4];
/// No cage is larger.
const LARGEST: usize = 5;
/// How often cells are cut afresh because some were left alone.
const TRIES: usize = 30;

/// Connected cages with no repeat. The symmetry takes each to a cage.
#[derive(Clone)]
pub struct Cages<'a> {
    solution: &'a Grid,
    symmetry: Symmetry,
    layout: Partition,
}

impl<'a> Cages<'a> {
    pub fn new(solution: &'a Grid, symmetry: Symmetry, dice: &mut Dice) -> Self {
        let shape = solution.shape();
        let layout = Partition { shape, part_of: (0..shape.cells()).collect() };
        Self { solution, symmetry, layout }.gathered(&SIZES, dice)
    }

    pub fn rules(&self) -> Rules {
        let cage = |cells: Vec<usize>| {
            let sum = cells.iter().map(|&cell| u32::from(self.solution.cells()[cell])).sum();
            Rule::new(Kind::Killer, cells, Some(sum))
        };
        Rules::new(self.layout.shape, self.layout.parts().into_iter().map(cage))
            .expect("a cage has no repeat")
    }

    /// The same but for the cages at and beside `cell`, which are cut afresh. Small cages say more.
    pub fn recut(&self, cell: usize, are_small: bool, dice: &mut Dice) -> Self {
        let (mut open, shape) = (self.clone(), self.layout.shape);
        let near = self.layout.neighbours(cell).chain([cell]).flat_map(|at| self.layout.part(at));
        // A cage has the number of one of its cells, so a cell's own number is free.
        near.flat_map(|at| self.symmetry.orbit(shape, at))
            .for_each(|at| open.layout.part_of[at] = at);
        open.gathered(if are_small { &[2] } else { &SIZES }, dice)
    }

    /// Each pair of neighbours in different cages.
    pub fn walls(&self) -> Vec<[usize; 2]> {
        let layout = &self.layout;
        let pairs =
            (0..layout.shape.cells()).flat_map(|a| layout.neighbours(a).map(move |b| [a, b]));
        pairs.filter(|&[a, b]| a < b && layout.part_of[a] != layout.part_of[b]).collect()
    }

    /// The same with a wall gone, if there is one and that leaves good cages.
    pub fn merged(&self, wall: [usize; 2]) -> Option<Self> {
        let [a, b] = wall.map(|cell| self.layout.part_of[cell]);
        self.joined(wall, LARGEST).filter(|_| a != b)
    }

    fn joined(&self, [mut a, mut b]: [usize; 2], largest: usize) -> Option<Self> {
        let (mut joined, shape, first) = (self.clone(), self.layout.shape, a);
        // Four turns bring every symmetry round.
        for _ in 0..4 {
            let (kept, gone) = (joined.layout.part_of[a], joined.layout.part(b));
            gone.into_iter().for_each(|cell| joined.layout.part_of[cell] = kept);
            (a, b) = (self.symmetry.image(shape, a), self.symmetry.image(shape, b));
        }
        let is_good = |cell| {
            let cage = joined.layout.part(cell);
            let digits = cage.iter().fold(0u32, |all, &at| all | 1 << self.solution.cells()[at]);
            cage.len() <= largest.min(shape.size() - 1)
                && digits.count_ones() as usize == cage.len()
        };
        self.symmetry.orbit(shape, first).all(is_good).then_some(joined)
    }

    fn lone_cells(&self) -> Vec<usize> {
        self.layout.parts().into_iter().filter(|cage| cage.len() == 1).flatten().collect()
    }

    /// With each lone cell joined to a neighbour, as far as that can be done.
    fn gathered(&self, sizes: &[usize], dice: &mut Dice) -> Self {
        let mut best = self.gathered_once(sizes, dice);
        for _ in 1..TRIES {
            if best.lone_cells().is_empty() {
                break;
            }
            best = std::cmp::min_by_key(best, self.gathered_once(sizes, dice), |cages| {
                cages.lone_cells().len()
            });
        }
        best
    }

    fn gathered_once(&self, sizes: &[usize], dice: &mut Dice) -> Self {
        let mut cages = self.clone();
        for cell in dice.shuffled(self.lone_cells()) {
            if cages.layout.part(cell).len() == 1 {
                let (beside, wanted) =
                    (dice.shuffled(self.layout.neighbours(cell)), sizes[dice.below(sizes.len())]);
                let join =
                    |largest| beside.iter().find_map(|&other| cages.joined([cell, other], largest));
                cages = (wanted..=LARGEST).find_map(join).unwrap_or(cages);
            }
        }
        cages
    }
}
