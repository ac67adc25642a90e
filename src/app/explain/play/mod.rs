//! Playing a puzzle: the player's grid, and the help that they ask for.

mod grid;
mod help;
mod hint;

use super::{layers::StepLayers, legend::legend};
use crate::{
    app::{
        editor::{Tool, undo_buttons},
        import::PasteBox,
        picture::rule_legend,
        print::PrintPuzzle,
        state::{Action, Play, sends, sets, use_store},
        widgets::{Checkbox, Icon, icon_switch},
    },
    methods::Verdict,
};
use grid::PositionGrid;
use help::use_help;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PlayingProps {
    /// Of the clues alone, once it is known.
    pub verdict: Option<Verdict>,
    pub grade: Html,
}

#[component]
pub fn Playing(PlayingProps { verdict, grade }: &PlayingProps) -> Html {
    let (store, is_pencil) = (use_store(), use_state(|| false));
    let help = use_help(*verdict);
    let tool = if *is_pencil { Tool::Marks } else { Tool::Digits };
    let take_pencil = use_callback(is_pencil.setter(), |on, is_pencil| is_pencil.set(on));
    let hint = help.hint();
    // A press must leave the focus in the grid.
    let onmousedown = |event: MouseEvent| event.prevent_default();
    html! {
        <>
            <section class="position" aria-label="Your grid">
                <PositionGrid {tool} hint={hint.cloned()} faults={help.faults()} />
                <div class="row stepper" {onmousedown}>
                    {icon_switch(Icon::Pencil, "Pencil marks", *is_pencil, take_pencil)}
                    {undo_buttons(&store)}
                    <button type="button" onclick={help.check.reform(drop)}>{"Check"}</button>
                    {help.button(&store)}
                </div>
            </section>
            <section class="card reasoning" aria-label="Help">
                {help.words(&store)}
                {rule_legend(&store.document.grid)}
                if let Some(view) = hint.filter(|view| view.frame.step().is_some()) {
                    <StepLayers frame={&view.frame} pointed={view.pointed} />
                    {legend(&view.frame)}
                }
            </section>
            <section class="card overview" aria-label="The puzzle">
                {grade.clone()}
                <Checkbox label="Automatic pencil marks" checked={store.settings.auto_marks}
                    onchange={sets(&store, |settings, on| settings.auto_marks = on)} />
                <div class="row">
                    <button type="button" disabled={!store.document.has_position()}
                        onclick={sends(&store, |_| Action::Play(Play::Restart))}>
                        {"Start again"}
                    </button>
                    <PrintPuzzle document={(*store.document).clone()} offers_solution=false />
                </div>
                <PasteBox />
            </section>
        </>
    }
}
