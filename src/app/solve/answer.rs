//! What the workers have said about the open puzzle, and what that puts on the screen.

use crate::{
    api::explore::{Finding, Judge, MethodNews},
    app::{
        editor::Filling,
        replay::{Recording, Reel, use_reel},
        state::{State, use_store},
        views::Shown,
        worker::{JobState, Shared, Stage, use_job},
    },
    methods::{Method, Outcome, Verdict},
    model::Point,
    puzzle::Grid,
};
use yew::prelude::*;

#[derive(Clone, Default, PartialEq)]
pub struct Findings {
    pub verdict: Option<Verdict>,
    pub solutions: Vec<Grid>,
    pub conflict: Vec<usize>,
    pub count: Option<usize>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Run {
    pub progress: u64,
    pub outcome: Option<Shared<Outcome>>,
}

/// The verdict and the method run in different workers, so that neither waits for the other.
#[derive(Clone, PartialEq)]
pub struct Answer {
    pub judge: JobState<Findings>,
    pub method: JobState<Run>,
    pub reel: Reel,
}

#[hook]
pub fn use_answer() -> Answer {
    let store = use_store();
    let judge =
        use_job(
            Some(Judge(store.document.grid.clone())),
            |found: &mut Findings, news| match news {
                Finding::Verdict(verdict, solutions) => {
                    (found.verdict, found.solutions) = (Some(verdict), solutions)
                }
                Finding::Conflict(conflict) => found.conflict = conflict.clues,
                Finding::Count(count) => found.count = Some(count),
            },
        );
    let job = store.method_job();
    let method = use_job(Some(job.clone()), |run: &mut Run, news| match news {
        MethodNews::Progress(done) => run.progress = done,
        MethodNews::Improved(_) => {}
        MethodNews::Finished(outcome) => run.outcome = Some(Shared::new(*outcome)),
    });
    let reel = use_reel(&job, method.value.outcome.as_ref());
    Answer { judge, method, reel }
}

/// The answer of the relaxation: for `ilp` its first LP, and otherwise where the method ended.
pub fn relaxation(method: Method, outcome: &Outcome) -> Option<Point> {
    if method == Method::Ilp { outcome.root.clone() } else { outcome.point() }
}

impl Answer {
    pub fn outcome(&self) -> Option<&Shared<Outcome>> {
        self.method.value.outcome.as_ref()
    }

    /// The method has only just started, and will most likely answer within a frame or two.
    pub fn is_imminent(&self) -> bool {
        self.method.stage == Stage::Started && self.outcome().is_none()
    }

    /// The solution to show, and another if there are several. The method's own comes first, so
    /// that the grid agrees with the layers.
    fn solutions(&self, state: &State) -> [Option<&Grid>; 2] {
        let found = &self.judge.value.solutions;
        let own = self.outcome().and_then(|outcome| outcome.solution.as_ref());
        let first = own.filter(|_| !found.is_empty()).or(found.first());
        let second = found.iter().find(|&other| Some(other) != first);
        if state.second && second.is_some() { [second, first] } else { [first, second] }
    }

    /// The values for the views, and the digits for the grid.
    pub fn picture(&self, state: &State) -> (Shown, Filling) {
        let clues = state.document.grid.clone();
        let (x, entering, caption) = self
            .values(state)
            .unwrap_or_else(|| (Point::of_grid(&clues), None, "These are the clues.".into()));
        let shown = Shown::new(clues, state.document.symbols, x, state.settings.hidden);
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
        let is_branched = !state.document.fixes.is_empty() && !state.settings.finished;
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
        Filling {
            digits,
            other,
            conflict: self.judge.value.conflict.clone(),
            conflict_rules: Vec::new(),
        }
    }
}

fn settled(shown: &Shown) -> Grid {
    let mut grid = Grid::empty(shown.shape());
    (0..shown.shape().cells())
        .for_each(|cell| grid.set(cell, shown.whole_digit(cell).unwrap_or(0)));
    grid
}
