//! Reads a Sudoku from a photo or a screenshot. `docs/pictures.md` tells how.
//!
//! [`locate`] says where a grid may be, [`cells`] what each cell shows, [`choose`] which of those
//! places is the grid, and [`reading`] what puzzle that is.

mod bend;
mod cells;
mod choose;
mod geometry;
mod limits;
mod locate;
mod mesh;
mod pixels;
mod reading;

pub use geometry::{Corners, Point};
pub use limits::{MOST_BYTES, TooLarge, check_bytes, check_pixels, shrinkage};
pub use pixels::Pixels;
pub use reading::{Cell, Reading, Trust};

use crate::puzzle::Shape;
use mesh::Mesh;
use reading::Doubt;
use serde::{Deserialize, Serialize};

/// The sizes of grid that are looked for.
const SIZES: [usize; 4] = [4, 6, 9, 16];

/// Why a picture gives no reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
pub enum Failure {
    #[error("no Sudoku grid of 4, 6, 9 or 16 rows was found in the picture")]
    NoGrid,
    #[error(
        "the picture has a grid, but no digits could be read in it; cages and lines are not read"
    )]
    NoDigits,
}

/// What the user has said about the grid.
#[derive(Clone, Copy, Default)]
pub struct Hints {
    /// In any order.
    pub corners: Option<Corners>,
    /// It counts only for a grid of its size.
    pub shape: Option<Shape>,
}

/// A reading, and where in the picture it was made.
pub struct Scan {
    pub reading: Reading,
    mesh: Mesh,
}

impl Scan {
    /// From the grid's own top left.
    pub fn corners(&self) -> Corners {
        self.mesh.corners()
    }

    /// The grid alone, flat and upright, as `side` rows of red, green, blue and alpha.
    pub fn straightened(&self, pixels: &Pixels, side: usize) -> Vec<u8> {
        let step = self.mesh.rows as f32 / side as f32;
        let reach = step * self.mesh.pitch();
        let pixel = |index: usize| {
            let at = Point((index % side) as f32 + 0.5, (index / side) as f32 + 0.5) * step;
            let [red, green, blue] = pixels.around(self.mesh.at(at), reach).map(|v| v as u8);
            [red, green, blue, 255]
        };
        (0..side * side).flat_map(pixel).collect()
    }
}

/// Finds the grid and reads it. `report` is told the share that is done.
pub fn scan(pixels: &Pixels, hints: Hints, report: &dyn Fn(f32)) -> Result<Scan, Failure> {
    let found = choose::grid(pixels, hints.corners.map(geometry::clockwise), report)?;
    let [width, height] = found.frame.boxes;
    let read = |height, width| {
        let shape = Shape::new(height, width).expect("every size that is looked for has a shape");
        Reading::new(shape, &found.frame, &found.sights)
    };
    let reading = match hints.shape.filter(|shape| shape.size() == width * height) {
        Some(shape) => read(shape.box_height(), shape.box_width()),
        // With no heavy lines to show how the boxes lie, the rules must.
        None if width != height && found.frame.boxed < 0.08 => {
            let (short, long) = (width.min(height), width.max(height));
            let [wide, tall] = [read(short, long), read(long, short)];
            let fails = |reading: &Reading| reading.doubts.contains(&Doubt::NoSolution);
            if fails(&wide) && !fails(&tall) { tall } else { wide }
        }
        None => read(height, width),
    };
    Ok(Scan { reading, mesh: found.frame.mesh })
}

/// The value that this share of them lie below, or 0 if there are none.
fn quantile(values: impl Iterator<Item = f32>, share: f32) -> f32 {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values.get((values.len() as f32 * share) as usize).copied().unwrap_or(0.0)
}
