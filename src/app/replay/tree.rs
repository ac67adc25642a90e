//! The search tree. Time runs to the right and depth runs down.

use super::{ChartProps, describe};
use crate::{
    app::{picture::use_size, widgets::Sometimes},
    methods::{Event, Fate},
};
use web_sys::Element;
use yew::prelude::*;

/// From node to node, in pixels: the least, the least that leaves room for names, and the most.
const PITCH: [f32; 3] = [24.0, 48.0, 110.0];
const MARGIN: f32 = 13.0;
/// The room under the lowest node for its name, or for a scroll bar.
const FOOT: f32 = 14.0;

#[component]
pub fn Tree(ChartProps { outcome, shape, step, onstep }: &ChartProps) -> Html {
    let node = use_node_ref();
    let [room, height] = use_size(&node).unwrap_or([300.0, 80.0]);
    let steps = &outcome.trace.steps;
    let mut depths = vec![0u16; steps.len()];
    for (index, step) in steps.iter().enumerate() {
        if let Event::Node { parent: Some(parent), .. } = step.event {
            depths[index] = depths[parent] + 1;
        }
    }
    let deepest = depths.iter().max().map_or(1.0, |&depth| f32::from(depth.max(1)));
    let pitch = (room / steps.len() as f32).floor().clamp(PITCH[0], PITCH[2]);
    let drop = ((height - 2.0 * MARGIN - FOOT) / deepest).min(26.0);
    let spot = |index: usize| {
        [(index as f32 + 0.5) * pitch, MARGIN + f32::from(depths[index]) * drop].map(|n| n as u32)
    };
    use_effect_with((node.clone(), step.map(|step| spot(step)[0])), move |(node, x)| {
        let (Some(frame), Some(x)) = (node.cast::<Element>(), x.map(|x| x as i32)) else { return };
        if !(12..room as i32 - 12).contains(&(x - frame.scroll_left())) {
            frame.set_scroll_left(x - room as i32 / 2);
        }
    });

    let mut edges = String::new();
    let mut nodes = Vec::new();
    for (index, taken) in steps.iter().enumerate() {
        let Event::Node { parent, branch, fate } = taken.event else { continue };
        let [x, y] = spot(index);
        if let Some([from_x, from_y]) = parent.map(spot) {
            edges += &format!("M{from_x} {from_y}V{y}H{x}");
        }
        let unnamed = if parent.is_none() { "root" } else { "the rest" };
        let name = branch.map_or(unnamed.into(), |branch| describe::branch(*shape, branch));
        let (class, glyph) = look(fate);
        let onclick = onstep.reform(move |_| index);
        let onkeydown =
            onstep.sometimes(move |event: KeyboardEvent| (event.key() == "Enter").then_some(index));
        nodes.push(html! {
            <g role="button" {class} transform={format!("translate({x} {y})")} {onclick} {onkeydown}
                tabindex={if step.unwrap_or(0) == index { "0" } else { "-1" }}
                aria-current={(*step == Some(index)).then_some("step")}>
                <title>{format!("Node {}, {name}: {}", index + 1, describe::fate(fate))}</title>
                <circle r="9" /><path d={glyph} />
                if pitch >= PITCH[1] {
                    <text y="22" aria-hidden="true">{name.replace(" = ", "=")}</text>
                }
            </g>
        });
    }
    html! {
        <div ref={node} class="tree">
            <svg role="group" aria-label="Search tree" height="100%"
                width={((steps.len() as f32 * pitch) as u32).to_string()}>
                <path class="edges" d={edges} />{for nodes}
            </svg>
        </div>
    }
}

/// A class, and a sign that says the same without colour.
fn look(fate: Fate) -> (&'static str, &'static str) {
    match fate {
        Fate::Branched => ("open", "M0-4V0l-3.5 4M0 0l3.5 4"),
        Fate::Infeasible | Fate::Contradiction => ("dead", "M-3-3l6 6m0-6-6 6"),
        Fate::Integral | Fate::Rounded | Fate::Completed => ("solved", "M-4 0l3 3 5-6"),
    }
}
