//! Grids and layers as text, in the user's own symbols.

use crate::{
    counts::counted,
    model::Point,
    puzzle::{Candidate, Grid, Kind, Rules, Shape, Symbols},
};

/// The width that pictures are laid out in.
const PAGE: usize = 80;
const GAP: &str = "   ";

/// A title and the lines beneath it.
pub type Picture = Vec<String>;

/// Draws in one shape and one alphabet.
#[derive(Clone, Copy)]
pub struct Pen {
    pub shape: Shape,
    pub symbols: Symbols,
}

impl Pen {
    /// A framed grid, with brackets round the `marked` cells.
    pub fn grid(self, title: &str, grid: &Grid, marked: &[usize]) -> Picture {
        let (width, n) = (self.symbol_width(), self.shape.size());
        let boxed = [self.shape.box_height(), self.shape.box_width()];
        let [down, across] = if grid.rules().has_boxes() { boxed } else { [n, n] };
        let cell = |cell: usize| {
            let digit = grid.cells()[cell];
            let symbol = if digit == 0 { ".".into() } else { self.symbols.show(digit) };
            match (marked.is_empty(), marked.contains(&cell)) {
                (true, _) => format!(" {symbol:>width$}"),
                (false, true) => format!("[{symbol:>width$}]"),
                (false, false) => format!(" {symbol:>width$} "),
            }
        };
        let wall = if marked.is_empty() { " |" } else { "|" };
        let cells: Vec<String> = (0..self.shape.cells()).map(cell).collect();
        let row = |cells: &[String]| {
            let boxes = cells.chunks(across).map(|cells| cells.concat() + wall);
            format!("|{}", boxes.collect::<String>())
        };
        let rows: Vec<String> = cells.chunks(self.shape.size()).map(row).collect();
        let rule: String = rows[0].chars().map(|c| if c == '|' { '+' } else { '-' }).collect();
        let mut picture = vec![title.to_owned(), rule.clone()];
        for band in rows.chunks(down) {
            picture.extend_from_slice(band);
            picture.push(rule.clone());
        }
        picture
    }

    /// One small grid for each digit: its symbol where the variable is 1, a dot where it is 0, and
    /// the value in between.
    pub fn layers(self, x: &Point) -> Vec<Picture> {
        let has_fractions = x.fractional_cells(self.shape) > 0;
        let width = if has_fractions { ".50".len() } else { self.symbol_width() };
        let layer = |digit: u8| {
            let symbol = self.symbols.show(digit);
            let cell = |cell| {
                let value = x.values()[self.shape.variable(cell, digit)];
                format!("{:>width$}", shown_value(value, &symbol))
            };
            let cells: Vec<String> = (0..self.shape.cells()).map(cell).collect();
            let rows = cells.chunks(self.shape.size()).map(|row| row.join(" "));
            [format!("Layer {symbol}")].into_iter().chain(rows).collect()
        };
        self.shape.digits().map(layer).collect()
    }

    /// A candidate in words, such as "5 at r1c2".
    pub fn name(self, candidate: Candidate) -> String {
        let symbol = self.symbols.show(candidate.digit());
        format!("{symbol} at r{}c{}", candidate.row(), candidate.column())
    }

    fn symbol_width(self) -> usize {
        self.symbols.show(*self.shape.digits().end()).len()
    }
}

/// A fraction never rounds to 0 or 1, which would hide it.
fn shown_value(value: f32, symbol: &str) -> String {
    if Point::is_fractional(value) {
        format!(".{:02}", (value * 100.0).round().clamp(1.0, 99.0))
    } else if value > 0.5 {
        symbol.to_owned()
    } else {
        ".".to_owned()
    }
}

/// Pictures of equal height, as many abreast as fit, with a blank line after each row of them.
pub fn side_by_side(pictures: &[Picture]) -> String {
    let width = pictures.iter().flatten().map(String::len).max().unwrap_or(0);
    let abreast = ((PAGE + GAP.len()) / (width + GAP.len())).max(1);
    let rows = pictures.len().div_ceil(abreast).max(1);
    let mut text = String::new();
    for row in pictures.chunks(pictures.len().div_ceil(rows).max(1)) {
        for line in 0..row[0].len() {
            let parts: Vec<_> = row.iter().map(|p| format!("{:width$}", p[line])).collect();
            text += parts.join(GAP).trim_end();
            text += "\n";
        }
        text += "\n";
    }
    text
}

/// Items with commas between them, in indented lines that fit the page.
pub fn list(items: impl Iterator<Item = String>) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut().filter(|line| line.len() + item.len() + ", ,".len() <= PAGE) {
            Some(line) => *line += &format!(", {item}"),
            None => lines.push(format!("  {item}")),
        }
    }
    lines.join(",\n") + "\n"
}

/// What a variant has that the grids do not show. It is empty for a classic puzzle.
pub fn rules(rules: &Rules) -> String {
    let said = |kind: Kind| match rules.of_kind(kind).count() {
        0 => None,
        _ if kind.is_global() => Some(format!("the {}", kind.noun())),
        count => Some(counted(count, kind.noun())),
    };
    if rules.is_classic() {
        String::new()
    } else {
        format!("Rules:\n{}\n", list(Kind::all().filter_map(said)))
    }
}
