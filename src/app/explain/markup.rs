//! What a step does to each candidate and rule, for the grid and the layers alike.

use super::frame::{Focus, Frame};
use crate::proof::{ProofStep, Sum};

/// A candidate's part in a step. A later one is drawn in place of an earlier.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    InTruth,
    /// It follows from the assumption of a case.
    Follows,
    Placed,
    Removed,
    Supposed,
}

impl Part {
    pub fn class(self) -> &'static str {
        ["in-truth", "follows", "placed", "removed", "supposed"][self as usize]
    }
}

/// A rule of the step.
pub struct Drawn {
    pub rule: usize,
    pub is_truth: bool,
    /// `truth`, `link` or, for the truths of a contradiction, `broken`; and `faint` while another
    /// rule is pointed at.
    pub class: String,
}

pub struct Markup {
    /// For each variable.
    pub parts: Vec<Option<Part>>,
    /// Links first, so that truths lie on top.
    pub rules: Vec<Drawn>,
}

impl Markup {
    /// `pointed` is the rule that the reader points at in the sum.
    pub fn of(frame: &Frame, pointed: Option<usize>) -> Self {
        let mut markup = Self { parts: vec![None; frame.shape.variables()], rules: Vec::new() };
        match &frame.focus {
            Focus::Nothing => {}
            Focus::Nudge(step) => {
                let cell = step.assume.map(|assume| frame.board.cell_of(assume));
                markup.draw(
                    &Sum::of(shown(frame, &step.sum, None).truths().chain(cell), []),
                    false,
                    None,
                );
            }
            Focus::Step(step) if step.assume.is_some() => markup.case(frame, step),
            Focus::Step(step) => markup.sum(frame, step, pointed),
        }
        markup
    }

    fn sum(&mut self, frame: &Frame, step: &ProofStep, pointed: Option<usize>) {
        let sum = shown(frame, &step.sum, pointed);
        self.draw(&sum, step.sum.is_contradiction(), pointed);
        self.mark(sum.truths().flat_map(|truth| frame.board.live_in(truth)), Part::InTruth);
        self.mark(step.places, Part::Placed);
        self.mark(step.removes.iter().copied(), Part::Removed);
    }

    /// A folded case shows the digits that its assumption forces, and where they break a rule.
    fn case(&mut self, frame: &Frame, case: &ProofStep) {
        if let Some(last) = case.steps.last() {
            self.draw(&Sum::of(shown(frame, &last.sum, None).truths(), []), true, None);
        }
        self.mark(case.steps.iter().filter_map(|step| step.places), Part::Follows);
        self.mark(case.assume, Part::Supposed);
    }

    fn mark(&mut self, variables: impl IntoIterator<Item = usize>, part: Part) {
        variables.into_iter().for_each(|variable| self.parts[variable] = Some(part));
    }

    fn draw(&mut self, sum: &Sum, is_broken: bool, pointed: Option<usize>) {
        let pointed = pointed.filter(|&rule| sum.weights().iter().any(|&(own, _)| own == rule));
        let drawn = |is_truth, kind| {
            move |rule| {
                let faint = if pointed.is_some_and(|other| other != rule) { " faint" } else { "" };
                Drawn { rule, is_truth, class: format!("{kind}{faint}") }
            }
        };
        self.rules.extend(sum.links().map(drawn(false, "link")));
        self.rules
            .extend(sum.truths().map(drawn(true, if is_broken { "broken" } else { "truth" })));
    }
}

/// The rules to draw for a sum. An equation shows its cells as truths, and as links its houses and
/// the rule that is pointed at. A sum with no truth shows its links as truths, so that they stand out.
fn shown(frame: &Frame, sum: &Sum, pointed: Option<usize>) -> Sum {
    let table = &frame.board.table;
    let is_outlined = |&rule: &usize| pointed == Some(rule) || table.house_of_total(rule).is_some();
    match sum.equation(table) {
        Some(equation) => Sum::of(equation.cells(), sum.rules().filter(is_outlined)),
        None if sum.truths().next().is_none() => Sum::of(sum.links(), []),
        None => sum.clone(),
    }
}
