//! Clues listed one by one, in any syntax and any order of row, column and digit.

mod grid;
mod statement;

pub use grid::{FORM, List};

use super::cells::Split;
use super::{attempt::Attempt, context::Context, text::Line, text::LineKind};
use crate::formats::ReadError;
use crate::puzzle::Shape;
use statement::Statement;

/// How many other lines, such as a model's other rows, may stand between two named clues.
const MOST_OTHERS: usize = 12;

/// Whether a line is clues that have names, as `x[1,4,5]` and `"row": 1` do, and so no row of a grid.
pub fn is_named(line: &Line) -> bool {
    let statement = line.text.contains(char::is_alphabetic).then(|| Statement::of(line, false));
    statement
        .flatten()
        .is_some_and(|s| s.order.is_some() || s.pattern.contains(char::is_alphabetic))
}

/// The list of clues that starts on the first line. It runs while the lines say the same words.
pub fn find(lines: &[Line], context: &Context) -> Option<Attempt> {
    let damaged: Vec<_> = lines.iter().take(Shape::MAX_SIZE).map_while(damage).collect();
    let (count, fault) = (damaged.len(), damaged.into_iter().flatten().next());
    let attempt = find_sound(lines.get(count..).filter(|rest| !rest.is_empty())?, context)?;
    let result = fault.filter(|_| !attempt.is_no_puzzle()).map_or(attempt.result, Err);
    Some(Attempt::new(result, attempt.lines + count, attempt.weight))
}

/// Whether a line is three fields of which one is no number, and the fault unless that is a blank
/// for the digit.
fn damage(line: &Line) -> Option<Option<ReadError>> {
    let splits =
        [b',', b';', b'\t'].map(Split::Fields).into_iter().filter(|_| line.text.len() < 40);
    let mut rows = splits.map(|split| split.cells(line, &line.text, 0..line.text.len()));
    let fields = rows
        .find(|fields| fields.len() == 3 && !line.text.contains(['(', '[', '{', '<', '=', ':']))?;
    let at = fields.iter().position(|field| field.number().is_none())?;
    let (field, is_alone) =
        (fields[at], fields[at + 1..].iter().all(|field| field.number().is_some()));
    let is_blank = at == 2 && (field.is_empty() || field.is_placeholder());
    let fault = || field.error(format!("{} is not a row, a column or a digit", field.quote()));
    (is_alone && Statement::of(line, false).is_none_or(|s| s.clues.is_empty()))
        .then(|| (!is_blank).then(fault))
}

fn find_sound(lines: &[Line], context: &Context) -> Option<Attempt> {
    let is_declared = context.label.contains(":=") || lines[0].text.contains(":=");
    let first = Statement::of(&lines[0], is_declared).filter(|first| first.stray.is_none())?;
    let Statement { clues, pattern, order, is_variable, .. } = first;
    let mut list = List { clues, order, is_variable, is_declared };
    let (mut count, mut strays, mut others) = (1, Vec::new(), 0);
    for (index, line) in lines.iter().enumerate().skip(1) {
        if matches!(line.kind(), LineKind::Blank | LineKind::Comment) {
            continue;
        }
        if let Some(fault) = damage(line).filter(|_| pattern.is_empty()) {
            strays.extend(fault);
            count = index + 1;
            continue;
        }
        let Some(next) = Statement::of(line, is_declared) else {
            others += 1;
            if others > MOST_OTHERS || !pattern.contains(char::is_alphabetic) {
                break;
            }
            continue;
        };
        if std::mem::take(&mut others) > 0 && !list.leads_to(&next.clues) {
            break;
        }
        let is_parted = index > count && !is_variable && list.ends_before(&next.clues);
        if next.pattern != pattern || next.order != order || next.is_labelled || is_parted {
            break;
        }
        list.clues.extend(next.clues);
        strays.extend(next.stray);
        count = index + 1;
    }
    let fault = strays.first().filter(|_| strays.len() * 3 < count).cloned();
    match (list.entry(context), fault) {
        (Some(_), Some(fault)) => Some(Attempt::new(Err(fault), count, 3 * list.clues.len())),
        (Some(result), _) if strays.is_empty() => {
            Some(Attempt::new(result, count, 3 * list.clues.len()))
        }
        _ => (count >= 4 && strays.is_empty()).then(|| Attempt::no_puzzle(count)),
    }
}
