//! Whether one proof holds.

use crate::{
    methods::Verdict,
    proof::{self, Proof},
    puzzle::WrittenRule,
};
use serde::Serialize;

#[derive(Serialize)]
pub struct VerifyReport<'a> {
    puzzle: &'a str,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    rules: &'a [WrittenRule],
    verdict: Verdict,
    holds: bool,
    /// Why not.
    pub flaw: Option<String>,
}

impl<'a> VerifyReport<'a> {
    /// Checks the proof.
    pub fn of(proof: &'a Proof) -> Self {
        let flaw = proof::verify(proof).err().map(|flaw| flaw.to_string());
        Self {
            puzzle: &proof.puzzle,
            rules: &proof.rules,
            verdict: proof.verdict,
            holds: flaw.is_none(),
            flaw,
        }
    }
}
