//! Which variable to guess next: the one that had most to do with recent dead ends.

/// A dead end counts this much less with each later one. A slow decay suits grids, where the same
/// variables stay hard throughout.
const DECAY: f64 = 0.997;
/// Scores are scaled down before they pass this.
const HUGE: f64 = 1e100;
const ABSENT: usize = usize::MAX;

/// A binary heap of variables, in which a score can rise.
pub struct Order {
    scores: Vec<f64>,
    /// What the present dead end adds to a score.
    weight: f64,
    heap: Vec<usize>,
    /// Each variable's place in the heap.
    places: Vec<usize>,
}

impl Order {
    pub fn new(variables: usize) -> Self {
        let all = Vec::from_iter(0..variables);
        Self { scores: vec![0.0; variables], weight: 1.0, heap: all.clone(), places: all }
    }

    /// The variable had a part in the present dead end.
    pub fn blame(&mut self, variable: usize) {
        self.scores[variable] += self.weight;
        if self.places[variable] != ABSENT {
            self.raise(variable, self.places[variable]);
        }
    }

    /// Moves on to the next dead end.
    pub fn age(&mut self) {
        self.weight /= DECAY;
        if self.weight > HUGE {
            self.scores.iter_mut().for_each(|score| *score /= HUGE);
            self.weight /= HUGE;
        }
    }

    #[inline(always)]
    pub fn insert(&mut self, variable: usize) {
        if self.places[variable] == ABSENT {
            self.heap.push(variable);
            self.raise(variable, self.heap.len() - 1);
        }
    }

    /// Takes out the variable of highest score.
    pub fn pop(&mut self) -> Option<usize> {
        let (top, last) = (*self.heap.first()?, self.heap.pop()?);
        if top != last {
            // The gap sinks to a leaf, from where the last variable seldom has far to rise.
            let (mut gap, mut child) = (0, 1);
            while child < self.heap.len() {
                let score = |place: usize| self.heap.get(place).map_or(-1.0, |&v| self.scores[v]);
                child += usize::from(score(child + 1) > score(child));
                self.put(self.heap[child], gap);
                (gap, child) = (child, 2 * child + 1);
            }
            self.raise(last, gap);
        }
        self.places[top] = ABSENT;
        Some(top)
    }

    fn raise(&mut self, variable: usize, mut place: usize) {
        while place > 0 && self.scores[self.heap[(place - 1) / 2]] < self.scores[variable] {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(variable, place);
    }

    #[inline(always)]
    fn put(&mut self, variable: usize, place: usize) {
        (self.heap[place], self.places[variable]) = (variable, place);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variables_come_out_once_each_with_the_most_blamed_first() {
        let (mut order, mut random) = (Order::new(50), fastrand::Rng::with_seed(1));
        for _ in 0..300 {
            order.blame(random.usize(..50));
            order.age();
            let top = order.pop().unwrap();
            [top, random.usize(..50)].into_iter().for_each(|variable| order.insert(variable));
        }
        let mut taken = Vec::from_iter(std::iter::from_fn(|| order.pop()));
        assert!(taken.is_sorted_by(|&a, &b| order.scores[a] >= order.scores[b]));
        taken.sort_unstable();
        assert_eq!(taken, Vec::from_iter(0..50));
    }
}
