//! The variables and rows of a model, by name and in words.

use super::{ClassicRow, Family, Helper, Model, Relation, Row, Says};
use crate::puzzle::{Candidate, Kind, Symbols, digits_in};

impl Model {
    /// Such as `5r1c2` or `killer3y2`. The number `variables() + row` stands for that row's slack.
    pub fn variable_name(&self, variable: usize) -> String {
        match (self.helper(variable), variable.checked_sub(self.variables())) {
            (Some(helper), _) => helper.name.clone(),
            (_, Some(row)) => format!("{}_slack", self.rows()[row].name),
            _ => Candidate::of_variable(self.shape(), variable).to_string(),
        }
    }

    /// What it means for a variable to be 1, such as "the 15 cage at r1c2 holds 1, 5, 9".
    pub fn variable_sentence(&self, variable: usize) -> String {
        let shape = self.shape();
        if let Some(row) = variable.checked_sub(self.variables()) {
            return format!("{} has room to spare", self.rows()[row].name);
        }
        let Some(Helper { rule, cells, masks, .. }) = self.helper(variable) else {
            let (cell, digit) = shape.cell_and_digit(variable);
            return format!("{} holds {digit}", shape.cell_name(cell));
        };
        let (rule, n) = (&self.rules()[*rule], shape.size());
        let (title, name) = (rule.title(shape), |place: usize| shape.cell_name(cells[place]));
        match rule.kind {
            Kind::Sandwich => {
                let is_crust = |&place: &usize| masks[place] & 1 == 1;
                let crusts: Vec<_> = (0..cells.len()).filter(is_crust).collect();
                let (first, last) = (crusts[0], crusts[1]);
                let filling =
                    (last > first + 1).then(|| format!(", around {}", list(masks[first + 1])));
                let places = format!("{} and {}", name(first), name(last));
                format!("{title} has its 1 and {n} in {places}{}", filling.unwrap_or_default())
            }
            Kind::Between => {
                let way = if masks[0] < masks[2] { "rises" } else { "falls" };
                format!("{title} {way} through {} in {}", list(masks[1]), name(1))
            }
            _ => format!("{title} holds {}", list(masks[0])),
        }
    }

    /// What a row says, as a sentence with no full stop.
    pub fn sentence(&self, index: usize) -> String {
        let (shape, row) = (self.shape(), &self.rows()[index]);
        let rule = match (row.says, row.rule) {
            (Says::Classic(classic), _) => return classic.meaning(Symbols::Numbers),
            (_, rule) => &self.rules()[rule.expect("a row is classic or has a rule")],
        };
        let (title, n) = (rule.title(shape), shape.size());
        let cells: Vec<_> = self.cells_of(index).iter().map(|&c| shape.cell_name(c)).collect();
        let has_helpers = row.terms.iter().any(|term| self.helper(term.0).is_some());
        let sentence = match row.says {
            Says::Once { digit } if has_helpers => {
                format!("{title} has one {digit}, or else takes a set of digits without it")
            }
            Says::Once { digit } => {
                let count = if row.relation == Relation::Equal { "one" } else { "at most one" };
                match rule.kind.is_global() {
                    true => format!("by {title}, {} have {count} {digit}", cells.join(", ")),
                    false => format!("{title} has {count} {digit}"),
                }
            }
            Says::OneChoice if row.terms.is_empty() => format!("nothing can fill {title}"),
            Says::OneChoice if rule.kind == Kind::Between => {
                format!("{title} runs one way, through one digit in {}", self.middle(row))
            }
            Says::OneChoice if rule.kind == Kind::Sandwich => format!("{title} is made in one way"),
            Says::OneChoice => {
                format!("{title} takes one of its {} sets of digits", row.terms.len())
            }
            Says::Barred => {
                let mask = row.terms.iter().fold(0, |mask, term| mask | 1 << (term.0 % n));
                format!("{title} keeps {} out of {}", list(mask), cells.join(", "))
            }
            Says::Excludes if has_helpers => {
                format!("{title} is not made in a way that rules out the digit in {}", cells[0])
            }
            Says::Excludes => {
                format!("{title} forbids {}", self.digits_by_cell(row).join(" with "))
            }
            Says::Total if has_helpers => {
                let bound = if row.side > 0 { "most" } else { "least" };
                let (first, last, sum) = (&cells[0], &cells[cells.len() - 1], rule.number());
                format!("if {first} to {last} fill {title}, they add to at {bound} {sum}")
            }
            Says::Order if rule.kind == Kind::Between => {
                format!("{title} forbids {}", self.digits_by_cell(row).join(" with "))
            }
            Says::Order => {
                let [lesser, greater] = if row.terms[0].1 > 0 { [0, 1] } else { [1, 0] };
                format!("by {title}, {} is less than {}", cells[lesser], cells[greater])
            }
            _ if matches!(rule.kind, Kind::Arrow | Kind::Pill) => {
                format!("the shaft of {title} adds to the number at its start")
            }
            _ => format!("the digits of {title} add to {}", rule.number()),
        };
        sentence[..1].to_uppercase() + &sentence[1..]
    }

    fn middle(&self, row: &Row) -> String {
        let helper = self.helper(row.terms[0].0).expect("a choice is among helpers");
        self.shape().cell_name(helper.cells[1])
    }

    /// Such as "1/2 in r1c1", for each cell of a row with no helpers.
    fn digits_by_cell(&self, row: &Row) -> Vec<String> {
        let n = self.shape().size();
        let of_cell = |terms: &[(usize, i32)]| {
            let digits: Vec<_> = terms.iter().map(|term| (term.0 % n + 1).to_string()).collect();
            format!("{} in {}", digits.join("/"), self.shape().cell_name(terms[0].0 / n))
        };
        row.terms.chunk_by(|a, b| a.0 / n == b.0 / n).map(of_cell).collect()
    }
}

impl ClassicRow {
    /// Such as "Row 1 has one 5".
    pub fn meaning(self, symbols: Symbols) -> String {
        let house = match self.family {
            Family::Cell => return format!("Cell {self} has one digit"),
            Family::Row => "Row",
            Family::Column => "Column",
            Family::Box => "Box",
        };
        format!("{house} {} has one {}", self.house + 1, symbols.show(self.item as u8 + 1))
    }
}

fn list(mask: u32) -> String {
    digits_in(mask).map(|digit| digit.to_string()).collect::<Vec<_>>().join(", ")
}
