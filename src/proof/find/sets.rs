//! Subsets and fish.
//!
//! They are one pattern in different slices of the cube: k lines of a slice whose candidates lie in
//! just k of the lines across them. With cells as truths it is a naked subset, with cells as links
//! a hidden one, and in the slice of one digit a fish.

use crate::{
    proof::{board::ProofBoard, sum::Sum},
    puzzle::digits_in,
};

/// Larger subsets and fish are left to the dual. A 9×9 has none without a smaller one beside it.
const LARGEST: usize = 4;

/// The rules that run across a slice.
#[derive(Clone, Copy)]
enum Across<'a> {
    /// Those that are a candidate's first, second or third: its cell's, its row's or its column's.
    Place(usize),
    /// Those of the digits of a house.
    Digits(&'a [usize]),
}

/// The smallest subset or fish that removes something or is a contradiction.
pub fn smallest(board: &ProofBoard) -> Option<Sum> {
    let (n, table) = (board.shape.size(), &board.table);
    let mut search = Search { board, lines: Vec::with_capacity(n), largest: LARGEST, best: None };
    let houses =
        || table.groups.iter().filter(|group| group.cells.len() == n && group.rows.len() == n);
    for house in houses() {
        search.slice(house.cells.iter().copied(), Across::Digits(&house.rows));
    }
    for house in houses() {
        search.slice(house.rows.iter().copied(), Across::Place(0));
    }
    for (lines, across) in table.groups.chunks(n).zip([2, 1]) {
        for digit in 0..n {
            search.slice(lines.iter().map(|line| line.rows[digit]), Across::Place(across));
        }
    }
    search.best
}

struct Search<'a> {
    board: &'a ProofBoard,
    /// The short rules of the slice, each with a bit for each crossing rule that it meets.
    lines: Vec<(usize, u32)>,
    /// The largest set that would be better than `best`.
    largest: usize,
    best: Option<Sum>,
}

impl Search<'_> {
    /// Looks among the rules that run one way through a slice.
    fn slice(&mut self, rules: impl Iterator<Item = usize>, across: Across) {
        if self.largest < 2 {
            return;
        }
        let (board, mut open) = (self.board, 0);
        self.lines.clear();
        for rule in rules.filter(|&rule| board.count(rule) > 1) {
            open += 1;
            if board.count(rule) <= self.largest {
                self.lines.push((rule, board.mask(rule)));
            }
        }
        // The lines that a set leaves out make a set the other way, so one of the two is at most
        // half.
        for size in 2..=self.largest.min(open / 2) {
            if let Some(sum) = self.grow(across, size, size, 0, (0, 0)) {
                (self.best, self.largest) = (Some(sum), size - 1);
                return;
            }
        }
    }

    /// Adds `wanted` lines, from `next` on, to those chosen, while they cover at most `size`
    /// places.
    fn grow(
        &self,
        across: Across,
        size: usize,
        wanted: usize,
        next: usize,
        (chosen, cover): (u32, u32),
    ) -> Option<Sum> {
        if wanted == 0 {
            return self.sum(across, chosen);
        }
        (next..(self.lines.len() + 1).saturating_sub(wanted))
            .map(|i| (i, cover | self.lines[i].1))
            .filter(|(_, cover)| cover.count_ones() as usize <= size)
            .find_map(|(i, cover)| {
                self.grow(across, size, wanted - 1, i + 1, (chosen | 1 << i, cover))
            })
    }

    /// The sum of the chosen lines, if it removes something or is a contradiction.
    fn sum(&self, across: Across, chosen: u32) -> Option<Sum> {
        let board = self.board;
        let truths = || digits_in(chosen).map(|line| self.lines[usize::from(line) - 1].0);
        let inside = truths().flat_map(|truth| board.live_in(truth));
        let link = |variable: usize| match across {
            Across::Place(place) => board.table.places(variable)[place].0,
            Across::Digits(rules) => {
                rules[board.table.places(variable)[0].1.trailing_zeros() as usize]
            }
        };
        let mut links: Vec<usize> = inside.map(link).collect();
        let candidates = links.len();
        links.sort_unstable();
        links.dedup();
        let spare = links.iter().map(|&link| board.count(link)).sum::<usize>() > candidates;
        (spare || links.len() < truths().count()).then(|| Sum::of(truths(), links))
    }
}
