//! Cells that all differ, and hold one of a list of sets of digits.

use super::domains::{Domains, Narrowed, bits, holds, is_single};
use crate::puzzle::Shape;

pub struct Cage {
    pub cells: Vec<usize>,
    pub sets: Vec<u32>,
    /// The rest of a house that holds the whole cage, if there is one.
    pub rest: Vec<usize>,
}

impl Cage {
    pub fn narrow(&self, domains: &mut Domains) -> Narrowed {
        let (mut cells, mut masks) = ([0; Shape::MAX_SIZE], [0; Shape::MAX_SIZE]);
        let (mut count, mut placed, mut open) = (0, 0, 0);
        for &cell in &self.cells {
            let mask = domains.masks[cell];
            if is_single(mask) {
                placed |= mask;
            } else {
                (cells[count], masks[count]) = (cell, mask);
                (count, open) = (count + 1, open | mask);
            }
        }
        if count == 0 {
            return holds(self.sets.contains(&placed));
        }
        let (cells, masks) = (&cells[..count], &masks[..count]);
        let elsewhere = if self.rest.is_empty() { !0 } else { domains.union(&self.rest) };
        let (needed, absent) = (placed | domains.all_digits & !elsewhere, !(placed | open));
        let (mut kept, mut anywhere, mut certain) = ([0; 3], 0, !0);
        for set in self.sets.iter().filter(|&&set| (needed & !set | set & absent) == 0) {
            let left = set & !placed;
            if fits(masks, left, &mut kept) {
                (anywhere, certain) = (anywhere | left, certain & left);
            }
        }
        for (place, &cell) in cells.iter().enumerate() {
            domains.keep(cell, if count <= 3 { kept[place] } else { anywhere })?;
        }
        bits(certain).try_for_each(|digit| place_digit(domains, cells, digit))
    }
}

/// Whether cells with these masks may hold just these digits. For up to three cells it is exact, and
/// adds the digits that each can hold to `kept`.
#[inline(always)]
fn fits(masks: &[u32], digits: u32, kept: &mut [u32; 3]) -> bool {
    let share = |a: u32, b: u32, two: u32| a & two != 0 && b & two != 0 && (a | b) & two == two;
    let usable = match *masks {
        [a] => [a & digits, 0, 0],
        [a, b] if share(a, b, digits) => {
            let beside =
                |other: u32| if is_single(other & digits) { digits & !other } else { digits };
            [a & beside(b), b & beside(a), 0]
        }
        [_, _] => [0; 3],
        [a, b, c] => bits(digits).fold([0; 3], |[x, y, z], digit| {
            let at = |own: u32, p, q| if share(p, q, digits ^ digit) { own & digit } else { 0 };
            [x | at(a, b, c), y | at(b, a, c), z | at(c, a, b)]
        }),
        _ => return masks.iter().all(|mask| mask & digits != 0),
    };
    kept.iter_mut().zip(usable).for_each(|(kept, usable)| *kept |= usable);
    usable[0] != 0
}

/// A digit must stand in one of these cells.
fn place_digit(domains: &mut Domains, cells: &[usize], digit: u32) -> Narrowed {
    let (mut places, mut count) = ([0; Shape::MAX_SIZE], 0);
    for &cell in cells {
        places[count] = cell;
        count += usize::from(domains.masks[cell] & digit != 0);
    }
    match places[..count] {
        [] => holds(false),
        [cell] => domains.keep(cell, digit),
        ref places => domains.claim(places, digit),
    }
}
