//! The normal equations `A D Aᵀ y = r`, which every Newton step solves.
//!
//! They are eliminated in dense fronts. Each takes some rows, and passes what is left of the rows
//! that they touch on to a later front.

use super::{equations::Equations, front::Front, order};
use crate::model::System;

/// The share of its diagonal entry that is added to each pivot. The rows are linearly dependent,
/// so some pivots would be 0, or rounding noise.
const REGULARISATION: f64 = 1e-14;
/// The fronts together may have this many entries, which is 480 MB.
const MOST_ENTRIES: usize = 60_000_000;

/// A front, and what goes into and out of it.
#[derive(Debug)]
struct Stage {
    front: Front,
    /// The columns that it is the first to meet, each with its rows in the front, rising, and its
    /// coefficients.
    columns: Vec<(usize, Vec<(usize, f64)>)>,
    /// The stage that takes what is left, and the place there of each row that is left.
    next: Option<(usize, Vec<usize>)>,
}

/// The factors of `A D Aᵀ`.
#[derive(Debug)]
pub struct Normal {
    stages: Vec<Stage>,
}

impl Normal {
    /// There are none for a system that is too large.
    pub fn new(system: &System, equations: &Equations) -> Option<Self> {
        let mut rows_of = equations.by_column();
        let mut groups = order::groups(system, &rows_of)?;
        groups.retain(|group| !group.is_empty());
        // For each row, its turn in the elimination and its stage.
        let mut turns = vec![(0, 0); system.rows().len()];
        let in_turn =
            groups.iter().enumerate().flat_map(|(s, rows)| rows.iter().map(move |&r| (s, r)));
        in_turn.enumerate().for_each(|(turn, (stage, row))| turns[row] = (turn, stage));

        let (mut rows, mut columns) = (groups.clone(), vec![Vec::new(); groups.len()]);
        for (column, own) in rows_of.iter_mut().enumerate().filter(|(_, own)| !own.is_empty()) {
            own.sort_unstable_by_key(|term| turns[term.0]);
            let stage = turns[own[0].0].1;
            rows[stage].extend(own.iter().map(|term| term.0).filter(|&row| turns[row].1 != stage));
            columns[stage].push((column, std::mem::take(own)));
        }
        let mut nexts = Vec::new();
        for (stage, group) in groups.iter().enumerate() {
            rows[stage].sort_by_key(|&row| turns[row]);
            rows[stage].dedup();
            let left = rows[stage][group.len()..].to_vec();
            let next = left.first().map(|&row| turns[row].1);
            nexts.push(next.inspect(|&next| rows[next].extend(&left)).map(|next| (next, left)));
        }
        if rows.iter().map(|rows| (rows.len() as u64).pow(2)).sum::<u64>() > MOST_ENTRIES as u64 {
            return None;
        }

        let place =
            |stage: usize, row: usize| rows[stage].partition_point(|&r| turns[r] < turns[row]);
        let mut stages = Vec::new();
        for (stage, (mut columns, mut next)) in columns.into_iter().zip(nexts).enumerate() {
            let terms = columns.iter_mut().flat_map(|column| &mut column.1);
            terms.for_each(|term| term.0 = place(stage, term.0));
            if let Some((next, left)) = &mut next {
                left.iter_mut().for_each(|row| *row = place(*next, *row));
            }
            let front = Front::new(rows[stage].clone(), groups[stage].len());
            stages.push(Stage { front, columns, next });
        }
        Some(Self { stages })
    }

    /// Factors `A D Aᵀ`, where `D` has these weights on its diagonal.
    pub fn factor(&mut self, equations: &Equations, weights: &[f64]) {
        let mut floor = equations.diagonal(weights);
        floor.iter_mut().for_each(|diagonal| *diagonal *= REGULARISATION);
        self.stages.iter_mut().for_each(|stage| stage.front.clear());
        let mut stages = &mut self.stages[..];
        let mut done = 0;
        while let Some((Stage { front, columns, next }, later)) = stages.split_first_mut() {
            for (column, terms) in columns.iter() {
                for (place, &(i, a)) in terms.iter().enumerate() {
                    let weight = a * weights[*column];
                    terms[place..].iter().for_each(|&(j, b)| front.add(i, j, weight * b));
                }
            }
            front.eliminate(&floor);
            done += 1;
            if let Some((next, places)) = next {
                front.pass_on(&mut later[*next - done].front, places);
            }
            stages = later;
        }
    }

    /// Replaces `r` with the `y` that solves the factored system.
    pub fn solve(&mut self, side: &mut [f64]) {
        self.stages.iter_mut().for_each(|stage| stage.front.forward(side));
        self.stages.iter_mut().rev().for_each(|stage| stage.front.backward(side));
    }
}
