//! Puts rows back in the order of their file. Worker `w` of `n` has every `n`-th, from number `w`.

use std::collections::VecDeque;

#[derive(Default)]
pub struct InOrder {
    waiting: Vec<VecDeque<String>>,
    /// The worker that has the next row.
    turn: usize,
}

impl InOrder {
    pub fn new(workers: usize) -> Self {
        Self { waiting: vec![VecDeque::new(); workers], turn: 0 }
    }

    /// Takes a worker's next rows, and gives all that no earlier row is missing for.
    pub fn add(&mut self, worker: usize, rows: impl Iterator<Item = String>) -> String {
        self.waiting[worker].extend(rows);
        let mut ready = String::new();
        while let Some(row) = self.waiting[self.turn].pop_front() {
            ready += &row;
            self.turn = (self.turn + 1) % self.waiting.len();
        }
        ready
    }

    /// Gives the rest, when the missing rows will never come.
    pub fn finish(&mut self) -> String {
        let mut rest = String::new();
        while self.waiting.iter().any(|rows| !rows.is_empty()) {
            rest.extend(self.waiting[self.turn].pop_front());
            self.turn = (self.turn + 1) % self.waiting.len();
        }
        rest
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_come_out_in_order_and_none_is_lost_at_a_cancel() {
        let mut order = InOrder::new(3);
        let mut add = |worker, rows: &str| order.add(worker, rows.chars().map(String::from));
        assert_eq!([add(1, "behk"), add(0, "ad"), add(2, "cfi")], ["", "ab", "cdef"]);
        assert_eq!(order.finish(), "hik");
    }
}
