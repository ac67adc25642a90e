//! The clues on one line: its numbers, read by what stands between them.

use crate::formats::ReadError;
use crate::formats::read::cells::{Cell, Value};
use crate::formats::read::order::{Axis, Order};
use crate::formats::read::text::Line;

#[derive(Default)]
pub struct Statement<'a> {
    pub clues: Vec<[Cell<'a>; 3]>,
    /// What every line of the same list shares, such as the name of its variable.
    pub pattern: &'a str,
    /// The order, if the line names its numbers, as `r1c4=5` does.
    pub order: Option<Order>,
    /// Whether each clue is a variable with the value 1.
    pub is_variable: bool,
    /// Whether it starts a list of its own, as `clues = 1 1 5` does.
    pub is_labelled: bool,
    /// What is wrong with a line of bare numbers that are not three.
    pub stray: Option<ReadError>,
}

/// A number, with the text between it and the one before.
struct Number<'a> {
    cell: Cell<'a>,
    value: f64,
    lead: &'a str,
}

/// The numbers before any comment, and the text after the last.
fn numbers(line: &Line) -> Option<(Vec<Number<'_>>, &str)> {
    // SCIP names a variable `x#1#4#5`, and follows its value with `(obj:0)`.
    let signs = [" #", "\t#", "%", "//", "/*", "! ", "\\", "(obj:"];
    let end = signs.iter().filter_map(|sign| line.text.find(sign)).min();
    let text = &line.text[..end.unwrap_or(line.text.len())];
    let (mut numbers, mut at) = (Vec::new(), 0);
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    while let Some(start) = text[at..].find(|c: char| c.is_ascii_digit()).map(|gap| at + gap) {
        let (lead, mut end) = (&text[at..start], digits(start));
        let goes_on = |end: usize, sign: &str| {
            text[end..].starts_with(sign) && digits(end + sign.len()) > end + sign.len()
        };
        // In GAMS, `1.4.5` is three numbers.
        if goes_on(end, ".") && lead != "." && !goes_on(digits(end + 1), ".") {
            end = digits(end + 1);
        }
        if ["e-", "e+", "E-", "E+"].iter().any(|sign| goes_on(end, sign)) {
            end = digits(end + 2);
        }
        let value: f64 = text[start..end].parse().ok()?;
        let is_whole = (value - value.round()).abs() < 1e-4;
        let whole = if is_whole { Value::Number(value.round() as u32) } else { Value::Other };
        numbers.push(Number { cell: Cell { value: whole, line, start, end }, value, lead });
        at = end;
    }
    Some((numbers, &text[at..]))
}

fn last_word(text: &str) -> &str {
    text.rsplit(|c: char| !c.is_ascii_alphabetic()).find(|word| !word.is_empty()).unwrap_or("")
}

fn has_words(text: &str) -> bool {
    text.contains(char::is_alphabetic)
}

/// Whether the text makes its numbers part of a sum, a range or an inequality.
fn is_arithmetic(lead: &str) -> bool {
    lead.matches('+').count() > lead.matches("+=").count()
        || ["<=", ">=", "!=", "..", "/"].iter().any(|sign| lead.contains(sign))
}

/// Whether the text holds a blank cell, which makes its line a row of a grid.
fn has_blanks(lead: &str, is_first: bool) -> bool {
    let lead = if is_first { lead.trim_start().trim_start_matches("- ") } else { lead };
    let is_blank = |word: &str| word != "." && Value::of(word) == Value::Blank || word == "x";
    let delimiters = lead.matches([',', ';', '\t', '|']).count();
    lead.contains(" .")
        || is_first && lead.starts_with(['.', ','])
        || lead.len() > 1 && lead.split([' ', ',', ';', '\t', '|']).any(is_blank)
        || delimiters > 1 && !is_first && !lead.contains([')', ']', '}', '>'])
}

/// The name of the variable whose three subscripts these numbers start with.
fn variable<'a>(numbers: &[Number<'a>]) -> Option<&'a str> {
    let opening = numbers[0].lead.trim_end_matches([' ', '"', '\'']);
    let name = opening.strip_suffix(['_', '[', '(', '{', '#'])?.trim_end_matches(['_', '(']);
    let is_subscript = |number: &&Number| {
        let lead = number.lead;
        lead.contains(['_', ',', '[', '#']) && lead.chars().all(|c| "_,][# \"'".contains(c))
    };
    let subscripts = 1 + numbers[1..].iter().take(3).take_while(is_subscript).count();
    (subscripts == 3 && name.ends_with(char::is_alphabetic)).then(|| last_word(name))
}

/// Whether a variable with this value is a clue. `None` if the value is none of a binary's.
fn is_set(value: &Number) -> Option<bool> {
    let is_negative = value.lead.ends_with('-') && value.value > 1e-4;
    (value.value < 1.0001 && !is_negative).then_some(value.cell.number() == Some(1))
}

/// The order of three numbers that follow their names. In a row of a large grid, `C 5` is two cells.
fn named_order(tuple: &[Number]) -> Option<Order> {
    let axis = |number: &Number| {
        let (lead, word) = (number.lead, last_word(number.lead));
        let is_cell = word.len() == 1
            && word != word.to_ascii_lowercase()
            && !lead.contains([':', '='])
            && (lead.trim_start_matches([' ', ',', ';']) != word);
        let axis = Axis::named(word);
        let is_stranger = axis.is_none() && !word.is_empty() && word == word.to_ascii_uppercase();
        (!is_cell && !is_stranger).then_some(axis)
    };
    Order::of([axis(&tuple[0])?, axis(&tuple[1])?, axis(&tuple[2])?])
}

