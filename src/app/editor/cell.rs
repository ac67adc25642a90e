//! The cells of the grid, row by row.

use crate::puzzle::{Grid, Shape, Symbols, digits_in};
use yew::prelude::*;

/// Why a cell stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    /// Its digit breaks a rule as it stands.
    Clash,
    /// Its clue is one of a set that cannot stand together.
    Conflict,
    /// The player has it wrong.
    Wrong,
    /// Two solutions differ here.
    Differs,
}

#[derive(Clone, Default, PartialEq)]
pub struct Cell {
    /// 0 for a blank.
    pub digit: u8,
    pub is_clue: bool,
    pub is_mixed: bool,
    /// It has the digit that the cursor is on.
    pub is_alike: bool,
    /// It is part of the rule that is being drawn.
    pub is_chosen: bool,
    /// The mask of its pencil marks.
    pub marks: u32,
    pub flag: Option<Flag>,
    /// What a screen reader says after the digit.
    pub remark: Option<AttrValue>,
}

/// The variant's rules that a cell is in, for a screen reader.
pub fn rules_at(puzzle: &Grid, cell: usize) -> Option<String> {
    let here = puzzle.rules().iter().filter(|rule| rule.cells.contains(&cell));
    let titles: Vec<_> = here.map(|rule| rule.title(puzzle.shape())).collect();
    (!titles.is_empty()).then(|| format!("In {}", titles.join(", and ")))
}

fn view(row: &RowProps, column: usize, cell: &Cell) -> Html {
    let symbol = row.symbols.show(cell.digit);
    let (flag, flagged) = match cell.flag {
        Some(Flag::Clash) => (" clash", ", clashes"),
        Some(Flag::Conflict) => (" conflict", ", part of the conflict"),
        Some(Flag::Wrong) => (" wrong", ", wrong"),
        Some(Flag::Differs) => (" differs", ", differs between solutions"),
        None => ("", ""),
    };
    let when = |condition, text| if condition { text } else { "" };
    let class = [
        "cell",
        when(cell.is_clue, " clue"),
        when(cell.is_mixed, " mixed"),
        when(cell.is_alike, " alike"),
        when(row.has_boxes && (column + 1).is_multiple_of(row.shape.box_width()), " box-end"),
        flag,
    ];
    let marks = (cell.marks != 0).then(|| {
        digits_in(cell.marks).map(|digit| row.symbols.show(digit)).collect::<Vec<_>>().join(" ")
    });
    let spoken = format!(
        "Row {}, column {}: {}{}{}{flagged}{}",
        row.index + 1,
        column + 1,
        if cell.digit == 0 { "empty" } else { &symbol },
        when(cell.is_clue, ", clue"),
        marks.as_ref().map(|marks| format!(", pencil marks {marks}")).unwrap_or_default(),
        cell.remark.as_ref().map(|remark| format!(". {remark}")).unwrap_or_default(),
    );
    let is_invalid = cell.flag.is_some_and(|flag| flag != Flag::Differs);
    html! {
        <div role="gridcell" class={class.concat()} data-value={symbol.clone()} data-marks={marks}
            aria-label={spoken} aria-invalid={is_invalid.then_some("true")}
            aria-selected={cell.is_chosen.then_some("true")}
            tabindex={if row.cursor == Some(column) { "0" } else { "-1" }}>
            {symbol}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RowProps {
    pub shape: Shape,
    pub has_boxes: bool,
    pub symbols: Symbols,
    pub index: usize,
    pub cells: Vec<Cell>,
    /// The cursor's column, if it is in this row.
    pub cursor: Option<usize>,
}

/// A component, so that a row that has not changed is not drawn again.
#[component]
pub fn Row(props: &RowProps) -> Html {
    let ends_box = props.has_boxes && (props.index + 1).is_multiple_of(props.shape.box_height());
    html! {
        <div role="row" class={ends_box.then_some("box-end")}>
            {for props.cells.iter().enumerate().map(|(column, cell)| view(props, column, cell))}
        </div>
    }
}
