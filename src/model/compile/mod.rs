//! From a puzzle's rules to the variables and rows of its model.

mod builder;
mod plain;
mod tight;

use super::{
    ClassicMatrix, ClassicRow, Constraint, Formulation, Helper, Peers, Relation, Row, Says,
    constraints, houses,
};
use crate::puzzle::{Rules, Shape};
use builder::Builder;

/// The classic rows come first, and then those of each rule in turn.
pub fn compile(shape: Shape, rules: &Rules, formulation: Formulation) -> (Vec<Row>, Vec<Helper>) {
    let (houses, constraints) = (houses(shape, rules), constraints(shape, rules));
    let classic =
        (0..shape.cells() + houses.len() * shape.size()).map(|row| classic_row(shape, row));
    let mut builder = Builder::new(shape, classic.collect());
    let peers = Peers::new(shape, &houses, &constraints);
    for of_rule in constraints.chunk_by(|a, b| a.0 == b.0) {
        builder.begin_rule(of_rule[0].0, rules.name(of_rule[0].0));
        for (_, constraint) in of_rule {
            add(&mut builder, constraint, formulation, &peers);
        }
        builder.end_rule();
    }
    (builder.rows, builder.helpers)
}

fn add(builder: &mut Builder, constraint: &Constraint, formulation: Formulation, peers: &Peers) {
    if formulation == Formulation::Plain || tight::add(builder, constraint, peers).is_none() {
        plain::add(builder, constraint);
    }
}

fn classic_row(shape: Shape, index: usize) -> Row {
    let row = ClassicRow::at(shape, index);
    let members = ClassicMatrix::of(shape).members(index);
    Row {
        name: row.to_string(),
        rule: None,
        says: Says::Classic(row),
        terms: members.iter().map(|&variable| (variable.into(), 1)).collect(),
        relation: Relation::Equal,
        side: 1,
    }
}
