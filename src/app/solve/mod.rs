//! The Solve tab: the grid, the verdict, and the LP's answer in four views.

mod answer;
mod inspector;
mod method;
mod sentences;
mod stage;
mod status;
mod steady;

use super::{
    editor::{AnswerNote, Keypad, PuzzleGrid, Toolbar, use_undo_keys},
    import::PasteBox,
    replay::Replay,
    state::use_store,
};
use crate::methods::Verdict;
use answer::use_answer;
use inspector::Inspector;
use method::MethodPicker;
use stage::Stage;
use status::Status;
use std::rc::Rc;
use steady::{Picture, use_steady};
use yew::prelude::*;

#[component]
pub fn Solve() -> Html {
    let (store, answer) = (use_store(), use_answer());
    use_undo_keys();
    let shown = Rc::new(answer.shown(&store));
    let filling = answer.filling(&store, &shown);
    let Picture { answer, shown, filling, is_old } =
        use_steady(Picture { answer, shown, filling, is_old: false });
    let is_large = shown.shape().size() > 12;
    html! {
        <div class={classes!("solve", is_large.then_some("large"))}>
            <section class="puzzle" aria-label="Grid and verdict">
                <Toolbar />
                <PuzzleGrid shown={&shown} {filling} />
                <Keypad shown={&shown} />
                <AnswerNote has_several={answer.judge.value.verdict == Some(Verdict::Multiple)} />
                <PasteBox />
                <Status answer={answer.clone()} {is_old} />
            </section>
            <section class="card model" aria-label="The one-hot cube">
                <Stage shown={&shown} answer={answer.clone()} />
                <Inspector {shown} />
                <div class="run">
                    <MethodPicker />
                    <Replay outcome={answer.outcome().cloned()} />
                </div>
            </section>
        </div>
    }
}
