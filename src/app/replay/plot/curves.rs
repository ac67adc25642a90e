//! The figures that each kind of recording has for a plot.

use crate::{
    app::{
        picture::{ACCENT, GOOD, Rgb, WARNING},
        replay::Recording,
        words,
    },
    lp::Pivot,
    methods::{Event, Phase, Step},
};

#[derive(Clone, Copy, PartialEq)]
pub enum Sign {
    Down,
    Up,
}

pub struct Curve {
    pub name: &'static str,
    /// Steps and their values.
    pub samples: Vec<(usize, f64)>,
    pub colour: Rgb,
    /// Curves differ in width as well as in colour.
    pub width: f32,
    /// It is drawn as a sign at each sample, and not as a line.
    pub sign: Option<Sign>,
    /// The values at the bottom and the top.
    pub range: [f64; 2],
    /// How those are written, unless it shares another curve's scale.
    pub scale: Option<fn(f64) -> String>,
    pub is_on_right: bool,
}

impl Curve {
    fn new(name: &'static str, colour: Rgb, samples: Vec<(usize, f64)>) -> Self {
        let values = || samples.iter().map(|sample| sample.1);
        let range = [values().fold(0.0, f64::min).floor(), values().fold(1.0, f64::max).ceil()];
        let scale: Option<fn(f64) -> String> = Some(words::number);
        Self { name, samples, colour, width: 2.5, sign: None, range, scale, is_on_right: false }
    }
}

pub struct Curves {
    pub title: &'static str,
    pub step_noun: &'static str,
    /// The first and the last.
    pub steps: [usize; 2],
    pub all: Vec<Curve>,
}

impl Curves {
    /// Unless there are fewer than two steps to plot.
    pub fn of(recording: &Recording, has_objective: bool) -> Option<Self> {
        match recording {
            Recording::Pivots(retrace) => pivots(&retrace.path.pivots, has_objective),
            Recording::Steps(outcome) => [entropy, duality_gap, bounds]
                .into_iter()
                .find_map(|curves| curves(&outcome.trace.steps)),
            _ => None,
        }
    }

    fn new(title: &'static str, step_noun: &'static str, all: Vec<Curve>) -> Option<Self> {
        let steps = || all.iter().flat_map(|curve| &curve.samples).map(|sample| sample.0);
        let (first, last) = (steps().min()?, steps().max()?);
        (first < last).then_some(Self { title, step_noun, steps: [first, last], all })
    }
}

fn samples<T>(steps: &[T], value: impl Fn(&T) -> Option<f64>) -> Vec<(usize, f64)> {
    steps.iter().enumerate().filter_map(|(index, step)| Some((index, value(step)?))).collect()
}

fn pivots(pivots: &[Pivot], has_objective: bool) -> Option<Curves> {
    let name = if has_objective { "objective (left)" } else { "cost (left)" };
    let cost = Curve::new(name, ACCENT, samples(pivots, |pivot| Some(pivot.cost)));
    let broken = samples(pivots, |pivot| Some(pivot.broken_rules as f64));
    let broken = Curve::new("broken rules", WARNING, broken);
    let negative = samples(pivots, |pivot| Some(pivot.negative_variables as f64));
    let negative = Curve::new("below 0", GOOD, negative);
    let range = [0.0, broken.range[1].max(negative.range[1])];
    let broken = Curve { range, width: 1.5, is_on_right: true, ..broken };
    let negative = Curve { range, width: 0.7, scale: None, ..negative };
    let title = "The cost, the broken rules and the variables below 0, by pivot";
    Curves::new(title, "pivot", vec![cost, broken, negative])
}

fn bounds(steps: &[Step]) -> Option<Curves> {
    let limit = Curve::new("no grid beats", ACCENT, samples(steps, |step| step.bounds?.limit));
    let best = Curve::new("best grid so far", GOOD, samples(steps, |step| step.bounds?.best));
    let values = || limit.samples.iter().chain(&best.samples).map(|sample| sample.1);
    let (low, high) = (values().reduce(f64::min)?, values().reduce(f64::max)?);
    let range = if low < high { [low, high] } else { [low - 1.0, high + 1.0] };
    let all = vec![Curve { range, ..limit }, Curve { range, width: 1.3, scale: None, ..best }];
    Curves::new("The gap between the best grid and the bound, by node", "node", all)
}

fn entropy(steps: &[Step]) -> Option<Curves> {
    let in_phase = |wanted: Option<Phase>| {
        samples(steps, |step| match step.event {
            Event::Entropy { phase, entropy } if wanted.is_none_or(|it| it == phase) => {
                Some(entropy)
            }
            _ => None,
        })
    };
    let line = Curve { width: 1.0, ..Curve::new("H", GOOD, in_phase(None)) };
    let signs = |name, colour, phase, sign| Curve {
        sign: Some(sign),
        range: line.range,
        scale: None,
        ..Curve::new(name, colour, in_phase(Some(phase)))
    };
    let down = signs("DOWN", ACCENT, Phase::Down, Sign::Down);
    let up = signs("UP", WARNING, Phase::Up, Sign::Up);
    Curves::new("The entropy H, by step", "step", vec![line, down, up])
}

fn duality_gap(steps: &[Step]) -> Option<Curves> {
    let powers = samples(steps, |step| match step.event {
        Event::Barrier { gap } => Some(gap.max(1e-16).log10()),
        _ => None,
    });
    let mut gap = Curve::new("duality gap", ACCENT, powers);
    gap.scale = Some(|power| format!("1e{power:.0}"));
    Curves::new("The duality gap, by step", "step", vec![gap])
}
