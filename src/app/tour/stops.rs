//! What the tour shows and says.

use crate::app::{
    examples::{EASY, Example, INKALA, OBJECTIVE},
    state::View,
};

pub struct Stop {
    pub title: &'static str,
    pub text: &'static str,
    pub example: Example,
    pub view: View,
    pub step: Option<usize>,
    /// The class of the part that it speaks of.
    pub part: &'static str,
}

pub const STOPS: [Stop; 7] = [
    Stop {
        title: "A grid",
        text: "Bold digits are clues and lighter ones are the solution. Type or paste any puzzle: \
            every edit solves it again.",
        example: EASY,
        view: View::Layers,
        step: None,
        part: "board",
    },
    Stop {
        title: "One layer for each digit",
        text: "The solver never sees digits. It has a variable for each digit in each cell: 1 if \
            the digit is there, else 0. Layer 5 shows where the 5s are.",
        example: EASY,
        view: View::Layers,
        step: None,
        part: "stage",
    },
    Stop {
        title: "Rules are sums",
        text: "“Each digit once in a row” now reads “each row of a layer sums to 1”. Columns, \
            boxes and cells go the same way: 324 linear equations, and nothing else.",
        example: EASY,
        view: View::Slices,
        step: None,
        part: "stage",
    },
    Stop {
        title: "The simplex method",
        text: "It starts with every variable at 0, which breaks every rule. Each pivot mends one \
            fault as cheaply as it can. This is halfway: press Play to watch the rest.",
        example: EASY,
        view: View::Layers,
        step: Some(39),
        part: "replay",
    },
    Stop {
        title: "A fractional answer",
        text: "A linear program cannot ask for whole numbers. On this hard puzzle it meets every \
            sum with fractions, the small blocks. That is a true answer, but no Sudoku.",
        example: INKALA,
        view: View::Cube,
        step: None,
        part: "stage",
    },
    Stop {
        title: "Branching",
        text: "To finish, fix one fractional variable to 1 or to 0 and solve again, until a branch \
            comes out whole. Click the nodes of the tree to follow it.",
        example: INKALA,
        view: View::Layers,
        step: Some(1),
        part: "replay",
    },
    Stop {
        title: "Something to optimise",
        text: "This puzzle has many solutions. Which has the largest diagonal? The LP’s answer is a \
            bound that no grid beats, and bounds cut the search short. Try your own objective.",
        example: OBJECTIVE,
        view: View::Model,
        step: None,
        part: "stage",
    },
];
