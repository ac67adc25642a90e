//! The search for a recipe's targets: a difficulty, few clues, none redundant.

use super::{
    Difficulty, Recipe, Shortfall, Variant, dice::Dice, draft::Draft, fit::Graded, grow::grow,
    singles::singles_solve, walk::Walk,
};
use crate::budget::{Budget, OutOfTime};

/// A 4×4 search has seen all that there is to see after this many steps, and need not wait for
/// the clock to say that a target cannot be met.
const STEPS_AT_4X4: usize = 500;

/// The first puzzle that meets the recipe, or the closest when the time is up. `grown` must be a
/// draft that the LP solves, or a killer that was loosened beyond that.
pub fn search(
    grown: Draft,
    recipe: &Recipe,
    dice: &mut Dice,
    budget: Budget,
    watch: &dyn Fn(&Graded),
) -> Graded {
    let difficulty = match recipe.variant {
        Variant::Killer => {
            Difficulty::of(&grown.puzzle, Budget::default()).expect("there is no limit")
        }
        _ if singles_solve(&grown.puzzle) => Difficulty::Singles,
        _ => Difficulty::Lp,
    };
    let mut best = Graded { draft: grown, difficulty, minimal: false };
    match improve(&mut best, recipe, dice, budget, watch) {
        Ok(()) | Err(OutOfTime) => best,
    }
}

fn improve(
    best: &mut Graded,
    recipe: &Recipe,
    dice: &mut Dice,
    budget: Budget,
    watch: &dyn Fn(&Graded),
) -> Result<(), OutOfTime> {
    best.fit(recipe, dice, budget)?;
    if best.shortfalls(recipe).is_empty() {
        return Ok(());
    }
    watch(best);
    let mut walk = Walk::from(best.draft.clone(), recipe.symmetry);
    for _ in 0..if recipe.shape.size() == 4 { STEPS_AT_4X4 } else { usize::MAX } {
        let draft = next_minimal(&mut walk, recipe, dice, budget)?;
        // Grading costs an LP. A minimal puzzle can only gain clues by being fitted, so when clues
        // are all that is amiss, one with no fewer is not worth it.
        if best.shortfalls(recipe) == [Shortfall::MaxClues] && draft.clues() >= best.draft.clues() {
            continue;
        }
        let difficulty = Difficulty::of(&draft.puzzle, budget)?;
        let mut found = Graded { draft, difficulty, minimal: true };
        found.fit(recipe, dice, budget)?;
        if distance(&found, recipe) < distance(best, recipe) {
            *best = found;
            if best.shortfalls(recipe).is_empty() {
                break;
            }
            watch(best);
        }
    }
    Ok(())
}

/// The walk's next puzzle. A walk that has nowhere left to go starts again from a fresh one, and so
/// does every killer, which has no clues to swap.
fn next_minimal(
    walk: &mut Walk,
    recipe: &Recipe,
    dice: &mut Dice,
    budget: Budget,
) -> Result<Draft, OutOfTime> {
    if recipe.variant != Variant::Killer
        && let Some(draft) = walk.step(dice, budget)?
    {
        return Ok(draft);
    }
    let grown = grow(recipe, dice, budget, &|_| {}).map_err(|_| OutOfTime)?;
    let fresh = grown.thinned(recipe.symmetry, dice, budget)?;
    *walk = Walk::from(fresh.clone(), recipe.symmetry);
    Ok(fresh)
}

/// How far a puzzle is from the recipe. The difficulty counts most, since a player feels it most.
fn distance(graded: &Graded, recipe: &Recipe) -> (usize, usize, bool) {
    let grades = |wanted| (wanted as usize).abs_diff(graded.difficulty as usize);
    let excess = |most| graded.draft.clues().saturating_sub(most);
    let redundant = recipe.minimal && !graded.minimal;
    (recipe.difficulty.map_or(0, grades), recipe.max_clues.map_or(0, excess), redundant)
}
