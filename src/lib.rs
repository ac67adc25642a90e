//! Solve, check, explain and generate Sudoku with linear programming.

// Each build uses a part of the crate. Dead code is judged with every feature on.
#![cfg_attr(not(all(feature = "cli", feature = "page")), allow(dead_code, unused_imports))]

// A module imports only from those above it.
mod budget;

mod puzzle;

mod model;

mod formats;

mod lp;

mod methods;

mod generate;

mod score;

mod api;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(test)]
mod testing;
