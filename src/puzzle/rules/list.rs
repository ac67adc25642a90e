//! All the rules of one puzzle.

use super::{Kind, Rule, RuleError, validate};
use crate::puzzle::Shape;
use std::{ops::Deref, sync::Arc};

/// A list of rules that fit a shape. It is shared, so a clone costs nothing. The default is the
/// empty list of a classic puzzle.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rules(Option<Arc<(Shape, Vec<Rule>)>>);

impl Rules {
    /// Checks each rule's form, and fills in default values. The rules keep their order, but a
    /// repeat of an earlier one is left out. Rules that no grid can obey are not an error.
    pub fn new(shape: Shape, rules: impl IntoIterator<Item = Rule>) -> Result<Self, RuleError> {
        let mut list: Vec<Rule> = Vec::new();
        for (index, mut rule) in rules.into_iter().enumerate() {
            let kind = rule.kind;
            let fault = |cause| RuleError { index, kind, cause };
            validate::complete(&mut rule, shape).map_err(fault)?;
            if !list.contains(&rule) {
                validate::fits_among(&rule, &list, shape).map_err(fault)?;
                list.push(rule);
            }
        }
        Ok(Self((!list.is_empty()).then(|| Arc::new((shape, list)))))
    }

    /// Whether rows, columns and boxes are all there is.
    pub fn is_classic(&self) -> bool {
        self.0.is_none()
    }

    /// The shape that they were checked for. Classic rules fit every shape.
    pub fn shape(&self) -> Option<Shape> {
        self.0.as_ref().map(|shared| shared.0)
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.of_kind(kind).next().is_some()
    }

    pub fn of_kind(&self, kind: Kind) -> impl Iterator<Item = &Rule> {
        self.iter().filter(move |rule| rule.kind == kind)
    }

    /// Whether the shape's rectangular boxes count.
    pub fn has_boxes(&self) -> bool {
        !self.has(Kind::Region) && !self.has(Kind::NoBoxes)
    }

    /// The number, from 0, of the box or region that a cell is in. Thick borders run where it
    /// changes.
    pub fn region_of(&self, shape: Shape, cell: usize) -> Option<usize> {
        if self.has_boxes() {
            return Some(shape.houses_of(cell)[2]);
        }
        self.of_kind(Kind::Region).position(|region| region.cells.contains(&cell))
    }

    /// The rules at the places that `keep` accepts.
    pub fn only(&self, mut keep: impl FnMut(usize) -> bool) -> Self {
        let kept = self.iter().enumerate().filter(|&(index, _)| keep(index));
        let list: Vec<Rule> = kept.map(|(_, rule)| rule.clone()).collect();
        Self(self.shape().filter(|_| !list.is_empty()).map(|shape| Arc::new((shape, list))))
    }

    /// The name of the rule at `index`: `killer3` is the third of that kind, and a rule for the
    /// whole grid has no number. It holds only letters and digits.
    pub fn name(&self, index: usize) -> String {
        let kind = self[index].kind;
        let word = kind.word().replace('-', "");
        let number = self[..=index].iter().filter(|rule| rule.kind == kind).count();
        if kind.is_global() && number == 1 { word } else { format!("{word}{number}") }
    }
}

impl Deref for Rules {
    type Target = [Rule];

    fn deref(&self) -> &[Rule] {
        self.0.as_ref().map_or(&[], |shared| &shared.1)
    }
}
