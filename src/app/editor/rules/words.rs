//! What the Rules panel offers and says.

use crate::{
    app::state::{Brush, Draft, Form, Number},
    counts::counted,
    puzzle::{Grid, Kind, Rule, Rules, Shape},
};

pub const BRUSHES: [(Brush, &str); 22] = [
    (Brush::Rule(Kind::Killer, None), "Cage"),
    (Brush::Rule(Kind::Region, None), "Jigsaw region"),
    (Brush::Rule(Kind::ExtraRegion, None), "Extra region"),
    (Brush::Rule(Kind::Sum, None), "Cage with repeats"),
    (Brush::Rule(Kind::Thermo, None), "Thermometer"),
    (Brush::Rule(Kind::Arrow, None), "Arrow"),
    (Brush::Rule(Kind::Pill, Some(2)), "Pill arrow"),
    (Brush::Rule(Kind::Whisper, None), "Whisper"),
    (Brush::Rule(Kind::Renban, None), "Renban"),
    (Brush::Rule(Kind::Palindrome, None), "Palindrome"),
    (Brush::Rule(Kind::Between, None), "Between"),
    (Brush::Rule(Kind::Difference, None), "White dot"),
    (Brush::Rule(Kind::Ratio, None), "Black dot"),
    (Brush::Rule(Kind::Xv, Some(10)), "X mark"),
    (Brush::Rule(Kind::Xv, Some(5)), "V mark"),
    (Brush::Rule(Kind::Greater, None), "Greater than"),
    (Brush::Rule(Kind::OddEven, Some(1)), "Odd"),
    (Brush::Rule(Kind::OddEven, Some(0)), "Even"),
    (Brush::Rule(Kind::Candidates, None), "List of digits"),
    (Brush::Rule(Kind::Sandwich, None), "Sandwich"),
    (Brush::Rule(Kind::LittleKiller, None), "Little killer"),
    (Brush::Remove, "Remove a rule"),
];

/// The rules that are switched on and off.
pub fn switches(shape: Shape) -> Vec<(Rule, &'static str)> {
    let diagonals = shape.diagonals().map(|cells| Rule::new(Kind::Diagonal, cells, None));
    let global = [
        (Kind::AntiKnight, "Anti-knight"),
        (Kind::AntiKing, "Anti-king"),
        (Kind::NonConsecutive, "Non-consecutive"),
        (Kind::Windoku, "Windoku"),
        (Kind::Disjoint, "Disjoint groups"),
        (Kind::NoBoxes, "No boxes"),
        (Kind::NegativeRatio, "All black dots given"),
        (Kind::NegativeXv, "All X and V given"),
    ];
    let global = global.map(|(kind, name)| (Rule::global(kind), name));
    diagonals.into_iter().zip(["Diagonal ╲", "Diagonal ╱"]).chain(global).collect()
}

/// Such as "29 cages, anti-knight rule".
pub fn summary(rules: &Rules) -> String {
    let mut nouns: Vec<_> = Kind::all().map(|kind| (kind.noun(), kind.is_global())).collect();
    nouns.dedup();
    let part = |(noun, is_global): (&str, bool)| match rules
        .iter()
        .filter(|r| r.kind.noun() == noun)
        .count()
    {
        0 => None,
        _ if is_global => Some(noun.to_owned()),
        count => Some(counted(
            count,
            &noun.replace("list of digits", "digit list").replace("sandwich", "sandwich sum"),
        )),
    };
    let parts: Vec<_> = nouns.into_iter().filter_map(part).collect();
    if parts.is_empty() { "classic".into() } else { parts.join(", ") }
}

/// What to do next.
pub fn prompt(draft: &Draft, puzzle: &Grid) -> String {
    let (cells, n) = (draft.cells.len(), puzzle.shape().size());
    let typed: String = draft.figures.iter().map(u8::to_string).collect();
    let Some(kind) = draft.brush.kind() else { return "Choose a cell of the rule.".into() };
    match (draft.brush.form(), draft.brush.number()) {
        (_, Number::After) if !typed.is_empty() => format!("{typed}… Type on, or press Add."),
        (_, Number::Before) if !typed.is_empty() => format!("The next one has the number {typed}."),
        _ if cells == 0 => start(kind, puzzle),
        (Form::Cell, _) => "Type its digits, then press Add.".into(),
        (Form::Pair, _) => "Now choose its neighbour.".into(),
        (Form::Ray, _) if cells == 1 => "Now choose a cell further along.".into(),
        (Form::Ray, _) => "Type the sum.".into(),
        (_, Number::After) => format!("{}. Choose more, or type the sum.", counted(cells, "cell")),
        _ if kind == Kind::Region => format!("{cells} of {n} cells."),
        _ => format!("{}. Choose more, or press Add.", counted(cells, "cell")),
    }
}

