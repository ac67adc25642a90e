//! All about one variable.

use super::{about::about, branching::Branching};
use crate::{
    app::{
        picture::Swatch,
        state::{use_selection, use_store},
        views::Shown,
        words,
    },
    model::Model,
};
use std::rc::Rc;
use yew::prelude::*;

/// The most terms of a sum that are written out.
const TERMS: usize = 4;
/// The most rules that are listed.
const RULES: usize = 8;

#[derive(PartialEq, Properties)]
pub struct InspectorProps {
    pub shown: Rc<Shown>,
    /// Say nothing while nothing is selected, as something else needs the room.
    pub is_brief: bool,
}

#[component]
pub fn Inspector(InspectorProps { shown, is_brief }: &InspectorProps) -> Html {
    let (store, shape) = (use_store(), shown.shape());
    let (selection, _) = use_selection(shape);
    let marked = selection.marked();
    let reading = |variable| {
        let place = words::place(shape, shown.symbols, variable);
        format!("{place}: {}", words::value(shown.value(variable)))
    };
    html! {
        <div class="inspector" role="group" aria-label="Inspector"
            hidden={*is_brief && marked.is_none()}>
            if let Some(variable) = marked {
                {facts(shown, variable)}
                if !store.hides_answer() { <Branching {shape} {variable} /> }
            } else {
                {about(store.settings.view, shape)}
            }
            <p class="unseen" aria-live="polite">{selection.pinned().map(reading)}</p>
        </div>
    }
}

fn facts(shown: &Shown, variable: usize) -> Html {
    let (shape, model) = (shown.shape(), shown.model());
    let rows = model.rows_of(variable);
    let rule = |&row: &usize| {
        let price = shown.prices.as_ref().and_then(|prices| prices.get(row));
        html! {
            <li>
                {words::row_meaning(&model, row, shown.symbols)}
                <span class="hint">{sum(shown, &model, row)}</span>
                if let Some(&price) = price {
                    <span class="hint price">{format!("Price {}", words::number(price))}</span>
                }
            </li>
        }
    };
    html! {
        <>
            <h2>
                <Swatch {shape} digit={shape.cell_and_digit(variable).1} />
                {format!("{} = {}", words::name(shape, variable),
                    words::value(shown.value(variable)))}
            </h2>
            <p class="hint">{format!("Digit {}", words::place(shape, shown.symbols, variable))}</p>
            <ul aria-label="Its rules">
                {for rows.iter().take(RULES).map(rule)}
                if rows.len() > RULES {
                    <li class="hint">{format!("And {} more, in the Matrix", rows.len() - RULES)}</li>
                }
            </ul>
            if shown.prices.is_some() { <p class="hint">{words::PRICE}</p> }
        </>
    }
}

/// A row's terms that are not 0, and their sum.
fn sum(shown: &Shown, model: &Model, row: usize) -> String {
    let all = &model.rows()[row].terms;
    let values = all.iter().map(|&(variable, times)| (times, shown.model_value(model, variable)));
    let write = |(place, (times, value)): (usize, (i32, Option<f32>))| {
        words::term(place, times.into(), &value.map_or("?".into(), words::value))
    };
    let mut terms: Vec<_> =
        values.filter(|term| term.1 != Some(0.0)).enumerate().map(write).collect();
    match terms.len() {
        0 => terms.push("zeros".into()),
        1 if all.len() > 1 => terms.push("+ zeros".into()),
        1..=TERMS => {}
        more => drop(terms.splice(TERMS - 1.., [format!("+ {} more", more + 1 - TERMS)])),
    }
    format!("{} {}", terms.join(" "), shown.row_total(model, row))
}
