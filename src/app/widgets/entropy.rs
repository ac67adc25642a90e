//! The settings of `entropy`, for the solver and the Lab.

use super::{Checkbox, NumberField, edits, select};
use crate::{
    app::state::Settings,
    methods::{EntropyOptions, EntropyStep},
};
use yew::prelude::*;

pub fn entropy_fields(now: EntropyOptions, on: Callback<EntropyOptions>) -> Html {
    let steps = [(EntropyStep::Lp, "LP step"), (EntropyStep::Projection, "Projection step")];
    let steps = steps.map(|(step, name)| (step, name.into()));
    let (fewest, most) = Settings::ITERATIONS.into_inner();
    html! {
        <div class="row whole">
            {select("Step", steps, now.step, edits(now, &on, |set, step| set.step = step))}
            if now.step == EntropyStep::Projection {
                <NumberField label="α" value={now.alpha} range={Settings::ALPHA}
                    onchange={edits(now, &on, |set, alpha| set.alpha = alpha)} />
            }
            <NumberField label="Iteration cap" value={f64::from(now.max_iterations)} whole=true
                range={f64::from(fewest)..=f64::from(most)}
                onchange={edits(now, &on, |set, cap| set.max_iterations = cap as u32)} />
            <Checkbox label="Escape cycles" checked={now.escape}
                onchange={edits(now, &on, |set, on| set.escape = on)} />
        </div>
    }
}
