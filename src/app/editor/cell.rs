//! The cells of the grid, row by row.

use crate::puzzle::{Shape, Symbols};
use yew::prelude::*;

/// Why a cell stands out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
    /// Its clue stands again in its row, column or box.
    Clash,
    /// Its clue is one of a set that cannot stand together.
    Conflict,
    /// Two solutions differ here.
    Differs,
}

#[derive(Clone, PartialEq)]
pub struct Cell {
    pub shape: Shape,
    pub symbols: Symbols,
    pub index: usize,
    pub digit: u8,
    pub is_clue: bool,
    pub is_mixed: bool,
    pub flag: Option<Flag>,
    /// At the cursor, the LP's mix in words. Elsewhere nothing.
    pub cursor: Option<AttrValue>,
}

fn view(cell: &Cell) -> Html {
    let n = cell.shape.size();
    let (row, column) = (cell.index / n + 1, cell.index % n + 1);
    let symbol = cell.symbols.show(cell.digit);
    let (flag, remark) = match cell.flag {
        Some(Flag::Clash) => (" clash", ", clashes"),
        Some(Flag::Conflict) => (" conflict", ", part of the conflict"),
        Some(Flag::Differs) => (" differs", ", differs between solutions"),
        None => ("", ""),
    };
    let when = |condition, text| if condition { text } else { "" };
    let class = [
        "cell",
        when(cell.is_clue, " clue"),
        when(cell.is_mixed, " mixed"),
        when(column % cell.shape.box_width() == 0, " box-end"),
        flag,
    ];
    let mix = cell.cursor.as_deref().filter(|mix| !mix.is_empty());
    let spoken = format!(
        "Row {row}, column {column}: {}{}{remark}{}",
        if cell.digit == 0 { "empty" } else { &symbol },
        when(cell.is_clue, ", clue"),
        mix.map(|mix| format!(". The LP has {mix}")).unwrap_or_default(),
    );
    html! {
        <div role="gridcell" class={class.concat()} data-value={symbol.clone()} aria-label={spoken}
            aria-invalid={(cell.is_clue && cell.flag.is_some()).then_some("true")}
            tabindex={if cell.cursor.is_some() { "0" } else { "-1" }}>
            {symbol}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct RowProps {
    pub cells: Vec<Cell>,
    pub ends_box: bool,
}

/// A component, so that a row that has not changed is not drawn again.
#[component]
pub fn Row(props: &RowProps) -> Html {
    html! {
        <div role="row" class={props.ends_box.then_some("box-end")}>
            {for props.cells.iter().map(view)}
        </div>
    }
}
