//! The rows that a proof may use, laid out for quick search.

use super::{
    groups::{Group, Label, Scope, groups},
    totals::totals,
};
use crate::{
    model::{Formulation, Model, Row},
    puzzle::{Grid, Rules, Shape},
};
use std::sync::{Arc, Mutex, PoisonError};

/// How many tables are kept for whoever asks for the same again.
const KEPT: usize = 4;

/// A tracked row, and the bit that stands for a candidate in its mask.
pub type Place = (usize, u32);

/// The rows of the tight model, and then the [`totals`]. A row is *tracked* if it has room for one
/// variable, and few enough candidates for a mask.
#[derive(Debug)]
pub struct RowTable {
    pub model: Arc<Model>,
    pub groups: Vec<Group>,
    totals: Vec<Row>,
    labels: Vec<Label>,
    /// The candidates of each tracked row.
    members: Vec<Vec<u16>>,
    places: Vec<Vec<Place>>,
    /// For each variable, all its rows, each with its coefficient there.
    columns: Vec<Vec<(usize, i64)>>,
    /// For each row, whether one of its candidates must be 1, whatever else is live.
    is_needed: Vec<bool>,
}

impl PartialEq for RowTable {
    fn eq(&self, other: &Self) -> bool {
        self.model == other.model
    }
}

impl RowTable {
    pub fn of(puzzle: &Grid) -> Arc<Self> {
        static RECENT: Mutex<Vec<Arc<RowTable>>> = Mutex::new(Vec::new());
        let recent = || RECENT.lock().unwrap_or_else(PoisonError::into_inner);
        let fits =
            |table: &&Arc<Self>| table.shape() == puzzle.shape() && table.rules() == puzzle.rules();
        let known = recent().iter().find(fits).cloned();
        known.unwrap_or_else(|| {
            let model = Model::of(puzzle.shape(), puzzle.rules(), Formulation::Tight);
            let (table, mut recent) = (Arc::new(Self::build(model)), recent());
            recent.truncate(KEPT - 1);
            recent.insert(0, table.clone());
            table
        })
    }

    fn build(model: Arc<Model>) -> Self {
        let (cube, totals, (groups, mut labels)) =
            (model.shape().variables(), totals(&model), groups(&model));
        labels.extend(totals.iter().map(|_| Label::of(Scope::Other)));
        let (mut places, mut columns) =
            (vec![Vec::new(); cube], vec![Vec::new(); model.variables()]);
        let (mut members, mut is_needed) = (Vec::new(), Vec::new());
        for (index, row) in model.rows().iter().chain(&totals).enumerate() {
            row.terms.iter().for_each(|&(v, factor)| columns[v].push((index, factor.into())));
            let candidates = &row.terms[..row.terms.partition_point(|term| term.0 < cube)];
            let is_tracked = row.is_at_most_one() && candidates.len() <= u32::BITS as usize;
            let own = if is_tracked { candidates } else { &[] };
            own.iter().enumerate().for_each(|(bit, term)| places[term.0].push((index, 1 << bit)));
            members.push(own.iter().map(|term| term.0 as u16).collect());
            is_needed.push(row.is_exactly_one() && own.len() == row.terms.len());
        }
        Self { model, groups, totals, labels, members, places, columns, is_needed }
    }

    pub fn shape(&self) -> Shape {
        self.model.shape()
    }

    pub fn rules(&self) -> &Rules {
        self.model.rules()
    }

    /// How many rows there are.
    pub fn count(&self) -> usize {
        self.labels.len()
    }

    pub fn row(&self, row: usize) -> &Row {
        self.model.rows().get(row).unwrap_or_else(|| &self.totals[row - self.model.rows().len()])
    }

    pub fn label(&self, row: usize) -> Label {
        self.labels[row]
    }

    /// The one digit that a row is about, if it has one.
    pub fn digit_of(&self, row: usize) -> Option<u8> {
        self.labels[row].scope.has_digit().then_some(self.labels[row].item as u8 + 1)
    }

    /// The group of N cells whose total this row is.
    pub fn house_of_total(&self, row: usize) -> Option<usize> {
        let place = row.checked_sub(self.model.rows().len())?;
        match self.totals[place].rule {
            None => Some(place),
            Some(rule) if self.rules()[rule].kind.is_cage() => None,
            rule => self.groups.iter().position(|group| group.rule == rule),
        }
    }

    /// The cells that a row is about.
    pub fn cells_of(&self, row: usize) -> Vec<usize> {
        let n = self.shape().size();
        match row.checked_sub(self.model.rows().len()) {
            Some(place) => {
                self.totals[place].terms.iter().step_by(n).map(|term| term.0 / n).collect()
            }
            None => self.model.cells_of(row),
        }
    }

    /// The candidates of a tracked row, in the order of their bits. Any other row has none.
    pub fn members(&self, row: usize) -> &[u16] {
        &self.members[row]
    }

    /// A candidate's tracked rows in order, so that those of its cell, row and column come first.
    pub fn places(&self, candidate: usize) -> &[Place] {
        &self.places[candidate]
    }

    pub fn rows_of(&self, candidate: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        self.places[candidate].iter().map(|place| place.0)
    }

    pub fn column(&self, variable: usize) -> &[(usize, i64)] {
        &self.columns[variable]
    }

    pub fn is_needed(&self, row: usize) -> bool {
        self.is_needed[row]
    }

    /// A tracked row that has room for only one of two candidates.
    pub fn link(&self, one: usize, other: usize) -> Option<usize> {
        self.rows_of(one).find(|&row| self.rows_of(other).any(|own| own == row))
    }

    /// The helpers of a row.
    pub fn helpers(&self, row: usize) -> impl Iterator<Item = usize> + Clone + '_ {
        let (terms, cube) = (&self.row(row).terms, self.places.len());
        terms[terms.partition_point(|term| term.0 < cube)..].iter().map(|term| term.0)
    }
}
