//! HTML and XML: tables and other squares of elements, and the text and attributes around them.

use super::element::{Element, Node};
use super::part::{Part, Unfolded};
use super::written::{Place, Written};
use crate::formats::read::cells::{Value, is_likely_size, side};
use crate::formats::read::text::Line;
use crate::formats::read::{order::Axis, variants};
use crate::puzzle::Shape;

/// Elements that do not start a line.
const INLINE: &str = "a b i u s em strong span font code tt mark small big sub sup kbd samp";
/// Elements and attributes whose numbers draw something.
const DRAWN: &str = "style path d points transform viewbox class src srcset id";

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub fn find(lines: &[Line]) -> Option<Unfolded> {
    let first = lines[0].text.trim_start();
    let opens =
        |text: &str| text.starts_with(|c: char| c.is_ascii_alphabetic() || "!?".contains(c));
    let has_table = first.contains("<table") || first.contains("<TABLE");
    if !first.strip_prefix('<').is_some_and(opens) && !has_table {
        return None;
    }
    let last = lines.iter().rposition(|line| line.text.contains('>'))?;
    let written = Written::of(&lines[..=last], 0, lines[last].text.len(), false);
    let root = Element::parse(&written.text);
    let is_html = !root.all(&["html", "body", "table", "div", "p"]).is_empty();
    let mut page = Page { written: &written, parts: Vec::new(), flow: None };
    page.walk(&root, false);
    page.end_passage();
    let genre = if is_html { "HTML" } else { "XML" };
    Some(Unfolded { genre, parts: page.parts, lines: last + 1, offset: 0 })
}

struct Page<'a> {
    written: &'a Written,
    parts: Vec<Part>,
    /// The text since the last table or attribute, and where it starts.
    flow: Option<(Place, String)>,
}

impl Page<'_> {
    fn end_passage(&mut self) {
        let flow = self.flow.take();
        self.parts.extend(flow.map(|(place, text)| Part::passage("", place.lines(&text))));
    }

    fn end_line(&mut self) {
        if let Some((_, text)) = self.flow.as_mut().filter(|(_, text)| !text.ends_with('\n')) {
            text.push('\n');
        }
    }

    fn add(&mut self, name: &str, offset: usize, text: &str) {
        self.end_passage();
        self.parts.push(Part::passage(name, self.written.place(offset).lines(text)));
    }

    fn walk(&mut self, element: &Element, is_in_picture: bool) {
        let name = element.name.as_str();
        // The digits of a picture stand where their coordinates say.
        if name == "style" || is_in_picture && name == "text" {
            return;
        }
        for (key, value) in element.attributes.iter().filter(|(key, _)| !is_among(key, DRAWN)) {
            if let Some(cause) = variants::stated(key, value, false) {
                let Place { line, indent } = self.written.place(element.offset);
                let refusal = Line::new("", line, indent).error(0, cause);
                self.parts.push(Part::Caveat(variants::Caveat::Refusal(refusal)));
            }
            if value.chars().filter(|&c| c.is_numeric() || ".…".contains(c)).count() >= 16 {
                self.add(&format!("{name} {key}"), element.offset, value);
            }
        }
        if let Some(text) = sheet(element).or_else(|| clues(element)).or_else(|| square(element)) {
            return self.add("", element.offset, &text);
        }
        let is_block = !is_among(name, INLINE);
        is_block.then(|| self.end_line());
        for node in &element.children {
            match node {
                Node::Element(inner) => self.walk(inner, is_in_picture || name == "svg"),
                // The line ends between tags only lay out the markup.
                Node::Text(text, _)
                    if text.trim().is_empty()
                        && text.contains('\n')
                        && is_block
                        && name != "pre" => {}
                Node::Text(text, offset) => {
                    let (_, flow) = self
                        .flow
                        .get_or_insert_with(|| (self.written.place(*offset), String::new()));
                    *flow += if flow.ends_with('\n') {
                        text.strip_prefix('\n').unwrap_or(text)
                    } else {
                        text
                    };
                }
            }
        }
        is_block.then(|| self.end_line());
    }
}

