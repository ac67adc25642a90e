//! The parts of the LP, each in symbols, in words and as a part of the cube.

use crate::{
    app::{
        views::{Shown, cube::Light, families::Family, shown::in_cube},
        words::{self, counted},
    },
    methods::{Branch, Method},
    model::{Model, Objective, Sense},
    puzzle::Shape,
};

pub struct Part {
    pub name: String,
    pub formula: String,
    pub meaning: String,
    pub light: Light,
}

/// What the method optimises.
pub struct Aim<'a> {
    pub method: Method,
    pub objective: Option<&'a Objective>,
    /// What `minilp` gets where there is no objective, if that may be shown.
    pub costs: Option<&'a [f64]>,
}

/// Each family of rules is written out for the variable `example`, if it has a row with that.
pub fn all(shown: &Shown, fixes: &[Branch], aim: &Aim, example: usize) -> Vec<Part> {
    let (shape, model) = (shown.shape(), shown.model());
    let mut parts = vec![aim.objective.map_or_else(|| costs(shown, aim), |it| objective(it, aim))];
    parts.extend(Family::all(&model).iter().map(|(of, rows)| family(&model, *of, rows, example)));
    let clue = |(cell, digit)| Branch { variable: shape.variable(cell, digit), value: true };
    let clues: Vec<_> = shown.clues.filled().map(clue).collect();
    let meaning = match clues.len() {
        0 => "There are none.".into(),
        count => {
            format!("{}. The other digits of such a cell are 0.", counted(count as u64, "clue"))
        }
    };
    parts.push(fixed("Clues", shape, &clues, meaning));
    parts.extend((!fixes.is_empty()).then(|| fixed("Fixed", shape, fixes, "By hand.".into())));
    parts.push(bounds(&model));
    parts
}

/// The first two and the last, or all if there are at most four.
fn shortened(count: usize, item: impl Fn(usize) -> String, [between, gap]: [&str; 2]) -> String {
    match count {
        ..=4 => (0..count).map(item).collect::<Vec<_>>().join(between),
        _ => [item(0), item(1), gap.into(), item(count - 1)].join(between),
    }
}

fn sum(terms: &[(usize, f64)], name: impl Fn(usize) -> String) -> String {
    let term = |place: usize| words::term(place, terms[place].1, &name(terms[place].0));
    if terms.is_empty() { "0".into() } else { shortened(terms.len(), term, [" ", "+ …"]) }
}

fn each_alone(variables: impl Iterator<Item = usize>) -> Light {
    Light { strong: variables.map(|variable| vec![variable]).collect(), ..Light::default() }
}

fn not_zero(numbers: &[f64]) -> Vec<(usize, f64)> {
    numbers.iter().copied().enumerate().filter(|term| term.1 != 0.0).collect()
}

fn objective(objective: &Objective, aim: &Aim) -> Part {
    let terms = not_zero(&objective.weights());
    Part {
        name: if objective.sense() == Sense::Maximise { "Maximise" } else { "Minimise" }.into(),
        formula: sum(&terms, |variable| words::name(objective.shape(), variable)),
        meaning: match aim.method.takes_objective() {
            true => {
                "Your objective. A cell’s digit is the sum of each digit times its variable.".into()
            }
            false => format!("{} takes no objective. Choose simplex or ilp.", aim.method),
        },
        light: each_alone(terms.iter().map(|term| term.0)),
    }
}

fn costs(shown: &Shown, aim: &Aim) -> Part {
    let (shape, model) = (shown.shape(), shown.model());
    let meaning = match aim.method {
        Method::Ilp | Method::Simplex => {
            "Any grid will do, so the costs only break ties. They are low where a quick guess \
             expects a digit, which saves pivots."
        }
        Method::Interior => "Costs only break ties. interior uses none, and finds the middle.",
        Method::Entropy => "Costs only break ties. entropy takes new ones at each iteration.",
        Method::Alldiff => "Costs only break ties. alldiff solves no LP, and has none.",
    };
    let written = |costs| sum(&not_zero(costs), |variable| model.variable_name(variable));
    Part {
        name: "Minimise".into(),
        formula: aim.costs.map_or("Σ cost·x".into(), written),
        meaning: meaning.into(),
        light: each_alone((0..shape.variables()).filter(|&variable| shown.value(variable) != 0.0)),
    }
}

fn family(model: &Model, family: Family, rows: &[usize], example: usize) -> Part {
    let with_example = rows.iter().find(|row| model.rows_of(example).contains(row));
    let index = *with_example.unwrap_or(&rows[0]);
    let row = &model.rows()[index];
    let terms: Vec<_> =
        row.terms.iter().map(|&(variable, times)| (variable, times.into())).collect();
    let (left, side) = (sum(&terms, |variable| model.variable_name(variable)), row.side as f32);
    let count = counted(rows.len() as u64, "rule");
    let meaning = match family {
        Family::Classic(family) => {
            let house = ["", "row", "column", "box"][family as usize];
            match house {
                "" => format!("{count} like this: each cell has one digit."),
                _ => format!("{count} like this: each {house} has each digit once."),
            }
        }
        Family::Variant(_) => format!("{count}. This one: {}.", model.sentence(index)),
    };
    let members = |&row: &usize| in_cube(model, row).collect();
    Part {
        name: family.name(),
        formula: format!("{left} {} {}", row.relation, words::sum(side)),
        meaning,
        light: Light { faint: rows.iter().map(members).collect(), strong: vec![members(&index)] },
    }
}

fn fixed(name: &str, shape: Shape, fixes: &[Branch], meaning: String) -> Part {
    let formula = shortened(fixes.len(), |place| words::branch(shape, fixes[place]), [", ", "…"]);
    let light = each_alone(fixes.iter().map(|fix| fix.variable));
    Part { name: name.into(), formula, meaning, light }
}

fn bounds(model: &Model) -> Part {
    let shape = model.shape();
    let plate = |digit| (0..shape.cells()).map(|cell| shape.variable(cell, digit)).collect();
    let helpers = match model.variables() - shape.variables() {
        0 => String::new(),
        count => format!(" and {}, each one way to obey a rule", counted(count as u64, "helper")),
    };
    let variables = counted(shape.variables() as u64, "variable");
    Part {
        name: "Bounds".into(),
        formula: "0 ≤ x ≤ 1".into(),
        meaning: format!("For all {variables}{helpers}. A grid needs 0 or 1."),
        light: Light { faint: shape.digits().map(plate).collect(), ..Light::default() },
    }
}
