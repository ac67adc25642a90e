//! The comments in which an exported model gives its boxes and its rules.
//!
//! The clues are read from the model itself, so that a model which was edited reads as it stands.

use super::{sites::cause_of, text::Line};
use crate::formats::{Entry, ReadError, codes::MODEL_TAG};
use crate::puzzle::{Grid, Rules, Shape, Symbols, WrittenRule};

pub struct ModelTags {
    pub shape: Shape,
    line: usize,
    rules: Result<Vec<WrittenRule>, ReadError>,
}

impl ModelTags {
    /// Takes in a line, if it is one of those comments.
    pub fn read(model: &mut Option<Self>, line: &Line) {
        let text = line.text.trim_start_matches(['#', '%', '*', '\\', ' ']);
        let Some(text) = text.strip_prefix(MODEL_TAG).filter(|_| text.len() < line.text.len())
        else {
            return;
        };
        if let Some(shape) = text.strip_prefix(" box ").and_then(|boxes| boxes.trim().parse().ok())
        {
            *model = Some(Self { shape, line: line.number, rules: Ok(Vec::new()) });
        } else if let Some(json) = text.strip_prefix(" rule ")
            && let Some(model) = model
            && let Ok(rules) = &mut model.rules
        {
            match serde_json::from_str(json) {
                Ok(rule) => rules.push(rule),
                Err(cause) => model.rules = Err(line.error(0, cause_of(&cause))),
            }
        }
    }

    /// The model's clues, with its rules.
    pub fn complete(&self, entry: Entry) -> Result<Entry, ReadError> {
        let rules =
            Rules::from_written(entry.grid.shape(), self.rules.as_ref().map_err(Clone::clone)?);
        let rules = rules.map_err(|cause| ReadError::at(self.line, 1, cause.to_string()))?;
        Ok(Entry { grid: entry.grid.with_rules(rules), ..entry })
    }

    pub fn without_clues(&self) -> Result<Entry, ReadError> {
        let entry = Entry::new(Grid::empty(self.shape), Symbols::Standard, self.line, "a model");
        self.complete(entry.noting("The model has no clues."))
    }
}
