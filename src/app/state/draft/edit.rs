//! Changes to a puzzle's rules.

use crate::puzzle::{Grid, Kind, Rule, Rules};

/// With one more rule, which replaces any that it redraws. The last region draws itself.
pub fn with_rule(puzzle: &Grid, new: Rule) -> Result<Rules, String> {
    let shape = puzzle.shape();
    let kept = puzzle.rules().iter().filter(|old| !redraws(&new, old));
    let mut list: Vec<Rule> = kept.chain([&new]).cloned().collect();
    let regions: Vec<_> = list.iter().filter(|rule| rule.kind == Kind::Region).collect();
    if new.kind == Kind::Region
        && new.cells.len() == shape.size()
        && regions.len() + 1 == shape.size()
    {
        let is_left = |cell: &usize| regions.iter().all(|region| !region.cells.contains(cell));
        let last = Rule::new(Kind::Region, (0..shape.cells()).filter(is_left), None);
        list.push(last);
    }
    Rules::new(shape, list).map_err(|error| error.cause)
}

/// Whether the old rule cannot be meant to stand beside the new one.
fn redraws(new: &Rule, old: &Rule) -> bool {
    let shared = old.cells.iter().filter(|cell| new.cells.contains(cell)).count();
    let is_same_place = shared == old.cells.len() && shared == new.cells.len();
    let is_dot = |kind| matches!(kind, Kind::Difference | Kind::Ratio);
    match [new.kind, old.kind] {
        [Kind::Region, Kind::Region] => shared > 0,
        [new, old] if new.is_cage() => is_same_place && old.is_cage(),
        [new, old] => is_same_place && (new == old || is_dot(new) && is_dot(old)),
    }
}

/// Without the smallest rule that is drawn in a cell.
pub fn without_rule_at(puzzle: &Grid, cell: usize) -> Result<Rules, String> {
    let rules = puzzle.rules();
    let here = (0..rules.len()).rev().filter(|&index| rules[index].cells.contains(&cell));
    let smallest = here.min_by_key(|&index| rules[index].cells.len());
    let gone = smallest.ok_or_else(|| format!("{} has no rule", puzzle.shape().cell_name(cell)))?;
    Ok(rules.only(|index| index != gone))
}
