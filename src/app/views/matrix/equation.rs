//! One row of the matrix, written out with the current values.

use super::layout::{Entry, Listing};
use crate::{
    app::{views::Shown, words},
    model::Standing,
};
use yew::prelude::*;

/// A longer row shows only its terms that are not 0, and the marked one.
const MOST_TERMS: usize = 25;

pub fn equation(shown: &Shown, entry: Entry, standing: Standing) -> Html {
    let model = shown.model();
    let row = &model.rows()[entry.row];
    let is_long = row.terms.len() > MOST_TERMS;
    let is_listed = |&&(variable, _): &&(usize, i32)| {
        !is_long
            || entry.variable == Some(variable)
            || shown.model_value(&model, variable) != Some(0.0)
    };
    let term = |(place, &(variable, coefficient)): (usize, &(usize, i32))| {
        let value = shown.model_value(&model, variable);
        let is_marked = entry.variable == Some(variable);
        let class =
            classes!("term", (value == Some(0.0)).then_some("zero"), is_marked.then_some("marked"));
        html! {
            <>
                <span>{words::term(place, coefficient.into(), "")}</span>
                <span {class}>
                    <b>{value.map_or("?".into(), words::value)}</b>
                    <small>{model.variable_name(variable)}</small>
                </span>
            </>
        }
    };
    let fate = match standing {
        Standing::Kept => "",
        Standing::Clues => " A clue meets it.",
        Standing::Presolved => " Presolve removed it.",
    };
    let price = shown.prices.as_ref().and_then(|prices| prices.get(entry.row));
    html! {
        <>
            <p>
                <b>{format!("Rule {}", row.name)}</b>
                {format!(": {}.{fate}", words::row_meaning(&model, entry.row, shown.symbols))}
                {price.map(|&price| format!(" Its price is {}.", words::number(price)))}
            </p>
            <p class="terms">
                {for row.terms.iter().filter(is_listed).enumerate().map(term)}
                if is_long { <span>{"+ zeros"}</span> }
                <b>{shown.row_total(&model, entry.row)}</b>
            </p>
        </>
    }
}

pub fn legend(listing: &Listing, is_presolved: bool, has_prices: bool) -> Html {
    let counts = [listing.rules.len(), listing.variables.len()];
    let [rules, variables] = counts.map(|count| words::grouped(count as u64));
    html! {
        <>
            <p><b>{format!("{rules} × {variables}")}</b>
                {": point at a row to read it."}
                if has_prices { {" "}{words::PRICE} }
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
