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
    pub fn of(recording: &Recording) -> Option<Self> {
        match recording {
            Recording::Pivots(retrace) => pivots(&retrace.path.pivots),
            Recording::Steps(outcome) => {
                entropy(&outcome.trace.steps).or_else(|| duality_gap(&outcome.trace.steps))
            }
            _ => None,
        }
    }

    fn new(title: &'static str, step_noun: &'static str, all: Vec<Curve>) -> Option<Self> {
        let [(first, _), .., (last, _)] = all.first()?.samples[..] else { return None };
        Some(Self { title, step_noun, steps: [first, last], all })
    }
}

fn samples<T>(steps: &[T], value: impl Fn(&T) -> Option<f64>) -> Vec<(usize, f64)> {
    steps.iter().enumerate().filter_map(|(index, step)| Some((index, value(step)?))).collect()
}

fn pivots(pivots: &[Pivot]) -> Option<Curves> {
    let cost = Curve::new("cost (left)", ACCENT, samples(pivots, |pivot| Some(pivot.cost)));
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
