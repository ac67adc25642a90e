//! Rules in JSON: `{"kind": "killer", "cells": ["r1c1", "r1c2"], "value": 7}`.

use super::{Kind, Rule, RuleError, Rules};
use crate::puzzle::{Shape, digits_in};
use serde::{Deserialize, Serialize, Serializer};

/// A rule with its cells by name. It takes a shape to read them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct WrittenRule {
    kind: Kind,
    #[serde(default)]
    cells: Vec<String>,
    #[serde(default)]
    value: Option<Value>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a rule's value must be a whole number, a list of digits or null")]
enum Value {
    Number(u32),
    /// For [`Kind::Candidates`].
    Digits(Vec<u8>),
}

impl WrittenRule {
    fn of(rule: &Rule, shape: Shape) -> Self {
        let value = rule.value.map(|value| match rule.kind {
            Kind::Candidates => Value::Digits(digits_in(value).collect()),
            _ => Value::Number(value),
        });
        let cells = rule.cells.iter().map(|&cell| shape.cell_name(cell)).collect();
        Self { kind: rule.kind, cells, value }
    }

    fn read(&self, shape: Shape) -> Result<Rule, String> {
        let n = shape.size();
        let cell = |name: &String| {
            shape
                .cell_named(name)
                .ok_or_else(|| format!("{name:?} is no cell from r1c1 to r{n}c{n}"))
        };
        let is_digit = |digit| shape.digits().contains(digit);
        let value = match (&self.value, self.kind == Kind::Candidates) {
            (Some(Value::Digits(digits)), true) if digits.iter().all(is_digit) => {
                Some(digits.iter().fold(0, |mask, digit| mask | 1 << (digit - 1)))
            }
            (_, true) | (None, _) => None,
            (Some(Value::Number(number)), false) => Some(*number),
            (Some(Value::Digits(_)), false) => return Err("its value cannot be a list".into()),
        };
        let cells = self.cells.iter().map(cell).collect::<Result<_, _>>()?;
        Ok(Rule { kind: self.kind, cells, value })
    }
}

impl Rules {
    pub fn written(&self) -> Vec<WrittenRule> {
        self.iter().filter_map(|rule| Some(WrittenRule::of(rule, self.shape()?))).collect()
    }

    pub fn from_written(shape: Shape, written: &[WrittenRule]) -> Result<Self, RuleError> {
        let read = |(index, rule): (usize, &WrittenRule)| {
            rule.read(shape).map_err(|cause| RuleError { index, kind: rule.kind, cause })
        };
        Self::new(shape, written.iter().enumerate().map(read).collect::<Result<Vec<_>, _>>()?)
    }
}

impl Serialize for Rules {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.written().serialize(serializer)
    }
}
