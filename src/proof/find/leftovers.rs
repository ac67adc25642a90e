//! The law of leftovers. Some lines hold a digit as often as the same number of regions do. So if it
//! cannot be in the cells that the one has over the other, it cannot be in those the other way round.

use super::moves::Move;
use crate::proof::{board::ProofBoard, groups::Scope, sum::Sum, table::RowTable};
use std::cmp::Reverse;

/// Groups on each side, and the cells that only that side has.
struct Overlap {
    sides: [Vec<usize>; 2],
    leftovers: [Vec<usize>; 2],
}

/// Each run of rows or columns with the regions that cover most of it, fewest leftovers first.
pub struct Leftovers(Vec<Overlap>);

impl Leftovers {
    pub fn of(table: &RowTable) -> Self {
        let (n, groups) = (table.shape().size(), &table.groups);
        let of_scope =
            |scope| Vec::from_iter((0..groups.len()).filter(|&g| groups[g].scope == scope));
        let cells =
            |side: &[usize]| Vec::from_iter(side.iter().flat_map(|&g| groups[g].cells.clone()));
        let (mut regions, mut all) = (of_scope(Scope::Region), Vec::new());
        for lines in [Scope::Row, Scope::Column].map(of_scope) {
            for run in (2..n.min(regions.len() + 1)).flat_map(|count| lines.windows(count)) {
                let inside = cells(run);
                let shared =
                    |g: usize| groups[g].cells.iter().filter(|c| inside.contains(c)).count();
                regions.sort_by_cached_key(|&region| (Reverse(shared(region)), region));
                let sides = [run.to_vec(), regions[..run.len()].to_vec()];
                let covered = cells(&sides[1]);
                let less = |a: &[usize], b: &[usize]| {
                    a.iter().copied().filter(|c| !b.contains(c)).collect()
                };
                all.push(Overlap {
                    sides,
                    leftovers: [less(&inside, &covered), less(&covered, &inside)],
                });
            }
        }
        all.sort_by_key(|overlap| (overlap.leftovers[0].len(), overlap.sides[0].len()));
        Self(all)
    }

    pub fn simplest(&self, board: &ProofBoard) -> Option<Move> {
        let digits = |cells: &Vec<usize>| cells.iter().fold(0, |all, &cell| all | board.mask(cell));
        self.0.iter().find_map(|Overlap { sides, leftovers }| {
            let [of_lines, of_regions] = leftovers.each_ref().map(digits);
            let item = Some(of_lines ^ of_regions).filter(|&odd| odd != 0)?.trailing_zeros();
            let rows = |side: usize| {
                sides[side].iter().map(move |&g| board.table.groups[g].rows[item as usize])
            };
            let truths = (of_lines >> item & 1) as usize;
            Some(Move::new(Sum::of(rows(truths), rows(1 - truths)), board))
        })
    }
}
