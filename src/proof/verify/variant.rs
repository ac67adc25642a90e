//! Checks a sum under a variant's rules. Its rows are built afresh from the rules in the proof.

use super::{marks::Marks, names::Mark};
use crate::{
    model::{Formulation, Model, Relation, Row},
    proof::{
        format::{Weights, quoted},
        totals::totals,
    },
    puzzle::{Grid, Kind},
};
use std::{
    cell::Cell,
    collections::{BTreeMap, BTreeSet},
    sync::Arc,
};

/// A `fill` step may have this many ways to choose a live candidate for each of its cells.
pub const MOST_FILLINGS: u64 = 100_000;
/// How many terms and choices one proof may have looked at, which bounds the time.
const MOST_WORK: u64 = 200_000_000;

/// Σ coefficient · variable = b, or ≤ b. A weight has 64 bits, a coefficient of a row 32, and there
/// are far fewer than 2³⁰ terms, so 128 bits hold every sum.
struct Added {
    coefficients: BTreeMap<usize, i128>,
    b: i128,
    is_equation: bool,
}

pub struct VariantRows {
    pub puzzle: Grid,
    model: Arc<Model>,
    totals: Vec<Row>,
    by_name: BTreeMap<String, usize>,
    /// For each row of the model, whether it has room for only one variable.
    is_link: Vec<bool>,
    work: Cell<u64>,
}

impl VariantRows {
    pub fn new(puzzle: &Grid) -> Self {
        let model = Model::of(puzzle.shape(), puzzle.rules(), Formulation::Tight);
        let totals = totals(&model);
        let by_name =
            model.rows().iter().chain(&totals).map(|row| row.name.clone()).zip(0..).collect();
        let is_link = model.rows().iter().map(Row::is_at_most_one).collect();
        Self { puzzle: puzzle.clone(), model, totals, by_name, is_link, work: Cell::new(0) }
    }

