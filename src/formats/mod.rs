//! Text to puzzles, and puzzles and models to text.

mod codes;
mod entry;
mod error;
mod read;
mod write;

#[cfg(test)]
mod tests;

pub use entry::{Entry, Reading};
pub use error::ReadError;
pub use read::{ReadOptions, read, read_plain, read_text};
pub use write::{Format, WriteOptions, write};
