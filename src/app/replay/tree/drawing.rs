//! A search tree as a picture. Depth runs to the right, and each leaf has a row of its own.

use crate::{
    app::{
        picture::{ACCENT, BAD, GOOD, Ink, Legend, Rgb, Scene, Spot, Viewport, WARNING, Zoom},
        words,
    },
    methods::{Event, Fate, Step},
    model::Sense,
    puzzle::Shape,
};

const LETTERING: f32 = 11.0;
const HEIGHT: f32 = 16.0;
/// The room between nodes, across and down.
const GAP: Spot = [12.0, 3.0];
/// Below this scale a name cannot be read.
const LEAST_NAMED: f32 = 0.5;

/// How a node ended: a colour, a sign that says the same without colour, and their meaning.
type Look = (Rgb, &'static str, &'static str);

const OPEN: Look = (ACCENT, "", "branches");
const DEAD: Look = (BAD, "✕ ", "dead end");
const CUT_OFF: Look = (WARNING, "✂ ", "cut off by its bound");
const SEARCHED: Look = (ACCENT, "▪ ", "settled by a short search");
const SOLVED: Look = (GOOD, "✓ ", "solution");

fn look(fate: Fate) -> Look {
    match fate {
        Fate::Branched => OPEN,
        Fate::Infeasible | Fate::Contradiction => DEAD,
        Fate::CutOff => CUT_OFF,
        Fate::Searched => SEARCHED,
        Fate::Integral | Fate::Rounded | Fate::Completed => SOLVED,
    }
}

struct Node {
    step: usize,
    /// The index of an earlier node.
    parent: Option<usize>,
    name: String,
    look: Look,
    corner: Spot,
}

pub struct Layout {
    nodes: Vec<Node>,
    /// Of every node.
    width: f32,
    pub size: Spot,
}

impl Layout {
    pub fn new(shape: Shape, sense: Option<Sense>, steps: &[Step]) -> Self {
        let (mut nodes, mut best) = (Vec::<Node>::new(), None);
        for (step, taken) in steps.iter().enumerate() {
            let Event::Node { parent, branch, fate } = taken.event else { continue };
            let parent = parent.and_then(|of| nodes.binary_search_by_key(&of, |n| n.step).ok());
            let unnamed = if parent.is_none() { "root" } else { "the rest" };
            let name =
                branch.map_or(unnamed.into(), |it| words::branch(shape, it).replace(' ', ""));
            let look = look(fate);
            let figure = |sign, value: Option<f64>| {
                value
                    .map(|value| format!(" {sign}{}", words::objective_value(value)))
                    .unwrap_or_default()
            };
            let (bound, now) =
                taken.bounds.map_or((None, None), |bounds| (bounds.node, bounds.best));
            let is_better = std::mem::replace(&mut best, now) != now;
            let sign = if sense == Some(Sense::Minimise) { "≥" } else { "≤" };
            let name = name + &figure(sign, bound) + &figure("★", now.filter(|_| is_better));
            nodes.push(Node {
                step,
                parent,
                name: format!("{}{name}", look.1),
                look,
                corner: [0.0; 2],
            });
        }
        let longest = nodes.iter().map(|node| node.name.chars().count()).max().unwrap_or(0);
        let width = 8.0 + 0.58 * LETTERING * longest as f32;
        let mut size = [1.0f32; 2];
        for (index, [depth, row]) in places(&nodes).into_iter().enumerate() {
            let corner = [2.0 + depth * (width + GAP[0]), 2.0 + row * (HEIGHT + GAP[1])];
            size = [size[0].max(corner[0] + width + 2.0), size[1].max(corner[1] + HEIGHT + 2.0)];
            nodes[index].corner = corner;
        }
        Self { nodes, width, size }
    }

    /// The corner and size of a step's node, with some room around it.
    pub fn surroundings(&self, step: usize) -> Option<(Spot, Spot)> {
        let [left, top] = self.nodes.iter().find(|node| node.step == step)?.corner;
        Some(([left - self.width / 2.0, top - HEIGHT], [2.0 * self.width, 3.0 * HEIGHT]))
    }

