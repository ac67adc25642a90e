//! The Lab tab: methods compared on a whole set.

mod chart;
mod comparison;
mod failures;
mod order;
mod plots;
mod set;
mod table;
mod terms;

use super::{
    browser::download,
    import::{use_imports, use_survey},
    state::use_store,
    widgets::work_line,
    words::grouped,
    worker::{Live, Shared, use_live},
};
use comparison::Comparison;
use terms::Terms;
use yew::prelude::*;

const INTRODUCTION: &str = "Press Run to put the ticked methods to this set, or bring a list of your own. \
    You get each method’s success, times and LPs, and every puzzle that it failed, to open in the cube.";

#[component]
pub fn Lab() -> Html {
    let (store, starter) = (use_store(), use_memo((), |()| set::starter()));
    let source = use_imports().set.unwrap_or(Shared(starter));
    let (survey, terms) = (use_survey(Some(source.clone())), use_state(Terms::default));
    let (live, failing) = (use_live::<Comparison>(), use_state(|| 0));
    let edit = use_callback(terms.setter(), |next, terms| terms.set(next));
    let choose = use_callback(failing.setter(), |next, failing| failing.set(next));
    let contest = terms.contest();
    let is_ready = survey.contents.puzzles > 0 && !contest.entrants.is_empty();
    let onsubmit = {
        let (live, source) = (live.clone(), source.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            Comparison::start(&live, source.clone(), contest.clone());
        }
    };
    let run = live.get();
    let total =
        (survey.is_done && run.source.as_ref() == Some(&source)).then_some(survey.contents.puzzles);
    html! {
        <div class="lab">
            <div class="bench">
                <set::Set {source} {survey} />
                <form class="card form" aria-label="Methods" {onsubmit}>
                    <h2>{"Methods"}</h2>
                    {terms::fields(*terms, &edit)}
                    <button type="submit" class="primary" disabled={!is_ready}>{"Run"}</button>
                </form>
            </div>
            <section class="results" aria-label="Results" aria-busy={run.is_running().to_string()}>
                if run.source.is_some() {
                    <div class="card">{head(&live, total)}{table::table(&run.tallies)}</div>
                    {plots::plots(&run)}
                    {failures::failures(&run, *failing, choose, &store)}
                } else {
                    <div class="card waiting">
                        <h2>{"Compare the methods on a whole set"}</h2>
                        <p>{INTRODUCTION}</p>
                    </div>
                }
            </section>
        </div>
    }
}

/// The set's name and how far the run is. `total` is the size of the set, once that is known.
fn head(live: &Live<Comparison>, total: Option<usize>) -> Html {
    let (run, stopping, saving) = (live.get(), live.clone(), live.clone());
    let cancel = Callback::from(move |_| stopping.change(Comparison::cancel));
    let save = move |_| download("sudoku-results.csv", &saving.get().csv());
    let done = run.done();
    let ending = if run.is_cancelled { "Stopped after" } else { "Finished all" };
    html! {
        <div class="row head">
            <h2>{run.source.as_ref().map(|source| source.name().to_owned())}</h2>
            if run.is_running() {
                {work_line("Running", total.map(|total| [done, total]), cancel)}
            } else {
                <span class="hint grow" aria-live="polite">
                    {format!("{ending} {}.", grouped(done as u64))}
                </span>
                <button type="button" disabled={done == 0} onclick={save}>{"Download CSV"}</button>
            }
            if let Some(failure) = &run.failure {
                <p class="doubt fault" role="alert">{failure}</p>
            }
        </div>
    }
}
