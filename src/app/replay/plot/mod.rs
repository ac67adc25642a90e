//! What a method raises or lowers, step by step.

mod curves;

use super::Recording;
use crate::app::{
    picture::{Drawing, Ink, Legend, Scene, Slot, Snapshot, Spot},
    picture::{pointer_in, use_size, use_snapshot},
    state::use_store,
    widgets::Sometimes,
};
use curves::{Curve, Curves, Sign};
use std::rc::Rc;
use yew::prelude::*;

/// The room for a scale on each side, the key above, and the steps below.
const SIDES: f32 = 40.0;
const TOP: f32 = 22.0;
const FOOT: f32 = 14.0;
const LETTERING: f32 = 10.5;

#[derive(PartialEq, Properties)]
pub struct PlotProps {
    pub recording: Recording,
    pub step: Option<usize>,
    pub onstep: Callback<usize>,
}

/// Where the steps lie in a picture.
#[derive(Clone, Copy)]
struct Axes {
    size: Spot,
    steps: [usize; 2],
}

impl Axes {
    fn pitch(self) -> f32 {
        (self.size[0] - 2.0 * SIDES) / (self.steps[1] - self.steps[0]).max(1) as f32
    }

    fn across(self, step: usize) -> f32 {
        SIDES + (step - self.steps[0]) as f32 * self.pitch()
    }

    fn step_at(self, across: f32) -> usize {
        (self.steps[0] + ((across - SIDES) / self.pitch()).round() as usize).min(self.steps[1])
    }

    fn down(self, value: f64, [low, high]: [f64; 2]) -> f32 {
        TOP + ((high - value) / (high - low)) as f32 * (self.size[1] - TOP - FOOT)
    }
}

#[component]
pub fn Plot(PlotProps { recording, step, onstep }: &PlotProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node).unwrap_or([300.0, 80.0]);
    let has_objective = use_store().objective().is_some();
    let curves = use_memo(recording.clone(), |it| Curves::of(it, has_objective).map(Rc::new));
    let curves = (*curves).clone();
    let scene = use_memo((recording.clone(), size), |_| {
        curves.as_ref().map_or(Scene::new(size), |curves| draw(curves, size))
    });
    use_snapshot(Slot::Chart, curves.clone().map(snapshot));
    let Some(curves) = curves else { return Html::default() };

    let axes = Axes { size, steps: curves.steps };
    let mut cursor = Scene::new(size);
    if let Some(across) = step.filter(|&step| step >= axes.steps[0]).map(|step| axes.across(step)) {
        cursor.lines(Ink::text(0.8), 1.5, vec![[[across, TOP - 4.0], [across, size[1] - FOOT]]]);
    }
    let frame = node.clone();
    let onclick =
        onstep.sometimes(move |event| Some(axes.step_at(pointer_in(&frame, &event)?.0[0])));
    html! {
        <div ref={node} class="plot" role="img" aria-label={curves.title} {onclick}>
            <Drawing {scene} class="values" /><Drawing scene={Rc::new(cursor)} />
        </div>
    }
}

fn snapshot(curves: Rc<Curves>) -> Snapshot {
    let draw = move || {
        let legend = Legend { caption: curves.title.into(), ..Legend::default() };
        legend.under(draw(&curves, [520.0, 280.0]))
    };
    Snapshot { subject: "plot", draw: Rc::new(draw), values: None }
}

fn draw(curves: &Curves, size: Spot) -> Scene {
    let (axes, mut scene) = (Axes { size, steps: curves.steps }, Scene::new(size));
    let (muted, bottom) = (Ink::text(0.7), size[1] - FOOT);
    scene.frame(Ink::text(0.2), 1.0, [SIDES, TOP, size[0] - 2.0 * SIDES, bottom - TOP]);
    let below = |step| [axes.across(step), bottom + 8.0];
    curves.steps.into_iter().for_each(|at| scene.text(muted, below(at), 9.0, (at + 1).to_string()));
    scene.text(muted, [size[0] / 2.0, bottom + 8.0], 9.0, curves.step_noun);
    let mut pen = SIDES;
    for curve in &curves.all {
        let ink = Ink::of(curve.colour, 1.0);
        trace(&mut scene, curve, axes);
        for value in curve.scale.iter().flat_map(|_| curve.range) {
            let across = if curve.is_on_right { size[0] - SIDES / 2.0 } else { SIDES / 2.0 };
            let name = curve.scale.map(|name| name(value)).unwrap_or_default();
            scene.text(muted, [across, axes.down(value, curve.range)], 9.5, name);
        }
        match curve.sign {
            Some(sign) => scene.quads(ink, vec![sign.at([pen + 6.0, 8.0])]),
            None => scene.lines(ink, curve.width, vec![[[pen + 1.0, 8.0], [pen + 11.0, 8.0]]]),
        }
        scene.label(Ink::text(0.9), [pen + 16.0, 8.0], LETTERING, curve.name);
        pen += 26.0 + 0.53 * LETTERING * curve.name.chars().count() as f32;
    }
    scene
}

fn trace(scene: &mut Scene, curve: &Curve, axes: Axes) {
    let spot = |&(step, value): &(usize, f64)| [axes.across(step), axes.down(value, curve.range)];
    let (ink, spots) = (Ink::of(curve.colour, 1.0), curve.samples.iter().map(spot));
    match curve.sign {
        Some(sign) => scene.quads(ink, spots.map(|spot| sign.at(spot)).collect()),
        None => {
            // A curve of one sample still shows, as a short dash.
            let lead = spots.clone().take(1).map(|[x, y]| [x - 2.0, y]);
            let pieces = lead.chain(spots.clone()).zip(spots).map(<[Spot; 2]>::from);
            scene.lines(ink, curve.width, pieces.collect());
        }
    }
}

impl Sign {
    fn at(self, [x, y]: Spot) -> [Spot; 4] {
        let tip = if self == Self::Up { -4.0 } else { 4.0 };
        [[x - 3.5, y - tip * 0.6], [x + 3.5, y - tip * 0.6], [x, y + tip], [x, y + tip]]
    }
}
