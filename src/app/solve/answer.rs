//! What the workers have said about the open puzzle, and what that puts on the screen.

use crate::{
    api::explore::{Conflict, FindPrices, Finding, Judge, ListSolutions, MethodNews, Progress},
    app::{
        editor::Filling,
        replay::{Recording, Reel, use_reel},
        state::{State, use_store},
        views::Shown,
        worker::{JobState, Shared, Stage, use_job, use_settled},
    },
    methods::{Method, Outcome, Prices, Verdict},
    model::Point,
    puzzle::{Candidates, Grid},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Findings {
    pub verdict: Option<Verdict>,
    pub solutions: Vec<Grid>,
    pub conflict: Conflict,
    pub count: Option<usize>,
}

#[derive(Clone, Default, PartialEq)]
pub struct MethodRun {
    pub steps: u64,
    /// How far a search for the best grid has got. It outlasts a Cancel.
    pub progress: Option<Shared<Progress>>,
    pub outcome: Option<Shared<Outcome>>,
}

/// The verdict and the method run in different workers, so that neither waits for the other.
#[derive(Clone, PartialEq)]
pub struct Answer {
    pub judge: JobState<Findings>,
    pub method: JobState<MethodRun>,
    pub reel: Reel,
    /// More solutions than the verdict's two, once the user steps through them.
    listed: Option<Shared<Vec<Grid>>>,
    prices: Option<Rc<Vec<f64>>>,
}

#[hook]
pub fn use_answer() -> Answer {
    let store = use_store();
    let (puzzle, job) = (&store.document.grid, store.method_job());
    let judge = use_job(Some(Judge(puzzle.clone())), |found: &mut Findings, news| match news {
        Finding::Verdict(verdict, solutions) => {
            (found.verdict, found.solutions) = (Some(verdict), solutions)
        }
        Finding::Conflict(conflict) => found.conflict = conflict,
        Finding::Count(count) => found.count = Some(count),
    });
    let method = use_job(Some(job.clone()), |run: &mut MethodRun, news| match news {
        MethodNews::Progress(done) => run.steps = done,
        MethodNews::Improved(progress) => run.progress = Some(Shared::new(*progress)),
        MethodNews::Finished(outcome) => run.outcome = Some(Shared::new(*outcome)),
    });
    let reel = use_reel(&job, method.value.outcome.as_ref());

    let list = || ListSolutions { start: Candidates::of_clues(puzzle), cap: Judge::cap(puzzle) };
    let list = (store.solution > 0).then(list);
    let listed =
        use_job(list, |listed: &mut Option<_>, all| *listed = Some(Shared::new(all))).value;
    let has_prices = store.objective().is_some() && !store.hides_answer();
    let pricing = use_settled(has_prices.then_some(FindPrices(job)));
    let keep =
        |kept: &mut Option<_>, found: Option<Prices>| *kept = found.map(|it| Rc::new(it.rows));
    let prices = use_job(pricing, keep).value;
    Answer { judge, method, reel, listed, prices }
}

/// The answer of the relaxation: for `ilp` its first LP, and otherwise where the method ended.
pub fn relaxation(method: Method, outcome: &Outcome) -> Option<Point> {
    outcome.root.clone().filter(|_| method == Method::Ilp).or_else(|| outcome.point())
}

impl Answer {
    pub fn outcome(&self) -> Option<&Shared<Outcome>> {
        self.method.value.outcome.as_ref()
    }

    /// The method has only just started, and will most likely answer within a frame or two.
    pub fn is_imminent(&self) -> bool {
        self.method.stage == Stage::Started && self.outcome().is_none()
    }

    /// The solutions that are at hand. The method's own comes first, so that the grid agrees with
    /// the layers.
    pub fn known_solutions(&self) -> Vec<&Grid> {
        let found = &self.judge.value.solutions;
        let best = || self.method.value.progress.as_ref()?.best.as_ref();
        let own = self.outcome().map_or_else(best, |outcome| outcome.solution.as_ref());
        let own = own.filter(|_| !found.is_empty());
        let others = self.listed.as_deref().unwrap_or(found).iter();
        own.into_iter().chain(others.filter(|&other| Some(other) != own)).collect()
    }

    /// The solution to show, and one to compare it with. The best grid stands alone.
    fn solutions(&self, state: &State) -> [Option<&Grid>; 2] {
        let known = self.known_solutions();
        let index = state.solution.min(known.len().saturating_sub(1));
        let other = index.checked_sub(1).or(state.objective().is_none().then_some(1));
        [Some(index), other].map(|index| known.get(index?).copied())
    }

    /// The values for the views, and the digits for the grid.
    pub fn picture(&self, state: &State) -> (Shown, Filling) {
        let clues = state.document.grid.clone();
        let (x, entering, caption) = self
            .values(state)
            .unwrap_or_else(|| (Point::of_grid(&clues), None, "These are the clues.".into()));
        let mut shown = Shown::new(clues, state.document.symbols, x, state.settings.hidden);
        (shown.formulation, shown.prices) = (state.settings.formulation, self.prices.clone());
        let filling = self.filling(state, &shown);
        (Shown { digits: filling.digits.clone(), entering, caption, ..shown }, filling)
    }

    /// The values, the variable that has just entered, and what they are. Until the method has
    /// answered, they are the exact solution.
    fn values(&self, state: &State) -> Option<(Point, Option<usize>, String)> {
        let (recording, method) = (&self.reel.recording, state.settings.method);
        if let Some((step, (x, entering))) = state.step.and_then(|at| Some((at, recording.at(at)?)))
        {
            let (noun, count) = (recording.noun(), recording.count());
            return Some((x, entering, format!("{noun} {} of {count}.", step + 1)));
        }
        let (x, caption) = match self.outcome() {
            _ if state.hides_answer() => return None,
            Some(outcome) if !state.settings.finished => {
                let whose = if method == Method::Ilp { "the first LP of " } else { "" };
                (relaxation(method, outcome)?, format!("The answer of {whose}the method {method}."))
            }
            _ => (Point::of_grid(self.solutions(state)[0]?), "A solution.".into()),
        };
        Some((x, None, caption))
    }

    /// The grid shows the exact solution, except in a replay or under branches made by hand, where
    /// it shows only what the LP has settled. A replay of steps ends on the method's solution.
    fn filling(&self, state: &State, shown: &Shown) -> Filling {
        let by_hand =
            !state.document.fixes.is_empty() || state.settings.options(shown.shape()).one_node;
        let is_branched = by_hand && !state.settings.finished;
        let ending = match &self.reel.recording {
            Recording::Steps(outcome) if outcome.trace.dropped == 0 => {
                let is_last = state.step.is_some_and(|step| step + 1 == outcome.trace.steps.len());
                outcome.solution.clone().filter(|_| is_last)
            }
            _ => None,
        };
        let has_one = self.judge.value.verdict == Some(Verdict::Unique);
        let [digits, other] = match state.step.is_some() || is_branched {
            _ if state.hides_answer() || state.shows_only_clues() && !has_one => [None, None],
            true => [ending.or_else(|| Some(settled(shown))), None],
            false => self.solutions(state).map(Option::<&Grid>::cloned),
        };
        let Conflict { clues, rules } = self.judge.value.conflict.clone();
        Filling { digits, other, conflict: clues, conflict_rules: rules }
    }
}

fn settled(shown: &Shown) -> Grid {
    let mut grid = Grid::empty(shown.shape());
    (0..shown.shape().cells())
        .for_each(|cell| grid.set(cell, shown.whole_digit(cell).unwrap_or(0)));
    grid
}
