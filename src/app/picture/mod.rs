//! Drawing. A view builds a [`Scene`], which is shown as SVG or on a canvas, and exported as SVG.

mod canvas;
mod colour;
mod legend;
mod rules;
mod scene;
mod size;
mod snapshot;
mod surface;
mod svg;
mod viewport;

pub use canvas::Canvas;
pub use colour::{ACCENT, BAD, GOOD, Rgb, WARNING, WHITE};
pub use legend::Legend;
pub use rules::{RuleMarks, rule_legend};
pub use scene::{Ink, Scene, Spot};
pub use size::{pointer_in, use_size};
pub use snapshot::{Slot, Snapshot, use_snapshot};
pub use surface::{Gesture, Surface, zoom_buttons, zoom_for};
pub use svg::{Drawing, Swatch};
pub use viewport::{Viewport, Zoom};
