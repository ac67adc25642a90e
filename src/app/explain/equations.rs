//! The weighted sum of equations behind a step.

use super::frame::Frame;
use crate::{
    app::{words, worker::Shared},
    model::Rule,
    proof::{Sum, capital},
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct EquationsProps {
    pub frame: Shared<Frame>,
    pub point: Callback<Option<usize>>,
}

#[component]
pub fn Equations(EquationsProps { frame, point }: &EquationsProps) -> Html {
    let Some(sum) = frame.step().map(|step| &step.sum) else { return Html::default() };
    let row = |&(rule, weight): &(usize, i64)| {
        let (on, off) = (point.reform(move |()| Some(rule)), point.reform(|()| None));
        html! {
            <tr onpointerenter={on.reform(|_| ())} onpointerleave={off.reform(|_| ())}>
                <td class={if weight < 0 { "weight truth" } else { "weight link" }}>
                    {signed(weight)}
                </td>
                <th scope="row" tabindex="0" onfocus={on.reform(|_| ())} onblur={off.reform(|_| ())}
                    title={words::meaning(Rule::at(frame.shape, rule), frame.symbols)}>
                    {capital(&frame.words().rule(rule))}
                </th>
                <td>{equation(frame, frame.board.live_in(rule).map(|v| (v, 1)), 1)}</td>
            </tr>
        }
    };
    let mut weights = sum.weights().to_vec();
    weights.sort_by_key(|&(_, weight)| weight > 0);
    html! {
        <div class="equations">
            <p class="hint">
                {"Each rule says that its candidates add up to 1, where 5r1c2 is 1 if row 1, column 2 \
                  holds a 5 and 0 if not. Multiply each rule by its weight, and add."}
            </p>
            <table>
                <thead>
                    <tr>
                        {for ["Weight", "Rule", "Equation"].map(|name| html! { <th scope="col">{name}</th> })}
                    </tr>
                </thead>
                <tbody>{for weights.iter().map(row)}</tbody>
                <tfoot><tr>
                    <th scope="row" colspan="2">{"Sum"}</th>
                    <td>{equation(frame, terms(frame, sum), sum.total())}</td>
                </tr></tfoot>
            </table>
            <p>{conclusion(sum.total())}</p>
        </div>
    }
}

/// The live candidates that do not cancel, with their coefficients.
fn terms(frame: &Frame, sum: &Sum) -> impl Iterator<Item = (usize, i64)> {
    let live = (0..frame.shape.cells()).flat_map(|cell| frame.board.live_in(cell));
    live.map(|v| (v, sum.coefficient(frame.board.rules, v))).filter(|&(_, times)| times != 0)
}

fn equation(frame: &Frame, terms: impl Iterator<Item = (usize, i64)>, total: i64) -> String {
    let term = |(variable, times)| match (words::name(frame.shape, variable), times) {
        (name, 1) => name,
        (name, _) => format!("{times}·{name}"),
    };
    let left = terms.map(term).collect::<Vec<_>>().join(" + ");
    let right = total.to_string().replace('-', "−");
    format!("{} =\u{a0}{right}", if left.is_empty() { "0" } else { &left })
}

fn signed(weight: i64) -> String {
    format!("{}{}", if weight < 0 { '−' } else { '+' }, weight.abs())
}

fn conclusion(total: i64) -> String {
    match total {
        ..0 => "Nothing on the left is negative, so it cannot add up to a negative number.".into(),
        0 => "Nothing on the left is negative, so every candidate there is 0.".into(),
        _ => format!(
            "Nothing on the left is negative, so a candidate that counts more than {total} cannot be 1."
        ),
    }
}
