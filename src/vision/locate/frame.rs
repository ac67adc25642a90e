//! A square of a mesh that may be the grid, and what its lines say about it.

use super::edges::{Edge, Edges};
use crate::vision::mesh::Mesh;

#[derive(Clone)]
pub struct Frame {
    pub mesh: Mesh,
    /// The share of its inner edges that have a line.
    pub ruled: f32,
    /// Whether rows or columns of cells go on beyond it.
    pub goes_on: bool,
    /// The columns and the rows of a box, along the mesh's own axes.
    pub boxes: [usize; 2],
    /// How much heavier the lines around those boxes are than the others, from -1 to 1.
    pub boxed: f32,
    /// Whether its heavy lines enclose other regions than the boxes.
    pub has_odd_regions: bool,
}

impl Frame {
    /// Starts from the next corner.
    pub fn turn(&mut self) {
        self.mesh = self.mesh.turned();
        self.boxes.reverse();
    }

    /// How much it looks like the picture's main grid, by its lines and its size.
    pub fn promise(&self) -> f32 {
        (0.3 + self.ruled + self.boxed.max(0.0))
            * (self.mesh.pitch() * self.mesh.rows as f32).sqrt()
    }
}

/// The edges of `size` by `size` cells of a mesh, from the column and row `start`.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    pub edges: &'a Edges,
    /// The contrast of a line.
    pub usual: f32,
    pub start: [usize; 2],
    pub size: usize,
}

fn mean(values: impl Iterator<Item = f32>) -> f32 {
    let (sum, count) = values.fold((0.0, 0f32), |(sum, count), value| (sum + value, count + 1.0));
    sum / count.max(1.0)
}

impl Window<'_> {
    fn line(&self, axis: usize, line: usize) -> &[Edge] {
        &self.edges.0[axis][self.start[axis] + line][self.start[1 - axis]..][..self.size]
    }

    /// The inner edges, each with whether it lies between two of these boxes.
    fn inner(&self, boxes: [usize; 2]) -> impl Iterator<Item = (Edge, bool)> {
        let lines = (0..2).flat_map(|axis| (1..self.size).map(move |line| (axis, line)));
        lines.flat_map(move |(axis, line)| {
            self.line(axis, line).iter().map(move |&edge| (edge, line % boxes[axis] == 0))
        })
    }

    fn ruled(&self) -> f32 {
        mean(self.inner([1, 1]).map(|(edge, _)| edge.presence(self.usual)))
    }

    /// The boxes whose lines are heaviest, and by how much, from -1 to 1.
    fn boxes(&self) -> ([usize; 2], f32) {
        let (short, long) = (self.size.isqrt(), self.size / self.size.isqrt());
        let [wide, tall] = [[long, short], [short, long]].map(|boxes| {
            let [heavy, light] = [true, false].map(|wanted| {
                mean(self.inner(boxes).filter(|edge| edge.1 == wanted).map(|edge| edge.0.weight))
            });
            (boxes, (heavy - light) / (heavy + light + 1.0))
        });
        if tall.1 > wide.1 { tall } else { wide }
    }

    /// It gains by every line that it holds and by heavy lines in their places, and loses by gaps.
    pub fn score(&self) -> f32 {
        let border = [(0, 0), (0, self.size), (1, 0), (1, self.size)];
        let border = border.into_iter().flat_map(|(axis, line)| self.line(axis, line));
        let border = mean(border.map(|edge| edge.presence(self.usual)));
        let size = self.size as f32;
        2.0 * size * (size - 1.0) * (self.ruled() - 0.55 + 0.25 * self.boxes().1) + size * border
    }

    pub fn goes_on(&self) -> bool {
        let presence = |edge: Option<&Edge>| edge.map_or(0.0, |edge| edge.presence(self.usual));
        (0..2).any(|axis| {
            let (start, along) = (self.start[axis], self.start[1 - axis]);
            // On each side: the next column or row of cells, and the line beyond it.
            let before = start.wrapping_sub(1);
            [(before, before), (start + self.size, start + self.size + 1)].iter().any(
                |&(cell, far)| {
                    let stubs = self.edges.0[1 - axis][along + 1..along + self.size].iter();
                    let far = self.edges.0[axis].get(far).map(|line| &line[along..][..self.size]);
                    mean(stubs.map(|line| presence(line.get(cell)))) > 0.85
                        && mean(far.into_iter().flatten().map(|edge| presence(Some(edge)))) > 0.85
                },
            )
        })
    }

    fn has_odd_regions(&self, boxes: [usize; 2]) -> bool {
        let mut weights: Vec<f32> = self.inner(boxes).map(|(edge, _)| edge.weight).collect();
        weights.sort_by(f32::total_cmp);
        let (light, heavy) = (weights[weights.len() / 3], weights[weights.len() * 7 / 8]);
        let strays = |on_box: bool| {
            let edges = self.inner(boxes).filter(|edge| edge.1 == on_box);
            mean(edges.map(|(edge, _)| f32::from((edge.weight > (light + heavy) / 2.0) != on_box)))
        };
        heavy > 2.0 * light + 40.0
            && self.ruled() > 0.85
            && strays(true) > 0.2
            && strays(false) > 0.12
    }

    pub fn frame(&self, mesh: &Mesh) -> Frame {
        let (boxes, boxed) = self.boxes();
        Frame {
            mesh: mesh.window(self.start[0], self.start[1], self.size),
            ruled: self.ruled(),
            goes_on: self.goes_on(),
            boxes,
            boxed,
            has_odd_regions: self.has_odd_regions(boxes),
        }
    }
}
