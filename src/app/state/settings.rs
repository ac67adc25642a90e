//! How the puzzle is solved and shown.

use crate::methods::{EntropyOptions, Method, Options};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Solve,
    Explain,
    Generate,
    Lab,
}

impl Tab {
    pub const ALL: [(Self, &str); 4] = [
        (Self::Solve, "Solve"),
        (Self::Explain, "Explain"),
        (Self::Generate, "Generate"),
        (Self::Lab, "Lab"),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Layers,
    Cube,
    Slices,
    Matrix,
}

impl View {
    pub const ALL: [(Self, &str); 4] = [
        (Self::Layers, "Layers"),
        (Self::Cube, "Cube"),
        (Self::Slices, "Slices"),
        (Self::Matrix, "Matrix"),
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub tab: Tab,
    pub view: View,
    /// The layers that are off. Bit `d - 1` stands for digit `d`.
    pub hidden: u32,
    /// Show the finished solution in place of the LP's answer.
    pub finished: bool,
    /// The Explain tab hides the solution, and gives hints.
    pub hints: bool,
    pub method: Method,
    pub presolve: bool,
    pub entropy: EntropyOptions,
}

impl Settings {
    /// What the page and a link allow for `entropy`.
    pub const ALPHA: std::ops::RangeInclusive<f64> = 0.001..=1000.0;
    pub const ITERATIONS: std::ops::RangeInclusive<u32> = 1..=10_000;

    /// The page shows the first LP and replays the rest, so it asks for both.
    pub fn options(&self) -> Options {
        let Self { method, presolve, entropy, .. } = *self;
        let mut options = Options::of(method);
        (options.presolve, options.entropy) = (presolve, entropy);
        (options.plain_root, options.trace) = (true, true);
        options
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            tab: Tab::default(),
            view: View::default(),
            hidden: 0,
            finished: false,
            hints: false,
            method: Method::default(),
            presolve: true,
            entropy: EntropyOptions::default(),
        }
    }
}
