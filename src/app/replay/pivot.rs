//! One pivot of the textbook simplex method, in words and figures.

use crate::{
    app::{
        state::use_store,
        words::{self, counted},
        worker::Shared,
    },
    lp::{Basic, Ending, Pivot},
    methods::Retrace,
    model::Model,
};
use yew::prelude::*;

/// What was wrong, and what mends it.
pub fn sentence(model: &Model, pivot: &Pivot) -> String {
    let (leaves, enters) = (pivot.leaves.name(model), model.variable_name(pivot.enters));
    let fault = match pivot.leaves {
        Basic::Artificial(row) => {
            let side = model.rows()[row].side as f32;
            let [sum, side] = [side - pivot.fault, side].map(words::value);
            format!("Rule {leaves} sums to {sum}, not {side}")
        }
        Basic::Variable(_) => format!("{leaves} is {}, below 0", words::value(pivot.fault)),
    };
    let way = if pivot.candidates == 1 { "only" } else { "cheapest" };
    format!("{fault}. Raising {enters} is the {way} way to mend that.")
}

/// How the walk ends, and whose answer that is.
pub fn ending(model: &Model, retrace: &Retrace) -> String {
    let pivots = counted(retrace.path.pivots.len() as u64, "pivot");
    let ours = "A textbook simplex method, with minilp’s costs,";
    match retrace.path.ending {
        Ending::Optimal if retrace.agrees => {
            format!("{ours} reaches minilp’s vertex in {pivots}. The answer stays minilp’s.")
        }
        Ending::Optimal => {
            format!("{ours} ends after {pivots}, on a vertex that is not the answer on show.")
        }
        Ending::Infeasible(stuck) => format!(
            "{ours} finds after {pivots} that nothing can mend {}: the LP is infeasible.",
            stuck.name(model)
        ),
        Ending::TooLarge => "This LP is too large for the textbook method’s tableau.".into(),
        Ending::TooManyPivots => format!("{ours} gave up after {pivots}, lost in rounding errors."),
    }
}

#[derive(PartialEq, Properties)]
pub struct PivotProps {
    pub retrace: Shared<Retrace>,
    pub step: usize,
}

/// The exchange, its ratio test, and the state after it.
#[component]
pub fn PivotCard(&PivotProps { ref retrace, step }: &PivotProps) -> Html {
    let store = use_store();
    let model = store.model();
    let Some(pivot) = retrace.path.pivots.get(step) else { return Html::default() };
    let rows = pivot.ratios.iter().map(|ratio| {
        let [cost, entry] = [ratio.reduced_cost, ratio.entry].map(f64::from);
        html! {
            <tr class={(ratio.variable == pivot.enters).then_some("least")}>
                <th scope="row">{model.variable_name(ratio.variable)}</th>
                {for [cost, entry, cost / entry].map(|n| html! { <td>{words::number(n)}</td> })}
            </tr>
        }
    });
    let leaves = match pivot.leaves {
        Basic::Artificial(_) => format!("the gap in rule {}", pivot.leaves.name(&model)),
        Basic::Variable(_) => pivot.leaves.name(&model),
    };
    let faults = format!(
        "Now the {} is {}, with {} broken and {} below 0.",
        if store.objective().is_some() { "objective" } else { "cost" },
        words::number(pivot.cost),
        counted(pivot.broken_rules as u64, "rule"),
        counted(pivot.negative_variables as u64, "variable"),
    );
    html! {
        <div class="pivot" role="group" aria-label="This pivot">
            <dl>
                <dt>{"Enters"}</dt><dd>{model.variable_name(pivot.enters)}</dd>
                <dt>{"Leaves"}</dt><dd>{leaves}</dd>
            </dl>
            <table>
                <caption>
                    <b>{"Ratio test"}</b>
                    {format!(": the least of {} wins.", counted(pivot.candidates as u64, "ratio"))}
                </caption>
                <thead>
                    <tr>
                        <td />
                        <th title="The reduced cost: what raising it by 1 adds">{"cost"}</th>
                        <th title="Its entry in the leaving row">{"÷ effect"}</th>
                        <th>{"= ratio"}</th>
                    </tr>
                </thead>
                <tbody>{for rows}</tbody>
            </table>
            <p>{faults}</p>
            if step + 1 == retrace.path.pivots.len() {
                <p><b>{ending(&model, retrace)}</b></p>
            } else {
                <p class="hint">
                    {"This is the textbook method on its way, not minilp. A hollow square is below 0."}
                </p>
            }
        </div>
    }
}
