//! Axes and marks for the Lab's plots.

use crate::{
    app::picture::{Drawing, Ink, Rgb, Scene, Spot},
    methods::Method,
    puzzle::Shape,
};
use std::rc::Rc;
use yew::prelude::*;

/// The style sheet gives a plot these proportions.
const SIZE: Spot = [300.0, 200.0];
const LETTERS: f32 = 10.0;
const FAINT: Ink = Ink::text(0.7);

/// A method's colour, and a sign that tells it apart without colour.
#[derive(Clone, Copy)]
pub struct Series(pub Method);

impl Series {
    pub fn ink(self, opacity: f32) -> Ink {
        Ink::of(Rgb::of_digit(Shape::CLASSIC, [7, 2, 5, 9, 4][self.0 as usize]), opacity)
    }

    fn sign(self, [x, y]: Spot, reach: f32) -> [Spot; 4] {
        const CORNERS: [[Spot; 4]; 5] = [
            [[-0.9, -0.9], [0.9, -0.9], [0.9, 0.9], [-0.9, 0.9]],
            [[0.0, -1.2], [1.2, 0.0], [0.0, 1.2], [-1.2, 0.0]],
            [[0.0, -1.2], [1.2, 0.9], [0.0, 0.9], [-1.2, 0.9]],
            [[-1.2, -0.9], [0.0, -0.9], [1.2, -0.9], [0.0, 1.2]],
            [[-0.35, -1.4], [0.35, -1.4], [0.35, 1.4], [-0.35, 1.4]],
        ];
        CORNERS[self.0 as usize].map(|[right, down]| [x + right * reach, y + down * reach])
    }

    /// The sign and the name.
    pub fn key(self) -> Html {
        let mut scene = Scene::new([12.0; 2]);
        scene.quads(self.ink(1.0), vec![self.sign([6.0; 2], 4.2)]);
        html! { <span class="key"><i><Drawing scene={Rc::new(scene)} /></i>{self.0.name()}</span> }
    }
}

/// Round numbers within a range, about six of them.
pub fn ticks([low, high]: Spot) -> impl Iterator<Item = (f32, String)> {
    let mut steps = (0..6).flat_map(|power| [1, 2, 5].map(|lead| lead * 10usize.pow(power)));
    let step = steps.find(|&step| step as f32 * 7.0 > high - low).unwrap_or(1);
    let all = ((low.ceil() as usize).next_multiple_of(step)..=high as usize).step_by(step);
    all.map(|tick| (tick as f32, tick.to_string()))
}

pub struct Chart {
    pub scene: Scene,
    /// The values at the left and right edges, and at the bottom and top.
    ranges: [Spot; 2],
    /// The same edges in the scene.
    edges: [Spot; 2],
}

impl Chart {
    /// `room` is for the labels on the left.
    pub fn new(ranges: [Spot; 2], room: f32, caption: &str) -> Self {
        let edges = [[room, SIZE[0] - 14.0], [SIZE[1] - 34.0, 8.0]];
        let mut scene = Scene::new(SIZE);
        scene.text(FAINT, [(edges[0][0] + edges[0][1]) / 2.0, SIZE[1] - 6.0], LETTERS, caption);
        Self { scene, ranges, edges }
    }

    /// From 0 to 100%, over this range.
    pub fn of_rates(across: Spot, caption: &str) -> Self {
        let mut chart = Self::new([across, [0.0, 100.0]], 38.0, caption);
        chart.scale(1, (0..=100u8).step_by(25).map(|rate| (rate.into(), format!("{rate}%"))), true);
        chart.scale(0, ticks(across), false);
        chart
    }

    pub fn spot(&self, values: Spot) -> Spot {
        [0, 1].map(|axis| {
            let ([low, high], [from, to]) = (self.ranges[axis], self.edges[axis]);
            from + (values[axis] - low) / (high - low) * (to - from)
        })
    }

    /// Labels along the bottom (axis 0) or the left, each with a line across the plot if
    /// `is_ruled`.
    pub fn scale(
        &mut self,
        axis: usize,
        ticks: impl Iterator<Item = (f32, String)>,
        is_ruled: bool,
    ) {
        for (value, label) in ticks {
            let along = |other| if axis == 0 { [value, other] } else { [other, value] };
            let line = self.ranges[1 - axis].map(|end| self.spot(along(end)));
            let [x, y] = line[0];
            let place = if axis == 0 { [x, y + 11.0] } else { [x / 2.0 - 2.0, y] };
            self.scene.text(FAINT, place, LETTERS, label);
            self.scene.lines(Ink::text(0.12), 1.0, Vec::from_iter(is_ruled.then_some(line)));
        }
    }

    pub fn curve(&mut self, series: Series, values: &[Spot], is_marked: bool) {
        let spots: Vec<_> = values.iter().map(|&values| self.spot(values)).collect();
        let lines = spots.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        self.scene.lines(series.ink(0.8), 1.5, lines);
        let marked = &spots[if is_marked { 0 } else { spots.len().saturating_sub(1) }..];
        self.scene.quads(series.ink(1.0), marked.iter().map(|&at| series.sign(at, 2.6)).collect());
    }

    /// `spoken` gives the plot's figures to a screen reader.
    pub fn figure(self, title: &'static str, spoken: String, foot: Html) -> Html {
        html! {
            <figure class="card">
                <figcaption>{title}</figcaption>
                <div class="graph" role="img" aria-label={format!("{title}. {spoken}")}>
                    <Drawing scene={Rc::new(self.scene)} />
                </div>
                <div class="row hint">{foot}</div>
            </figure>
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_inside_their_range() {
        let labels = |range| Vec::from_iter(ticks(range).map(|(_, label)| label)).join(" ");
        assert_eq!(labels([16.5, 17.5]), "17");
        assert_eq!(labels([21.0, 36.0]), "25 30 35");
        assert_eq!(labels([0.0, 100.0]), "0 20 40 60 80 100");
    }
}
