//! The Solve tab: the grid, the verdict, and the LP's answer in five views.

mod about;
mod answer;
mod branching;
mod formulation;
mod full_screen;
mod held;
mod inspector;
mod method;
mod sentences;
mod solutions;
mod stage;
mod status;
mod work;

use super::{
    editor::{AnswerNote, DrawingPad, Keypad, PuzzleGrid, RulesPanel, Toolbar, use_undo_keys},
    import::PasteBox,
    replay::{PivotCard, Recording, Replay, Tableau},
    state::use_store,
};
use crate::methods::Verdict;
use answer::use_answer;
use held::use_held;
use inspector::Inspector;
use method::MethodPicker;
use stage::{Controls, Stage};
use status::Status;
use yew::prelude::*;

#[component]
pub fn Solve() -> Html {
    let (store, (is_full, onfull)) = (use_store(), full_screen::use_full_screen());
    use_undo_keys();
    let answer = use_answer();
    let held = use_held(answer);
    let (answer, shown, shape) = (&held.answer, &held.shown, held.shown.shape());
    let has_several = answer.judge.value.verdict == Some(Verdict::Multiple);
    let pivot = match (&answer.reel.recording, store.step) {
        (Recording::Pivots(retrace), Some(step)) => Some((retrace, step)),
        _ => None,
    };
    let tableau = pivot.filter(|(retrace, _)| !retrace.path.tables.is_empty());
    let class =
        classes!("solve", (shape.size() > 12).then_some("large"), is_full.then_some("full"));
    html! {
        <div {class}>
            <section class="puzzle" aria-label="Grid and verdict">
                <Toolbar />
                <PuzzleGrid {shown} filling={held.filling.clone()} />
                if store.draft.is_some() {
                    <DrawingPad />
                } else {
                    <Keypad {shown} />
                    <AnswerNote {has_several} />
                    <PasteBox />
                }
                <Status answer={answer.clone()} {shown} filling={held.filling.clone()}
                    is_old={held.is_old} />
                <RulesPanel />
            </section>
            <section class="card model" aria-label="The one-hot cube">
                <div class="display">
                    <Controls {is_full} {onfull} />
                    <Stage shown={&held.staged} answer={answer.clone()} />
                    if let Some((retrace, step)) = tableau {
                        <Tableau {retrace} {step} />
                    }
                    <Replay reel={answer.reel.clone()} />
                </div>
                <div class="side" role="group" aria-label="Method and details" tabindex="0">
                    <MethodPicker is_brief={pivot.is_some()} />
                    if !store.document.grid.rules().is_classic() {
                        <formulation::FormulationSwitch />
                    }
                    if let Some((retrace, step)) = pivot {
                        <PivotCard {retrace} {step} />
                    }
                    <Inspector {shown} is_brief={pivot.is_some()} />
                </div>
            </section>
        </div>
    }
}
