//! The families that the views sort the model's rows into.

use crate::{
    model::{self, Model, Says},
    puzzle::Kind,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Classic(model::Family),
    /// The rows of all rules of one kind.
    Variant(Kind),
}

impl Family {
    pub fn of(model: &Model, row: usize) -> Self {
        let row = &model.rows()[row];
        match (row.says, row.rule) {
            (Says::Classic(classic), _) => Self::Classic(classic.family),
            (_, rule) => Self::Variant(model.rules()[rule.unwrap_or(0)].kind),
        }
    }

    /// Each family with its rows, in the order of their first.
    pub fn all(model: &Model) -> Vec<(Self, Vec<usize>)> {
        let mut all: Vec<(Self, Vec<usize>)> = Vec::new();
        for row in 0..model.rows().len() {
            let family = Self::of(model, row);
            match all.iter_mut().find(|known| known.0 == family) {
                Some(known) => known.1.push(row),
                None => all.push((family, vec![row])),
            }
        }
        all
    }

    pub fn name(self) -> String {
        match self {
            Self::Classic(family) => ["Cells", "Rows", "Columns", "Boxes"][family as usize].into(),
            Self::Variant(kind) => {
                let mut letters = kind.noun().chars();
                letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
            }
        }
    }
}
