//! The rows that a textbook would write.

use super::Builder;
use crate::{
    model::{
        Constraint,
        Relation::{AtMost, Equal},
        Says, crusts, pair_table,
    },
    puzzle::digits_in,
};

pub fn add(builder: &mut Builder, constraint: &Constraint) {
    match constraint {
        Constraint::Digits { cell, mask } => builder.bar(&[*cell], !mask),
        Constraint::Distinct(cells) => builder.distinct(cells),
        Constraint::Differ(cells) => builder.distinct(cells),
        &Constraint::Less([lesser, greater]) => {
            builder.row(Says::Order, builder.digits([(lesser, 1), (greater, -1)]), AtMost, -1);
        }
        Constraint::Pair { cells, allowed } => pair(builder, *cells, allowed),
        Constraint::Cage { cells, sum } => {
            let digits = builder.digits(cells.iter().map(|&cell| (cell, 1)));
            builder.row(Says::Total, digits, Equal, *sum as i32);
            builder.distinct(cells);
        }
        Constraint::Run(cells) => {
            builder.distinct(cells);
            let near = pair_table(builder.shape.size(), |a, b| a.abs_diff(b) < cells.len() as u32);
            for (place, &second) in cells.iter().enumerate() {
                cells[..place].iter().for_each(|&first| pair(builder, [first, second], &near));
            }
        }
        Constraint::Sum { terms, total } => {
            builder.row(Says::Total, builder.digits(terms.iter().copied()), Equal, *total);
        }
        Constraint::Sandwich { cells, sum } => sandwich(builder, cells, *sum),
        Constraint::Between(cells) => between(builder, *cells),
    }
}

/// One row for each pair of digits that is forbidden.
fn pair(builder: &mut Builder, [first, second]: [usize; 2], allowed: &[u32]) {
    let shape = builder.shape;
    for (digit, allowed) in shape.digits().zip(allowed) {
        for other in digits_in(shape.all_digits() & !allowed) {
            let terms = vec![(shape.variable(first, digit), 1), (shape.variable(second, other), 1)];
            builder.row(Says::Excludes, terms, AtMost, 1);
        }
    }
}

/// For no digit are both ends at least that digit and the middle at most, nor the other way round.
fn between(builder: &mut Builder, [first, middle, last]: [usize; 3]) {
    for digit in builder.shape.digits() {
        let (at_most, at_least) = ((1 << digit) - 1, !0 << (digit - 1));
        for (ends, inner) in [(at_least, at_most), (at_most, at_least)] {
            let terms = [builder.ones(&[first, last], ends), builder.ones(&[middle], inner)];
            builder.row(Says::Order, terms.concat(), AtMost, 2);
        }
    }
}

/// A helper for each pair of places of the two crusts. It switches on the sum of the cells between
/// them: at 0, its large coefficient lets any digits pass.
fn sandwich(builder: &mut Builder, cells: &[usize], sum: u32) {
    let n = cells.len();
    let crust = 1 | 1 << (n - 1);
    let mut helper =
        |places: [usize; 2]| builder.helper(&places.map(|at| cells[at]), vec![crust; 2]);
    let choices: Vec<_> = crusts(sum, n).map(|places| (places, helper(places))).collect();
    builder.row(Says::OneChoice, choices.iter().map(|choice| (choice.1, 1)).collect(), Equal, 1);
    for (place, &cell) in cells.iter().enumerate() {
        let elsewhere = choices.iter().filter(|(places, _)| !places.contains(&place));
        let terms = builder.ones(&[cell], crust).into_iter().chain(elsewhere.map(|c| (c.1, 1)));
        builder.row(Says::Excludes, terms.collect(), Equal, 1);
    }
    for &([first, last], helper) in choices.iter().filter(|_| sum > 0) {
        let (filling, sum) = (&cells[first + 1..last], sum as i32);
        let most = (filling.len() * n) as i32;
        for (sign, switch, side) in [(1, most - sum, most), (-1, sum, 0)] {
            let mut terms = builder.digits(filling.iter().map(|&cell| (cell, sign)));
            terms.push((helper, switch));
            builder.row(Says::Total, terms, AtMost, side);
        }
    }
}