    pub fn step_at(&self, [x, y]: Spot) -> Option<usize> {
        let is_hit = |node: &&Node| {
            (-GAP[0] / 2.0..self.width + GAP[0] / 2.0).contains(&(x - node.corner[0]))
                && (-GAP[1]..HEIGHT + GAP[1]).contains(&(y - node.corner[1]))
        };
        self.nodes.iter().find(is_hit).map(|node| node.step)
    }

    pub fn draw(&self, viewport: Viewport, current: Option<usize>) -> Scene {
        let (mut scene, scale) = (Scene::new(viewport.window), viewport.zoom.scale);
        let at = |node: &Node, across| {
            viewport.spot([node.corner[0] + across, node.corner[1] + HEIGHT / 2.0])
        };
        let edge = |node: &Node| {
            let (from, to) = (at(&self.nodes[node.parent?], self.width), at(node, 0.0));
            let bend = (from[0] + to[0]) / 2.0;
            let [upper, lower] = [[bend, from[1]], [bend, to[1]]];
            Some([[from, upper], [upper, lower], [lower, to]])
        };
        scene.lines(Ink::text(0.45), 1.0, self.nodes.iter().filter_map(edge).flatten().collect());
        for node in &self.nodes {
            let [left, top] = viewport.spot(node.corner);
            let rect @ [.., width, height] = [left, top, self.width * scale, HEIGHT * scale];
            let [right, bottom] = viewport.window;
            if !((-width..right).contains(&left) && (-height..bottom).contains(&top)) {
                continue;
            }
            let is_named = scale >= LEAST_NAMED;
            scene.rects(Ink::of(node.look.0, if is_named { 0.2 } else { 0.8 }), vec![rect]);
            if current == Some(node.step) {
                scene.frame(Ink::text(1.0), 2.0, rect);
            }
            if is_named {
                scene.text(
                    Ink::text(1.0),
                    at(node, self.width / 2.0),
                    LETTERING * scale,
                    &node.name,
                );
            }
        }
        scene
    }

    /// All of it, with a legend.
    pub fn whole(&self) -> Scene {
        let window = [self.size[0].max(480.0), self.size[1]];
        let scene = self.draw(Viewport::new(Zoom::at(1.0), self.size, window, [1.0; 2]), None);
        let is_used = |look: &Look| self.nodes.iter().any(|node| node.look == *look);
        let looks = [OPEN, DEAD, CUT_OFF, SEARCHED, SOLVED].into_iter().filter(is_used);
        let keys =
            looks.map(|(colour, sign, name)| (Ink::of(colour, 0.3), format!("{sign}{name}")));
        let caption = "The search tree. Each node fixes one more variable: 5r1c2=1 puts a 5 in row \
            1, column 2. With an objective, ≤ or ≥ gives its bound, and ★ a new best grid.";
        Legend { keys: keys.collect(), caption: caption.into() }.under(scene)
    }
}

/// The depth and the row of each node. A first child shares its parent's row.
fn places(nodes: &[Node]) -> Vec<Spot> {
    let mut leaves = vec![0.0f32; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        leaves[index] = leaves[index].max(1.0);
        if let Some(parent) = node.parent {
            leaves[parent] += leaves[index];
        }
    }
    let (mut places, mut free_rows) = (Vec::<Spot>::new(), Vec::new());
    for (index, node) in nodes.iter().enumerate() {
        let place = node.parent.map_or([0.0; 2], |parent| {
            free_rows[parent] += leaves[index];
            [places[parent][0] + 1.0, free_rows[parent] - leaves[index]]
        });
        places.push(place);
        free_rows.push(place[1]);
    }
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_nodes_share_a_place_whatever_their_order() {
        let node =
            |parent| Node { step: 0, parent, name: String::new(), look: OPEN, corner: [0.0; 2] };
        let nodes = [None, Some(0), Some(0), Some(1), Some(2), Some(1)].map(node);
        let expected = [[0, 0], [1, 0], [1, 2], [2, 0], [2, 2], [2, 1]];
        assert_eq!(places(&nodes), expected.map(|place| place.map(|n: u8| f32::from(n))));
    }
}
