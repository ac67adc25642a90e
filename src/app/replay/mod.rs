//! Playing, stepping and scrubbing through what a method did.

mod describe;
mod keys;
mod pivot;
mod player;
mod plot;
mod recording;
mod tableau;
mod tree;

pub use pivot::PivotCard;
pub use recording::{Recording, Reel, use_reel};
pub use tableau::Tableau;

use super::{
    state::{Action, sends, use_store},
    widgets::{Icon, Slider, Sometimes, icon_button, segments, select, work_line},
};
use crate::methods::Event;
use player::{Move, SPEEDS, use_player};
use plot::Plot;
use recording::Track;
use tree::Tree;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ReplayProps {
    pub reel: Reel,
}

#[component]
pub fn Replay(ReplayProps { reel }: &ReplayProps) -> Html {
    let (store, recording) = (use_store(), &reel.recording);
    let (player, count) = (use_player(reel), recording.count());
    keys::use_keys(player.go.clone());
    let step = store.step.filter(|&step| step < count);
    let button = |icon, name, to: Move| {
        icon_button(icon, name, player.can(to), player.go.reform(move |_| to))
    };
    let (noun, number) = (recording.noun(), step.map_or(1, |step| step + 1).min(count));
    let speeds = SPEEDS.map(|speed| (speed, format!("{speed}/s")));
    let is_unasked = *recording == Recording::Unasked;
    let onscrub = player.go.sometimes(move |step| (step < count).then_some(Move::To(step)));
    html! {
        <div class="replay" role="group" aria-label="Replay" aria-keyshortcuts="J K L">
            <div class="row player">
                {button(Icon::First, "First step", Move::First)}
                {button(Icon::Previous, "Previous step", Move::Previous)}
                {match player.is_playing {
                    true => button(Icon::Pause, "Pause", Move::Toggle),
                    false => button(Icon::Play, "Play", Move::Toggle),
                }}
                {button(Icon::Next, "Next step", Move::Next)}
                {button(Icon::Last, "Last step", Move::Last)}
                <span class="scrub" onfocusin={reel.ask.sometimes(move |_| is_unasked.then_some(true))}>
                    <Slider name="Replay step" value={step.unwrap_or(0)} max={count.saturating_sub(1)}
                        spoken={format!("{noun} {number} of {count}")} onchange={onscrub} />
                </span>
                {select("Speed", speeds, player.speed, player.set_speed.clone())}
                if reel.tracks.len() > 1 {
                    {segments("What to replay", &reel.tracks, reel.track, reel.choose.clone())}
                }
                {icon_button(Icon::Close, "Leave the replay", step.is_some(),
                    sends(&store, |_| Action::Step(None)))}
            </div>
            <p class="commentary" aria-live={if player.is_playing || step.is_none() { "off" } else { "polite" }}>
                {describe::position(&store, recording)}
                if step.is_none() && player.can(Move::Toggle) {
                    <span class="hint keys">{" K plays; J and L step."}</span>
                }
            </p>
            <div class="chart">{chart(reel, step, &player.go)}</div>
        </div>
    }
}

fn chart(reel: &Reel, step: Option<usize>, go: &Callback<Move>) -> Option<Html> {
    let (recording, onstep) = (reel.recording.clone(), go.reform(Move::To));
    Some(match &reel.recording {
        Recording::Nothing => return None,
        Recording::Unasked => html! {
            <button type="button" class="primary" onclick={go.reform(|_| Move::Toggle)}>
                {"Watch the simplex method"}
            </button>
        },
        Recording::Finding => work_line("Finding the pivots", None, reel.ask.reform(|_| false)),
        Recording::Steps(outcome)
            if reel.track == Track::Steps
                && matches!(outcome.trace.steps.last()?.event, Event::Node { .. }) =>
        {
            html! { <Tree {outcome} {step} {onstep} /> }
        }
        _ => html! { <Plot {recording} {step} {onstep} /> },
    })
}