    /// The candidates that share a link with this one, and itself.
    pub fn rivals(&self, mark: Mark) -> impl Iterator<Item = Mark> + '_ {
        let terms = self.links(self.variable(mark)).flat_map(|row| &self.model.rows()[row].terms);
        terms.filter_map(|term| self.mark(term.0))
    }

    /// Checks that no live variable has a negative coefficient, and that each of `removes` has one
    /// above b. Says whether the sum is a contradiction.
    pub fn bound(&self, weights: &Weights, removes: &[Mark], live: &Marks) -> Result<bool, String> {
        let Added { coefficients, b, .. } = self.add(weights)?;
        if let Some((&variable, has)) =
            coefficients.iter().find(|&(&v, &has)| has < 0 && self.is_live(v, live))
        {
            return Err(format!(
                "{} is live and has coefficient {has}",
                self.model.variable_name(variable)
            ));
        }
        for &mark in removes {
            let has = coefficients.get(&self.variable(mark)).copied().unwrap_or(0);
            if has <= b {
                return Err(format!("it removes {mark}, whose coefficient {has} is not above {b}"));
            }
        }
        Ok(b < 0)
    }

    /// Tries every choice of a live candidate for each cell of an equation. None that meets it, with
    /// no two in one link, may have any of `removes`. Says whether there is no such choice.
    pub fn fill(&self, weights: &Weights, removes: &[Mark], live: &Marks) -> Result<bool, String> {
        let (added, n) = (self.add(weights)?, self.puzzle.shape().size());
        let counted = || added.coefficients.iter().filter(|term| *term.1 != 0).map(|term| *term.0);
        if !added.is_equation || counted().any(|variable| self.mark(variable).is_none()) {
            return Err("only an equation in candidates can be filled".into());
        }
        let cells: BTreeSet<usize> = counted().map(|variable| variable / n).collect();
        let options =
            |cell: &usize| (cell * n..(cell + 1) * n).filter(|&v| self.is_live(v, live)).collect();
        let options: Vec<Vec<usize>> = cells.iter().map(options).collect();
        let ways = options.iter().fold(1u64, |ways, own| ways.saturating_mul(own.len() as u64));
        if ways > MOST_FILLINGS {
            return Err(format!("its cells can be filled in more than {MOST_FILLINGS} ways"));
        }
        self.spend(ways * options.len() as u64)?;
        let (mut used, mut is_met, mut chosen) = (BTreeSet::new(), false, Vec::new());
        for way in 0..ways as usize {
            let mut rest = way;
            chosen.clear();
            for own in &options {
                chosen.push(own[rest % own.len()]);
                rest /= own.len();
            }
            let sum: i128 =
                chosen.iter().filter_map(|variable| added.coefficients.get(variable)).sum();
            if sum == added.b && self.share_no_link(&chosen)? {
                is_met = true;
                used.extend(chosen.iter().copied());
            }
        }
        let stays = |variable: usize| {
            is_met && (used.contains(&variable) || !cells.contains(&(variable / n)))
        };
        match removes.iter().find(|&&mark| stays(self.variable(mark))) {
            Some(mark) => Err(format!("it removes {mark}, but the equation can be met with it")),
            None => Ok(!is_met),
        }
    }

    fn add(&self, weights: &Weights) -> Result<Added, String> {
        let mut added = Added { coefficients: BTreeMap::new(), b: 0, is_equation: true };
        for (name, &weight) in weights {
            let unknown = || format!("{} is not a rule of this puzzle", quoted(name));
            let (&index, rows) = (self.by_name.get(name).ok_or_else(unknown)?, self.model.rows());
            let row = rows.get(index).unwrap_or_else(|| &self.totals[index - rows.len()]);
            if row.relation == Relation::AtMost && weight < 0 {
                return Err(format!("{name} says \"at most\", so its weight cannot be negative"));
            }
            self.spend(row.terms.len() as u64)?;
            added.is_equation &= row.relation == Relation::Equal;
            added.b += i128::from(weight) * i128::from(row.side);
            for &(variable, factor) in &row.terms {
                *added.coefficients.entry(variable).or_insert(0) +=
                    i128::from(weight) * i128::from(factor);
            }
        }
        Ok(added)
    }

    /// A helper is 1 only if each of its cells holds a digit of its mask. A cage or a renban line
    /// must then hold every digit of that mask.
    fn is_live(&self, variable: usize, live: &Marks) -> bool {
        let Some(helper) = self.model.helper(variable) else {
            return self.mark(variable).is_some_and(|mark| live.contains(mark));
        };
        let left =
            || helper.cells.iter().zip(&helper.masks).map(|(&cell, mask)| live.digits(cell) & mask);
        let holds_all = matches!(self.model.rules()[helper.rule].kind, Kind::Killer | Kind::Renban);
        left().all(|digits| digits != 0)
            && (!holds_all || left().fold(0, |all, digits| all | digits) == helper.masks[0])
    }

    fn share_no_link(&self, variables: &[usize]) -> Result<bool, String> {
        let mut links: Vec<usize> =
            variables.iter().flat_map(|&variable| self.links(variable)).collect();
        self.spend(links.len() as u64)?;
        links.sort_unstable();
        Ok(links.windows(2).all(|pair| pair[0] != pair[1]))
    }

    fn links(&self, variable: usize) -> impl Iterator<Item = usize> + '_ {
        self.model.rows_of(variable).iter().copied().filter(|&row| self.is_link[row])
    }

    fn spend(&self, work: u64) -> Result<(), String> {
        self.work.set(self.work.get() + work);
        let too_much = || "the proof is too long to check".to_owned();
        (self.work.get() <= MOST_WORK).then_some(()).ok_or_else(too_much)
    }

    fn variable(&self, mark: Mark) -> usize {
        let n = self.puzzle.shape().size();
        ((mark.row - 1) * n + mark.column - 1) * n + mark.digit - 1
    }

    fn mark(&self, variable: usize) -> Option<Mark> {
        let n = self.puzzle.shape().size();
        let mark = Mark {
            row: variable / n / n + 1,
            column: variable / n % n + 1,
            digit: variable % n + 1,
        };
        (mark.row <= n).then_some(mark)
    }
}
