//! Success by clue count, the spread of times, and success by iteration cap.

use super::{
    chart::{Chart, Series},
    comparison::Comparison,
};
use crate::{
    methods::Method,
    score::{Share, Tally, show_ms},
};
use yew::prelude::*;

/// Times below this many milliseconds are drawn at it, as a log scale has no 0.
const LEAST_MS: f64 = 1e-3;

pub fn plots(run: &Comparison) -> Option<Html> {
    let mut entrants = run.contest.entrants.iter().zip(&run.tallies);
    let entropy = entrants.find(|(options, _)| options.method == Method::Entropy);
    let by_clues = by_clues(&run.tallies)?;
    Some(html! {
        <div class="plots">
            {by_clues}{times(&run.tallies)}
            {entropy.map(|(options, tally)| by_cap(tally, options.entropy.max_iterations))}
        </div>
    })
}

fn by_clues(tallies: &[Tally]) -> Option<Html> {
    let counts = &tallies.first()?.by_clues;
    let (fewest, most) = (*counts.first_key_value()?.0, *counts.last_key_value()?.0);
    let mut chart = Chart::of_rates([fewest as f32 - 0.5, most as f32 + 0.5], "Clues");
    let mut spoken = String::new();
    for tally in tallies {
        let point = |(&clues, share): (&usize, &Share)| [clues as f32, share.percent() as f32];
        chart.curve(Series(tally.method), &Vec::from_iter(tally.by_clues.iter().map(point)), true);
        let at = |clues| format!("{} at {clues} clues", tally.by_clues[&clues].show_percent());
        spoken += &format!("{}: {}, {}. ", tally.method, at(fewest), at(most));
    }
    let keys = tallies.iter().map(|tally| Series(tally.method).key()).collect();
    Some(chart.figure("Success by clue count", spoken, keys))
}

fn times(tallies: &[Tally]) -> Html {
    let marks = |tally: &Tally| {
        [0.05, 0.25, 0.5, 0.75, 0.95, 1.0].map(|share| tally.times.quantile(share).unwrap_or(0.0))
    };
    let all: Vec<_> = tallies.iter().map(marks).collect();
    let power = |ms: f64| ms.max(LEAST_MS).log10() as f32;
    let low = all.iter().map(|marks| power(marks[0])).fold(f32::MAX, f32::min).floor();
    let high = all.iter().map(|marks| power(marks[5])).fold(low + 1.0, f32::max).ceil();
    let rows = [tallies.len() as f32 - 0.5, -0.5];
    let mut chart = Chart::new([[low, high], rows], 54.0, "Milliseconds a puzzle");
    let decade =
        |power: i32| (power as f32, format!("{:.*}", -power.min(0) as usize, 10f64.powi(power)));
    chart.scale(0, (low as i32..=high as i32).map(decade), true);
    let names = tallies.iter().enumerate().map(|(row, t)| (row as f32, t.method.to_string()));
    chart.scale(1, names, false);
    let mut spoken = String::new();
    for (row, (tally, marks)) in tallies.iter().zip(all).enumerate() {
        let (series, [_, y]) = (Series(tally.method), chart.spot([low, row as f32]));
        let [from, lower, median, upper, to, worst] =
            marks.map(|ms| chart.spot([power(ms), 0.0])[0]);
        chart.scene.lines(series.ink(1.0), 1.5, vec![[[from, y], [to, y]]]);
        chart.scene.rects(series.ink(0.5), vec![[lower, y - 7.0, upper - lower, 14.0]]);
        chart.scene.rects(series.ink(1.0), vec![[median - 1.0, y - 8.0, 2.0, 16.0]]);
        chart.scene.text(series.ink(1.0), [worst, y], 12.0, "×");
        let [lower, upper] = [marks[1], marks[3]].map(show_ms);
        spoken += &format!("{}: half take {lower} to {upper} ms. ", tally.method);
    }
    chart.figure(
        "Spread of times",
        spoken,
        "Box: the middle half. Line: 5% to 95%. ×: the worst.".into(),
    )
}

fn by_cap(tally: &Tally, cap: u32) -> Html {
    let mut chart = Chart::of_rates([0.0, cap as f32], "Iteration cap");
    let caps = (0..cap).step_by(cap.div_ceil(100) as usize).chain([cap]);
    let points: Vec<_> = caps.map(|cap| [cap as f32, tally.within(cap).percent() as f32]).collect();
    chart.curve(Series(tally.method), &points, false);
    let at = |cap| format!("{} within {cap}", tally.within(cap).show_percent());
    let spoken = [cap / 10, cap / 2, cap].map(at).join(", ");
    chart.figure("Success by iteration cap", spoken, Series(tally.method).key())
}
