//! A weighted sum of digits, some of which may have to differ.

use super::domains::{Domains, Narrowed, bits, holds, is_single};
use crate::model::Peers;

pub struct Sum {
    /// Cells that all see each other and have the same weight.
    groups: Vec<(i32, Vec<usize>)>,
    pub total: i32,
}

/// The least and the greatest different digits that the open cells of a group can hold.
#[derive(Clone, Copy, Default)]
struct Extremes {
    lowest: u32,
    highest: u32,
}

/// The extremes of later groups are not kept, and narrow only by each cell's own range.
const KEPT_GROUPS: usize = 12;

impl Sum {
    pub fn new(terms: &[(usize, i32)], total: i32, peers: &Peers) -> Self {
        let (mut left, mut groups) = (terms.to_vec(), Vec::new());
        let joins = |a: &(usize, i32), b: &(usize, i32)| a.1 == b.1 && peers.sees(a.0, b.0);
        while !left.is_empty() {
            // Each group grows by the cell that joins the most others, which keeps the groups few.
            let (mut fitting, mut group) = (left.clone(), (0, Vec::new()));
            let degree = |a, among: &[_]| among.iter().filter(|b| joins(&a, b)).count();
            while let Some(&next) = fitting.iter().max_by_key(|&&a| degree(a, &fitting)) {
                fitting.retain(|other| joins(&next, other));
                group.0 = next.1;
                group.1.push(next.0);
            }
            left.retain(|term| !group.1.contains(&term.0));
            groups.push(group);
        }
        Self { groups, total }
    }

    pub fn cells(&self) -> impl Iterator<Item = usize> {
        self.groups.iter().flat_map(|group| &group.1).copied()
    }

    pub fn narrow(&self, domains: &mut Domains) -> Narrowed {
        let (mut open, mut count, mut left) = ([(0, 0); 3], 0, self.total);
        for (weight, cells) in &self.groups {
            for &cell in cells {
                if is_single(domains.masks[cell]) {
                    left -= weight * least(domains.masks[cell]);
                } else {
                    open[count.min(2)] = (cell, *weight);
                    count += 1;
                }
            }
        }
        match count {
            0 => holds(left == 0),
            1 => domains.keep(open[0].0, quotient(left, open[0].1)),
            2 | 3 => exactly(domains, &open[..count], left),
            _ => self.by_bounds(domains, left),
        }
    }

    /// No cell can rise above its least digit by more than the sum has to spare, or fall below its
    /// greatest. The same goes for the different digits of a group.
    fn by_bounds(&self, domains: &mut Domains, left: i32) -> Narrowed {
        let (mut alone, mut together) = ([left, -left], [left, -left]);
        let mut extremes = [Extremes::default(); KEPT_GROUPS];
        for (index, (weight, cells)) in self.groups.iter().enumerate() {
            let open = || cells.iter().map(|&c| domains.masks[c]).filter(|&mask| !is_single(mask));
            let union = open().fold(0, |union, mask| union | mask);
            let (mut own, mut shared, mut taken) = ([0, 0], [0, 0], Extremes::default());
            for mask in open() {
                let above = union & !taken.lowest & (mask | mask.wrapping_neg());
                let below = union & !taken.highest & !0 >> mask.leading_zeros();
                holds(above != 0 && below != 0)?;
                taken.lowest |= 1 << (least(above) - 1);
                taken.highest |= 1 << (greatest(below) - 1);
                own = [own[0] + least(mask), own[1] + greatest(mask)];
                shared = [shared[0] + least(above), shared[1] + greatest(below)];
            }
            for (spare, range) in [(&mut alone, own), (&mut together, shared)] {
                let [low, high] = if *weight > 0 { range } else { [range[1], range[0]] };
                *spare = [spare[0] - weight * low, spare[1] + weight * high];
            }
            if let Some(kept) = extremes.get_mut(index) {
                *kept = taken;
            }
        }
        holds(together[0] >= 0 && together[1] >= 0)?;
        let size = domains.all_digits.count_ones() as i32;
        for (index, &(weight, ref cells)) in self.groups.iter().enumerate() {
            let steps = |spare: [i32; 2]| {
                let [up, down] = if weight > 0 { spare } else { [spare[1], spare[0]] };
                [up, down]
                    .map(|by| if weight.abs() == 1 { by } else { by / weight.abs() }.min(size))
            };
            let ([up, down], [rise, fall]) = (steps(alone), steps(together));
            if rise.min(fall) >= size - 1 {
                continue;
            }
            let kept = extremes.get(index).map_or(!0, |&Extremes { lowest, highest }| {
                let risen = (0..=rise).fold(0, |all, by| all | lowest << by);
                risen & (0..=fall).fold(0, |all, by| all | highest >> by)
            });
            for &cell in cells {
                let mask = domains.masks[cell];
                if !is_single(mask) {
                    let at_most = (1 << (least(mask) + up).min(size)) - 1;
                    domains
                        .keep(cell, kept & at_most & !0 << (greatest(mask) - down - 1).max(0))?;
                }
            }
        }
        Ok(())
    }
}

/// Tries every way to fill two or three cells.
fn exactly(domains: &mut Domains, open: &[(usize, i32)], left: i32) -> Narrowed {
    let (&[(b, b_weight), (c, c_weight)], first) =
        (open.last_chunk().unwrap_or(&[(0, 0); 2]), open[0]);
    let differs = |a: usize, b: usize| if domains.peers.sees(a, b) { !0 } else { 0 };
    let (b_from_c, mut kept) = (differs(b, c), [0; 3]);
    let mut last_two = |left: i32, b_mask: u32, c_mask: u32| {
        let mut found = 0;
        for digit in bits(b_mask) {
            let last =
                quotient(left - b_weight * least(digit), c_weight) & c_mask & !(digit & b_from_c);
            kept[1] |= if last != 0 { digit } else { 0 };
            found |= last;
        }
        kept[2] |= found;
        found != 0
    };
    let (b_mask, c_mask, mut first_kept) = (domains.masks[b], domains.masks[c], !0);
    if open.len() == 2 {
        last_two(left, b_mask, c_mask);
    } else {
        let (from_b, from_c) = (differs(first.0, b), differs(first.0, c));
        let fits = |&digit: &u32| {
            let left = left - first.1 * least(digit);
            last_two(left, b_mask & !(digit & from_b), c_mask & !(digit & from_c))
        };
        first_kept = bits(domains.masks[first.0]).filter(fits).sum();
    }
    domains.keep(first.0, first_kept)?;
    domains.keep(b, kept[1])?;
    domains.keep(c, kept[2])
}

/// The bit of the digit that makes `left` when it is multiplied by `weight`, or 0.
#[inline(always)]
fn quotient(left: i32, weight: i32) -> u32 {
    let digit = match weight {
        1 | -1 => left * weight,
        _ if left % weight == 0 => left / weight,
        _ => 0,
    };
    1u32.checked_shl((digit - 1) as u32).unwrap_or(0)
}

#[inline(always)]
fn least(mask: u32) -> i32 {
    mask.trailing_zeros() as i32 + 1
}

#[inline(always)]
fn greatest(mask: u32) -> i32 {
    32 - mask.leading_zeros() as i32
}
