//! Five views of the same N³ values, with one selection and one set of layer toggles.

mod cube;
mod families;
mod keys;
mod layers;
mod matrix;
mod model;
mod plane;
mod saving;
mod sheet;
mod shown;
mod slices;
mod toggles;

pub use cube::Cube;
pub use keys::on_keys;
pub use layers::Layers;
pub use matrix::Matrix;
pub use model::ModelView;
pub use plane::{Plane, SIDE};
pub use shown::{Shown, ViewProps};
pub use slices::Slices;
pub use toggles::Toggles;
