//! A grid cut into parts, which are regions or cages.

use crate::puzzle::Shape;
use std::collections::BTreeSet;

/// The number of each cell's part.
#[derive(Clone)]
pub struct Partition {
    pub shape: Shape,
    pub part_of: Vec<usize>,
}

impl Partition {
    /// The cells that share an edge with this one.
    pub fn neighbours(&self, cell: usize) -> impl Iterator<Item = usize> + use<> {
        let (n, row, column) =
            (self.shape.size(), cell / self.shape.size(), cell % self.shape.size());
        let (up, left) = ((row > 0).then(|| cell - n), (column > 0).then(|| cell - 1));
        let (right, down) =
            ((column + 1 < n).then_some(cell + 1), (row + 1 < n).then_some(cell + n));
        [up, left, right, down].into_iter().flatten()
    }

    /// The cells of the part that holds `cell`, in reading order.
    pub fn part(&self, cell: usize) -> Vec<usize> {
        (0..self.part_of.len()).filter(|&at| self.part_of[at] == self.part_of[cell]).collect()
    }

    /// Every part, in the order of their first cells.
    pub fn parts(&self) -> Vec<Vec<usize>> {
        let mut seen = BTreeSet::new();
        let firsts = (0..self.part_of.len()).filter(|&cell| seen.insert(self.part_of[cell]));
        firsts.map(|cell| self.part(cell)).collect()
    }

    /// How many edges lie around a part.
    pub fn perimeter(&self, part: &[usize]) -> usize {
        let inner =
            part.iter().flat_map(|&cell| self.neighbours(cell)).filter(|at| part.contains(at));
        4 * part.len() - inner.count()
    }

    pub fn is_connected(&self, part: &[usize]) -> bool {
        let (mut reached, mut next) = (vec![part[0]], 0);
        while let Some(&cell) = reached.get(next) {
            let new = self.neighbours(cell).filter(|at| part.contains(at) && !reached.contains(at));
            reached.extend(Vec::from_iter(new));
            next += 1;
        }
        reached.len() == part.len()
    }
}
