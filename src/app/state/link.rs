//! The page's state as text: `p=LINE&v=1&…`. It follows the `#` of a share link, and it is what the
//! browser stores. docs/page.md describes it.
//!
//! Released links must open for ever. So the words here never change, and neither does the meaning
//! of a missing field.

use super::{Document, Presolve, Settings, Tab, View};
use crate::{
    methods::{Branch, EntropyOptions, EntropyStep},
    model::{Formulation, Objective, Sense},
    puzzle::{Candidate, Candidates, Grid, Rules, Shape, Symbols, digits_in},
};
use std::{fmt::Display, ops::RangeInclusive, str::FromStr};

/// The newest version. A link has it only if a page that knows version 1 alone would open it as
/// something else.
const VERSION: u32 = 2;

/// The words of one field. The first is what a missing field means.
type Words<T> = &'static [(T, &'static str)];

const TABS: Words<Tab> = &[
    (Tab::Solve, "solve"),
    (Tab::Explain, "explain"),
    (Tab::Generate, "generate"),
    (Tab::Lab, "lab"),
];
const VIEWS: Words<View> = &[
    (View::Layers, "layers"),
    (View::Cube, "cube"),
    (View::Slices, "slices"),
    (View::Matrix, "matrix"),
    (View::Model, "model"),
];
const SYMBOLS: Words<Symbols> = &[
    (Symbols::Standard, "standard"),
    (Symbols::FromZero, "zero"),
    (Symbols::Letters, "letters"),
    (Symbols::Numbers, "numbers"),
];
const STEPS: Words<EntropyStep> =
    &[(EntropyStep::Lp, "lp"), (EntropyStep::Projection, "projection")];
const SHOWS: Words<bool> = &[(false, "relaxation"), (true, "solution")];
const EXPLAINS: Words<bool> = &[(false, "proof"), (true, "hints")];
const ANSWERS: Words<bool> = &[(false, "shown"), (true, "hidden")];
const OFF: Words<bool> = &[(false, "off"), (true, "on")];
const ON: Words<bool> = &[(true, "on"), (false, "off")];
const PRESOLVES: Words<Presolve> =
    &[(Presolve::On, "on"), (Presolve::Off, "off"), (Presolve::Auto, "auto")];
const FORMULATIONS: Words<Formulation> =
    &[(Formulation::Tight, "tight"), (Formulation::Plain, "plain")];
const NODES: Words<bool> = &[(false, "all"), (true, "one")];
const METHOD: &str = "ilp";
const ALPHA: f64 = 10.0;
const ITERATIONS: u32 = 100;

/// The version follows the puzzle, so a chat program cannot take its last dots for punctuation, and
/// a list of rules that was cut short is known by its missing version.
pub fn write(document: &Document, settings: &Settings) -> String {
    let (shape, entropy) = (document.grid.shape(), settings.entropy);
    let fix = |fix: &Branch| {
        format!("{}:{}", Candidate::of_variable(shape, fix.variable), u8::from(fix.value))
    };
    let marks = |marks: &Candidates| list(marks.masks().iter().map(|mask| format!("{mask:x}")));
    // On the Explain tab, `explain=hints` says it already.
    let answer = word(ANSWERS, settings.hide_answer && settings.tab != Tab::Explain);
    let rules = document.grid.rules();
    let version = if answer.is_some()
        || settings.one_node
        || document.objective.is_some()
        || !rules.is_classic()
    {
        VERSION
    } else {
        1
    };
    let rules =
        if rules.is_classic() { String::new() } else { format!("&rules={}", rules.to_field()) };
    let aim = |sense| {
        let objective = document.objective.as_ref().filter(|objective| objective.sense() == sense);
        objective.map(|objective| objective.to_string().replace(' ', ""))
    };
    let fields = [
        ("box", (!shape.is_usual()).then(|| shape.to_string())),
        ("symbols", word(SYMBOLS, document.symbols)),
        ("placed", document.progress.as_ref().map(|grid| grid.to_string().replace('.', "0"))),
        ("marks", document.marks.as_ref().and_then(marks)),
        ("fix", list(document.fixes.iter().map(fix))),
        ("maximise", aim(Sense::Maximise)),
        ("minimise", aim(Sense::Minimise)),
        ("tab", word(TABS, settings.tab)),
        ("view", word(VIEWS, settings.view)),
        ("off", list(digits_in(settings.hidden).map(|digit| digit.to_string()))),
        ("show", word(SHOWS, settings.finished)),
        ("explain", word(EXPLAINS, settings.hints)),
        ("answer", answer),
        ("automarks", word(OFF, settings.auto_marks)),
        ("method", unless(METHOD, settings.method.name())),
        ("presolve", word(PRESOLVES, settings.presolve)),
        ("formulation", word(FORMULATIONS, settings.formulation)),
        ("nodes", word(NODES, settings.one_node)),
        ("step", word(STEPS, entropy.step)),
        ("alpha", unless(ALPHA, entropy.alpha)),
        ("cap", unless(ITERATIONS, entropy.max_iterations)),
        ("escape", word(ON, entropy.escape)),
    ];
    let present = fields.into_iter().filter_map(|(key, value)| Some(format!("&{key}={}", value?)));
    format!("p={}{rules}&v={version}{}", document.grid, present.collect::<String>())
}

