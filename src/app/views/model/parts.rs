//! The parts of the LP, each in symbols, in words and as a part of the cube.

use crate::{
    app::{
        views::{Shown, cube::Light},
        words::{self, counted},
    },
    methods::{Branch, Method},
    model::Rules,
    puzzle::Shape,
};

pub struct Part {
    pub name: &'static str,
    pub formula: String,
    pub meaning: String,
    pub light: Light,
}

/// What the method minimises. The values are those that `minilp` gets, where they may be shown.
pub struct Costs<'a> {
    pub method: Method,
    pub values: Option<&'a [f64]>,
}

const FAMILIES: [(&str, &str); 4] = [
    ("Cells", "each cell has one digit"),
    ("Rows", "each row has each digit once"),
    ("Columns", "each column has each digit once"),
    ("Boxes", "each box has each digit once"),
];

/// Each family of rules is written out for the variable `example`.
pub fn all(shown: &Shown, fixes: &[Branch], costs: &Costs, example: usize) -> Vec<Part> {
    let shape = shown.shape();
    let mut parts = vec![objective(shown, costs)];
    parts.extend((0..FAMILIES.len()).map(|index| family(shape, index, example)));
    let clue = |(cell, digit)| Branch { variable: shape.variable(cell, digit), value: true };
    let clues: Vec<_> = shown.clues.filled().map(clue).collect();
    let meaning = match clues.len() {
        0 => "There are none yet.".into(),
        count => {
            format!("{}. The other digits of such a cell are 0.", counted(count as u64, "clue"))
        }
    };
    parts.push(fixed("Clues", shape, &clues, meaning));
    parts.extend((!fixes.is_empty()).then(|| fixed("Fixed", shape, fixes, "By hand.".into())));
    parts.push(bounds(shape));
    parts
}

/// The first two and the last, or all if there are at most four.
fn shortened(items: impl IntoIterator<Item = String>, between: &str) -> String {
    let mut items: Vec<_> = items.into_iter().collect();
    if items.len() > 4 {
        items.splice(2..items.len() - 1, ["…".into()]);
    }
    items.join(between)
}

fn each_alone(variables: impl Iterator<Item = usize>) -> Light {
    Light { strong: variables.map(|variable| vec![variable]).collect(), ..Light::default() }
}

fn objective(shown: &Shown, costs: &Costs) -> Part {
    let shape = shown.shape();
    let term = |(variable, cost): (usize, &f64)| {
        format!("{}·{}", words::number(*cost), words::name(shape, variable))
    };
    let terms = |values: &[f64]| {
        shortened(values.iter().enumerate().filter(|(_, cost)| **cost != 0.0).map(term), " + ")
    };
    let meaning = match costs.method {
        Method::Ilp | Method::Simplex => {
            "Any grid will do, so the costs only break ties. They are low where a quick guess \
             expects a digit, which saves pivots."
        }
        Method::Interior => "Costs only break ties. interior uses none, and finds the middle.",
        Method::Entropy => "Costs only break ties. entropy takes new ones at each iteration.",
        Method::Alldiff => "Costs only break ties. alldiff solves no LP, and has none.",
    };
    let formula = costs.values.map(terms).filter(|terms| !terms.is_empty());
    Part {
        name: "Minimise",
        formula: formula.unwrap_or("Σ cost·x".into()),
        meaning: meaning.into(),
        light: each_alone((0..shape.variables()).filter(|&variable| shown.value(variable) != 0.0)),
    }
}

fn family(shape: Shape, index: usize, example: usize) -> Part {
    let (rules, (name, meaning)) = (Rules::of(shape), FAMILIES[index]);
    let members = |rule| rules.members(rule).iter().map(|&v| v.into()).collect::<Vec<usize>>();
    let written = members(rules.rules_of(example)[index]);
    let sum = shortened(written.iter().map(|&variable| words::name(shape, variable)), " + ");
    let all = index * shape.cells()..(index + 1) * shape.cells();
    Part {
        name,
        formula: format!("{sum} = 1"),
        meaning: format!("{} like this: {meaning}.", counted(all.len() as u64, "rule")),
        light: Light { faint: all.map(members).collect(), strong: vec![written] },
    }
}

fn fixed(name: &'static str, shape: Shape, fixes: &[Branch], meaning: String) -> Part {
    let formula = shortened(fixes.iter().map(|&fix| words::branch(shape, fix)), ", ");
    Part { name, formula, meaning, light: each_alone(fixes.iter().map(|fix| fix.variable)) }
}

fn bounds(shape: Shape) -> Part {
    let plate = |digit| (0..shape.cells()).map(|cell| shape.variable(cell, digit)).collect();
    let variables = words::grouped(shape.variables() as u64);
    Part {
        name: "Bounds",
        formula: "0 ≤ x ≤ 1".into(),
        meaning: format!(
            "For all {variables} variables. A grid needs 0 or 1; the LP allows between."
        ),
        light: Light { faint: shape.digits().map(plate).collect(), ..Light::default() },
    }
}
