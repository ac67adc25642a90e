//! Bytes to lines of ASCII, whatever the encoding, the line ends and the look-alikes.

mod bare;
mod encoding;
mod line;
mod lines;
mod lookalike;
mod window;

pub use bare::error_value;
pub use line::{Line, LineKind};
pub use lookalike::FOREIGN;
pub use window::Window;

/// The most text that one puzzle may take, with all that stands between it and the one before.
pub const MAX_PUZZLE_BYTES: usize = 1 << 20;

/// The most brackets that may stand around a puzzle's cells, its own included.
pub const DEEPEST_NESTING: usize = 35;
