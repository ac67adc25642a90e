//! YAML's block lists, written again as the arrays or the clues that they are.

use super::part::{Part, Unfolded};
use crate::formats::read::{clues::is_named, text::Line};

/// The column of each dash that opens the line, and the item after them.
fn item(line: &Line) -> Option<(Vec<usize>, &str)> {
    let text = line.text.split(" #").next()?.trim_end();
    let (mut rest, mut dashes) = (text.trim_start(), Vec::new());
    while let Some(after) = rest.strip_prefix("- ").or((rest == "-").then_some("")) {
        dashes.push(text.len() - rest.len());
        rest = after.trim_start();
    }
    // Otherwise it is a row of a grid that starts with a blank.
    let is_one_item = rest.starts_with(['[', '"', '\'']) || !rest.contains([' ', '\t', '|', ',']);
    (matches!(dashes.len(), 1..=3) && is_one_item).then_some((dashes, rest))
}

/// Items of three keys, a line for each, as one line for each item.
fn clues(lines: &[Line]) -> Option<Unfolded> {
    let joined = |three: &[Line; 3]| {
        let [first, second, third] = three.each_ref().map(|line| line.text.trim());
        let is_item =
            [first, second, third].iter().all(|text| text.contains(": ") && text.len() < 20);
        let first = first.strip_prefix("- ").filter(|_| is_item)?;
        Some(Line::new(&format!("({first}, {second}, {third})"), three[0].number, 0))
            .filter(is_named)
    };
    let items: Vec<Line> = lines.as_chunks().0.iter().map_while(joined).collect();
    let lines = Some(3 * items.len()).filter(|&count| count > 0)?;
    Some(Unfolded { genre: "YAML", parts: vec![Part::passage("", items)], lines, offset: 0 })
}

pub fn find(lines: &[Line]) -> Option<Unfolded> {
    clues(lines).or_else(|| arrays(lines))
}

fn arrays(lines: &[Line]) -> Option<Unfolded> {
    let items: Vec<_> = lines.iter().map_while(item).collect();
    // The columns of the lists that are open.
    let mut open: Vec<usize> = Vec::new();
    let mut written = Vec::new();
    for (line, (dashes, item)) in lines.iter().zip(items.get(3).map(|_| &items)?) {
        let mut text = String::new();
        while open.pop_if(|column| *column > dashes[0]).is_some() {
            text.push(']');
        }
        for &dash in dashes {
            let is_new = open.last() != Some(&dash);
            open.extend(is_new.then_some(dash));
            text.push(if is_new { '[' } else { ',' });
        }
        let is_bare_row =
            item.len() > 3 && item.contains(['.', '0']) && !item.contains(['[', '"', '\'']);
        text += &match *item {
            "~" => "null".to_owned(),
            item if is_bare_row => format!("\"{item}\""),
            item => item.to_owned(),
        };
        if written.len() + 1 == items.len() {
            text += &"]".repeat(open.len());
        }
        written.push(Line::new(&text, line.number, 0));
    }
    let parts = vec![Part::passage("", written)];
    Some(Unfolded { genre: "YAML", parts, lines: items.len(), offset: 0 })
}
