//! The weighted sum of equations behind a step.

use super::frame::Frame;
use crate::{
    app::worker::Shared,
    model::{Relation, Says},
    proof::{Equation, Sum, capital},
};
use yew::prelude::*;

const CLASSIC: &str = "Each rule says that its candidates add up to 1, where 5r1c2 is 1 if row 1, \
    column 2 holds a 5 and 0 if not. Multiply each rule by its weight, and add.";
const VARIANT: &str = "Here 5r1c2 is 1 if row 1, column 2 holds a 5 and 0 if not. A name with a y \
    is 1 if its rule is met in that way. Multiply each rule by its weight, and add.";
const TOTALS: &str = "Here r1c2 is the digit in row 1, column 2, which is its candidates each \
    counted at its value. Multiply each total by its weight, and add.";

#[derive(PartialEq, Properties)]
pub struct EquationsProps {
    pub frame: Shared<Frame>,
    pub point: Callback<Option<usize>>,
}

#[component]
pub fn Equations(EquationsProps { frame, point }: &EquationsProps) -> Html {
    let Some(sum) = frame.step().map(|step| &step.sum) else { return Html::default() };
    let (words, table) = (frame.words(), &frame.board.table);
    let row = |&(rule, weight): &(usize, i64)| {
        let (on, off) = (point.reform(move |()| Some(rule)), point.reform(|()| None));
        let own = table.row(rule);
        let written = match sum.is_filled() {
            true => words.equation(&Equation::of(&[(rule, 1)], table)),
            false => {
                let terms = own.terms.iter().map(|&(variable, times)| (variable, times.into()));
                equation(frame, terms, own.relation, own.side.into())
            }
        };
        html! {
            <tr onpointerenter={on.reform(|_| ())} onpointerleave={off.reform(|_| ())}>
                <td class={if weight < 0 { "weight truth" } else { "weight link" }}>
                    {signed(weight)}
                </td>
                <th scope="row" tabindex="0" onfocus={on.reform(|_| ())} onblur={off.reform(|_| ())}
                    title={words.meaning(rule)}>
                    {capital(&words.rule(rule))}
                </th>
                <td>{written}</td>
            </tr>
        }
    };
    let mut weights = sum.weights().to_vec();
    weights.sort_by_key(|&(_, weight)| (weight > 0) != sum.is_filled());
    let (key, added) = match sum.equation(table) {
        Some(equation) => (TOTALS, words.equation(&equation)),
        None => (if frame.rules.is_classic() { CLASSIC } else { VARIANT }, added(frame, sum)),
    };
    html! {
        <div class="equations">
            <p class="hint">{key}</p>
            <table>
                <thead>
                    <tr>
                        {for ["Weight", "Rule", "Equation"].map(|name| html! { <th scope="col">{name}</th> })}
                    </tr>
                </thead>
                <tbody>{for weights.iter().map(row)}</tbody>
                <tfoot><tr>
                    <th scope="row" colspan="2">{"Sum"}</th>
                    <td>{added}</td>
                </tr></tfoot>
            </table>
            {ways(frame, sum)}
            <p>{conclusion(sum)}</p>
        </div>
    }
}

/// The sum itself, over the live variables that do not cancel.
fn added(frame: &Frame, sum: &Sum) -> String {
    let table = &frame.board.table;
    let terms = (0..table.model.variables()).map(|v| (v, sum.coefficient(table, v)));
    let is_equation = sum.rules().all(|rule| table.row(rule).relation == Relation::Equal);
    let relation = if is_equation { Relation::Equal } else { Relation::AtMost };
    equation(frame, terms.filter(|&(_, times)| times != 0), relation, sum.total())
}

/// What the live helpers of the sum's choices stand for.
fn ways(frame: &Frame, sum: &Sum) -> Option<Html> {
    let (board, model) = (&frame.board, &frame.board.table.model);
    let choices = sum.rules().filter(|&rule| board.table.row(rule).says == Says::OneChoice);
    let said = |way| format!("{}: {}. ", model.variable_name(way), model.variable_sentence(way));
    let text: String = choices.flat_map(|rule| board.live_helpers(rule)).map(said).collect();
    (!text.is_empty()).then(|| html! { <p class="hint">{text}</p> })
}

/// It leaves out the variables that are not live.
fn equation(
    frame: &Frame,
    terms: impl Iterator<Item = (usize, i64)>,
    relation: Relation,
    total: i64,
) -> String {
    let term = |(variable, times): (usize, i64)| {
        let (name, sign) =
            (frame.board.table.model.variable_name(variable), if times < 0 { '−' } else { '+' });
        match times.abs() {
            1 => format!(" {sign} {name}"),
            times => format!(" {sign} {times}·{name}"),
        }
    };
    let left: String = terms.filter(|term| frame.board.is_possible(term.0)).map(term).collect();
    let (left, right) = (left.trim_start_matches([' ', '+']), total.to_string().replace('-', "−"));
    format!("{} {relation}\u{a0}{right}", if left.is_empty() { "0" } else { left })
}

fn signed(weight: i64) -> String {
    format!("{}{}", if weight < 0 { '−' } else { '+' }, weight.abs())
}

fn conclusion(sum: &Sum) -> String {
    match sum.total() {
        _ if sum.is_filled() => "Try each way to fill those cells from their candidates. One that is in no way that meets the sum and the rules is false.".into(),
        ..0 => "Nothing on the left is negative, so it cannot add up to a negative number.".into(),
        0 => "Nothing on the left is negative, so every candidate there is 0.".into(),
        total => format!(
            "Nothing on the left is negative, so a candidate that counts more than {total} cannot be 1."
        ),
    }
}
