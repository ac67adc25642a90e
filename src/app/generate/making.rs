//! The cube, as it sharpens clue by clue.

use crate::{
    app::{
        browser::prefers_stillness,
        views::{Cube, Shown},
        widgets::{Icon, Slider, icon_button},
        words::{self, counted},
        worker::Shared,
    },
    generate::Progress,
    puzzle::Symbols,
};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// How long each clue stays, in milliseconds.
const PACE: u32 = 160;

#[derive(PartialEq, Properties)]
pub struct MakingProps {
    pub clues: Vec<Shared<Progress>>,
}

/// It plays by itself, so its parent must give each puzzle a new key.
#[component]
pub fn Making(MakingProps { clues }: &MakingProps) -> Html {
    let state = use_state(|| if prefers_stillness() { (usize::MAX, false) } else { (0, true) });
    let (last, set) = (clues.len().saturating_sub(1), state.setter());
    let (step, is_playing) = (state.0.min(last), state.1 && state.0 < last);
    let go = Callback::from(move |to| set.set(to));
    use_effect_with((step, is_playing), {
        let go = go.clone();
        move |_| {
            let timer = is_playing.then(|| Timeout::new(PACE, move || go.emit((step + 1, true))));
            move || drop(timer)
        }
    });
    let told = use_memo(clues.get(step).cloned(), |clue| clue.as_deref().and_then(tell));
    let place = format!("Pick {} of {}", (step + 1).min(clues.len()), clues.len());
    let from = if step == last { 0 } else { step };
    html! {
        <>
            <div class="stage">
                if let Some((shown, _)) = &*told { <Cube {shown} detached=true /> }
            </div>
            <div class="player">
                <div class="row">
                    if is_playing {
                        {icon_button(Icon::Pause, "Pause", true, go.reform(move |_| (step, false)))}
                    } else {
                        {icon_button(Icon::Play, "Play", last > 0,
                            go.reform(move |_| (from, true)))}
                    }
                    <Slider name="Pick" value={step} max={last} spoken={place.clone()}
                        onchange={go.reform(|step| (step, false))} />
                </div>
                <p>{told.as_ref().as_ref().map(|(_, said)| format!("{place}. {said}"))}</p>
            </div>
        </>
    }
}

/// The cube after a clue or a cut, and what happened.
fn tell(step: &Progress) -> Option<(Rc<Shown>, String)> {
    let (puzzle, point, done) = match step {
        Progress::Clue { puzzle, point, variable, value, redraws } => {
            let failed = match *redraws {
                0 => String::new(),
                count => format!(", after {} with no solution", counted(count, "draw")),
            };
            let (name, value) =
                (words::name(puzzle.shape(), *variable), words::value(*value as f32));
            (puzzle, point, format!("{name}, at {value}, becomes a clue{failed}."))
        }
        Progress::Cages { puzzle, point } => (
            puzzle,
            point,
            format!("The grid is cut into {}.", counted(puzzle.rules().len(), "cage")),
        ),
        Progress::Best(_) => return None,
    };
    let left = match point.fractional_cells(puzzle.shape()) {
        0 => "The LP is now integral, so there is one solution.".into(),
        cells => format!("That leaves {} fractional.", counted(cells, "cell")),
    };
    let shown = Shown::new(puzzle.clone(), Symbols::default(), point.clone(), 0);
    Some((Rc::new(shown), format!("{done} {left}")))
}
