//! Lines around sets of cells.

use super::Spot;
use crate::puzzle::{Rules, Shape};
use std::collections::BTreeSet;

/// Across, then down. It may lie outside the grid.
type Place = [i32; 2];

/// The way out through each side of a cell, clockwise from the top.
const SIDES: [Place; 4] = [[0, -1], [1, 0], [0, 1], [-1, 0]];

fn beyond([x, y]: Place, side: usize) -> Place {
    [x + SIDES[side % 4][0], y + SIDES[side % 4][1]]
}

/// The loops that run `inset` inside the edge of these cells: one for each piece and each hole.
pub fn outline(shape: Shape, cells: &[usize], inset: f32) -> Vec<Vec<Spot>> {
    let n = shape.size();
    let inside: BTreeSet<Place> = cells.iter().map(|c| [(c % n) as i32, (c / n) as i32]).collect();
    let sides = inside.iter().flat_map(|&place| (0..4).map(move |side| (place, side)));
    let mut edges: BTreeSet<_> =
        sides.filter(|&(place, side)| !inside.contains(&beyond(place, side))).collect();
    let mut loops = Vec::new();
    while let Some(&(mut place, mut side)) = edges.first() {
        let mut corners = Vec::new();
        // The walk keeps the cells on its right. A corner lies `along` from the cell's centre.
        while edges.remove(&(place, side)) {
            let (out, on) = (SIDES[side], SIDES[(side + 1) % 4]);
            let corner = |along: f32| -> Spot {
                [0, 1].map(|i| {
                    place[i] as f32 + 0.5 + out[i] as f32 * (0.5 - inset) + on[i] as f32 * along
                })
            };
            let ahead = beyond(place, side + 1);
            if !inside.contains(&ahead) {
                corners.push(corner(0.5 - inset));
                side = (side + 1) % 4;
            } else if inside.contains(&beyond(ahead, side)) {
                corners.push(corner(0.5 + inset));
                (place, side) = (beyond(ahead, side), (side + 3) % 4);
            } else {
                place = ahead;
            }
        }
        corners.push(corners[0]);
        loops.push(corners);
    }
    loops
}

/// The thick lines: the grid's frame, and each edge between two boxes or regions.
pub fn borders(shape: Shape, rules: &Rules) -> Vec<[Spot; 2]> {
    let (n, side) = (shape.size(), shape.size() as f32);
    let regions: Vec<_> = (0..shape.cells()).map(|cell| rules.region_of(shape, cell)).collect();
    let frame = [[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]];
    let mut lines: Vec<_> = (0..4).map(|corner| [frame[corner], frame[(corner + 1) % 4]]).collect();
    for (cell, region) in regions.iter().enumerate() {
        let [x, y] = [cell % n, cell / n].map(|index| index as f32);
        if cell % n > 0 && regions[cell - 1] != *region {
            lines.push([[x, y], [x, y + 1.0]]);
        }
        if cell >= n && regions[cell - n] != *region {
            lines.push([[x, y], [x + 1.0, y]]);
        }
    }
    lines
}
