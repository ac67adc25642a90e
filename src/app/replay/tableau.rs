//! The tableau of a small LP, as it stands before a pivot.

use super::pivot::PivotProps;
use crate::{
    app::{
        state::use_store,
        words::{self, number},
    },
    lp::{Basic, Table},
};
use web_sys::HtmlElement;
use yew::prelude::*;

/// A basic variable's column is a unit vector, and is left out.
fn open_columns(table: &Table) -> Vec<usize> {
    let is_basic = |variable| table.rows.iter().any(|row| row.0 == Basic::Variable(variable));
    (0..table.variables.len()).filter(|&column| !is_basic(table.variables[column])).collect()
}

#[component]
pub fn Tableau(&PivotProps { ref retrace, step }: &PivotProps) -> Html {
    let (frame, model) = (use_node_ref(), use_store().model());
    use_effect_with((frame.clone(), step), |(frame, _)| _ = centre_on_pivot(frame));
    let (Some(table), Some(pivot)) = (retrace.path.tables.get(step), retrace.path.pivots.get(step))
    else {
        return Html::default();
    };
    let columns = open_columns(table);
    let enters = |column: usize| (table.variables[column] == pivot.enters).then_some("enters");
    let cells = |entries: &[f32]| -> Html {
        let cell = |&column: &usize| {
            let text = Some(number(entries[column].into())).filter(|text| text != "0");
            html! { <td class={enters(column)}>{text}</td> }
        };
        columns.iter().map(cell).collect()
    };
    let rows = table.rows.iter().map(|(basic, value, changes)| {
        let mut entries = vec![0.0; table.variables.len()];
        changes.apply(&mut entries);
        let kind = if matches!(basic, Basic::Artificial(_)) { "gap " } else { "" };
        html! {
            <tr class={(*basic == pivot.leaves).then_some("leaves")}>
                <th scope="row">{kind}{basic.name(&model)}<b>{words::value(*value)}</b></th>
                {cells(&entries)}
            </tr>
        }
    });
    let name = |&column: &usize| {
        let name = model.variable_name(table.variables[column]);
        html! { <th scope="col" class={enters(column)}>{name}</th> }
    };
    html! {
        <div ref={frame} class="tableau" role="group" aria-label="Tableau" tabindex="0">
            <table>
                <caption>
                    {"The tableau before this pivot. A rule’s gap is what its sum lacks; a blank is 0."}
                </caption>
                <thead>
                    <tr><th scope="col">{"Basic"}<b>{"value"}</b></th>{for columns.iter().map(name)}</tr>
                    <tr><th scope="row">{"Reduced cost"}</th>{cells(&table.reduced_costs)}</tr>
                </thead>
                <tbody>{for rows}</tbody>
            </table>
        </div>
    }
}

/// `scroll_into_view` would also move the page.
fn centre_on_pivot(frame: &NodeRef) -> Option<()> {
    let frame = frame.cast::<HtmlElement>()?;
    let entry = frame.query_selector(".leaves .enters").ok()??.get_bounding_client_rect();
    let window = frame.get_bounding_client_rect();
    let across = entry.x() - window.x() - window.width() * 0.6;
    let down = entry.y() - window.y() - window.height() * 0.6;
    frame.scroll_by_with_x_and_y(across, down);
    Some(())
}
