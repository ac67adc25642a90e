//! What a view shows.

use crate::{
    app::{picture::Rgb, state::Selection, words},
    model::{Formulation, Model, Point, Relation, Row},
    puzzle::{Grid, Shape, Symbols},
};
use std::{rc::Rc, sync::Arc};
use yew::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Shown {
    pub clues: Grid,
    pub symbols: Symbols,
    /// A value for every variable of the clues' shape.
    pub x: Point,
    /// The layers that are off. Bit `d - 1` stands for digit `d`.
    pub hidden: u32,
    /// The digits that the grid shows beside these values, which may differ from them.
    pub digits: Option<Grid>,
    /// The variable that has just entered the basis, in a replay of pivots.
    pub entering: Option<usize>,
    /// A sentence that says what the values are, for a saved picture.
    pub caption: String,
    pub formulation: Formulation,
    /// The price of each row of the model, where there is an objective.
    pub prices: Option<Rc<Vec<f64>>>,
}

#[derive(PartialEq, Properties)]
pub struct ViewProps {
    pub shown: Rc<Shown>,
}

impl Shown {
    pub fn new(clues: Grid, symbols: Symbols, x: Point, hidden: u32) -> Self {
        let (caption, formulation) = Default::default();
        let (digits, entering, prices) = (None, None, None);
        Self { clues, symbols, x, hidden, digits, entering, caption, formulation, prices }
    }

    pub fn shape(&self) -> Shape {
        self.clues.shape()
    }

    pub fn model(&self) -> Arc<Model> {
        Model::of(self.shape(), self.clues.rules(), self.formulation)
    }

    /// The value of any variable of the model. A helper may have none.
    pub fn model_value(&self, model: &Model, variable: usize) -> Option<f32> {
        model.value(&self.x, variable).map(Point::snapped)
    }

    /// What a row's terms add to, such as "= 1" or "= 0.5 ≤ 1". Without a value for each, it is
    /// what they should add to.
    pub fn row_total(&self, model: &Model, row: usize) -> String {
        let Row { terms, relation, side, .. } = &model.rows()[row];
        let term = |&(variable, times): &(usize, i32)| {
            Some(model.value(&self.x, variable)? * times as f32)
        };
        let wanted = format!("{relation} {}", words::sum(*side as f32));
        match terms.iter().map(term).sum::<Option<f32>>().map(words::sum) {
            None => wanted,
            Some(sum) if *relation == Relation::Equal => format!("= {sum}"),
            Some(sum) => format!("= {sum} {wanted}"),
        }
    }

    /// The value, with what is within the tolerance of a whole number made exactly that. Between
    /// pivots it may be below 0 or above 1.
    pub fn value(&self, variable: usize) -> f32 {
        Point::snapped(self.x.values()[variable])
    }

    /// The side of a variable's square, as a share of that for 1.
    pub fn side(&self, variable: usize) -> f32 {
        self.value(variable).abs().min(1.0).sqrt()
    }

    /// The digits of a cell whose values are not 0.
    pub fn mix(&self, cell: usize) -> impl Iterator<Item = (u8, f32)> {
        let values = self.x.cell(self.shape(), cell).iter().map(|&value| Point::snapped(value));
        self.shape().digits().zip(values).filter(|&(_, value)| value != 0.0)
    }

    /// The digit that has all of a cell, if one does.
    pub fn whole_digit(&self, cell: usize) -> Option<u8> {
        let mut mix = self.mix(cell);
        mix.next().filter(|&(_, value)| value == 1.0 && mix.next().is_none()).map(|part| part.0)
    }

    /// The variable to mark: the one that the user means, or else the one that has just entered.
    pub fn marked(&self, selection: Selection) -> Option<usize> {
        selection.marked().or(self.entering)
    }

    pub fn is_on(&self, digit: u8) -> bool {
        self.hidden & 1 << (digit - 1) == 0
    }

    /// The digits whose layers are on.
    pub fn layers(&self) -> impl Iterator<Item = u8> {
        self.shape().digits().filter(|&digit| self.is_on(digit))
    }

    pub fn is_clue(&self, variable: usize) -> bool {
        let (cell, digit) = self.shape().cell_and_digit(variable);
        self.clues.cells()[cell] == digit
    }

    /// The variable of a cell with the greatest value, the least digit among equals.
    pub fn strongest(&self, cell: usize) -> usize {
        let first = self.shape().variable(cell, 1);
        let variables = (first..first + self.shape().size()).rev();
        variables.max_by(|&a, &b| self.value(a).total_cmp(&self.value(b))).unwrap_or(first)
    }

    pub fn colour(&self, digit: u8) -> Rgb {
        Rgb::of_digit(self.shape(), digit)
    }
}

/// The variables of a row that are in the cube.
pub fn in_cube(model: &Model, row: usize) -> impl DoubleEndedIterator<Item = usize> {
    let variables = model.rows()[row].terms.iter().map(|term| term.0);
    variables.filter(|&variable| variable < model.shape().variables())
}

/// How many shades of opacity stand for the values. Size is exact, and few shades make few paths.
pub const SHADES: usize = 5;

/// The last shade is for 1 alone.
pub fn shade_of(value: f32) -> usize {
    (value.min(1.0) * (SHADES - 1) as f32) as usize
}

pub fn opacity_of(shade: usize) -> f32 {
    [0.5, 0.58, 0.66, 0.76, 1.0][shade]
}
