//! The totals of houses and cages, as rows. Each is a sum of the model's rows for single digits,
//! and has a name of its own so that the rule of 45 is short to write.

use crate::{
    model::{Model, Relation, Row, Says, houses},
    puzzle::Kind,
};

/// Those of the rows, columns and any boxes come first. A puzzle with no sum among its rules has
/// none.
pub fn totals(model: &Model) -> Vec<Row> {
    let (shape, rules, n) = (model.shape(), model.rules(), model.shape().size());
    if !rules.has(Kind::Killer) && !rules.has(Kind::Sum) {
        return Vec::new();
    }
    let total = |name: String, rule, cells: &[usize], side: usize| {
        let digits = |&cell| shape.digits().map(move |d| (shape.variable(cell, d), i32::from(d)));
        let (name, terms) = (format!("sum_{name}"), cells.iter().flat_map(digits).collect());
        Row { name, rule, says: Says::Total, terms, relation: Relation::Equal, side: side as i32 }
    };
    let (mut rows, all) = (Vec::new(), n * (n + 1) / 2);
    for (index, cells) in houses(shape, rules).iter().enumerate() {
        let name = format!("{}{}", ['r', 'c', 'b'][index / n], index % n + 1);
        rows.push(total(name, None, cells, all));
    }
    for (index, rule) in rules.iter().enumerate() {
        let side = match rule.kind {
            Kind::Killer => rule.number() as usize,
            Kind::Region | Kind::Diagonal | Kind::ExtraRegion if rule.cells.len() == n => all,
            _ => continue,
        };
        rows.push(total(rules.name(index), Some(index), &rule.cells, side));
    }
    rows
}
