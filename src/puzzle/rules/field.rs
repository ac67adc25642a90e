//! Rules in a link: `killer:r1c1r1c2:7,antiknight`. Released links must open for ever.

use super::{Kind, Rule, Rules};
use crate::puzzle::Shape;

impl Rules {
    /// Each rule's kind, cells and value, as far as it has them.
    pub fn to_field(&self) -> String {
        let Some(shape) = self.shape() else { return String::new() };
        let written = |rule: &Rule| {
            let cells: String = rule.cells.iter().map(|&cell| shape.cell_name(cell)).collect();
            let value = rule.value.map(|value| value.to_string()).unwrap_or_default();
            format!("{}:{cells}:{value}", rule.kind).trim_end_matches(':').to_owned()
        };
        self.iter().map(written).collect::<Vec<_>>().join(",")
    }

    pub fn from_field(shape: Shape, text: &str) -> Result<Self, String> {
        let read = |(index, text)| {
            read_rule(shape, text).map_err(|cause| format!("rule {}: {cause}", index + 1))
        };
        let rules: Vec<_> = text.split(',').enumerate().map(read).collect::<Result<_, _>>()?;
        Self::new(shape, rules).map_err(|error| error.to_string())
    }
}

fn read_rule(shape: Shape, text: &str) -> Result<Rule, String> {
    let mut parts = text.splitn(3, ':');
    let kind = parts.next().unwrap_or_default().parse::<Kind>().map_err(|e| e.to_string())?;
    let mut names = parts.next().unwrap_or_default().split('r');
    let is_sound = names.next() == Some("");
    let cells = names.map(|rest| shape.cell_named(&format!("r{rest}"))).collect::<Option<_>>();
    let cells = cells.filter(|_| is_sound).ok_or("its cells are not cells of this grid")?;
    let value = parts.next().map(str::parse).transpose();
    Ok(Rule { kind, cells, value: value.map_err(|_| "its value is not a whole number")? })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_field_is_read_back_or_its_fault_is_named() {
        let read = |text| Rules::from_field(Shape::of_size(12).unwrap(), text);
        let text = "killer:r1c1r10c12:7,antiknight,nonconsecutive::1,thermo:r2c2r1c1";
        assert_eq!(read(text).unwrap().to_field(), text);
        assert_eq!(read(text).unwrap()[0], Rule::new(Kind::Killer, [0, 119], Some(7)));
        for (text, cause) in [
            ("antiking,fog", "rule 2: the rule \"fog\" is not supported"),
            ("thermo:r1c1r13c1", "rule 1: its cells"),
            ("thermo:1c1r1c2r1c3", "rule 1: its cells"),
            ("killer:r1c1:7:1", "rule 1: its value"),
            ("killer:r1c1", "rule 1 (killer): it needs a sum"),
        ] {
            assert!(read(text).unwrap_err().starts_with(cause), "{text}");
        }
    }
}
