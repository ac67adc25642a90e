//! The cages of a killer or the regions of a jigsaw, as text.

use crate::puzzle::{Grid, Kind, Symbols};

/// The walls between a puzzle's cages, with their sums, or else between its regions, with the clues.
pub fn picture(puzzle: &Grid) -> Option<String> {
    let (rules, n) = (puzzle.rules(), puzzle.shape().size());
    let (kind, title) = [(Kind::Killer, "Cages"), (Kind::Region, "Regions")]
        .into_iter()
        .find(|of| rules.has(of.0))?;
    // Rows and columns count from 1 here, so that 0 and N + 1 lie outside.
    let cell = |row: usize, column: usize| {
        [row, column].iter().all(|at| (1..=n).contains(at)).then(|| (row - 1) * n + column - 1)
    };
    let part = |row, column| {
        rules
            .of_kind(kind)
            .find(|rule| cell(row, column).is_some_and(|at| rule.cells.contains(&at)))
    };
    let label = |row, column| match (cell(row, column), part(row, column)) {
        (None, _) => String::new(),
        (Some(at), Some(cage)) if kind == Kind::Killer && cage.cells[0] == at => {
            cage.number().to_string()
        }
        (Some(at), _) if kind == Kind::Region && puzzle.cells()[at] != 0 => {
            Symbols::Standard.show(puzzle.cells()[at])
        }
        _ => ".".into(),
    };
    let mut text = format!("{title}\n");
    for row in 1..=n + 1 {
        let (mut above, mut beside) = (String::new(), String::new());
        for column in 1..=n + 1 {
            let [here, up, left, across] =
                [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(y, x)| part(row - y, column - x));
            above += if [up, left, across] == [here; 3] { " " } else { "+" };
            above += if up == here { "   " } else { "---" };
            beside += &format!("{}{:^3}", if left == here { ' ' } else { '|' }, label(row, column));
        }
        text += &format!("{}\n{}\n", above.trim_end(), beside.trim_end());
    }
    Some(text)
}
