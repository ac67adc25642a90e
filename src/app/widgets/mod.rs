//! Controls that several parts of the page use.

mod callbacks;
mod dialog;
mod entropy;
mod fields;
mod icon;
mod work;

pub use callbacks::{Sometimes, edits};
pub use dialog::Dialog;
pub use entropy::entropy_fields;
pub use fields::{
    Checkbox, NumberField, OptionalNumber, Select, Slider, labelled_select, segments, select,
};
pub use icon::{Icon, icon_button, icon_switch};
pub use work::work_line;
