//! Interactive Sudoku Solver's text: a run of `.Name~argument~argument`.

mod draft;
mod pairs;

use super::puzzle::{parameter, unsupported};
use super::{Decoded, lines};
use crate::formats::codes::iss::LARGEST;
use crate::formats::read::text::Line;
use crate::puzzle::{Grid, Shape, Symbols};
use draft::{Draft, Fault};

/// The rules that have no arguments, and so no `~` to tell them from prose.
const BARE: [&str; 10] = [
    "Anti", "NoBoxes", "Windoku", "Disjoint", "Strict", "Global", "Dutch", "Doppel", "Chaos", "End",
];

fn is_rules(text: &str) -> bool {
    let Some(item) = text.trim_start().strip_prefix('.') else { return false };
    let item = item.trim_start_matches('.');
    let rest = item.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let is_named = rest.len() == item.len() || item.starts_with(char::is_uppercase);
    is_named && rest.starts_with('~')
        || ["Or", "And"].contains(&item.split('.').next().unwrap_or("").trim())
        || BARE.iter().any(|name| item.starts_with(name))
}

/// The text that starts on the first line, and how many lines it takes.
pub fn text_in(lines: &[Line]) -> Option<(Decoded, usize)> {
    let is_more =
        |line: &Line| is_rules(&line.text) || line.text.contains('~') && !line.text.contains("://");
    let is_idle = |line: &Line| ["", "."].contains(&line.text.trim()) || line.is_comment();
    let all = is_rules(&lines[0].text)
        .then(|| lines.iter().take_while(|line| is_idle(line) || is_more(line)))?;
    let parts: Vec<(&Line, usize)> = all.zip(1..).filter(|(line, _)| !is_idle(line)).collect();
    let text: String = parts.iter().map(|(line, _)| line.text.as_str()).collect();
    Some((read(&text), parts.last()?.1))
}

pub fn link(link: &str) -> Option<Decoded> {
    let text = parameter(link, "q")?;
    if is_rules(text) {
        return Some(read(&text.replace('+', " ")));
    }
    // A killer's pointers may be signs that end other links.
    let text =
        link.split_once("q=")?.1.split('&').next().filter(|_| link.contains("Sudoku-Solver"))?;
    let forms = [lines::killer_short, lines::killer_long, lines::jigsaw];
    forms.into_iter().find_map(|read| read(text)).or_else(|| {
        let lettered =
            text.chars().map(|symbol| Symbols::Letters.digit(symbol).unwrap_or(0)).collect();
        let shape =
            Shape::of_size(text.len().isqrt()).ok().filter(|_| !text.contains(char::is_numeric));
        let grid = shape.and_then(|shape| Grid::from_cells(shape, lettered));
        let cause = "this link's text mixes forms; paste the text itself";
        match grid.or_else(|| Grid::from_line(text, None).ok()) {
            Some(grid) => Some(super::puzzle::variant(&grid, Vec::new(), draft::FORM)),
            None => Some(Err(cause.into())),
        }
    })
}

fn read(text: &str) -> Decoded {
    let text: String = text.split_whitespace().collect();
    let items: Vec<Vec<&str>> = text
        .split('.')
        .filter(|item| !item.is_empty())
        .map(|item| item.split('~').collect())
        .collect();
    let stated = items.iter().find(|item| item[0] == "Shape").map(|item| shape(&item[1..]));
    let (mut unknown, mut fault) = (Vec::new(), None);
    // With a shape that we do not have, the other rules are still named.
    let shape = stated.unwrap_or(Ok(Shape::CLASSIC)).unwrap_or_else(|name| {
        unknown.push(name);
        Shape::CLASSIC
    });
    let mut draft = Draft::new(shape);
    for item in &items {
        match draft.add(item[0], &item[1..]) {
            Err(Fault::Unknown) if !unknown.iter().any(|name| name == item[0]) => {
                unknown.push(item[0].to_owned())
            }
            Err(Fault::Form(cause)) => {
                fault = fault.or(Some(format!("in .{:.40}, {cause}", item.join("~"))))
            }
            _ => {}
        }
    }
    // It is the old name of `Pair`.
    let renamed =
        |name: &String| name.strip_prefix("Binary").map(|end| format!("{name}, now Pair{end}"));
    let unknown = Vec::from_iter(unknown.iter().map(|name| renamed(name).unwrap_or(name.clone())));
    match fault {
        _ if !unknown.is_empty() => Err(unsupported(&unknown)),
        Some(fault) => Err(fault),
        None => draft.finish(),
    }
}

/// The shape, or its name if it is not N×N with the digits 1 to N.
fn shape(arguments: &[&str]) -> Result<Shape, String> {
    let read = || {
        let (rows, columns) = arguments.first()?.split_once('x')?;
        let restates = |digits: &&str| ["", rows, &format!("1-{rows}")].contains(digits);
        let is_plain = rows == columns && arguments[1..].iter().all(restates);
        Shape::of_size(rows.parse().ok().filter(|&size| is_plain && size <= LARGEST)?).ok()
    };
    read().ok_or_else(|| format!("Shape~{}", arguments.join("~")))
}
