//! MPS models, where a clue is a variable that a row of its own, or a bound, fixes at 1.

use crate::formats::read::text::Line;
use std::collections::BTreeMap;

const MOST_ROWS: usize = 200_000;

/// An equation, as far as it has been read.
#[derive(Default)]
struct Equation {
    terms: usize,
    /// Its last variable with the coefficient 1, and the line of that.
    variable: Option<(String, usize)>,
    is_one: bool,
}

#[derive(Default)]
pub struct Mps {
    section: String,
    equations: BTreeMap<String, Equation>,
    fixed: Vec<(String, usize)>,
    /// The least and the greatest subscript of any variable.
    subscripts: Option<(usize, usize)>,
}

fn is_one(number: &str) -> bool {
    number.parse() == Ok(1.0)
}

impl Mps {
    /// Takes in a line, unless it ends the model.
    pub fn take(&mut self, line: &Line) -> bool {
        let fields: Vec<&str> = line.text.split_ascii_whitespace().collect();
        match (self.section.as_str(), &fields[..]) {
            _ if line.text.starts_with('*') => {}
            (_, [section]) if !line.text.starts_with(' ') => self.section = (*section).to_owned(),
            ("ROWS", ["E", name]) if self.equations.len() < MOST_ROWS => {
                self.equations.insert((*name).to_owned(), Equation::default());
            }
            ("COLUMNS", [variable, entries @ ..]) => {
                self.note_subscripts(variable);
                for [row, coefficient] in entries.as_chunks().0 {
                    let Some(equation) = self.equations.get_mut(*row) else { continue };
                    equation.terms += 1;
                    let is_wanted = equation.terms == 1 && is_one(coefficient);
                    equation.variable = is_wanted.then(|| ((*variable).to_owned(), line.number));
                }
            }
            ("RHS", entries) => {
                for [row, side] in entries.as_rchunks().1 {
                    let Some(equation) = self.equations.get_mut(*row) else { continue };
                    equation.is_one = is_one(side);
                }
            }
            ("BOUNDS", ["FX" | "LO", .., variable, bound])
                if is_one(bound) && self.fixed.len() < MOST_ROWS =>
            {
                self.fixed.push(((*variable).to_owned(), line.number));
            }
            _ => {}
        }
        self.section != "ENDATA"
    }

    fn note_subscripts(&mut self, variable: &str) {
        let numbers = variable.split(|c: char| !c.is_ascii_digit()).filter_map(|n| n.parse().ok());
        if let [a, b, c] = numbers.collect::<Vec<usize>>()[..] {
            let (least, most) = self.subscripts.unwrap_or((a, a));
            self.subscripts = Some((least.min(a).min(b).min(c), most.max(a).max(b).max(c)));
        }
    }

    /// The size of the grid that the variables span.
    pub fn size(&self) -> Option<usize> {
        self.subscripts.map(|(least, most)| (most - least).saturating_add(1))
    }

    /// A line such as `x_1_4_5 = 1` for each clue. In our own models, only rows named as clues are.
    pub fn clues(self, is_ours: bool) -> Vec<Line> {
        let is_clue =
            |(name, row): &(String, Equation)| row.is_one && (!is_ours || name.starts_with("clue"));
        let rows = self.equations.into_iter().filter(is_clue).filter_map(|(_, row)| row.variable);
        let mut clues: Vec<(String, usize)> = rows.chain(self.fixed).collect();
        clues.sort_by_key(|(_, line)| *line);
        clues.iter().map(|(name, line)| Line::new(&format!("{name} = 1"), *line, 0)).collect()
    }
}
