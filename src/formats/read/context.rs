//! What the text before a puzzle says about it.

use super::cells::{self, Cell};
use super::{model::ModelTags, order::Order, text::Line};
use crate::formats::{Entry, ReadError};
use crate::puzzle::{Grid, Shape, Symbols};

#[derive(Default)]
pub struct Context {
    /// The boxes that the user asked for.
    pub shape: Option<Shape>,
    /// The size that the text declares, as in `param n := 9`.
    pub size: Option<usize>,
    /// The boxes that a key beside the passage names.
    pub shown: Option<Shape>,
    /// What the comments of one of our own models have said.
    pub model: Option<ModelTags>,
    /// The order that a heading has given for clues, and the lines of text since.
    order: Option<(Order, usize)>,
    /// The end of the last line of text, in lower case.
    pub label: String,
    /// Whether AMPL has said that the next table is transposed.
    pub is_transposed: bool,
    /// Whether a heading has named an index column, and after it a column for each cell.
    pub has_index_column: bool,
    /// The size and alphabet of the last puzzle.
    last: Option<(usize, Symbols)>,
}

impl Context {
    pub fn new(shape: Option<Shape>) -> Self {
        Self { shape, ..Self::default() }
    }

    /// Takes note of a line that holds no puzzle.
    pub fn pass_text(&mut self, line: &Line) {
        if line.text.contains(char::is_alphabetic) {
            let aged = self.order.filter(|(_, age)| *age < 3).map(|(order, age)| (order, age + 1));
            self.order = aged;
            self.pass_heading(line);
            self.label = line.text[line.text.len().saturating_sub(200)..].to_ascii_lowercase();
            self.size = declared_size(&self.label).or(self.size);
            self.is_transposed = self.label.contains("(tr)");
            let mut names = line.text.split([',', ';', '\t']).map(|name| name.trim_matches('"'));
            let first = names.next().unwrap_or_default().to_ascii_lowercase();
            self.has_index_column = matches!(&*first, "" | "id" | "index") && names.count() >= 16;
        }
    }

    /// A comment may declare the size, but it names no grid.
    pub fn pass_comment(&mut self, line: &Line) {
        self.size = declared_size(&line.text).or(self.size);
        self.pass_heading(line);
    }

    /// An array may have its heading just inside its bracket.
    pub fn pass_opening(&mut self, lines: &[Line]) {
        if lines[0].text.contains(['[', '{']) {
            self.pass_heading(&lines[0]);
            lines.get(1).filter(|line| line.is_comment()).inspect(|line| self.pass_heading(line));
        }
    }

    fn pass_heading(&mut self, line: &Line) {
        self.order = Order::stated(&line.text).map(|order| (order, 0)).or(self.order);
    }

    pub fn order(&self) -> Option<Order> {
        self.order.map(|(order, _)| order).filter(|_| self.model.is_none())
    }

    /// The size that the user or the text has stated. A size of 4 in a text whose clues go up to 16
    /// is that of its boxes.
    pub fn stated_size(&self, largest: usize) -> Option<usize> {
        let declared =
            self.size.map(|size| if size <= 5 && largest > 2 * size { size * size } else { size });
        self.shape.or(self.model.as_ref().map(|model| model.shape)).map(Shape::size).or(declared)
    }

    /// A puzzle whose format gave its boxes, with the user's boxes if that changes no rule.
    pub fn fit(&self, entry: Entry) -> Result<Entry, String> {
        let own = entry.grid.shape();
        let shape = self.shape(own.size(), Some(own))?;
        if shape == own {
            return Ok(entry);
        }
        let grid = Grid::from_cells(shape, entry.grid.cells().to_vec())
            .filter(|_| entry.grid.rules().is_classic());
        let grid = grid.ok_or(format!("boxes of {shape} are not those of this variant, {own}"))?;
        Ok(Entry { grid, solution: None, progress: None, marks: None, ..entry })
    }

    pub fn pass_puzzle(&mut self, entry: &Entry) {
        self.last = entry.readings.is_empty().then(|| (entry.grid.shape().size(), entry.symbols));
        self.is_transposed = false;
    }

    /// The boxes of a grid of this size: the user's, else those that the text shows, else the
    /// usual.
    pub fn shape(&self, size: usize, shown: Option<Shape>) -> Result<Shape, String> {
        let shown = self.model.as_ref().map(|model| model.shape).or(shown).or(self.shown);
        match self.shape.or(shown.filter(|shape| shape.size() == size)) {
            Some(shape) if shape.size() == size => Ok(shape),
            Some(shape) => Err(format!("boxes of {shape} do not fit this {size}×{size} puzzle")),
            None => Shape::of_size(size).map_err(|error| error.to_string()),
        }
    }

    /// The puzzle in a square of cells.
    pub fn entry(
        &self,
        cells: &[Cell],
        shown: Option<Shape>,
        form: &'static str,
    ) -> Result<Entry, ReadError> {
        let size = cells.len().isqrt();
        let shape = self.shape(size, shown).map_err(|cause| cells[0].error(cause))?;
        let before = self.last.filter(|last| last.0 == size).map(|last| last.1);
        let entry = cells::entry(cells, shape, form, before)?;
        if shape.box_height() > 1 || self.shape.is_some() {
            return Ok(entry);
        }
        Ok(entry.noting(format!(
            "{} cells make a {size}×{size} Latin square, with no boxes.",
            cells.len()
        )))
    }
}

fn declared_size(text: &str) -> Option<usize> {
    let (name, value) = text.split_once('=')?;
    let name = name.trim_end_matches([' ', ':']).rsplit([' ', ':']).next()?;
    let size = value.trim_start().split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()?;
    let names_size = matches!(name, "n" | "dim") || name.ends_with("size");
    (names_size && Shape::of_size(size).is_ok()).then_some(size)
}

/// The boxes that a line names, as in `"box":"3x2"` or `&box=3x2`.
pub fn named_boxes(text: &str) -> Option<Shape> {
    let after = text.split_once("box")?.1.trim_start_matches(['"', ':', '=', ' ']);
    after.split(|c: char| !c.is_ascii_alphanumeric()).next()?.parse().ok()
}
