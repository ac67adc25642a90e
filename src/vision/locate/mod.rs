//! Says where a grid may be. The classifier then judges which of these frames holds digits.
//!
//! Cells show as [`tiles`], which join into a [`lattice`] that follows any perspective and bend.
//! Its mesh is drawn onto the lines ([`edges`]), and the best ruled squares of it are the frames.
//! Where cells have no lines between them, a large tile is tried as the grid or its middle box.

mod edges;
mod frame;
mod lattice;
mod tiles;

pub use frame::Frame;
pub use tiles::{Tile, find as tiles};

use super::{
    SIZES,
    geometry::{Corners, Point, UNIT_SQUARE},
    mesh::Mesh,
    pixels::{Plane, Pyramid},
};
use edges::{Edges, snap};
use frame::Window;

/// Cells of fewer pixels than this cannot be read.
const LEAST_PITCH: f32 = 10.0;

fn is_in_view(pyramid: &Pyramid, mesh: &Mesh) -> bool {
    let pitch = mesh.pitch();
    pitch >= LEAST_PITCH && mesh.corners().iter().all(|&corner| pyramid.holds(corner, 0.6 * pitch))
}

/// The frames that take tiles for cells.
pub fn from_cells(pyramid: &Pyramid, tiles: &[Tile]) -> Vec<Frame> {
    let mut frames = Vec::new();
    for (mut mesh, cells) in lattice::find(tiles).iter().take(5).filter_map(|found| found.mesh()) {
        for reach in [8, 6] {
            snap(pyramid, &mut mesh, &cells, reach);
        }
        let edges = &Edges::measure(pyramid, &mesh, 3);
        let usual = edges.usual_contrast(&cells);
        let mut windows = Vec::new();
        for size in SIZES {
            let starts = |cells: usize| 0..(cells + 1).saturating_sub(size);
            for start in starts(mesh.columns).flat_map(|x| starts(mesh.rows).map(move |y| [x, y])) {
                let window = Window { edges, usual, start, size };
                if is_in_view(pyramid, &mesh.window(start[0], start[1], size)) {
                    windows.push((window.score(), window));
                }
            }
        }
        windows.sort_by(|a, b| b.0.total_cmp(&a.0));
        let least = windows.first().map_or(0.0, |best| 0.95 * best.0);
        let rivals = windows.iter().take(2).filter(|window| window.0 > least.max(0.0));
        frames.extend(rivals.map(|(_, window)| {
            let [column, row] = window.start;
            let goes_on = window.goes_on();
            Frame { goes_on, ..settle(pyramid, mesh.window(column, row, window.size), &[8, 5]) }
        }));
    }
    frames
}

/// The frames that take one of the largest tiles for the whole grid, or for its middle box.
pub fn from_outlines(pyramid: &Pyramid, tiles: &[Tile]) -> Vec<Frame> {
    // A grid with no border may have been cropped to its edge.
    let Plane { width, height, .. } = pyramid.0[0];
    let whole = UNIT_SQUARE.map(|Point(x, y)| Point(x * width as f32, y * height as f32));
    let is_square = 4 * width.max(height) < 5 * width.min(height);
    let mut frames = if is_square { from_corners(pyramid, whole) } else { Vec::new() };
    for (rank, tile) in tiles.iter().take(12).enumerate() {
        let Some(mut mesh) = Mesh::flat(tile.corners, 1) else { continue };
        snap(pyramid, &mut mesh, &[[0, 0]], 2);
        let around =
            [(-1., -1.), (2., -1.), (2., 2.), (-1., 2.)].map(|(x, y)| mesh.at(Point(x, y)));
        frames.extend(within(pyramid, around, 9));
        if rank < 4 {
            frames.extend(from_corners(pyramid, mesh.corners()));
        }
    }
    frames
}

/// A frame of each size that has about these corners.
pub fn from_corners(pyramid: &Pyramid, corners: Corners) -> Vec<Frame> {
    SIZES.into_iter().flat_map(|size| within(pyramid, corners, size)).collect()
}

/// The frame drawn onto the lines, and if those are few, the same left flat.
fn within(pyramid: &Pyramid, corners: Corners, size: usize) -> Vec<Frame> {
    let Some(mesh) = Mesh::flat(corners, size).filter(|mesh| is_in_view(pyramid, mesh)) else {
        return Vec::new();
    };
    let drawn = settle(pyramid, mesh.clone(), &[9, 5]);
    let flat = (drawn.ruled < 0.6).then(|| Frame { mesh, ..drawn.clone() });
    flat.into_iter().chain([drawn]).collect()
}

/// Draws a square mesh onto the lines within each reach in turn.
fn settle(pyramid: &Pyramid, mut mesh: Mesh, reaches: &[usize]) -> Frame {
    let size = mesh.rows;
    let cells: Vec<_> = (0..size * size).map(|cell| [cell % size, cell / size]).collect();
    for &reach in reaches {
        snap(pyramid, &mut mesh, &cells, reach);
    }
    let edges = &Edges::measure(pyramid, &mesh, 3);
    Window { edges, usual: edges.usual_contrast(&cells), start: [0, 0], size }.frame(&mesh)
}