/// A document's link with what only this browser should remember, for a reload or the next visit.
pub fn kept(link: &str, document: &Document) -> String {
    format!("{link}{}", if document.is_typed { "&typed=on" } else { "" })
}

fn word<T: PartialEq>(words: Words<T>, value: T) -> Option<String> {
    words[1..].iter().find(|(known, _)| *known == value).map(|(_, word)| word.to_string())
}

fn unless<T: PartialEq + Display>(usual: T, value: T) -> Option<String> {
    (value != usual).then(|| value.to_string())
}

fn list(items: impl Iterator<Item = String>) -> Option<String> {
    Some(items.collect::<Vec<_>>().join(",")).filter(|list| !list.is_empty())
}

/// What a link holds.
#[derive(Debug, PartialEq)]
pub struct Opened {
    pub document: Document,
    pub settings: Settings,
    /// The fields that made no sense and were left out.
    pub damaged: Vec<&'static str>,
}

/// Reads a link. It fails, with the cause, only if the puzzle itself cannot be trusted.
pub fn read(text: &str) -> Result<Opened, String> {
    let mut fields = Fields { text, damaged: Vec::new() };
    match fields.get("v").map(str::parse::<u32>) {
        None | Some(Ok(1..=VERSION)) => {}
        Some(Ok(3..)) => return Err("it is from a newer Sudoku LP; reload the page".into()),
        Some(_) => return Err("its version is damaged".into()),
    }
    let shape = fields.get("box").map(Shape::from_str).transpose().map_err(|e| e.to_string())?;
    let line = fields.get("p").ok_or("it has no puzzle")?;
    let grid = Grid::from_line(line.trim(), shape).map_err(|error| error.to_string())?;
    let rules = match fields.get("rules") {
        Some(text) if fields.get("v") == Some("2") => Rules::from_field(grid.shape(), text)?,
        Some(_) => return Err("it has rules and no v=2, so it may have been cut short".into()),
        None => Rules::default(),
    };
    let grid = grid.with_rules(rules);
    let settings = fields.settings(grid.shape()).with_one_switch();
    let document = fields.document(grid);
    Ok(Opened { document, settings, damaged: fields.damaged })
}

struct Fields<'a> {
    text: &'a str,
    damaged: Vec<&'static str>,
}

impl<'a> Fields<'a> {
    fn get(&self, key: &str) -> Option<&'a str> {
        self.text.split('&').find_map(|field| field.strip_prefix(key)?.strip_prefix('='))
    }

    fn parse<T>(&mut self, key: &'static str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
        let value = parse(self.get(key)?);
        self.damaged.extend(value.is_none().then_some(key));
        value
    }

    fn word<T: Copy>(&mut self, key: &'static str, words: Words<T>) -> T {
        let find = |text: &str| words.iter().find(|(_, word)| *word == text);
        self.parse(key, find).unwrap_or(&words[0]).0
    }

    fn list<T>(&mut self, key: &'static str, item: impl Fn(&str) -> Option<T>) -> Vec<T> {
        self.parse(key, |text| text.split(',').map(&item).collect()).unwrap_or_default()
    }

    fn document(&mut self, grid: Grid) -> Document {
        let shape = grid.shape();
        let marks = |text: &str| {
            let masks = text.split(',').map(|mask| u32::from_str_radix(mask, 16).ok());
            Candidates::from_masks(shape, masks.collect::<Option<_>>()?)
        };
        let mut aim =
            |key, sense| self.parse(key, |text| Objective::parse(sense, text, shape).ok());
        let objective = aim("maximise", Sense::Maximise).or(aim("minimise", Sense::Minimise));
        Document {
            grid,
            objective,
            symbols: self.word("symbols", SYMBOLS),
            progress: self.parse("placed", |line| Grid::from_line(line, Some(shape)).ok()),
            marks: self.parse("marks", marks),
            fixes: self.list("fix", |text| Branch::parse(shape, text)),
            is_typed: self.word("typed", OFF),
        }
    }

    fn settings(&mut self, shape: Shape) -> Settings {
        let off = self.list("off", |digit| within(digit, shape.digits()));
        Settings {
            tab: self.word("tab", TABS),
            view: self.word("view", VIEWS),
            hidden: off.into_iter().fold(0, |mask, digit| mask | 1 << (digit - 1)),
            finished: self.word("show", SHOWS),
            hints: self.word("explain", EXPLAINS),
            hide_answer: self.word("answer", ANSWERS),
            auto_marks: self.word("automarks", OFF),
            method: self.parse("method", |name| name.parse().ok()).unwrap_or_default(),
            presolve: self.word("presolve", PRESOLVES),
            formulation: self.word("formulation", FORMULATIONS),
            one_node: self.word("nodes", NODES),
            entropy: EntropyOptions {
                step: self.word("step", STEPS),
                alpha: self.parse("alpha", |text| within(text, Settings::ALPHA)).unwrap_or(ALPHA),
                max_iterations: self
                    .parse("cap", |text| within(text, Settings::ITERATIONS))
                    .unwrap_or(ITERATIONS),
                escape: self.word("escape", ON),
            },
        }
    }
}

fn within<T: FromStr + PartialOrd>(text: &str, range: RangeInclusive<T>) -> Option<T> {
    text.parse().ok().filter(|value| range.contains(value))
}
