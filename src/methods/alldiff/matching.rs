//! All-different at its full strength, by bipartite matching.
//!
//! Twelve cells that share eleven digits cannot be filled, but search and clause learning both take
//! exponential time to see it. A matching sees it at once.

use super::{
    Board,
    general::{General, Houses},
};
use crate::puzzle::{Candidates, Shape, digits_in};

/// Keeps the candidates that are part of some way to fill each of their houses, and of some way to
/// put their digit once in every row and column. `None` on a contradiction. It is for classic
/// rules, and passes a variant as it is.
pub fn narrow(start: &Candidates) -> Option<Candidates> {
    if !start.rules().is_classic() {
        return Some(start.clone());
    }
    let shape = start.shape();
    let houses = Houses::of(shape);
    let mut board = General::new(start, &houses);
    while board.propagate() {
        let before = board.masks.clone();
        houses.cells.iter().try_for_each(|house| narrow_house(&mut board, house))?;
        let rows = &houses.cells[..shape.size()];
        (0..shape.size()).try_for_each(|item| narrow_digit(&mut board, rows, item))?;
        if board.masks == before {
            return Candidates::from_masks(shape, before);
        }
    }
    None
}

/// Matches cells with digits.
fn narrow_house(board: &mut General, house: &[usize]) -> Option<()> {
    let digits: Vec<u32> = house.iter().map(|&cell| board.mask(cell)).collect();
    house.iter().zip(usable(&digits)?).for_each(|(&cell, kept)| board.remove(cell, !kept));
    Some(())
}

/// Matches rows with columns, for the digit whose bit is `item`.
fn narrow_digit(board: &mut General, rows: &[Vec<usize>], item: usize) -> Option<()> {
    let columns_of = |row: &Vec<usize>| {
        row.iter().enumerate().map(|(at, &cell)| (board.mask(cell) >> item & 1) << at).sum()
    };
    let columns: Vec<u32> = rows.iter().map(columns_of).collect();
    for ((row, had), kept) in rows.iter().zip(&columns).zip(usable(&columns)?) {
        bits(had & !kept).for_each(|column| board.remove(row[column], 1 << item));
    }
    Some(())
}

/// Of the values that each variable may take, those that some perfect matching gives it.
///
/// Given one matching, a variable can take another value just when that value's owner can move on,
/// and so on in a chain that ends at the value which the first gave up (Régin's filter).
fn usable(choices: &[u32]) -> Option<Vec<u32>> {
    let mut owners = [None; Shape::MAX_SIZE];
    for variable in 0..choices.len() {
        augment(choices, variable, &mut owners, &mut 0).then_some(())?;
    }
    let owners: Vec<usize> = owners.into_iter().flatten().collect();
    let mut reach: Vec<u32> = owners.iter().map(|&owner| choices[owner]).collect();
    for via in 0..reach.len() {
        let onward = reach[via];
        reach.iter_mut().filter(|from| **from >> via & 1 != 0).for_each(|from| *from |= onward);
    }
    let mut kept = vec![0; choices.len()];
    for (own, &variable) in owners.iter().enumerate() {
        let chained = bits(choices[variable]).filter(|&value| reach[value] >> own & 1 != 0);
        kept[variable] = chained.map(|value| 1 << value).sum();
    }
    Some(kept)
}

/// Gives `variable` a value, moving others aside if need be.
fn augment(choices: &[u32], variable: usize, owners: &mut [Option<usize>], seen: &mut u32) -> bool {
    if let Some(free) = bits(choices[variable]).find(|&value| owners[value].is_none()) {
        owners[free] = Some(variable);
        return true;
    }
    while let Some(value) = bits(choices[variable] & !*seen).next() {
        *seen |= 1 << value;
        if owners[value].is_some_and(|owner| augment(choices, owner, owners, seen)) {
            owners[value] = Some(variable);
            return true;
        }
    }
    false
}

fn bits(mask: u32) -> impl Iterator<Item = usize> {
    digits_in(mask).map(|digit| usize::from(digit) - 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pair_takes_its_values_from_the_others() {
        assert_eq!(usable(&[0b011, 0b111, 0b011]), Some(vec![0b011, 0b100, 0b011]));
    }

    #[test]
    fn three_variables_cannot_share_two_values() {
        assert_eq!(usable(&[0b0011, 0b1111, 0b0011, 0b0011]), None);
    }
}
