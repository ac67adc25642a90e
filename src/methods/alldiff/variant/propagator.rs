//! What each kind of constraint rules out. Once its cells are full, each decides it exactly.

use super::{
    cage::Cage,
    domains::{Domains, Narrowed, bits, holds, is_single},
    sum::Sum,
};
use crate::model::crusts;

pub enum Propagator {
    /// One cell holds a digit of the mask.
    Digits(usize, u32),
    /// As many cells as digits, which all differ.
    House(Vec<usize>),
    /// Fewer cells that all differ.
    Distinct(Vec<usize>),
    /// For each digit of the first cell, those that the second may hold.
    Pair([usize; 2], Vec<u32>),
    Cage(Cage),
    Sum(Sum),
    /// What two houses do not share holds the same digits in both.
    Leftovers([Vec<usize>; 2]),
    /// The cells fit one of these lists of masks.
    Ways(Vec<usize>, Vec<Vec<u32>>),
    /// A sandwich with too many ways to list, and the sum for each pair of places of its crusts.
    Sandwich(Vec<usize>, Vec<([usize; 2], Sum)>),
    Between([usize; 3]),
}

impl Propagator {
    pub fn long_sandwich(cells: &[usize], total: u32, peers: &crate::model::Peers) -> Self {
        let filling = |[first, last]: [usize; 2]| {
            let terms: Vec<_> = cells[first + 1..last].iter().map(|&cell| (cell, 1)).collect();
            ([cells[first], cells[last]], Sum::new(&terms, total as i32, peers))
        };
        Self::Sandwich(cells.to_vec(), crusts(total, cells.len()).map(filling).collect())
    }

    pub fn cells(&self) -> Vec<usize> {
        match self {
            Self::Digits(cell, _) => vec![*cell],
            Self::House(cells) | Self::Distinct(cells) => cells.clone(),
            Self::Ways(cells, _) | Self::Sandwich(cells, _) => cells.clone(),
            Self::Pair(cells, _) => cells.to_vec(),
            Self::Cage(cage) => cage.cells.clone(),
            Self::Sum(sum) => sum.cells().collect(),
            Self::Leftovers(parts) => parts.concat(),
            Self::Between(cells) => cells.to_vec(),
        }
    }

    #[inline]
    pub fn narrow(&self, domains: &mut Domains) -> Narrowed {
        match self {
            Self::Digits(cell, mask) => domains.keep(*cell, *mask),
            Self::House(cells) => hidden_singles(domains, cells),
            Self::Distinct(cells) => {
                holds(domains.union(cells).count_ones() as usize >= cells.len())
            }
            Self::Pair(cells, allowed) => pair(domains, *cells, allowed),
            Self::Cage(cage) => cage.narrow(domains),
            Self::Sum(sum) => sum.narrow(domains),
            Self::Leftovers([first, second]) => {
                let (a, b) = (domains.union(first), domains.union(second));
                let mut cells = first.iter().chain(second);
                if a == b { Ok(()) } else { cells.try_for_each(|&cell| domains.keep(cell, a & b)) }
            }
            Self::Ways(cells, ways) => one_way(domains, cells, ways),
            Self::Sandwich(cells, fillings) => sandwich(domains, cells, fillings),
            Self::Between(cells) => between(domains, *cells),
        }
    }
}

fn hidden_singles(domains: &mut Domains, cells: &[usize]) -> Narrowed {
    let (mut once, mut twice, mut placed) = (0, 0, 0);
    for mask in cells.iter().map(|&cell| domains.masks[cell]) {
        twice |= once & mask;
        once |= mask;
        placed |= if is_single(mask) { mask } else { 0 };
    }
    holds(once == domains.all_digits)?;
    let hidden = once & !twice & !placed;
    for &cell in cells.iter().filter(|_| hidden != 0) {
        let own = domains.masks[cell] & hidden;
        if own != 0 {
            holds(is_single(own))?;
            domains.keep(cell, own)?;
        }
    }
    Ok(())
}

fn pair(domains: &mut Domains, [first, second]: [usize; 2], allowed: &[u32]) -> Narrowed {
    let (mut first_kept, mut second_kept) = (0, 0);
    for digit in bits(domains.masks[first]) {
        let partners = allowed[digit.trailing_zeros() as usize] & domains.masks[second];
        first_kept |= if partners != 0 { digit } else { 0 };
        second_kept |= partners;
    }
    domains.keep(first, first_kept)?;
    domains.keep(second, second_kept)
}

fn one_way(domains: &mut Domains, cells: &[usize], ways: &[Vec<u32>]) -> Narrowed {
    let mut kept = [0; crate::puzzle::Shape::MAX_SIZE];
    for way in ways {
        let shared = || cells.iter().zip(way).map(|(&cell, mask)| domains.masks[cell] & mask);
        // The cells are a house, so between them they need every digit.
        if shared().try_fold(0, |all, mask| (mask != 0).then_some(all | mask))
            == Some(domains.all_digits)
        {
            kept.iter_mut().zip(way).for_each(|(kept, mask)| *kept |= mask);
        }
    }
    cells.iter().zip(kept).try_for_each(|(&cell, kept)| domains.keep(cell, kept))
}

fn sandwich(domains: &mut Domains, cells: &[usize], fillings: &[([usize; 2], Sum)]) -> Narrowed {
    let crust = 1 | 1 << (cells.len() - 1);
    let is_open = |(ends, sum): &&([usize; 2], Sum)| {
        let mut others = cells.iter().filter(|cell| !ends.contains(cell));
        let range =
            |digit: fn(u32) -> u32| sum.cells().map(|c| digit(domains.masks[c])).sum::<u32>();
        let reach =
            range(|mask| mask.trailing_zeros() + 1)..=range(|mask| 32 - mask.leading_zeros());
        ends.iter().all(|&end| domains.masks[end] & crust != 0)
            && others.all(|&cell| domains.masks[cell] & !crust != 0)
            && reach.contains(&(sum.total as u32))
    };
    let open: Vec<_> = fillings.iter().filter(is_open).collect();
    for &cell in cells.iter().filter(|cell| !open.iter().any(|(ends, _)| ends.contains(cell))) {
        domains.keep(cell, !crust)?;
    }
    match open[..] {
        [(_, sum)] => sum.narrow(domains),
        _ => holds(!open.is_empty()),
    }
}

fn between(domains: &mut Domains, cells: [usize; 3]) -> Narrowed {
    let [first, middle, last] = cells.map(|cell| domains.masks[cell]);
    let mut kept = [0; 3];
    for digit in bits(middle) {
        let (below, above) = (digit - 1, !(digit | (digit - 1)));
        for (start, end) in [(below, above), (above, below)] {
            if first & start != 0 && last & end != 0 {
                kept = [kept[0] | start, kept[1] | digit, kept[2] | end];
            }
        }
    }
    cells.into_iter().zip(kept).try_for_each(|(cell, kept)| domains.keep(cell, kept))
}
