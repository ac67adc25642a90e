//! A puzzle as a picture.

use super::joined;
use crate::puzzle::{Grid, Symbols};

const CELL: usize = 40;
const MARGIN: usize = 4;

/// The description holds the puzzle's line, for screen readers and so that it can be read back.
pub fn svg(grid: &Grid, symbols: Symbols) -> String {
    let (shape, size) = (grid.shape(), grid.shape().size());
    let (side, whole) = (size * CELL, size * CELL + 2 * MARGIN);
    let lines = |height: usize, width: usize| {
        let across = (0..=size).step_by(height).map(|row| format!("M0 {}h{side}", row * CELL));
        let down = (0..=size).step_by(width).map(|column| format!("M{} 0v{side}", column * CELL));
        joined(across.chain(down), "")
    };
    let (thin, thick) = (lines(1, 1), lines(shape.box_height(), shape.box_width()));
    let clue = |(cell, digit)| {
        let (x, y) = (cell % size * CELL + CELL / 2, cell / size * CELL + CELL * 7 / 10);
        format!("    <text x=\"{x}\" y=\"{y}\">{}</text>\n", symbols.show(digit))
    };
    let clues = joined(grid.filled().map(clue), "");
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{whole}" height="{whole}" viewBox="-{MARGIN} -{MARGIN} {whole} {whole}">
  <title>Sudoku, {size}×{size}</title>
  <desc>{grid} box={shape}</desc>
  <rect x="-{MARGIN}" y="-{MARGIN}" width="{whole}" height="{whole}" fill="#fff"/>
  <path d="{thin}" stroke="#999"/>
  <path d="{thick}" stroke="#000" stroke-width="2.5" stroke-linecap="square"/>
  <g font-family="Helvetica, Arial, sans-serif" font-size="24" text-anchor="middle">
{clues}  </g>
</svg>
"##
    )
}
