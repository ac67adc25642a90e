//! The grade, the search's progress and the downloads.

use super::view::{ProofView, ProofViewProps};
use crate::{
    app::{
        browser::{download, text_blob},
        state::use_store,
        words::{self, counted},
        worker::Stage,
    },
    generate::Difficulty,
    methods::Verdict,
    proof::{Ending, Explanation, Level, Summary, capital},
    puzzle::Grid,
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct GradeProps {
    pub view: ProofView,
    /// Starts again with no time limit.
    pub persist: Callback<MouseEvent>,
}

#[component]
pub fn Grade(GradeProps { view, persist }: &GradeProps) -> Html {
    let (job, found) = (&view.job, &view.job.value);
    let summary = Summary::of(found.steps.iter().map(|step| &**step));
    let so_far = format!("{} so far.", counted(found.steps.len(), "step"));
    let button = |label, onclick| Some(html! { <button type="button" {onclick}>{label}</button> });
    let (title, text, action) = match (&found.ending, &found.flaw, job.stage) {
        (_, Some(flaw), _) => ("Stopped", format!("A step was refused: {flaw}."), None),
        (Some(ending), ..) if ending.finished => {
            let beyond_singles = found.difficulty.filter(|&level| level != Difficulty::Singles);
            let why = beyond_singles.map(|level| format!("{}. ", capital(level.describe())));
            (title(ending, found.difficulty), format!("{}{summary}", why.unwrap_or_default()), None)
        }
        (Some(_), ..) => ("Out of time", so_far, button("Search with no limit", persist.clone())),
        (None, _, Stage::Stopped) => {
            ("Stopped", so_far, button("Start again", job.restart.reform(drop)))
        }
        (None, _, Stage::Slow) => ("Searching…", so_far, button("Cancel", job.cancel.reform(drop))),
        (None, ..) => ("Searching…", so_far, None),
    };
    let verdict = found.ending.as_ref().map(|ending| ending.verdict.name());
    let is_running = matches!(job.stage, Stage::Started | Stage::Slow) && verdict.is_none();
    let kind = |(level, count): (Level, usize)| {
        (count > 0).then(|| html! { <li>{capital(level.steps())}{" "}<b>{count}</b></li> })
    };
    html! {
        <div class="grade">
            <div role="status" data-verdict={verdict} aria-busy={is_running.to_string()}>
                <h2>{title}</h2>
                <p>{text}</p>
            </div>
            <ul class="kinds">{for Level::ALL.into_iter().zip(summary.counts).filter_map(kind)}</ul>
            {action}
        </div>
    }
}

fn title(ending: &Ending, difficulty: Option<Difficulty>) -> &'static str {
    match ending.verdict {
        Verdict::Unique => difficulty.map_or("One solution", words::difficulty),
        Verdict::None => "No solution",
        _ => "Several solutions",
    }
}

/// Hints have no downloads: those would show the solution, and rest on marks that nobody proved.
#[component]
pub fn Downloads(ProofViewProps { view }: &ProofViewProps) -> Html {
    let document = use_store().document.clone();
    let is_ready =
        view.job.value.ending.is_some() || matches!(view.job.stage, Stage::Done | Stage::Stopped);
    let button = |label, name, media_type, write: fn(&Explanation) -> String| {
        let (view, document) = (view.clone(), document.clone());
        let save = move |_| {
            download(name, &text_blob(&write(&explanation(&document.grid, &view)), media_type));
        };
        html! { <button type="button" disabled={!is_ready} onclick={save}>{label}</button> }
    };
    let json = |explanation: &Explanation| {
        serde_json::to_string(&explanation.proof()).expect("every key is a string") + "\n"
    };
    html! {
        <div class="row">
            {button("Download text", "sudoku-proof.txt", "text/plain;charset=utf-8",
                Explanation::to_string)}
            {button("Download JSON", "sudoku-proof.json", "application/json", json)}
        </div>
    }
}

fn explanation(puzzle: &Grid, view: &ProofView) -> Explanation {
    let found = &view.job.value;
    Explanation {
        puzzle: puzzle.clone(),
        steps: found.steps.iter().map(|step| (**step).clone()).collect(),
        ending: found.ending.clone().unwrap_or(Ending::UNFINISHED),
    }
}
