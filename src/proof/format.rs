//! A proof as it is written in JSON. Everything in it is a name, and none of it is trusted.

use super::Level;
use crate::{
    methods::Verdict,
    puzzle::{Shape, WrittenRule},
};
use serde::{Deserialize, Deserializer, Serialize, de};
use std::{collections::BTreeMap, fmt};

/// The first version. A proof that names no version has it, and so does every classic one.
pub const CLASSIC_VERSION: u64 = 1;
/// It adds `rules` and `fill`.
pub const VERSION: u64 = 2;

/// A claim about a puzzle, and the steps that should show it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "a proof: an object with puzzle, verdict and steps")]
pub struct Proof {
    #[serde(default = "first_version")]
    pub version: u64,
    pub puzzle: String,
    /// Given only when the boxes are not the usual ones for the size.
    #[serde(rename = "box", default, skip_serializing_if = "Option::is_none")]
    pub boxes: Option<Shape>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<WrittenRule>,
    pub verdict: Verdict,
    /// The hardest kind of step. It is no part of the claim, so it is never read.
    #[serde(skip_deserializing, skip_serializing_if = "Option::is_none")]
    pub grade: Option<Level>,
    /// Two solutions, which show that the verdict `multiple` is true.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub solutions: Vec<String>,
    pub steps: Vec<WrittenStep>,
}

fn first_version() -> u64 {
    CLASSIC_VERSION
}

/// Either `weights` with `removes`, or `assume` with `steps`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, expecting = "a step: an object with weights or assume")]
pub struct WrittenStep {
    pub name: String,
    #[serde(deserialize_with = "each_rule_once", skip_serializing_if = "Option::is_none")]
    pub weights: Option<Weights>,
    /// The sum is an equation, and `removes` are in no filling of its cells.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub fill: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub removes: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assume: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<WrittenStep>>,
}

/// The weight of each rule, by name.
pub type Weights = BTreeMap<String, i64>;

/// JSON lets a key stand twice, and readers differ on which value counts. So that is refused.
fn each_rule_once<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Weights>, D::Error> {
    struct Visitor;
    impl<'de> de::Visitor<'de> for Visitor {
        type Value = Weights;

        fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("weights: an object with a whole number for each rule")
        }

        fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Weights, A::Error> {
            let mut weights = Weights::new();
            while let Some((rule, weight)) = map.next_entry::<String, serde_json::Number>()? {
                let fault = match weight.as_i64() {
                    None => "is not written as a whole number of at most 64 bits",
                    Some(whole) if weights.insert(rule.clone(), whole).is_some() => "stands twice",
                    Some(_) => continue,
                };
                return Err(de::Error::custom(format!("the weight of {} {fault}", quoted(&rule))));
            }
            Ok(weights)
        }
    }
    from.deserialize_map(Visitor).map(Some)
}

/// A name for a message. It is cut short, as it may be of any length.
pub fn quoted(name: &str) -> String {
    let start: String = name.chars().take(40).collect();
    format!("{start:?}{}", if start.len() < name.len() { "…" } else { "" })
}