/// A table as lines with tabs, unless it only lays out a page.
fn sheet(table: &Element) -> Option<String> {
    let rows = table
        .elements()
        .any(|e| is_among(&e.name, "tr tbody thead"))
        .then(|| table.all(&["tr"]))?;
    if rows.iter().any(|row| {
        !row.all(&["table", "pre", "br", "textarea"]).iter().all(|e| is_idle_break(e, row))
    }) {
        return None;
    }
    let cell = |cell: &Element| {
        let span = cell.attribute("colspan").and_then(|span| span.parse().ok()).unwrap_or(1usize);
        cell.text() + &"\t".repeat(span.clamp(1, 30) - 1)
    };
    let row =
        |row: &Element| row.all(&["td", "th"]).into_iter().map(cell).collect::<Vec<_>>().join("\t");
    Some(rows.into_iter().map(row).collect::<Vec<_>>().join("\n"))
}

/// Editors put a `<br>` in an empty cell.
fn is_idle_break(element: &Element, row: &Element) -> bool {
    element.name == "br" && row.elements().all(|cell| cell.text().len() < 16)
}

/// Children such as `<cell row="1" col="4">5</cell>`, or a solver's variables, as a list of clues.
fn clues(list: &Element) -> Option<String> {
    let clue = |clue: &Element| {
        if let Some((name, value)) = clue.attribute("name").zip(clue.attribute("value")) {
            return name
                .ends_with(|c: char| c.is_ascii_digit() || ")]".contains(c))
                .then(|| format!("{name} = {value}\n"));
        }
        let field = |axis| {
            let is_named = |name: &str| Axis::named(name.trim_start_matches("data-")) == Some(axis);
            let attribute = clue.attributes.iter().find(|(key, _)| is_named(key));
            let child = || clue.elements().find(|e| is_named(&e.name)).map(Element::text);
            attribute.map(|(_, value)| value.clone()).or_else(child)
        };
        let [row, column] = [Axis::Row, Axis::Column].map(|axis| field(axis)?.parse::<u8>().ok());
        let (row, column) = (row.filter(|&row| row < 26)?, column.filter(|&column| column < 26)?);
        let digit = field(Axis::Digit).unwrap_or_else(|| clue.text());
        let digit = if digit.is_empty() { 0 } else { digit.parse::<u8>().ok()? };
        Some(format!("r{row}c{column}={digit}\n"))
    };
    list.elements().nth(3).and_then(|_| list.elements().map(clue).collect())
}

/// The innermost of the elements that repeat within one, if each holds a cell and no more.
fn cells(element: &Element, depth: usize, all: &mut Vec<String>) -> Option<()> {
    let inner: Vec<&Element> =
        element.elements().filter(|e| !is_among(&e.name, "br colgroup caption")).collect();
    let repeats = inner.len() > 1 && inner.iter().all(|e| e.name == inner[0].name);
    let is_wrapper = inner.len() == 1 && inner[0].elements().next().is_some();
    if (repeats || is_wrapper) && depth < 10 {
        return inner.into_iter().try_for_each(|inner| cells(inner, depth + 1, all));
    }
    let text = element.attribute("value").map_or_else(|| element.text(), str::to_owned);
    (text.len() <= 2 && Value::of(&text) != Value::Other && all.len() < 625).then(|| all.push(text))
}

/// Nested elements that hold the cells of a grid, row by row or box by box.
fn square(element: &Element) -> Option<String> {
    let mut all = Vec::new();
    element.elements().nth(1).and_then(|_| cells(element, 0, &mut all))?;
    let size = side(all.len()).filter(|&size| is_likely_size(size))?;
    let shape = Shape::of_size(size).ok().filter(|_| all.iter().any(String::is_empty))?;
    let (height, width) = (shape.box_height(), shape.box_width());
    let in_boxes = |cell: usize| {
        let [row, column, house] = shape.houses_of(cell);
        &all[house * size + row % height * width + column % width]
    };
    let readings = [all.iter().collect::<Vec<_>>(), (0..all.len()).map(in_boxes).collect()];
    let clashes = |cells: &&Vec<&String>| {
        let clashes_with = |a: usize, b| cells[a] == cells[b] && shape.sees(a, b);
        let filled = (0..cells.len()).filter(|&cell| !cells[cell].is_empty());
        filled.filter(|&a| (0..a).any(|b| clashes_with(a, b))).count()
    };
    let best = readings.iter().min_by_key(clashes).filter(|_| all.iter().any(|c| !c.is_empty()))?;
    let row = |row: &[&String]| row.iter().map(|cell| cell.as_str()).collect::<Vec<_>>().join("\t");
    Some(best.chunks(size).map(row).collect::<Vec<_>>().join("\n"))
}
