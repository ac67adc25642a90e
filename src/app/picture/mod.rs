//! Drawing. A view builds a [`Scene`], which is shown as SVG or on a canvas, and exported as SVG.

mod canvas;
mod colour;
mod scene;
mod svg;

pub use canvas::{Canvas, use_size};
pub use colour::{ACCENT, Rgb, WHITE};
pub use scene::{Ink, Scene, Spot};
pub use svg::{Drawing, Swatch};
