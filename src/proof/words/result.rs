//! What a step removes, in words.

use super::{Words, listed};
use crate::proof::board::ProofBoard;

/// A sentence names at most this many removed candidates, and counts them if there are more.
pub const NAMED: usize = 6;
/// In a variant it names any number that fit in this many letters.
const LONGEST: usize = 110;

impl Words {
    /// `r1c2 and r1c3 cannot be 7`. In a variant, where one step may all but empty a cell, it says
    /// what is left if that is shorter.
    pub(super) fn removal(&self, removes: &[usize], board: &ProofBoard) -> String {
        let counted = || format!("{} other candidates there are false", removes.len());
        match board.is_classic() {
            true if removes.len() > NAMED => counted(),
            true => self.lost(removes),
            false => {
                let (lost, left) = (self.lost(removes), self.left(removes, board));
                let shorter = left
                    .filter(|left| removes.len() > 2 && left.len() < lost.len())
                    .unwrap_or(lost);
                if shorter.len() > LONGEST { counted() } else { shorter }
            }
        }
    }

    /// Grouped by digit or by cell, whichever takes fewer clauses.
    fn lost(&self, removes: &[usize]) -> String {
        let named = || removes.iter().map(|&variable| self.candidate(variable));
        let by_cell = by_digits(named());
        let by_digit = grouped(grouped(named().map(flip), "and").into_iter().map(flip), "or");
        let groups = if by_cell.len() < by_digit.len() { by_cell } else { by_digit };
        let clause = |(cells, digits)| format!("{cells} cannot be {digits}");
        groups.into_iter().map(clause).collect::<Vec<_>>().join(", and ")
    }

    /// `r1c2 and r1c3 can only be 1 or 2`, unless a cell is left with nothing.
    fn left(&self, removes: &[usize], board: &ProofBoard) -> Option<String> {
        let mut cells = Vec::from_iter(removes.iter().map(|&variable| board.cell_of(variable)));
        cells.dedup();
        let left = |cell| board.live_in(cell).filter(|variable| !removes.contains(variable));
        let named = cells.iter().flat_map(|&cell| left(cell)).map(|v| self.candidate(v));
        let clause = |(cells, digits): (String, String)| {
            let verb = if digits.contains(' ') { "can only be" } else { "must be" };
            format!("{cells} {verb} {digits}")
        };
        let clauses: Vec<String> = by_digits(named).into_iter().map(clause).collect();
        cells.iter().all(|&cell| left(cell).next().is_some()).then(|| clauses.join(", and "))
    }
}

fn flip((key, value): (String, String)) -> (String, String) {
    (value, key)
}

/// Lists of cells, each with the list of digits that all of them have.
fn by_digits(candidates: impl Iterator<Item = (String, String)>) -> Vec<(String, String)> {
    grouped(grouped(candidates, "or").into_iter().map(flip), "and").into_iter().map(flip).collect()
}

/// Each key with a list of its values, in the order in which the keys first come.
fn grouped(pairs: impl Iterator<Item = (String, String)>, last: &str) -> Vec<(String, String)> {
    let mut groups: Vec<(String, Vec<String>)> = Vec::new();
    for (key, value) in pairs {
        match groups.iter_mut().find(|(known, _)| *known == key) {
            Some((_, values)) => values.push(value),
            None => groups.push((key, vec![value])),
        }
    }
    groups.into_iter().map(|(key, values)| (key, listed(values, last))).collect()
}