fn three<'a>(numbers: &[Number<'a>]) -> Option<[Cell<'a>; 3]> {
    let cells = [numbers[0].cell, numbers[1].cell, numbers[2].cell];
    cells.iter().all(|cell| cell.number().is_some_and(|number| number < 100)).then_some(cells)
}

impl<'a> Statement<'a> {
    /// What the line says, if it is clues and nothing else. Bare numbers make several clues only
    /// in a list that `is_declared`.
    pub fn of(line: &'a Line, is_declared: bool) -> Option<Self> {
        let (numbers, tail) = numbers(line).filter(|(numbers, _)| !numbers.is_empty())?;
        if numbers.iter().any(|number| is_arithmetic(number.lead)) || is_arithmetic(tail) {
            return None;
        }
        match (0..numbers.len()).find(|&at| variable(&numbers[at..]).is_some()) {
            Some(at) => Self::of_variables(&numbers[at..]),
            None if has_words(tail) || has_blanks(tail, false) => None,
            None => Self::of_tuples(line, &numbers, is_declared),
        }
    }

    /// Facts such as `clue(1,4,5)`, and variables with a value, which other columns may follow.
    fn of_variables(mut numbers: &[Number<'a>]) -> Option<Self> {
        let mut statement = Self { pattern: variable(numbers)?, ..Self::default() };
        while !numbers.is_empty() {
            let next = (3..numbers.len()).find(|&at| variable(&numbers[at..]).is_some());
            let (own, rest) = numbers.split_at(next.unwrap_or(numbers.len()));
            let is_value = |value: &Number| {
                ["", "value", "val", "fx", "l", "lb", "lo", "eq", "B", "NL", "NU", "NS"]
                    .contains(&last_word(value.lead))
            };
            let is_clue = own.get(3).map_or(Some(true), |v| is_set(v).filter(|_| is_value(v)))?;
            if variable(own) != Some(statement.pattern) || own[0].lead.contains(" - ") {
                return None;
            }
            statement.clues.extend(Some(three(own)?).filter(|_| is_clue));
            statement.is_variable |= own.len() > 3;
            numbers = rest;
        }
        Some(statement)
    }

    /// Numbers in threes, or in fours that end in a variable's value.
    fn of_tuples(line: &'a Line, numbers: &[Number<'a>], is_declared: bool) -> Option<Self> {
        let is_in_label =
            |number: &&Number| line.bare().as_bytes().get(number.cell.start) == Some(&b' ');
        let label = numbers.iter().take_while(is_in_label).count();
        let numbers = &numbers[if numbers.len().is_multiple_of(3) { 0 } else { label }..];
        let has_blanks = |(at, number): (usize, &Number)| has_blanks(number.lead, at == 0);
        if numbers.is_empty() || numbers.iter().enumerate().any(has_blanks) {
            return None;
        }
        let is_valued = |four: &[Number]| {
            four.get(3).is_some_and(|value| {
                is_set(value).is_some() && (numbers.len() == 4 || value.lead.contains([':', '=']))
            })
        };
        let is_variable = numbers.chunks(4).all(is_valued);
        let width = if is_variable { 4 } else { 3 };
        let is_bare = !line.text.contains([':', '(', '<', '=', '{', '[']);
        if !numbers.len().is_multiple_of(width) {
            let cause = format!("found {} numbers, not a row, a column and a digit", numbers.len());
            let stray = Some(numbers[0].cell.error(cause));
            let is_stray = numbers.len() <= 4 && !has_words(&line.text);
            return is_stray.then(|| Self { stray, ..Self::default() });
        }
        let order = named_order(numbers)
            .filter(|&order| numbers.chunks(width).all(|tuple| named_order(tuple) == Some(order)));
        let mut statement = Self { order, is_variable, ..Self::default() };
        statement.pattern = if is_variable { "4" } else { "" };
        for tuple in numbers.chunks(width) {
            let opening = tuple[0].lead.trim_end_matches([' ', '"', '\'']);
            let is_prose = tuple[1..].iter().any(|number| has_words(number.lead))
                || has_words(opening) && !opening.ends_with(['(', '[', '{', '<', '=', ':', '_']);
            if is_prose && order.is_none() || tuple.iter().any(|n| n.lead.ends_with('-')) {
                return None;
            }
            let is_clue = tuple.get(3).is_none_or(|value| is_set(value) == Some(true));
            statement.clues.extend(Some(three(tuple)?).filter(|_| is_clue));
        }
        statement.is_labelled =
            order.is_none() && has_words(numbers[0].lead) && { numbers[0].lead.contains('=') };
        let are_set_apart = numbers.chunks(width).all(|tuple| !tuple[0].lead.trim().is_empty());
        let is_one_row = line.text.matches(['(', '<', '=', '{', '[', ':']).count() < 2;
        let is_list = order.is_some() || !is_bare && !is_one_row && are_set_apart;
        (numbers.len() == width || is_declared || is_list).then_some(statement)
    }
}
