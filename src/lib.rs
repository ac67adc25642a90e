//! Solve, check, explain and generate Sudoku with linear programming.
//!
//! The library reads a [`Puzzle`], runs one [`Method`] on it with [`solve`], and counts its
//! solutions with [`check`]. [`explain`] proves the verdict and [`verify`] checks such a proof,
//! [`generate()`] makes a puzzle, and [`convert`] writes one or its model. Turn off the default feature
//! `cli` to leave out the command line.
//!
//! ```
//! use sudoku_lp::{Puzzle, Settings, solve};
//!
//! let puzzle: Puzzle = "..4.1......3.1..".parse()?;
//! let answer = solve(&puzzle, &Settings::default());
//! assert_eq!(answer.solution().unwrap().to_string(), "2341143242133124");
//! # Ok::<(), sudoku_lp::ReadError>(())
//! ```

// Each build uses a part of the crate. Dead code is judged with every feature on.
#![cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]

// A module imports only from those above it.
mod budget;

mod counts;

mod puzzle;

mod drawing;

mod model;

mod formats;

mod lp;

mod methods;

mod generate;

mod score;

mod proof;

mod vision;

mod api;

mod library;

// The entry points of the programs in src/bin. They are no part of the public interface.
#[cfg(feature = "package")]
#[doc(hidden)]
pub mod package;

#[cfg(feature = "worker")]
#[doc(hidden)]
pub mod worker;

#[cfg(feature = "page")]
#[doc(hidden)]
pub mod app;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(test)]
mod fuzz;
#[cfg(test)]
mod testing;

pub use formats::ReadError;
pub use generate::{Difficulty, Strategy, Symmetry, Variant};
pub use library::{Answer, Error, Proof, Puzzle, Recipe, Settings};
pub use library::{check, convert, explain, generate, solve, verify};
pub use methods::{Check, Method, Status, UnknownMethod, Verdict};
pub use model::{Formulation, UnknownFormulation};
pub use puzzle::{Candidate, Grid, Shape, ShapeError};

/// The README's Rust example runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
