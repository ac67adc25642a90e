//! The puzzle that was made, and what can be done with it.

use super::batch::Batch;
use crate::{
    app::{
        picture::rule_legend,
        print::{Figure, PrintButtons, PuzzlePicture},
        state::{Action, Document, Settings, Store, Tab, sends, use_store},
        widgets::{Icon, icon_button, select},
        words::{self, counted, grouped},
        worker::Shared,
    },
    generate::{GeneratedPuzzle, Progress, Variant},
    puzzle::{Kind, Symbols},
};
use std::rc::Rc;
use yew::prelude::*;

/// Until there is a puzzle, the search's best or the clues so far.
pub fn draft(batch: &Batch) -> Html {
    let grown = batch.clues.last().and_then(|step| match &**step {
        Progress::Clue { puzzle, .. } | Progress::Cages { puzzle, .. } => Some(puzzle),
        Progress::Best(_) => None,
    });
    let puzzle = batch.best.as_ref().map(|best| &best.puzzle).or(grown).cloned();
    let puzzle = puzzle.unwrap_or_else(|| crate::puzzle::Grid::empty(batch.recipe.shape));
    let clues = counted(puzzle.filled().count(), "clue");
    let doing = match batch.best {
        _ if !batch.is_running() => "Stopped before there was a puzzle.".into(),
        Some(_) => format!("Searching. The best so far has {clues}."),
        None if batch.recipe.variant == Variant::Killer => "The LP is guiding the cages.".into(),
        None => format!("The LP has picked {clues}."),
    };
    html! { <><PuzzlePicture {puzzle} /><p class="said">{doing}</p></> }
}

pub fn finished(made: &GeneratedPuzzle, batch: &Batch, store: &Store) -> Html {
    let open = |settings: Settings| {
        // A game of this puzzle goes on where it was left.
        let begun = (store.document.grid == made.puzzle).then(|| (*store.document).clone());
        let document = begun.unwrap_or_else(|| Document::of(made.puzzle.clone()));
        sends(store, move |_| Action::Show(document.clone(), settings))
    };
    html! {
        <>
            <PuzzlePicture puzzle={made.puzzle.clone()} />
            {rule_legend(&made.puzzle)}
            <p class="said" aria-live="polite" data-puzzle={made.puzzle.to_string()}>
                <b>{caption(made)}{". "}</b>
                {format!("It has one solution, and {}. ", made.difficulty.describe())}
                <span class="hint">{format!("Seed {}", made.seed)}</span>
            </p>
            if let Some(apology) = made.apology(&batch.recipe) {
                <p class="doubt" aria-live="polite">{apology}</p>
            }
            <div class="row">
                <button type="button" class="primary grow" onclick={open(store.settings.playing())}>
                    {"Play it"}
                </button>
                <button type="button" onclick={open(Settings { tab: Tab::Solve, ..store.settings })}>
                    {"Open in the solver"}
                </button>
            </div>
        </>
    }
}

/// Next and previous, in a set of `count`.
pub fn stepper(at: usize, count: usize, go: Callback<usize>) -> Html {
    let to = |index: usize| go.reform(move |_| index);
    html! {
        <div class="row">
            {icon_button(Icon::Previous, "Previous of the set", at > 0, to(at.saturating_sub(1)))}
            {icon_button(Icon::Next, "Next of the set", at + 1 < count, to(at + 1))}
            <b>{format!("Puzzle {} of {}", at + 1, grouped(count as u64))}</b>
        </div>
    }
}

/// Such as "Easy, 21 clues" or "Medium, 30 cages".
fn caption(made: &GeneratedPuzzle) -> String {
    let (cages, clues) =
        (made.puzzle.rules().of_kind(Kind::Killer).count(), counted(made.clues(), "clue"));
    let given = match (cages, made.clues()) {
        (0, _) => clues,
        (_, 0) => counted(cages, "cage"),
        _ => format!("{} and {clues}", counted(cages, "cage")),
    };
    format!("{}, {given}", words::difficulty(made.difficulty))
}

#[derive(PartialEq, Properties)]
pub struct PrintSetProps {
    pub set: Vec<Shared<GeneratedPuzzle>>,
}

#[component]
pub fn PrintSet(PrintSetProps { set }: &PrintSetProps) -> Html {
    let (store, chosen) = (use_store(), use_state(|| 4));
    let figure = |made: &Shared<GeneratedPuzzle>| Figure {
        caption: caption(made),
        puzzle: made.puzzle.clone(),
        symbols: Symbols::default(),
        solution: Some(made.solution.clone()),
    };
    let figures: Rc<Vec<_>> = use_memo(set.clone(), |set| set.iter().map(figure).collect());
    let per_page = if set.len() > 1 { *chosen } else { 1 };
    let takes_over = (store.settings.tab == Tab::Generate).then_some(!store.hides_answer());
    let choices = [1, 2, 4, 6].map(|count| (count, format!("{count} to a page")));
    let choose = Callback::from(move |count| chosen.set(count));
    html! {
        <>
            <PrintButtons {figures} {per_page} {takes_over} />
            if set.len() > 1 { {select("Puzzles to a page", choices, per_page, choose)} }
        </>
    }
}
