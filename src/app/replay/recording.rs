//! What can be replayed: the method's own steps, or the pivots of its first LP.

use crate::{
    api::explore::{FindPivots, RunMethod},
    app::{
        state::{Action, use_store},
        worker::{Shared, Stage, use_job, use_settled},
    },
    lp::Engine,
    methods::{Method, Outcome, Retrace},
    model::Point,
};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Track {
    Steps,
    /// The same steps, with a plot of the bounds in place of the tree.
    Gap,
    Pivots,
}

#[derive(Clone, PartialEq)]
pub enum Recording {
    /// The method has not answered, or its answer is hidden.
    Nothing,
    Steps(Shared<Outcome>),
    /// There are pivots to find, and nobody has asked for them.
    Unasked,
    Finding,
    Pivots(Shared<Retrace>),
}

impl Recording {
    /// How many steps or pivots there are.
    pub fn count(&self) -> usize {
        match self {
            Self::Steps(outcome) => outcome.trace.steps.len(),
            Self::Pivots(retrace) => retrace.path.pivots.len(),
            _ => 0,
        }
    }

    pub fn noun(&self) -> &'static str {
        if matches!(self, Self::Steps(_) | Self::Nothing) { "Step" } else { "Pivot" }
    }

    /// The values after a step, and the variable that entered in it if it is a pivot.
    pub fn at(&self, step: usize) -> Option<(Point, Option<usize>)> {
        match self {
            Self::Steps(outcome) => Some((outcome.trace.steps.get(step)?.x.clone(), None)),
            Self::Pivots(retrace) => {
                let enters = retrace.path.pivots.get(step)?.enters;
                let point = retrace.point(step + 1);
                let entering = Some(enters).filter(|&variable| variable < point.values().len());
                Some((point, entering))
            }
            _ => None,
        }
    }
}

/// A recording, and the ways to get another.
#[derive(Clone, PartialEq)]
pub struct Reel {
    pub recording: Recording,
    /// The tracks to choose from, if there are several.
    pub tracks: Vec<(Track, &'static str)>,
    pub track: Track,
    pub choose: Callback<Track>,
    /// Asks for the pivots, or takes that back.
    pub ask: Callback<bool>,
}

/// `job` gave `outcome`. A search that has a tree is replayed first, and otherwise the pivots.
#[hook]
pub fn use_reel(job: &RunMethod, outcome: Option<&Shared<Outcome>>) -> Reel {
    /// The largest grid whose pivots are found for `simplex` without a further click.
    const LARGEST_AT_ONCE: usize = 9;
    let store = use_store();
    let (preferred, asked) = (use_state_eq(|| Track::Steps), use_state_eq(|| None));
    let outcome = outcome.filter(|_| !store.hides_answer());
    let first_lp = outcome.and_then(|outcome| outcome.trace.first_lps.first());
    let has_pivots = first_lp.is_some_and(|lp| lp.engine != Engine::Barrier);
    let has_tree = outcome.is_some_and(|outcome| outcome.steps > 1);
    let is_pivots = has_pivots && (!has_tree || *preferred == Track::Pivots);

    // Choosing that method or that track is a way of asking.
    let is_chosen = job.options.method == Method::Simplex || has_tree;
    let is_small = job.start.shape().size() <= LARGEST_AT_ONCE;
    let has_settled = use_settled(outcome.cloned()).is_some();
    let is_asked =
        asked.as_ref() == outcome || store.step.is_some() || is_chosen && is_small && has_settled;
    let request = (is_pivots && is_asked).then(|| FindPivots(job.clone()));
    let found = use_job(request, |found: &mut Option<_>, reply| *found = reply.map(Shared::new));

    let recording = match (outcome, found.value) {
        (None, _) => Recording::Nothing,
        (_, Some(retrace)) => Recording::Pivots(retrace),
        _ if is_pivots && !is_asked => Recording::Unasked,
        _ if matches!(found.stage, Stage::Started | Stage::Slow) => Recording::Finding,
        (Some(outcome), None) => Recording::Steps(outcome.clone()),
    };
    let has_bounds = outcome.is_some_and(|outcome| outcome.optimum.is_some());
    let tracks = [
        (Track::Steps, "Search", true),
        (Track::Gap, "Gap", has_bounds),
        (Track::Pivots, "Pivots", has_pivots),
    ];
    let tracks: Vec<_> =
        tracks.into_iter().filter(|it| it.2 && has_tree).map(|it| (it.0, it.1)).collect();
    let track = tracks.iter().find(|it| it.0 == *preferred).map_or(Track::Steps, |it| it.0);
    let outcome = outcome.cloned();
    let ask = Callback::from(move |is_wanted| asked.set(outcome.clone().filter(|_| is_wanted)));
    let asking = ask.clone();
    let choose = Callback::from(move |next| {
        if (next == Track::Pivots) != (track == Track::Pivots) {
            store.dispatch(Action::Step(None));
        }
        asking.emit(next == Track::Pivots);
        preferred.set(next);
    });
    Reel { recording, tracks, track, choose, ask }
}
