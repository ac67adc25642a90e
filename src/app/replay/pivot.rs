//! One pivot of the textbook simplex method, in words and figures.

use crate::{
    app::{
        words::{self, counted},
        worker::Shared,
    },
    lp::{Basic, Ending, Pivot},
    methods::Retrace,
    puzzle::Shape,
};
use yew::prelude::*;

/// What was wrong, and what mends it.
pub fn sentence(shape: Shape, pivot: &Pivot) -> String {
    let (leaves, enters) = (
        pivot.leaves.name(&crate::model::Model::of(shape, &Default::default(), Default::default())),
        words::name(shape, pivot.enters),
    );
    let fault = match pivot.leaves {
        Basic::Artificial(_) => {
            format!("Rule {leaves} sums to {}, not 1", words::value(1.0 - pivot.fault))
        }
        Basic::Variable(_) => format!("{leaves} is {}, below 0", words::value(pivot.fault)),
    };
    let way = if pivot.candidates == 1 { "only" } else { "cheapest" };
    format!("{fault}. Raising {enters} is the {way} way to mend that.")
}

/// How the walk ends, and whose answer that is.
pub fn ending(shape: Shape, retrace: &Retrace) -> String {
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
            stuck.name(&crate::model::Model::of(shape, &Default::default(), Default::default()))
        ),
        Ending::TooLarge => "This LP is too large for the textbook method’s tableau.".into(),
        Ending::TooManyPivots => format!("{ours} gave up after {pivots}, lost in rounding errors."),
    }
}

#[derive(PartialEq, Properties)]
pub struct PivotProps {
    pub retrace: Shared<Retrace>,
    pub shape: Shape,
    pub step: usize,
}

/// The exchange, its ratio test, and the state after it.
#[component]
pub fn PivotCard(&PivotProps { ref retrace, shape, step }: &PivotProps) -> Html {
    let Some(pivot) = retrace.path.pivots.get(step) else { return Html::default() };
    let rows = pivot.ratios.iter().map(|ratio| {
        let [cost, entry] = [ratio.reduced_cost, ratio.entry].map(f64::from);
        html! {
            <tr class={(ratio.variable == pivot.enters).then_some("least")}>
                <th scope="row">{words::name(shape, ratio.variable)}</th>
                {for [cost, entry, cost / entry].map(|n| html! { <td>{words::number(n)}</td> })}
            </tr>
        }
    });
    let leaves = match pivot.leaves {
        Basic::Artificial(_) => format!(
            "the gap in rule {}",
            pivot.leaves.name(&crate::model::Model::of(
                shape,
                &Default::default(),
                Default::default()
            ))
        ),
        Basic::Variable(_) => pivot.leaves.name(&crate::model::Model::of(
            shape,
            &Default::default(),
            Default::default(),
        )),
    };
    let faults = format!(
        "Now the cost is {}, with {} broken and {} below 0.",
        words::number(pivot.cost),
        counted(pivot.broken_rules as u64, "rule"),
        counted(pivot.negative_variables as u64, "variable"),
    );
    html! {
        <div class="pivot" role="group" aria-label="This pivot">
            <dl>
                <dt>{"Enters"}</dt><dd>{words::name(shape, pivot.enters)}</dd>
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
                <p><b>{ending(shape, retrace)}</b></p>
            } else {
                <p class="hint">
                    {"This is the textbook method on its way, not minilp. A hollow square is below 0."}
                </p>
            }
        </div>
    }
}
