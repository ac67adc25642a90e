//! Playing, stepping and scrubbing through a method's trace.

mod describe;
mod plot;
mod tree;

use super::{
    state::{Action, sends, use_store},
    widgets::{Icon, Slider, Sometimes, icon_button},
    worker::Shared,
};
use crate::{
    methods::{Event, Outcome},
    puzzle::Shape,
};
use gloo_timers::callback::Timeout;
use plot::Plot;
use tree::Tree;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ReplayProps {
    pub outcome: Option<Shared<Outcome>>,
}

/// What the tree and the plot are given.
#[derive(PartialEq, Properties)]
pub struct ChartProps {
    pub outcome: Shared<Outcome>,
    pub shape: Shape,
    pub step: Option<usize>,
    pub onstep: Callback<usize>,
}

#[component]
pub fn Replay(ReplayProps { outcome }: &ReplayProps) -> Html {
    let store = use_store();
    let (shape, count) =
        (store.document.grid.shape(), outcome.as_ref().map_or(0, |o| o.trace.steps.len()));
    let step = store.step.filter(|&step| step < count);
    let onstep =
        use_callback(store.dispatcher(), |step, store| store.dispatch(Action::Step(Some(step))));
    let (is_playing, play) = use_playing(step, count, onstep.clone());
    let go = {
        let (onstep, play) = (onstep.clone(), play.clone());
        Callback::from(move |step| {
            play.emit(false);
            onstep.emit(step);
        })
    };
    let (last, next) = (count.saturating_sub(1), step.map_or(0, |step| step + 1));
    let jump =
        |icon, name, enabled, to: usize| icon_button(icon, name, enabled, go.reform(move |_| to));
    let has_earlier = step.is_some_and(|step| step > 0);
    let said = outcome.as_ref().map(|outcome| describe::step(shape, &outcome.trace, step));
    let chart = outcome.clone().and_then(|outcome| {
        let onstep = go.clone();
        match outcome.trace.steps.last()?.event {
            Event::Node { .. } => Some(html! { <Tree {outcome} {shape} {step} {onstep} /> }),
            Event::Entropy { .. } | Event::Barrier { .. } => {
                Some(html! { <Plot {outcome} {shape} {step} {onstep} /> })
            }
            _ => None,
        }
    });
    html! {
        <div class="replay" role="group" aria-label="Replay">
            <div class="player">
                <div class="row">
                    {jump(Icon::First, "First step", count > 0 && step != Some(0), 0)}
                    {jump(Icon::Previous, "Previous step", has_earlier, next.saturating_sub(2))}
                    if is_playing {
                        {icon_button(Icon::Pause, "Pause", true, play.reform(|_| false))}
                    } else {
                        {icon_button(Icon::Play, "Play", count > 0, play.reform(|_| true))}
                    }
                    {jump(Icon::Next, "Next step", next < count, next)}
                    {jump(Icon::Last, "Last step", next < count, last)}
                    <Slider name="Replay step" value={step.unwrap_or(0)} max={last}
                        spoken={format!("Step {} of {count}", next.max(1).min(count))}
                        onchange={go.sometimes(move |step| (step < count).then_some(step))} />
                    {icon_button(Icon::Close, "Leave the replay", step.is_some(),
                        sends(&store, |_| Action::Step(None)))}
                </div>
                <p aria-live={if is_playing || step.is_none() { "off" } else { "polite" }}>
                    {said}
                </p>
            </div>
            <div class="chart">{chart}</div>
        </div>
    }
}

/// Steps on by itself until the last step, or until the replay is left.
#[hook]
fn use_playing(
    step: Option<usize>,
    count: usize,
    onstep: Callback<usize>,
) -> (bool, Callback<bool>) {
    let wanted = use_state_eq(|| false);
    let next = step.map(|step| step + 1).filter(|&next| next < count);
    use_effect_with((*wanted, next), {
        let (wanted, onstep) = (wanted.setter(), onstep.clone());
        move |&(is_wanted, next)| {
            // A long trace plays faster.
            let pause = (12_000 / count.max(1) as u32).clamp(80, 900);
            let timer = next
                .filter(|_| is_wanted)
                .map(|next| Timeout::new(pause, move || onstep.emit(next)));
            wanted.set(timer.is_some());
            move || drop(timer)
        }
    });
    let is_playing = *wanted;
    let play = Callback::from(move |on| {
        if on && next.is_none() {
            onstep.emit(0);
        }
        wanted.set(on);
    });
    (is_playing, play)
}
