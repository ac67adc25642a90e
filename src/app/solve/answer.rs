//! What the workers have said about the open puzzle, and what that puts on the screen.

use crate::{
    api::explore::{Finding, Judge, MethodNews, RunMethod},
    app::{
        editor::Filling,
        state::{State, use_store},
        views::Shown,
        worker::{JobState, Shared, use_job},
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
                Finding::Conflict(cells) => found.conflict = cells,
                Finding::Count(count) => found.count = Some(count),
            },
        );
    let job = RunMethod {
        start: store.document.start(),
        options: store.settings.options(store.document.grid.shape()),
    };
    let method = use_job(Some(job), |run: &mut Run, news| match news {
        MethodNews::Progress(done) => run.progress = done,
        MethodNews::Finished(outcome) => run.outcome = Some(Shared::new(*outcome)),
    });
    Answer { judge, method }
}

/// The answer of the relaxation: for `ilp` its first LP, and otherwise where the method ended.
pub fn relaxation(method: Method, outcome: &Outcome) -> Option<Point> {
    if method == Method::Ilp { outcome.root.clone() } else { outcome.point() }
}

impl Answer {
    pub fn outcome(&self) -> Option<&Shared<Outcome>> {
        self.method.value.outcome.as_ref()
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

    /// The values for the views. Until the method has answered, they show the exact solution.
    pub fn shown(&self, state: &State) -> Shown {
        let clues = state.document.grid.clone();
        let solution = || self.solutions(state)[0].map(Point::of_grid);
        let x = match (self.outcome(), state.step) {
            (Some(outcome), Some(step)) => outcome.trace.steps.get(step).map(|step| step.x.clone()),
            (Some(outcome), None) if !state.settings.finished => {
                relaxation(state.settings.method, outcome)
            }
            _ => solution(),
        };
        let x = x.unwrap_or_else(|| Point::of_grid(&clues));
        Shown::new(clues, state.document.symbols, x, state.settings.hidden)
    }

    /// The grid shows the exact solution, except in a replay or under branches made by hand, where
    /// it shows only what the LP has settled. A replay ends on the method's solution.
    pub fn filling(&self, state: &State, shown: &Shown) -> Filling {
        let is_branched = !state.document.fixes.is_empty() && !state.settings.finished;
        let ending = |outcome: &Shared<Outcome>| {
            let is_last =
                state.step? + 1 == outcome.trace.steps.len() && outcome.trace.dropped == 0;
            outcome.solution.clone().filter(|_| is_last)
        };
        let [digits, other] = match state.step.is_some() || is_branched {
            true => [self.outcome().and_then(ending).or_else(|| Some(settled(shown))), None],
            false => self.solutions(state).map(Option::<&Grid>::cloned),
        };
        Filling { digits, other, conflict: self.judge.value.conflict.clone() }
    }
}

fn settled(shown: &Shown) -> Grid {
    let shape = shown.shape();
    let mut grid = Grid::empty(shape);
    for variable in (0..shape.variables()).filter(|&variable| shown.value(variable) == 1.0) {
        let (cell, digit) = shape.cell_and_digit(variable);
        grid.set(cell, digit);
    }
    grid
}
