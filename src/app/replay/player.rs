//! Moving through a recording, by hand or by the clock.

use super::{Recording, Reel};
use crate::app::state::{Action, use_store};
use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// In steps a second.
pub const SPEEDS: [usize; 5] = [1, 3, 10, 30, 100];
/// Until a speed is chosen, it is the slowest that ends within this many seconds.
const PATIENCE: usize = 25;
/// The most steps that are drawn in a second. Faster playing skips some.
const FRAMES: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Move {
    First,
    Previous,
    Next,
    Last,
    To(usize),
    /// Plays or pauses.
    Toggle,
}

impl Move {
    /// Where it leads from a step, or from outside the replay.
    fn from(self, step: Option<usize>, count: usize) -> Option<usize> {
        let to = match self {
            Self::First => 0,
            Self::Previous => step?.checked_sub(1)?,
            Self::Next => step.map_or(0, |step| step + 1),
            Self::Last => count.checked_sub(1)?,
            Self::To(to) => to,
            Self::Toggle => step.filter(|step| step + 1 < count).unwrap_or(0),
        };
        (to < count).then_some(to)
    }
}

pub struct Player {
    step: Option<usize>,
    /// Unknown until the pivots are found.
    count: Option<usize>,
    pub is_playing: bool,
    pub speed: usize,
    pub set_speed: Callback<usize>,
    pub go: Callback<Move>,
}

impl Player {
    pub fn can(&self, to: Move) -> bool {
        let to_step = to.from(self.step, self.count.unwrap_or(1));
        to_step.is_some() && (to_step != self.step || to == Move::Toggle)
    }
}

#[hook]
pub fn use_player(reel: &Reel) -> Player {
    let (store, is_playing) = (use_store(), use_state_eq(|| false));
    let is_due = matches!(reel.recording, Recording::Unasked | Recording::Finding);
    let count = reel.recording.count();
    let step = store.step.filter(|&step| step < count);
    let onstep = use_callback(store.dispatcher(), |to, store| store.dispatch(Action::Step(to)));
    let chosen = use_state_eq(|| None);
    let fitting = SPEEDS
        .into_iter()
        .find(|speed| is_due && *speed > 10 || !is_due && count <= speed * PATIENCE);
    let speed = chosen.or(fitting).unwrap_or(SPEEDS[SPEEDS.len() - 1]);

    // A move that comes before the pivots are found waits for them.
    let waiting = use_mut_ref(|| None);
    let go = Callback::from({
        let (is_playing, onstep) = (is_playing.clone(), onstep.clone());
        let (waiting, ask) = (waiting.clone(), reel.ask.clone());
        move |to: Move| {
            if is_due {
                waiting.replace(Some(to));
                ask.emit(true);
            } else if let Some(next) = to.from(step, count) {
                onstep.emit(Some(next));
                is_playing.set(to == Move::Toggle && !*is_playing);
            }
        }
    });
    let late = go.clone();
    use_effect_with(reel.recording.clone(), move |recording| {
        if *recording != Recording::Finding
            && let Some(to) = waiting.take()
            && matches!(recording, Recording::Pivots(_))
        {
            late.emit(to);
        }
    });

    let stride = speed.div_ceil(FRAMES);
    let next = step.filter(|step| step + 1 < count).map(|step| (step + stride).min(count - 1));
    let stop = is_playing.setter();
    use_effect_with((*is_playing, next, step, speed), move |&(is_playing, next, ..)| {
        let tick =
            |next| Timeout::new((1000 * stride / speed) as u32, move || onstep.emit(Some(next)));
        let timer = next.filter(|_| is_playing).map(tick);
        if is_playing && timer.is_none() {
            stop.set(false);
        }
        move || drop(timer)
    });
    let set_speed = Callback::from(move |speed| chosen.set(Some(speed)));
    Player {
        step,
        count: (!is_due).then_some(count),
        is_playing: *is_playing,
        speed,
        set_speed,
        go,
    }
}
