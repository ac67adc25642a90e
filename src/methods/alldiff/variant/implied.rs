//! Sums that follow from the others, which players call innies and outies.
//!
//! Each house adds to the same total. Taking the cages from a few houses leaves an equation on the
//! cells that stick in or out, and a short one rules out far more than the cages do one by one.

use crate::{model::Constraint, puzzle::Shape};
use std::collections::BTreeSet;

/// A longer sum costs more time than it saves. One from several boxes must be shorter still.
const LONGEST: usize = 6;

/// Cells with their weights, and their total.
pub type Equation = (Vec<(usize, i32)>, i32);

/// `families` has the rows, the columns and the boxes or regions, and then any other houses.
pub fn implied_sums(
    shape: Shape,
    families: &[&[Vec<usize>]],
    constraints: &[(usize, Constraint)],
) -> BTreeSet<Equation> {
    let known: Vec<Equation> = constraints.iter().filter_map(|(_, c)| equation(c)).collect();
    let mut found = BTreeSet::new();
    for (index, houses) in families.iter().enumerate().filter(|_| !known.is_empty()) {
        for chosen in selections(houses.len(), index == 2) {
            let mut weights = vec![0; shape.cells()];
            let members = houses.iter().enumerate().filter(|(place, _)| chosen >> place & 1 == 1);
            members.flat_map(|(_, house)| house).for_each(|&cell| weights[cell] += 1);
            let n = shape.size();
            let mut total = (chosen.count_ones() as usize * n * (n + 1) / 2) as i32;
            let longest = if chosen.count_ones() == 1 || index < 2 { LONGEST } else { LONGEST - 1 };
            // First the sums that lie wholly inside, then those that lie mostly inside.
            for wholly in [true, false] {
                if subtract(&mut weights, &mut total, &known, wholly)
                    && weights.iter().filter(|&&weight| weight != 0).count() <= longest
                {
                    found.insert(written(&weights, total));
                }
            }
        }
    }
    found.extend(all_together(shape, families, constraints));
    known.iter().for_each(|known| drop(found.take(known)));
    found
}

/// Sums that allow repeats, such as little killers, say little one by one. Added up they may cover
/// most of some boxes, and then the few cells that are left over have little room.
fn all_together(
    shape: Shape,
    families: &[&[Vec<usize>]],
    constraints: &[(usize, Constraint)],
) -> Option<Equation> {
    let (mut weights, mut total) = (vec![0; shape.cells()], 0);
    for (_, constraint) in constraints {
        if let Constraint::Sum { terms, total: sum } = constraint
            && terms.iter().all(|term| term.1 == 1)
        {
            terms.iter().for_each(|term| weights[term.0] += 1);
            total += sum;
        }
    }
    let full = (shape.size() * (shape.size() + 1) / 2) as i32;
    let house = |cells: &Vec<usize>| (cells.iter().map(|&cell| (cell, 1)).collect(), full);
    let boxes: Vec<Equation> = families.get(2)?.iter().map(house).collect();
    subtract(&mut weights, &mut total, &boxes, false).then(|| written(&weights, total))
}

fn equation(constraint: &Constraint) -> Option<Equation> {
    match constraint {
        Constraint::Cage { cells, sum } => {
            Some((cells.iter().map(|&c| (c, 1)).collect(), *sum as i32))
        }
        Constraint::Sum { terms, total } => Some((terms.clone(), *total)),
        _ => None,
    }
}

/// Masks of houses to add up: one or two boxes, or else a run of houses.
fn selections(count: usize, are_boxes: bool) -> Vec<u32> {
    let count = count.min(Shape::MAX_SIZE);
    if are_boxes && count <= 9 {
        return (1..1u32 << count).filter(|mask| mask.count_ones() <= 2).collect();
    }
    (1..=count).flat_map(|length| crate::model::runs(length, count)).collect()
}

/// Takes away each equation that leaves fewer cells. False if there is none.
fn subtract(weights: &mut [i32], total: &mut i32, known: &[Equation], wholly: bool) -> bool {
    let mut any = false;
    for (terms, sum) in known {
        let gone = terms.iter().filter(|&&(cell, weight)| weights[cell] == weight).count();
        let new = || terms.iter().filter(|term| weights[term.0] == 0).count();
        if gone == terms.len() || !wholly && gone > new() {
            terms.iter().for_each(|&(cell, weight)| weights[cell] -= weight);
            (*total, any) = (*total - sum, true);
        }
    }
    any
}

/// With its first weight positive, so that an equation is found in one form only.
fn written(weights: &[i32], total: i32) -> Equation {
    let sign = weights.iter().find(|&&weight| weight != 0).map_or(1, |weight| weight.signum());
    let terms = weights.iter().enumerate().filter(|term| *term.1 != 0);
    (terms.map(|(cell, weight)| (cell, sign * weight)).collect(), sign * total)
}
