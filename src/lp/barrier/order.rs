//! The order in which the rows of `A D Aᵀ` are eliminated, as groups that each make one front.

use crate::model::System;

/// A table with a bit for each pair of more rows than this takes too much memory.
const MOST_ROWS: usize = 24_000;

/// `rows_of` has the rows of each column. There is no order for a system that is too large.
pub fn groups(system: &System, rows_of: &[Vec<(usize, f64)>]) -> Option<Vec<Vec<usize>>> {
    let height = system.rows().len();
    by_digit(system).or_else(|| (height <= MOST_ROWS).then(|| by_degree(height, rows_of)))
}

/// If every row but a cell's is about one digit, rows for different digits share no variable. So
/// each digit's rows go by themselves, and what remains is one dense system of the cells.
fn by_digit(system: &System) -> Option<Vec<Vec<usize>>> {
    let (shape, n) = (system.shape(), system.shape().size());
    let digit = |&column: &usize| {
        Some(system.variables()[column]).filter(|&v| v < shape.variables()).map(|v| v % n)
    };
    let mut groups = vec![Vec::new(); n + 1];
    for (index, row) in system.rows().iter().enumerate() {
        let mut group = n;
        if row.row >= shape.cells() {
            group = digit(row.columns.first()?)?;
            row.columns.iter().all(|column| digit(column) == Some(group)).then_some(())?;
        }
        groups[group].push(index);
    }
    Some(groups)
}

/// Minimum degree: the row that shares variables with the fewest others goes next. Its neighbours
/// go with it where they bring few new ones, since a few large fronts are quicker than many small.
fn by_degree(height: usize, rows_of: &[Vec<(usize, f64)>]) -> Vec<Vec<usize>> {
    let mut near = vec![vec![0u64; height.div_ceil(64)]; height];
    (0..height).for_each(|row| near[row][row / 64] |= 1 << (row % 64));
    for rows in rows_of {
        for &(a, _) in rows {
            rows.iter().for_each(|&(b, _)| near[a][b / 64] |= 1 << (b % 64));
        }
    }
    let count = |bits: &[u64]| bits.iter().map(|word| word.count_ones()).sum::<u32>();
    let mut degrees: Vec<_> = near.iter().map(|bits| count(bits)).collect();
    let mut groups = Vec::new();
    while let Some(first) = (0..height).min_by_key(|&row| degrees[row]).filter(|&r| degrees[r] < !0)
    {
        let (mut front, mut allowance) = (near[first].clone(), degrees[first] / 6 + 2);
        let mut group = Vec::new();
        for row in members(&near[first]) {
            let new: u32 = near[row].iter().zip(&front).map(|(a, b)| (a & !b).count_ones()).sum();
            if new <= allowance {
                allowance -= new;
                front.iter_mut().zip(&near[row]).for_each(|(all, own)| *all |= own);
                group.push(row);
            }
        }
        let mut rest = front.clone();
        for &row in &group {
            rest[row / 64] &= !(1 << (row % 64));
            degrees[row] = !0;
        }
        for row in members(&rest) {
            let words = near[row].iter_mut().zip(front.iter().zip(&rest));
            words.for_each(|(own, (front, rest))| *own = *own & !front | rest);
            degrees[row] = count(&near[row]);
        }
        groups.push(group);
    }
    groups
}

fn members(bits: &[u64]) -> impl Iterator<Item = usize> {
    bits.iter().enumerate().flat_map(|(word, &bits)| {
        let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
        rests
            .take_while(|&rest| rest != 0)
            .map(move |rest| 64 * word + rest.trailing_zeros() as usize)
    })
}
