//! A puzzle as a picture.

use super::{joined, puzzle};
use crate::{
    drawing::{Drawing, Layer, legend},
    puzzle::{Grid, Symbols},
};

const CELL: usize = 40;
const MARGIN: usize = 4;
/// The height of a line of the legend, and a generous width for one of its letters.
const LINE: usize = 16;
const LETTER: usize = 6;

/// The description holds the puzzle as text, for screen readers and so that it can be read back.
pub fn svg(grid: &Grid, symbols: Symbols) -> String {
    let (shape, size, rules) = (grid.shape(), grid.shape().size(), grid.rules());
    let drawing = Drawing::of(shape, rules);
    let (side, margin) = (size * CELL, MARGIN + (drawing.margin * CELL as f32).round() as usize);
    let lines = |height: usize, width: usize| {
        let across = (0..=size).step_by(height).map(|row| format!("M0 {}h{side}", row * CELL));
        let down = (0..=size).step_by(width).map(|column| format!("M{} 0v{side}", column * CELL));
        joined(across.chain(down), "")
    };
    let [high, wide] =
        if rules.has_boxes() { [shape.box_height(), shape.box_width()] } else { [size; 2] };
    let (thin, thick) = (lines(1, 1), lines(high, wide));
    let clue = |(cell, digit)| {
        let (x, y) = (cell % size * CELL + CELL / 2, cell / size * CELL + CELL * 7 / 10);
        format!("    <text x=\"{x}\" y=\"{y}\">{}</text>\n", symbols.show(digit))
    };
    let clues = joined(grid.filled().map(clue), "");
    let [under, over] = [Layer::Under, Layer::Over].map(|layer| match drawing.svg(layer, &[]) {
        marks if marks.is_empty() => marks,
        marks => format!("  <g transform=\"scale({CELL})\">{marks}</g>\n"),
    });
    let words =
        Vec::from_iter(legend(shape, rules).iter().flat_map(|it| wrapped(it, side / LETTER)));
    let line = |(index, words): (usize, &String)| {
        let (y, words) = (side + margin + LINE * (index + 1), words.replace('&', "&amp;"));
        format!("  <text y=\"{y}\" font-size=\"11\">{}</text>\n", words.replace('<', "&lt;"))
    };
    let legend = joined(words.iter().enumerate().map(line), "");
    let width = side + 2 * margin;
    let height = width + if words.is_empty() { 0 } else { LINE * words.len() + LINE / 2 };
    let text = match rules.is_classic() {
        true => format!("{grid} box={shape}"),
        false => format!("\n{}  ", puzzle::json(grid, None)),
    };
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}" height="{height}" viewBox="-{margin} -{margin} {width} {height}" font-family="Helvetica, Arial, sans-serif">
  <title>Sudoku, {size}×{size}</title>
  <desc>{text}</desc>
  <rect x="-{margin}" y="-{margin}" width="{width}" height="{height}" fill="#fff"/>
{under}  <path d="{thin}" stroke="#999"/>
  <path d="{thick}" stroke="#000" stroke-width="2.5" stroke-linecap="square"/>
  <g font-size="24" text-anchor="middle">
{clues}  </g>
{over}{legend}</svg>
"##
    )
}

/// A sentence in lines of at most this many letters, as SVG breaks none by itself.
fn wrapped(sentence: &str, most: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in sentence.split(' ') {
        match lines.last_mut().filter(|line| line.len() + word.len() < most) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}
