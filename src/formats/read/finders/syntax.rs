//! Nested lists of values, in what the syntaxes of all common languages share.

use crate::formats::read::cells::{Cell, Value};
use crate::formats::read::text::Line;

/// Enough for the largest puzzle as triples.
const MOST_VALUES: usize = 2000;
/// A row of `Some(5)` in a grid in a call.
const DEEPEST: usize = 4;
const LONGEST_STRING: usize = 120;
const LONGEST_COMMENT: usize = 200;
const MOST_IDLE_LINES: usize = 20;

pub enum Node<'a> {
    Cell(Cell<'a>),
    /// A string of several characters, which may be a row.
    Text(Cell<'a>),
    List(Vec<Node<'a>>),
}

impl Node<'_> {
    pub fn has_rows(&self) -> bool {
        matches!(self, Self::List(items) if !matches!(items.first(), Some(Self::Cell(_))))
    }
}

/// A place in the lines ahead.
pub struct Parser<'a> {
    lines: &'a [Line],
    pub index: usize,
    pub offset: usize,
    values: usize,
    strangers: usize,
}

impl<'a> Parser<'a> {
    /// At the opening bracket at `offset` of the first line.
    pub fn new(lines: &'a [Line], offset: usize) -> Self {
        Self { lines, index: 0, offset, values: 0, strangers: 0 }
    }

    /// The list that opens here, or `None` if it holds more than the cells of one puzzle.
    /// It may have so many `levels` of brackets.
    pub fn list(&mut self, levels: usize) -> Option<Node<'a>> {
        let levels = levels.min(DEEPEST);
        // MATLAB ends a row with `;`, and MiniZinc with `|`.
        let (mut rows, mut items, mut lacks_item) = (Vec::new(), Vec::new(), true);
        self.offset += 1;
        loop {
            let next = self.peek()?;
            let count = items.len();
            match next {
                b'[' | b'{' | b'(' if levels > 1 => items.push(self.list(levels - 1)?),
                b'"' | b'\'' => items.push(self.string(next)?),
                b',' if lacks_item => items.push(Node::Cell(self.cell(0)?)),
                b']' | b'}' | b')' | b';' | b'|' => rows.extend(wrap(std::mem::take(&mut items))),
                b',' | b'+' | b'&' | b'@' => {}
                _ => items.extend(self.word()?),
            }
            // The brackets of a type, as in `new int[]{…}`.
            items.pop_if(|item| matches!(item, Node::List(inner) if inner.is_empty()));
            lacks_item = next == b',' || lacks_item && items.len() == count;
            self.offset += usize::from(b",+&@]});|".contains(&next));
            if b"]})".contains(&next) {
                return Some(wrap(rows).unwrap_or(Node::List(Vec::new())));
            }
        }
    }

    fn rest(&self) -> &'a str {
        &self.lines[self.index].text[self.offset..]
    }

    /// Moves past white space and comments to the next character.
    fn peek(&mut self) -> Option<u8> {
        let last = (self.index + MOST_IDLE_LINES).min(self.lines.len() - 1);
        loop {
            self.offset += self.rest().len() - self.rest().trim_ascii_start().len();
            match self.rest().as_bytes() {
                [b'/', b'*', ..] => {
                    let near = &self.rest()[..self.rest().len().min(LONGEST_COMMENT)];
                    self.offset += near.find("*/")? + 2;
                }
                [] | [b'#' | b'%' | b'\\', ..] | [b'/', b'/', ..] | b"..." => {
                    (self.index, self.offset) = ((self.index < last).then(|| self.index + 1)?, 0);
                }
                [next, ..] => return Some(*next),
            }
        }
    }

    /// Takes the next `length` characters as a cell.
    fn cell(&mut self, length: usize) -> Option<Cell<'a>> {
        let cell = Cell::new(&self.lines[self.index], self.offset..self.offset + length);
        (self.offset, self.values) = (cell.end, self.values + 1);
        (self.values <= MOST_VALUES).then_some(cell)
    }

    fn string(&mut self, quote: u8) -> Option<Node<'a>> {
        self.offset += 1;
        let length = self.rest().bytes().take(LONGEST_STRING).position(|byte| byte == quote)?;
        let cell = self.cell(length).filter(|cell| !cell.text().contains('\\'))?;
        self.offset += 1;
        Some(if length < 4 || cell.value == Value::Blank {
            Node::Cell(cell)
        } else {
            Node::Text(cell)
        })
    }

    /// A value, or nothing if the word only builds one, as `vec!`, `listOf` and `Just` do.
    fn word(&mut self) -> Option<Option<Node<'a>>> {
        let is_part = |byte: &u8| byte.is_ascii_alphanumeric() || b"._-*?!<>+".contains(byte);
        let length = self.rest().bytes().take(LONGEST_STRING).take_while(is_part).count();
        let cell = self.cell(length).filter(|_| length > 0)?;
        let is_name = cell.text().starts_with(char::is_alphabetic) && cell.value != Value::Blank;
        let is_call = self.rest().trim_ascii_start().starts_with(['(', '[', '{']);
        if is_name && (is_call || matches!(cell.text(), "new" | "Just" | "Some")) {
            return Some(None);
        }
        // MiniZinc's absent value.
        let value = if cell.text() == "<>" { Value::Blank } else { cell.value };
        self.strangers += usize::from(value == Value::Other);
        (self.strangers <= 2).then_some(Some(Node::Cell(Cell { value, ..cell })))
    }
}

/// A list of one item is that item.
fn wrap(mut items: Vec<Node>) -> Option<Node> {
    if items.len() > 1 { Some(Node::List(items)) } else { items.pop() }
}
