//! The puzzles that a method did not solve, each a way into the cube.

use super::comparison::Comparison;
use crate::{
    app::{
        state::{Action, Document, Presolve, Settings, Store, Tab, View, sends},
        widgets::select,
        words::grouped,
    },
    methods::{Options, Status},
    score::{Case, status_name},
};
use yew::prelude::*;

/// `chosen` is the entrant to list, if it failed at all.
pub fn failures(
    run: &Comparison,
    chosen: usize,
    choose: Callback<usize>,
    store: &Store,
) -> Option<Html> {
    let failed = |index: usize| run.tallies[index].share.total - run.tallies[index].share.solved;
    let failing: Vec<_> = (0..run.tallies.len()).filter(|&index| failed(index) > 0).collect();
    let chosen = *failing.iter().find(|&&index| index == chosen).or(failing.first())?;
    let title = |index: usize| format!("{}: {}", run.tallies[index].method, grouped(failed(index)));
    let Options { method, presolve, entropy, .. } = run.contest.entrants[chosen];
    let presolve = if presolve { Presolve::On } else { Presolve::Off };
    let (tab, view) = (Tab::Solve, View::Cube);
    let mut settings = Settings { tab, view, method, presolve, entropy, ..Settings::default() };
    settings.set_hiding(store.hides_answer());
    let button = |(case, status): &(Case, Status)| {
        let puzzle = case.puzzle.clone();
        let open = sends(store, move |_| Action::Show(Document::of(puzzle.clone()), settings));
        html! {
            <button type="button" onclick={open}>
                {format!("Line {} ", grouped(case.line as u64))}
                <span class="hint">
                    {format!("{} clues, {}", case.clues(), status_name(*status))}
                </span>
            </button>
        }
    };
    let listed = &run.failures[chosen];
    Some(html! {
        <section class="card failures" aria-label="Failures">
            <div class="row head">
                <h2>{"Failures"}</h2>
                {select("Failures of", failing.iter().map(|&i| (i, title(i))), chosen, choose)}
                <span class="hint">
                    {"Choose one to open it in the cube."}
                    if failed(chosen) > listed.len() as u64 {
                        {format!(" These are the first {}; the CSV has all.", listed.len())}
                    }
                </span>
            </div>
            <div class="failed">{for listed.iter().map(button)}</div>
        </section>
    })
}
