//! The totals of each method.

use super::chart::Series;
use crate::score::{COLUMNS, Tally};
use yew::prelude::*;

pub fn table(tallies: &[Tally]) -> Html {
    let columns: Vec<_> = COLUMNS.iter().filter(|column| column.has_news(tallies)).collect();
    let row = |tally: &Tally| {
        html! {
            <tr>
                <th scope="row">{Series(tally.method).key()}</th>
                {for columns.iter().map(|column| html! { <td>{(column.cell)(tally)}</td> })}
            </tr>
        }
    };
    let titles = ["Method"].into_iter().chain(columns.iter().map(|column| column.title));
    html! {
        <>
            <div class="totals" role="group" aria-label="Totals" tabindex="0">
                <table>
                    <thead>
                        <tr>{for titles.map(|title| html! { <th scope="col">{title}</th> })}</tr>
                    </thead>
                    <tbody>{for tallies.iter().map(row)}</tbody>
                </table>
            </div>
            <p class="hint">
                {"Solved: ended on a valid grid."}
                if tallies.iter().any(|tally| tally.matches_listed().is_some()) {
                    {" Matches: that grid is the listed solution. Differs: it is another valid one."}
                }
            </p>
        </>
    }
}
