//! Controls that several parts of the page use.

mod dialog;
mod fields;
mod icon;
mod sometimes;

pub use dialog::Dialog;
pub use fields::{Checkbox, NumberField, Select, Slider, segments, select};
pub use icon::{Icon, icon_button};
pub use sometimes::Sometimes;
