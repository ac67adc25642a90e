//! Comparing methods on a set of puzzles, in memory that does not grow with the set.

mod columns;
mod csv;
mod tally;
mod times;
mod trial;

pub use columns::COLUMNS;
pub use csv::{csv_header, csv_listing, csv_row, status_name};
pub use tally::{Share, Tally};
pub use times::{Times, show_ms};
pub use trial::{Case, Contest, Trial};
