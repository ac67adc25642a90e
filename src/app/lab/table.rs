//! The totals of each method.

use super::chart::Series;
use crate::{
    app::words::counted,
    methods::Method,
    score::{COLUMNS, Tally},
};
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
                {" LPs solved: over the whole set. "}{why_ilp_is_quicker(tallies)}
            </p>
        </>
    }
}

/// `ilp` does more than `simplex`, so it needs a word when it solves fewer LPs.
fn why_ilp_is_quicker(tallies: &[Tally]) -> Option<String> {
    let lps = |method| Some(tallies.iter().find(|tally| tally.method == method)?.lp_solves);
    let (ilp, simplex) = (lps(Method::Ilp)?, lps(Method::Simplex)?);
    (ilp < simplex).then(|| {
        format!(
            "ilp needed {} where simplex needed {simplex}, because it probes first, and that \
            settles many puzzles with no LP at all.",
            counted(ilp, "LP")
        )
    })
}
