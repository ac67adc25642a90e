//! The cells of a workbook's sheets, as lines with tabs.

use super::element::Element;
use std::collections::BTreeMap;

/// Enough for a column for each cell of a 25×25 and of its solution.
const MOST_COLUMNS: usize = 1300;
/// A longer run of empty rows is cut to this, and a longer run of equal rows to the largest grid.
const MOST_REPEATS: usize = 25;
const MOST_BYTES: usize = 32 << 20;

/// The cells that hold something, by row and column.
type Cells = BTreeMap<usize, BTreeMap<usize, String>>;

pub fn shared_strings(root: &Element) -> Vec<String> {
    root.all(&["si"]).into_iter().map(Element::text).collect()
}

/// The sheets in one file of a workbook.
pub fn all(root: &Element, strings: &[String]) -> Vec<String> {
    let excel = root.all(&["sheetdata"]).into_iter().map(|sheet| excel(sheet, strings));
    excel
        .chain(root.all(&["table"]).into_iter().map(open_document))
        .map(|cells| text(&cells))
        .collect()
}

fn put(cells: &mut Cells, row: usize, column: usize, text: &str) {
    if !text.is_empty() && column < MOST_COLUMNS {
        cells.entry(row).or_default().insert(column, text.chars().take(1000).collect());
    }
}

fn excel(sheet: &Element, strings: &[String]) -> Cells {
    let (mut cells, mut row) = (Cells::new(), 0usize);
    for element in sheet.all(&["row"]) {
        row = element
            .attribute("r")
            .and_then(|row| row.parse().ok())
            .unwrap_or(row.saturating_add(1));
        let mut column = 0;
        for cell in element.all(&["c"]) {
            let letters = cell
                .attribute("r")
                .unwrap_or("")
                .bytes()
                .take(3)
                .take_while(u8::is_ascii_uppercase);
            let named = letters.fold(0, |column, letter| 26 * column + usize::from(letter - b'@'));
            column = if named > 0 { named } else { column + 1 };
            let value: String = cell.all(&["v", "is"]).into_iter().map(Element::text).collect();
            let shared = value.parse().ok().and_then(|index: usize| strings.get(index));
            let text = shared.filter(|_| cell.attribute("t") == Some("s")).unwrap_or(&value);
            put(&mut cells, row.saturating_sub(1), column - 1, text);
        }
    }
    cells
}

fn open_document(sheet: &Element) -> Cells {
    let count = |element: &Element, name| {
        element.attribute(name).and_then(|n| n.parse().ok()).unwrap_or(1usize)
    };
    let (mut cells, mut row, mut bytes) = (Cells::new(), 0, 0);
    for element in sheet.all(&["table-row"]) {
        for _ in 0..count(element, "number-rows-repeated").min(MOST_REPEATS) {
            let mut column = 0;
            for cell in element.all(&["table-cell", "covered-table-cell"]) {
                let text: String =
                    cell.elements().filter(|e| e.name == "p").map(Element::text).collect();
                let repeats = count(cell, "number-columns-repeated").min(MOST_COLUMNS);
                for at in
                    (column..column + repeats).filter(|_| !text.is_empty() && bytes < MOST_BYTES)
                {
                    put(&mut cells, row, at, &text);
                }
                bytes += if text.is_empty() { 0 } else { repeats * (text.len() + 64) };
                column += repeats;
            }
            row += 1;
        }
    }
    cells
}

/// A workbook does not store the empty rows and columns at the end of a grid, so they are added up
/// to the largest digit.
fn text(cells: &Cells) -> String {
    let numbers = cells.values().flat_map(BTreeMap::values).filter_map(|text| text.parse().ok());
    let size = numbers.filter(|&number: &usize| number <= MOST_REPEATS).max().unwrap_or(0);
    let columns = cells.values().flat_map(BTreeMap::keys).copied();
    let (left, right) = (columns.clone().min().unwrap_or(0), columns.max().unwrap_or(0));
    let columns = left.saturating_sub(3)..(right + 1).max(left + size);
    let (mut text, mut next) = (String::new(), 0);
    let empty = "\t".repeat(columns.len().saturating_sub(1)) + "\n";
    for (&row, filled) in cells {
        if text.len() > MOST_BYTES {
            break;
        }
        text += &empty.repeat((row - next).min(MOST_REPEATS));
        let fields: Vec<&str> =
            columns.clone().map(|at| filled.get(&at).map_or("", String::as_str)).collect();
        text += &(fields.join("\t") + "\n");
        next = row.saturating_add(1);
    }
    let top = cells
        .iter()
        .find(|(_, row)| row.values().any(|text| text.len() <= 2))
        .map_or(next, |row| *row.0);
    text + &empty.repeat(size.saturating_sub(next - top))
}
