//! Which methods run, and with which settings.

use crate::{
    app::widgets::{Checkbox, NumberField, edits, entropy_fields},
    methods::{EntropyOptions, Method, Options},
    score::Contest,
};
use std::time::Duration;
use yew::prelude::*;

/// A browser's clock moves in steps of about 0.1 ms.
const LEAST_TIMED: Duration = Duration::from_micros(150);

#[derive(Clone, Copy, PartialEq)]
pub struct Terms {
    ticked: [bool; Method::ALL.len()],
    seconds: f64,
    presolve: bool,
    entropy: EntropyOptions,
}

impl Default for Terms {
    fn default() -> Self {
        let ticked = Method::ALL.map(|method| method != Method::Entropy);
        Self { ticked, seconds: 10.0, presolve: true, entropy: EntropyOptions::default() }
    }
}

impl Terms {
    pub fn contest(&self) -> Contest {
        let Self { presolve, entropy, .. } = *self;
        let methods = Method::ALL.into_iter().zip(self.ticked).filter(|&(_, is_ticked)| is_ticked);
        Contest {
            entrants: methods
                .map(|(m, _)| Options { presolve, entropy, ..Options::of(m) })
                .collect(),
            time_limit: Some(Duration::from_secs_f64(self.seconds)),
            least_timed: LEAST_TIMED,
        }
    }
}

pub fn fields(now: Terms, on: &Callback<Terms>) -> Html {
    let tick = |(index, method): (usize, Method)| {
        html! {
            <Checkbox label={method.name()} checked={now.ticked[index]}
                onchange={edits(now, on, move |terms, on| terms.ticked[index] = on)} />
        }
    };
    html! {
        <>
            <div class="row ticks">{for Method::ALL.into_iter().enumerate().map(tick)}</div>
            <details>
                <summary>{"Settings"}</summary>
                <div class="form">
                    <NumberField label="Time limit, s" value={now.seconds} range={0.001..=3600.0}
                        onchange={edits(now, on, |terms, seconds| terms.seconds = seconds)} />
                    <Checkbox label="Presolve" checked={now.presolve}
                        onchange={edits(now, on, |terms, on| terms.presolve = on)} />
                    <h3>{"entropy"}</h3>
                    {entropy_fields(now.entropy, edits(now, on, |terms, set| terms.entropy = set))}
                </div>
            </details>
        </>
    }
}
