//! How the puzzle is solved and shown.

use crate::{
    methods::{EntropyOptions, Method, Options},
    model::Formulation,
    puzzle::Shape,
};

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
    Model,
}

impl View {
    pub const ALL: [(Self, &str); 5] = [
        (Self::Layers, "Layers"),
        (Self::Cube, "Cube"),
        (Self::Slices, "Slices"),
        (Self::Matrix, "Matrix"),
        (Self::Model, "Model"),
    ];
}

/// Which LPs are presolved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presolve {
    On,
    Off,
    /// Up to 9×9 the first LP is whole, and only the nodes below it are. Larger grids are all.
    Auto,
}

impl Presolve {
    /// The largest grid whose whole LP is solved between two keystrokes.
    const LARGEST_WHOLE: usize = 9;

    /// What the page's switch chooses.
    pub fn switched(on: bool, shape: Shape) -> Self {
        let choices = if on { [Self::On; 2] } else { [Self::Auto, Self::Off] };
        choices[usize::from(shape.size() > Self::LARGEST_WHOLE)]
    }

    /// Whether the first LP is presolved, which is what that switch shows.
    pub fn is_on(self, shape: Shape) -> bool {
        self == Self::On || self == Self::Auto && shape.size() > Self::LARGEST_WHOLE
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Settings {
    pub tab: Tab,
    pub view: View,
    /// The layers that are off. Bit `d - 1` stands for digit `d`.
    pub hidden: u32,
    /// Show the finished solution in place of the LP's answer.
    pub finished: bool,
    /// The Explain tab is for playing, with hints, in place of the whole proof.
    pub hints: bool,
    /// No tab tells a digit of the solution.
    pub hide_answer: bool,
    /// The page fills in the player's pencil marks.
    pub auto_marks: bool,
    pub method: Method,
    pub presolve: Presolve,
    pub formulation: Formulation,
    /// `ilp` solves one LP, and leaves the branching to the user.
    pub one_node: bool,
    pub entropy: EntropyOptions,
}

impl Settings {
    /// What the page and a link allow for `entropy`.
    pub const ALPHA: std::ops::RangeInclusive<f64> = 0.001..=1000.0;
    pub const ITERATIONS: std::ops::RangeInclusive<u32> = 1..=10_000;

    /// Turns the one switch that hides the answer on every tab.
    pub fn set_hiding(&mut self, is_on: bool) {
        (self.hide_answer, self.hints) = (is_on, is_on);
    }

    /// On the grid where a puzzle is played.
    pub fn playing(self) -> Self {
        Self { tab: Tab::Explain, hints: true, hide_answer: true, ..self }
    }

    /// Playing hides the answer, and a hidden answer has no whole proof. The two part only in a
    /// link of version 1, where `hints` leaves the other tabs alone.
    pub(super) fn with_one_switch(self) -> Self {
        let hide_answer = self.hide_answer || self.hints && self.tab == Tab::Explain;
        Self { hide_answer, hints: self.hints || hide_answer, ..self }
    }

    /// The page shows the first LP and replays the rest, so it asks for both.
    pub fn options(&self, shape: Shape) -> Options {
        let Self { method, presolve, entropy, .. } = *self;
        let mut options = Options::of(method);
        (options.presolve, options.entropy) = (presolve != Presolve::Off, entropy);
        options.formulation = self.formulation;
        options.one_node = self.one_node && method == Method::Ilp;
        options.whole_root = !presolve.is_on(shape);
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
            hide_answer: false,
            auto_marks: false,
            method: Method::default(),
            presolve: Presolve::Auto,
            formulation: Formulation::default(),
            one_node: false,
            entropy: EntropyOptions::default(),
        }
    }
}
