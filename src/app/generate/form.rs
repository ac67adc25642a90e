//! The options of the generator.

use super::Order;
use crate::{
    app::{
        widgets::{Checkbox, NumberField, OptionalNumber, edits, labelled_select},
        words,
    },
    generate::{Difficulty, Recipe, Strategy, Symmetry, Variant},
    puzzle::Shape,
};
use std::time::Duration;
use yew::prelude::*;

const SIZES: [usize; 6] = [4, 6, 8, 9, 12, 16];
const SYMMETRIES: [&str; 5] = ["None", "Half turn", "Quarter turn", "Mirror", "Diagonal"];

const VARIANTS: [&str; 4] =
    ["Classic", "X: diagonals too", "Jigsaw: irregular regions", "Killer: cages with sums"];

pub fn variant(now: Order, on: &Callback<Order>) -> Html {
    let variants = Variant::ALL.into_iter().zip(VARIANTS.map(String::from));
    labelled_select(
        "Variant",
        variants,
        now.recipe.variant,
        edits(now, on, |order, variant| order.recipe.variant = variant),
    )
}

/// What the Lab asks too. `most` is the largest set.
pub fn basics(now: Order, on: &Callback<Order>, most: u32) -> Html {
    let shapes = SIZES.into_iter().filter_map(|size| Shape::of_size(size).ok());
    let shapes = shapes.map(|shape| (shape, words::size(shape)));
    let strategies = Strategy::ALL.map(|strategy| {
        let clues = ["average", "fewest", "few", "most"][strategy as usize];
        (strategy, format!("{}: {clues} clues", strategy.name()))
    });
    let levels =
        Difficulty::ALL.map(|d| (Some(d), format!("{}: {}", words::difficulty(d), d.describe())));
    let levels = [(None, "Any".into())].into_iter().chain(levels);
    html! {
        <>
            {labelled_select("Grid", shapes, now.recipe.shape,
                edits(now, on, |order, shape| order.recipe.shape = shape))}
            if now.recipe.variant != Variant::Killer {
                {labelled_select("Strategy", strategies, now.recipe.strategy,
                    edits(now, on, |order, strategy| order.recipe.strategy = strategy))}
            }
            {labelled_select("Difficulty", levels, now.recipe.difficulty,
                edits(now, on, |order, level| order.recipe.difficulty = level))}
            <NumberField label="Puzzles" value={f64::from(now.count)} whole=true
                range={1.0..=f64::from(most)}
                onchange={edits(now, on, |order, count| order.count = count as u32)} />
        </>
    }
}

pub fn refinements(now: Order, on: &Callback<Order>) -> Html {
    let Recipe { shape, symmetry, minimal, max_clues, time_limit, .. } = now.recipe;
    let symmetries = Symmetry::ALL.into_iter().zip(SYMMETRIES.map(String::from));
    let most = |order: &mut Order, most: Option<u64>| {
        order.recipe.max_clues = most.map(|most| most as usize);
    };
    let limit = |order: &mut Order, seconds: Option<u64>| {
        order.recipe.time_limit = seconds.map(Duration::from_secs);
    };
    html! {
        <>
            {labelled_select("Symmetry", symmetries, symmetry,
                edits(now, on, |order, symmetry| order.recipe.symmetry = symmetry))}
            <OptionalNumber label="Most clues" value={max_clues.map(|most| most as u64)}
                range={1..=shape.cells() as u64} placeholder="any"
                onchange={edits(now, on, most)} />
            <OptionalNumber label="Time limit, s" value={time_limit.map(|limit| limit.as_secs())}
                placeholder={Recipe::usual_search_time(shape).as_secs().to_string()}
                range={1..=3600} onchange={edits(now, on, limit)} />
            <OptionalNumber label="Seed" value={now.seed} range={0..=u64::MAX} placeholder="new"
                onchange={edits(now, on, |order, seed| order.seed = seed)} />
            <Checkbox label="Remove every redundant clue" checked={minimal}
                onchange={edits(now, on, |order, on| order.recipe.minimal = on)} />
        </>
    }
}
