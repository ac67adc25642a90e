//! Equations in the digits of a few cells: the totals of cages and arrows, and the rule of 45.
//!
//! Some houses add to a known total, and so do the cages that lie in them. What is left over is an
//! equation in the cells that stick in or out.

use super::moves::Move;
use crate::{
    model::{Relation, Says},
    proof::{board::ProofBoard, equation::Equation, sum::Sum, table::RowTable},
};

/// An equation of the rule of 45 with more cells than this is left to the dual.
const MOST_CELLS: usize = 12;

/// Sums of totals, each with the equation that it comes to.
pub struct Totals(Vec<(Sum, Equation)>);

/// A total's row and its cells.
type Cover = (usize, Vec<usize>);

impl Totals {
    /// One for each rule that has a total.
    pub fn of_rules(table: &RowTable) -> Self {
        let own = totals(table).filter(|&row| table.house_of_total(row).is_none());
        Self(own.map(|row| with_equation(Sum::over(table, [(row, 1)]), table)).collect())
    }

    /// For each area: the cages wholly inside it, those mostly inside, and all that touch it.
    pub fn of_areas(table: &RowTable) -> Self {
        let is_cage = |&row: &usize| {
            table.row(row).rule.is_some_and(|rule| table.rules()[rule].kind.is_cage())
        };
        let cages: Vec<Cover> =
            totals(table).filter(is_cage).map(|row| (row, table.cells_of(row))).collect();
        let mut all: Vec<(Sum, Equation)> = Vec::new();
        for area in areas(table) {
            let mut is_inside = vec![false; table.shape().cells()];
            area.iter().flat_map(|house| &house.1).for_each(|&cell| is_inside[cell] = true);
            let inside = |cells: &[usize]| cells.iter().filter(|&&cell| is_inside[cell]).count();
            let least: [fn(usize) -> usize; 3] = [|size| size, |size| size / 2 + 1, |_| 1];
            for least in least {
                let taken = cages.iter().filter(|(_, cells)| inside(cells) >= least(cells.len()));
                let weights =
                    taken.map(|cage| (cage.0, -1)).chain(area.iter().map(|house| (house.0, 1)));
                let (sum, equation) = with_equation(Sum::over(table, weights), table);
                let is_new = all.iter().all(|known| known.1.terms != equation.terms);
                if sum.truths().next().is_some() && equation.terms.len() <= MOST_CELLS && is_new {
                    all.push((sum, equation));
                }
            }
        }
        all.sort_by_key(|(sum, equation)| equation.terms.len() + sum.links().count());
        Self(all)
    }

    /// Of the equations with at most so many unknown cells, and so many ways to choose their
    /// candidates, one with the fewest unknowns that removes something or cannot be met.
    pub fn simplest(&self, board: &ProofBoard, cells: usize, ways: usize) -> Option<Move> {
        let size = |equation: &Equation| {
            let counts = equation.cells().map(|cell| board.count(cell)).filter(|&count| count > 1);
            counts.fold((0, 1usize), |(cells, ways), count| (cells + 1, ways.saturating_mul(count)))
        };
        let sized = self.0.iter().map(|total| (size(&total.1), total));
        let mut small: Vec<_> =
            sized.filter(|(size, _)| size.0 <= cells && size.1 <= ways).collect();
        small.sort_by_key(|(size, _)| size.0);
        small.into_iter().find_map(|(_, (sum, equation))| match equation.unused(board) {
            Some(removes) if removes.is_empty() => None,
            removes => {
                let sum = sum.clone().filled(removes.is_some());
                Some(Move::Sum { sum, removes: removes.unwrap_or_default() })
            }
        })
    }
}

fn with_equation(sum: Sum, table: &RowTable) -> (Sum, Equation) {
    let equation = Equation::of(sum.weights(), table);
    (sum, equation)
}

/// The rows that say exactly what some digits add to.
fn totals(table: &RowTable) -> impl Iterator<Item = usize> + '_ {
    (0..table.count()).filter(|&row| {
        (table.row(row).says, table.row(row).relation) == (Says::Total, Relation::Equal)
    })
}

/// Each house; each run of rows or of columns; and each two or three boxes or regions that touch.
fn areas(table: &RowTable) -> Vec<Vec<Cover>> {
    let n = table.shape().size();
    let houses = totals(table).filter(|&row| table.house_of_total(row).is_some());
    let houses: Vec<Cover> = houses.map(|row| (row, table.cells_of(row))).collect();
    let Some((lines, others)) = houses.split_at_checked(2 * n) else { return Vec::new() };
    let runs = lines.chunks(n).flat_map(|lines| (1..n).flat_map(move |count| lines.windows(count)));
    let mut areas: Vec<Vec<Cover>> = runs.chain(others.chunks(1)).map(<[Cover]>::to_vec).collect();
    let is_next = |a: usize, b: usize| (a / n).abs_diff(b / n) + (a % n).abs_diff(b % n) == 1;
    let touch = |a: &Cover, b: &Cover| {
        a.1.iter().all(|cell| !b.1.contains(cell))
            && a.1.iter().any(|&x| b.1.iter().any(|&y| is_next(x, y)))
    };
    for middle in others {
        let beside: Vec<&Cover> = others.iter().filter(|other| touch(middle, other)).collect();
        for (place, &first) in beside.iter().enumerate() {
            areas.extend((middle.0 < first.0).then(|| vec![middle.clone(), first.clone()]));
            areas.extend(
                beside[..place]
                    .iter()
                    .map(|&last| [first, middle, last].map(Cover::clone).to_vec()),
            );
        }
    }
    areas
}
