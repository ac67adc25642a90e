//! The options and the last puzzles, kept in the browser's storage for a reload or the next visit.

use super::Order;
use crate::{
    app::storage,
    generate::{GeneratedPuzzle, Recipe},
};
use serde::{Deserialize, Serialize};

const KEY: &str = "sudoku-lp.generated";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub struct Saved {
    version: u32,
    /// The form as it stands, which may have changed since the puzzles were made.
    pub order: Order,
    pub recipe: Recipe,
    pub set: Vec<GeneratedPuzzle>,
    /// The puzzle of the set that is in sight.
    pub at: usize,
}

impl Saved {
    pub fn new(order: Order, recipe: Recipe, set: Vec<GeneratedPuzzle>, at: usize) -> Self {
        Self { version: VERSION, order, recipe, set, at }
    }

    pub fn load() -> Option<Self> {
        let text = storage::load(KEY)?;
        let saved = Self::read(&text);
        if saved.is_none() {
            storage::put_aside(KEY, &text);
        }
        saved
    }

    pub fn save(&self) {
        let _ = serde_json::to_string(self).map(|text| storage::save(KEY, &text));
    }

    fn read(text: &str) -> Option<Self> {
        let saved: Self = serde_json::from_str(text).ok()?;
        let is_made = |recipe: Recipe| recipe.checked().is_ok();
        let is_sound = saved.version == VERSION
            && [saved.recipe, saved.order.recipe].into_iter().all(is_made)
            && (1..=super::MOST_PUZZLES).contains(&saved.order.count)
            && saved.at < saved.set.len()
            && saved.set.iter().all(|made| made.solution.solves(&made.puzzle));
        is_sound.then_some(saved)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Version 1. It must open in every later release.
    const TEXT: &str = r#"{"version":1,"at":0,
        "order":{"count":2,"seed":18446744073709551615,"recipe":RECIPE},"recipe":RECIPE,
        "set":[{"puzzle":["1..4.4.2........","2x2"],"solution":["1234341221434321","2x2"],
        "difficulty":"singles","seed":7,"shortfalls":[]}]}"#;
    const RECIPE: &str = r#"{"shape":"2x2","strategy":"random","symmetry":"mirror","minimal":true,
        "difficulty":"lp","max_clues":5,"time_limit":{"secs":3,"nanos":0}}"#;

    #[test]
    fn version_1_opens_and_what_is_unsound_does_not() {
        let text = TEXT.replace("RECIPE", RECIPE);
        let saved = Saved::read(&text).unwrap();
        assert_eq!((saved.order.seed, saved.set[0].seed), (Some(u64::MAX), 7));
        for (sound, unsound) in [
            ("\"version\":1", "\"version\":2"),
            ("\"at\":0", "\"at\":1"),
            ("\"count\":2", "\"count\":0"),
            ("1..4", "2..4"),
            ("\"shape\":\"2x2", "\"shape\":\"5x5"),
        ] {
            assert!(Saved::read(&text.replace(sound, unsound)).is_none(), "{unsound}");
        }
    }
}
