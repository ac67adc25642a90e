//! Bytes to lines of ASCII, whatever the encoding, the line ends and the look-alikes.

mod bare;
mod encoding;
mod line;
mod lookalike;
mod source;
mod window;

pub use line::{Kind, Line};
pub use lookalike::FOREIGN;
pub use window::Window;

/// The most text that one puzzle may take, with all that stands between it and the one before.
pub const MAX_PUZZLE_BYTES: usize = 1 << 20;
