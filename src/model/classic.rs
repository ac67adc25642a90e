//! The 4N² classic rows as a table: sets of variables that each sum to 1.

use crate::puzzle::Shape;
use std::{fmt, sync::OnceLock};

/// The four kinds of rule, in the order of the constraint matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Family {
    Cell,
    Row,
    Column,
    Box,
}

impl Family {
    pub const ALL: [Self; 4] = [Self::Cell, Self::Row, Self::Column, Self::Box];
}

/// What a rule says. It displays as its name: `r1c2`, `5r1`, `5c2` or `5b3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ClassicRow {
    pub family: Family,
    /// The row, column or box, from 0. For a cell's rule, its row.
    pub house: usize,
    /// The digit less 1. For a cell's rule, its column.
    pub item: usize,
}

impl ClassicRow {
    /// The rule in row `index` of the constraint matrix.
    pub fn at(shape: Shape, index: usize) -> Self {
        let n = shape.size();
        Self { family: Family::ALL[index / shape.cells()], house: index / n % n, item: index % n }
    }
}

impl fmt::Display for ClassicRow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (house, item) = (self.house + 1, self.item + 1);
        match self.family {
            Family::Cell => write!(f, "r{house}c{item}"),
            Family::Row => write!(f, "{item}r{house}"),
            Family::Column => write!(f, "{item}c{house}"),
            Family::Box => write!(f, "{item}b{house}"),
        }
    }
}

/// The constraint matrix of a shape, by rows and by columns.
#[derive(Debug)]
pub struct ClassicMatrix {
    size: usize,
    /// `size` variables for each rule.
    members: Vec<u16>,
    /// For each variable, its four rules, each with the variable's position in it.
    places: Vec<[(u16, u8); 4]>,
}

impl ClassicMatrix {
    /// The rules of a shape, built once.
    pub fn of(shape: Shape) -> &'static Self {
        const SIDES: usize = Shape::MAX_SIZE + 1;
        static BUILT: [OnceLock<Box<ClassicMatrix>>; SIDES * SIDES] =
            [const { OnceLock::new() }; SIDES * SIDES];
        BUILT[shape.box_height() * SIDES + shape.box_width()]
            .get_or_init(|| Box::new(Self::build(shape)))
    }

    fn build(shape: Shape) -> Self {
        let (n, cells) = (shape.size(), shape.cells());
        let mut members = vec![Vec::with_capacity(n); Family::ALL.len() * cells];
        let places = (0..shape.variables()).map(|variable| {
            let (cell, item) = (variable / n, variable % n);
            let [row, column, block] = shape.houses_of(cell).map(|house| house * n + item);
            let rules = [cell, cells + row, 2 * cells + column, 3 * cells + block];
            rules.map(|rule| {
                members[rule].push(variable as u16);
                (rule as u16, members[rule].len() as u8 - 1)
            })
        });
        Self { size: n, places: places.collect(), members: members.concat() }
    }

    /// 4N².
    pub fn count(&self) -> usize {
        self.members.len() / self.size
    }

    /// The variables that a rule sums, in rising order.
    pub fn members(&self, rule: usize) -> &[u16] {
        &self.members[rule * self.size..][..self.size]
    }

    /// The rules that a variable is in, one from each [`Family`].
    #[inline(always)]
    pub fn rules_of(&self, variable: usize) -> [usize; 4] {
        let [a, b, c, d] = self.places(variable);
        [a.0, b.0, c.0, d.0]
    }

    /// The variable at one position of [`ClassicMatrix::members`].
    #[inline(always)]
    pub fn member(&self, rule: usize, position: u32) -> usize {
        self.members[rule * self.size + position as usize].into()
    }

    /// A variable's four rules, each with the bit that stands for it in a mask of that rule.
    ///
    /// It is written out, because a build for size neither inlines nor unrolls `map`.
    #[inline(always)]
    pub fn places(&self, variable: usize) -> [(usize, u32); 4] {
        let place = |&(rule, position): &(u16, u8)| (rule.into(), 1 << position);
        let [a, b, c, d] = &self.places[variable];
        [place(a), place(b), place(c), place(d)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shape_has_4n2_rules_of_n_variables() {
        for size in Shape::MIN_SIZE..=Shape::MAX_SIZE {
            let rules = ClassicMatrix::of(Shape::of_size(size).unwrap());
            assert_eq!(rules.count(), 4 * size * size);
            assert!((0..rules.count()).all(|rule| rules.members(rule).len() == size));
        }
    }

    #[test]
    fn a_variable_lies_in_the_rules_of_its_name() {
        let shape = Shape::CLASSIC;
        let rules = ClassicMatrix::of(shape).rules_of(shape.variable(7, 5));
        let names = rules.map(|rule| ClassicRow::at(shape, rule).to_string());
        assert_eq!(names, ["r1c8", "5r1", "5c8", "5b3"]);
    }
}