fn start(kind: Kind, puzzle: &Grid) -> String {
    use Kind::*;
    let text = match kind {
        Killer => {
            return cage_count(puzzle)
                .unwrap_or("Drag over a cage’s cells, then type its sum.".into());
        }
        Region => return format!("Drag over a region’s {} cells.", puzzle.shape().size()),
        Sum => "Drag over a cage’s cells, then type its sum.",
        ExtraRegion => "Drag over the region’s cells.",
        Thermo => "Drag from the bulb to the tip.",
        Arrow => "Drag from the circle to the tip.",
        Pill => "Drag through the pill’s 2 cells to the tip. For 3, type 3 first.",
        Whisper => "Drag along the line. For an unusual difference, type it first.",
        Difference => "Drag between two neighbours. For a difference above 1, type it first.",
        Ratio => "Drag between two neighbours. For a ratio above 2, type it first.",
        Xv => "Drag between two neighbours.",
        Greater => "Drag from the greater cell to its neighbour.",
        OddEven | Candidates => "Choose a cell.",
        Sandwich => "Drag along a row or column, then type its sum.",
        LittleKiller => "Drag along a diagonal, away from its clue, then type the sum.",
        _ => "Drag along the line.",
    };
    text.into()
}

/// How far a killer is entered. Cages that share out the grid must add up to its total.
fn cage_count(puzzle: &Grid) -> Option<String> {
    let (shape, cages) = (puzzle.shape(), puzzle.rules().iter().filter(|rule| rule.kind.is_cage()));
    let mut cells: Vec<_> = cages.clone().flat_map(|cage| &cage.cells).collect();
    let (count, listed) = (counted(cages.clone().count(), "cage"), cells.len());
    cells.sort_unstable();
    cells.dedup();
    let total = shape.cells() * (shape.size() + 1) / 2;
    let sum: Option<usize> = cages.map(|cage| Some(cage.value? as usize)).sum();
    Some(match (shape.cells() - cells.len(), sum) {
        _ if listed == 0 => return None,
        (0, Some(sum)) if listed == cells.len() && sum != total => {
            format!("The cages fill the grid, but add to {sum} and not {total}.")
        }
        (0, _) => "Every cell is in a cage.".into(),
        (left, _) => format!("{count}, with {} left. Drag over the next.", counted(left, "cell")),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_panel_offers_every_kind_of_rule() {
        let switched = switches(Shape::of_size(9).unwrap()).into_iter().map(|(rule, _)| rule.kind);
        let offered: Vec<_> =
            BRUSHES.iter().filter_map(|(brush, _)| brush.kind()).chain(switched).collect();
        // That is a cage whose sum is left out.
        assert_eq!(
            Vec::from_iter(Kind::all().filter(|kind| !offered.contains(kind))),
            [Kind::KillerNoSum]
        );
    }

    #[test]
    fn a_killer_whose_sums_miss_the_total_is_told() {
        let shape = Shape::of_size(4).unwrap();
        let said = |sums: &[u32]| {
            let cage = |(row, &sum)| Rule::new(Kind::Killer, 4 * row..4 * row + 4, Some(sum));
            let rules = Rules::new(shape, sums.iter().enumerate().map(cage)).unwrap();
            [summary(&rules), cage_count(&Grid::empty(shape).with_rules(rules)).unwrap()].join("; ")
        };
        assert!(said(&[10]).starts_with("1 cage; 1 cage, with 12 cells left"));
        assert_eq!(said(&[10; 4]), "4 cages; Every cell is in a cage.");
        assert!(said(&[10, 10, 10, 9]).ends_with("add to 39 and not 40."));
    }
}
