//! Something to optimise: a weighted sum of digits and variables.

mod parse;

pub use parse::ObjectiveError;

use crate::puzzle::{Candidate, Grid, Shape};
use serde::{Deserialize, Serialize};
use std::fmt;

/// Which way an objective is to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Sense {
    Maximise,
    Minimise,
}

impl Sense {
    /// What turns the objective into a cost, which is to be low.
    pub fn sign(self) -> f64 {
        if self == Self::Minimise { 1.0 } else { -1.0 }
    }
}

/// What a coefficient multiplies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Term {
    /// The digit in a cell, Σ d·x. It is written `r1c2`.
    Cell(usize),
    /// One variable of the cube. It is written `7r1c2`.
    Variable(usize),
}

/// It displays as an expression that [`Objective::parse`] reads back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Objective {
    sense: Sense,
    shape: Shape,
    terms: Vec<(Term, f64)>,
}

impl Objective {
    /// Coefficients are whole multiples of one part in this many.
    const PARTS: f64 = 1e6;
    /// No coefficient that is written is larger, so that every grid's value is exact enough.
    const LARGEST: f64 = 1e6;

    /// Like terms are added, and those that come to 0 are left out.
    pub fn new(sense: Sense, shape: Shape, terms: impl IntoIterator<Item = (Term, f64)>) -> Self {
        let mut merged: Vec<(Term, f64)> = Vec::new();
        for (term, coefficient) in terms {
            match merged.iter_mut().find(|known| known.0 == term) {
                Some(known) => known.1 += coefficient,
                None => merged.push((term, coefficient)),
            }
        }
        merged.iter_mut().for_each(|term| term.1 = Self::tidy(term.1));
        merged.retain(|term| term.1 != 0.0);
        Self { sense, shape, terms: merged }
    }

    /// A direction: each cell's digit gets a whole coefficient from −9 to 9.
    pub fn random(sense: Sense, shape: Shape, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let term = |cell| (Term::Cell(cell), random.i32(-9..=9).into());
        Self::new(sense, shape, (0..shape.cells()).map(term))
    }

    pub fn sense(&self) -> Sense {
        self.sense
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn terms(&self) -> &[(Term, f64)] {
        &self.terms
    }

    /// The coefficient of each of the N³ variables.
    pub fn weights(&self) -> Vec<f64> {
        let mut weights = vec![0.0; self.shape.variables()];
        for &(term, coefficient) in &self.terms {
            match term {
                Term::Variable(variable) => weights[variable] += coefficient,
                Term::Cell(cell) => self.shape.digits().for_each(|digit| {
                    weights[self.shape.variable(cell, digit)] += coefficient * f64::from(digit);
                }),
            }
        }
        weights.into_iter().map(Self::tidy).collect()
    }

    /// Its value where the variables have these values.
    pub fn value(&self, x: &[f64]) -> f64 {
        Self::tidy(self.weights().iter().zip(x).map(|(weight, x)| weight * x).sum())
    }

    pub fn of_grid(&self, grid: &Grid) -> f64 {
        let weights = self.weights();
        Self::tidy(
            grid.filled().map(|(cell, digit)| weights[self.shape.variable(cell, digit)]).sum(),
        )
    }

    /// The values of any two grids differ by a whole multiple of this.
    pub fn step(&self) -> f64 {
        let parts = self.terms.iter().map(|term| (term.1.abs() * Self::PARTS).round() as u64);
        parts.fold(0, common_divisor).max(1) as f64 / Self::PARTS
    }

    /// Rounds away the noise of floating-point sums.
    pub fn tidy(value: f64) -> f64 {
        // Adding 0 turns -0 into 0.
        (value * Self::PARTS).round() / Self::PARTS + 0.0
    }
}

fn common_divisor(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}

impl fmt::Display for Objective {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.terms.is_empty() {
            return f.write_str("0*r1c1");
        }
        for (place, &(term, coefficient)) in self.terms.iter().enumerate() {
            let signs = if place == 0 { ["", "-"] } else { [" + ", " - "] };
            f.write_str(signs[usize::from(coefficient < 0.0)])?;
            if coefficient.abs() != 1.0 {
                write!(f, "{}*", coefficient.abs())?;
            }
            match term {
                Term::Cell(cell) => f.write_str(&self.shape.cell_name(cell))?,
                Term::Variable(v) => write!(f, "{}", Candidate::of_variable(self.shape, v))?,
            }
        }
        Ok(())
    }
}
