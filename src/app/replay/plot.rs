//! What a continuous method lowers, by iteration: the entropy H, or the duality gap.

use super::ChartProps;
use crate::{
    app::{browser::pointer_in, picture::use_size, widgets::Sometimes},
    methods::{Event, Phase, Step},
};
use yew::prelude::*;

/// The room for the scale on the left, the key above, and the marks at the other edges.
const LEFT: f64 = 34.0;
const TOP: f64 = 22.0;
const EDGE: f64 = 7.0;

#[component]
pub fn Plot(ChartProps { outcome, step, onstep, .. }: &ChartProps) -> Html {
    let node = use_node_ref();
    let [width, height] = use_size(&node).unwrap_or([300.0, 80.0]).map(f64::from);
    let sample = |(index, step): (usize, &Step)| match step.event {
        Event::Entropy { phase, entropy } => Some((index, entropy, Some(phase))),
        Event::Barrier { gap } => Some((index, gap.max(1e-16).log10(), None)),
        _ => None,
    };
    let samples: Vec<_> = outcome.trace.steps.iter().enumerate().filter_map(sample).collect();
    let [(first, _, phase), .., (last, ..)] = samples[..] else {
        return Html::default();
    };
    let values = || samples.iter().map(|sample| sample.1);
    let (low, high) = (values().fold(0.0, f64::min).floor(), values().fold(1.0, f64::max).ceil());
    let pitch = (width - LEFT - EDGE) / (last - first).max(1) as f64;
    let x = move |index: usize| LEFT + (index - first) as f64 * pitch;
    let y = |value: f64| TOP + (high - value) / (high - low) * (height - TOP - EDGE);

    let (mut line, mut marks) = (String::new(), [const { String::new() }; 3]);
    for &(index, value, phase) in &samples {
        let at = format!("{:.1} {:.1}", x(index), y(value));
        line += &format!("{}{at}", if line.is_empty() { 'M' } else { 'L' });
        let (kind, shape) = match phase {
            Some(Phase::Down) => (1, "m-3-2h6l-3 5z"),
            Some(Phase::Up) => (2, "m-3.5 2.5h7l-3.5-6z"),
            _ => (0, "m-2.5-2.5h5v5h-5z"),
        };
        marks[kind] += &format!("M{at}{shape}");
    }
    let [plain, down, up] = marks;
    let onclick = onstep.sometimes({
        let node = node.clone();
        move |event: MouseEvent| {
            let ([at, _], _) = pointer_in(&node, &event)?;
            Some((first + ((f64::from(at) - LEFT) / pitch).round() as usize).min(last))
        }
    });
    let title = if phase.is_some() { "H by iteration" } else { "Duality gap by iteration" };
    let tick = |value: f64| {
        let label = if phase.is_some() { format!("{value:.0}") } else { format!("1e{value:.0}") };
        html! { <text class="tick" x="28" y={format!("{:.0}", y(value) + 3.0)}>{label}</text> }
    };
    let cursor =
        step.filter(|&step| step >= first).map(|step| format!("M{:.1} 16V{height}", x(step)));
    html! {
        <div ref={node} class="plot" {onclick}>
            <svg role="img" aria-label={title} width="100%" height="100%">
                <text x="34" y="11">
                    {title}
                    if phase.is_some() {
                        <tspan dx="12" class="down">{"▼ DOWN"}</tspan>
                        <tspan dx="8" class="up">{"▲ UP"}</tspan>
                    }
                </text>
                {tick(high)}{tick(low)}
                <path class="edges" d={format!("M{LEFT} {TOP}V{:.0}H{width}", y(low))} />
                <path class="cursor" d={cursor} /><path class="line" d={line} />
                <path class="plain" d={plain} /><path class="down" d={down} />
                <path class="up" d={up} />
            </svg>
        </div>
    }
}
