//! Looks for a line along each edge of a mesh, and draws the mesh onto those lines.

use crate::vision::{
    bend::{self, Wish},
    geometry::Point,
    mesh::Mesh,
    pixels::Pyramid,
};

/// Brightness is sampled across an edge at this many steps to a cell, for half a cell each way.
const STEPS: usize = 32;

/// What was seen near one side of one cell.
#[derive(Clone, Copy, Default)]
pub struct Edge {
    /// How far the line lies from the edge, in cells.
    offset: f32,
    /// How much the line stands out where it is faintest. A digit does not run the whole way.
    pub contrast: f32,
    /// Its contrast times its width.
    pub weight: f32,
}

/// The vertical edges and then the horizontal ones, each by line and then by cell along the line.
pub struct Edges(pub [Vec<Vec<Edge>>; 2]);

/// The point that is so far across the lines of an axis, and so far along them.
fn place(axis: usize, across: f32, along: f32) -> Point {
    if axis == 0 { Point(across, along) } else { Point(along, across) }
}

impl Edges {
    /// Looks up to `reach` steps from each edge, which is at most 9.
    pub fn measure(pyramid: &Pyramid, mesh: &Mesh, reach: usize) -> Self {
        let counts = [mesh.columns, mesh.rows];
        Self([0, 1].map(|axis| {
            let edge = |line: usize, cell: usize| {
                let at = |x: f32, y: f32| mesh.at(place(axis, line as f32 + x, cell as f32 + y));
                Edge::measure(
                    pyramid,
                    [at(0.0, 0.0), at(0.0, 1.0)],
                    at(0.5, 0.5) - at(-0.5, 0.5),
                    reach,
                )
            };
            let line = |line| (0..counts[1 - axis]).map(|cell| edge(line, cell)).collect();
            (0..=counts[axis]).map(line).collect()
        }))
    }

    /// The contrast that most lines around these cells reach.
    pub fn usual_contrast(&self, cells: &[[usize; 2]]) -> f32 {
        let sides = |&[x, y]: &[usize; 2]| {
            [self.0[0][x][y], self.0[0][x + 1][y], self.0[1][y][x], self.0[1][y + 1][x]]
        };
        let mut contrasts: Vec<f32> = cells.iter().flat_map(sides).map(|e| e.contrast).collect();
        contrasts.sort_by(f32::total_cmp);
        contrasts[contrasts.len() / 4].max(1.0)
    }
}

impl Edge {
    fn measure(pyramid: &Pyramid, [from, to]: [Point; 2], across: Point, reach: usize) -> Self {
        if !pyramid.holds(from.towards(to, 0.5), 0.3 * across.length()) {
            return Self::default();
        }
        let step = across * (1.0 / STEPS as f32);
        let sample = pyramid.sampler(1.4 * step.length());
        let quarters: [[f32; STEPS + 1]; 4] = std::array::from_fn(|quarter| {
            let along = |i: usize| from.towards(to, 0.09 + 0.075 * (3 * quarter + i) as f32);
            let starts = [0, 1, 2].map(|i| along(i) - across * 0.5);
            std::array::from_fn(|i| {
                starts.iter().map(|&p| sample(p + step * i as f32)).sum::<f32>() / 3.0
            })
        });
        let contrast = |i: usize| {
            let ridges = quarters.iter().map(|profile| {
                let near = |i: usize| (profile[i - 1] + 2.0 * profile[i] + profile[i + 1]) / 4.0;
                near(i) - (near(i - 3) + near(i + 3)) / 2.0
            });
            let (least, most) = ridges.fold((f32::MAX, f32::MIN), |(a, b), r| (a.min(r), b.max(r)));
            least.max(-most).max(0.0)
        };
        let offset = |i: usize| i as f32 / STEPS as f32 - 0.5;
        let nearby = STEPS / 2 - reach..=STEPS / 2 + reach;
        let scored = nearby.map(|i| (contrast(i) * (1.0 - 2.0 * offset(i).abs()), i));
        let best = scored.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(STEPS / 2, |best| best.1);
        let mean = |i: usize| quarters.iter().map(|profile| profile[i]).sum::<f32>() / 4.0;
        let paper = (mean(best - 5) + mean(best + 5)) / 2.0;
        let weight = (best - 4..=best + 4).map(|i| mean(i) - paper).sum::<f32>().abs();
        let [before, peak, after] = [best - 1, best, best + 1].map(contrast);
        let between = (after - before) / (before + peak + after + 1e-3);
        Self { offset: offset(best) + between / STEPS as f32, contrast: peak, weight }
    }

    /// From 0 to 1, how surely there is a line, where lines have the `usual` contrast.
    pub fn presence(self, usual: f32) -> f32 {
        (self.contrast / (0.6 * usual)).min(1.0)
    }
}

/// Moves the mesh onto the lines near it. `cells` are some that surely belong to the grid.
pub fn snap(pyramid: &Pyramid, mesh: &mut Mesh, cells: &[[usize; 2]], reach: usize) {
    let edges = Edges::measure(pyramid, mesh, reach);
    let usual = edges.usual_contrast(cells);
    let [across, down] = [0, 1].map(|axis| {
        let mut wishes = Vec::new();
        for (line, edges) in edges.0[axis].iter().enumerate() {
            wishes.extend(edges.iter().enumerate().map(|(cell, edge)| Wish {
                at: place(axis, line as f32, cell as f32 + 0.5),
                value: edge.offset,
                weight: edge.presence(usual).powi(3),
            }));
        }
        bend::fit(&wishes, 1.0)
    });
    *mesh = Mesh::new(mesh.columns, mesh.rows, |at| mesh.at(at + Point(across(at), down(at))));
}
