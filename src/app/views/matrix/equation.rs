//! One row of the matrix, written out with the current values.

use super::layout::Listing;
use crate::{
    app::{views::Shown, words},
    model::{Rule, Rules, Standing},
};
use yew::prelude::*;

pub fn equation(shown: &Shown, rule: usize, standing: Standing, marked: usize) -> Html {
    let shape = shown.shape();
    let members = || Rules::of(shape).members(rule).iter().map(|&member| usize::from(member));
    let term = |(index, variable)| {
        let value = shown.value(variable);
        let class = classes!(
            "term",
            (value == 0.0).then_some("zero"),
            (variable == marked).then_some("marked")
        );
        html! {
            <>
                if index > 0 { <span>{"+"}</span> }
                <span {class}>
                    <b>{words::value(value)}</b><small>{words::name(shape, variable)}</small>
                </span>
            </>
        }
    };
    let sum: f32 = members().map(|variable| shown.x.values()[variable]).sum();
    let fate = match standing {
        Standing::Kept => "",
        Standing::Clues => " A clue meets it.",
        Standing::Presolved => " Presolve removed it.",
    };
    let rule = Rule::at(shape, rule);
    html! {
        <>
            <p>
                <b>{format!("Rule {rule}")}</b>
                {format!(": {}.{fate}", words::meaning(rule, shown.symbols))}
            </p>
            <p class="terms">
                {for members().enumerate().map(term)}<b>{format!("= {}", words::sum(sum))}</b>
            </p>
        </>
    }
}

pub fn legend(listing: &Listing, is_presolved: bool) -> Html {
    let counts = [listing.rules.len(), listing.variables.len()];
    let [rules, variables] = counts.map(|count| words::grouped(count as u64));
    html! {
        <>
            <p><b>{format!("{rules} × {variables}")}</b>
                {": point at a row to read it."}
            </p>
            if is_presolved {
                <p class="legend">
                    <span class="kept">{"kept"}</span>
                    <span class="presolved">{"removed by presolve"}</span>
                    <span class="given">{"removed by the clues"}</span>
                </p>
            }
        </>
    }
}
