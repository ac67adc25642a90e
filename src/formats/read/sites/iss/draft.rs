//! The rules of an Interactive Sudoku Solver text, item by item.

use super::pairs::{self, Pair};
use crate::formats::codes::iss::{
    LINES, are_neighbours, boxes, diagonal_from, disjoint_sets, is_dot,
};
use crate::formats::read::sites::Decoded;
use crate::formats::read::sites::puzzle::{cage, diagonals, limit, unsupported, variant};
use crate::formats::read::variants::map::groups;
use crate::puzzle::{Grid, Kind, Rule, Shape};

pub const FORM: &str = "Interactive Sudoku Solver's text";

pub enum Fault {
    Unknown,
    Form(String),
}

pub struct Draft {
    shape: Shape,
    /// The digits that each cell may hold.
    masks: Vec<u32>,
    rules: Vec<Rule>,
    pairs: Vec<Pair>,
}

fn number(argument: Option<&&str>) -> Result<u32, Fault> {
    let text = argument.unwrap_or(&"");
    text.parse().map_err(|_| Fault::Form(format!("\"{text:.20}\" is not a whole number")))
}

impl Draft {
    pub fn new(shape: Shape) -> Self {
        Self {
            shape,
            masks: vec![shape.all_digits(); shape.cells()],
            rules: Vec::new(),
            pairs: Vec::new(),
        }
    }

    /// A row or column from 0. The tenth is `a`.
    fn line(&self, symbol: u8) -> Option<usize> {
        (char::from(symbol).to_digit(17)? as usize)
            .checked_sub(1)
            .filter(|&at| at < self.shape.size())
    }

    fn cell(&self, name: &str) -> Result<usize, Fault> {
        let cell = match *name.as_bytes() {
            [b'R' | b'r', row, b'C' | b'c', column] => self.line(row).zip(self.line(column)),
            _ => None,
        };
        let fault = || Fault::Form(format!("\"{name:.20}\" is no cell of this grid"));
        cell.map(|(row, column)| row * self.shape.size() + column).ok_or_else(fault)
    }

    fn cells(&self, names: &[&str]) -> Result<Vec<usize>, Fault> {
        names.iter().take(1000).map(|name| self.cell(name)).collect()
    }

    pub fn add(&mut self, name: &str, arguments: &[&str]) -> Result<(), Fault> {
        let (size, first, rest) =
            (self.shape.size(), arguments.first(), arguments.get(1..).unwrap_or(&[]));
        let global = |kind| vec![Rule::global(kind)];
        let rules = match name {
            "Shape" | "SearchPriority" | "End" => Vec::new(),
            "" | "Given" => return arguments.iter().try_for_each(|given| self.limit(given)),
            "NoBoxes" => global(Kind::NoBoxes),
            "Windoku" => global(Kind::Windoku),
            "AntiKnight" => global(Kind::AntiKnight),
            "AntiKing" => global(Kind::AntiKing),
            "DisjointSets" => global(Kind::Disjoint),
            "StrictXV" => global(Kind::NegativeXv),
            "StrictKropki" => {
                [Kind::NonConsecutive, Kind::NegativeRatio].map(Rule::global).to_vec()
            }
            "AntiConsecutive" => {
                vec![Rule::new(Kind::NonConsecutive, [], Some(Rule::EVEN_AT_DOTS))]
            }
            "Diagonal" => match (arguments, diagonals(self.shape)) {
                (["-1"], [falling, _]) => vec![falling],
                (["1"], [_, rising]) => vec![rising],
                _ => return Err(Fault::Form("it needs 1 or -1".into())),
            },
            "Jigsaw" => {
                let labels = arguments.last().filter(|labels| labels.len() == self.shape.cells());
                let labels = labels.ok_or(Fault::Form("it needs a label for each cell".into()))?;
                let regions =
                    groups(labels.as_bytes()).into_iter().filter(|cells| cells.len() == size);
                regions.map(|cells| Rule::new(Kind::Region, cells, None)).collect()
            }
            // There, a cell that is listed twice counts twice.
            "Cage" | "Sum"
                if (1..rest.len().min(1000)).any(|at| rest[..at].contains(&rest[at])) =>
            {
                return Err(Fault::Form(
                    "a cell is listed twice, which is not supported in a Cage or a Sum".into(),
                ));
            }
            "Cage" => vec![cage(self.cells(rest)?, number(first)?)],
            "Sum" => vec![Rule::new(
                Kind::Sum,
                self.cells(rest)?,
                Some(number(first).or(Err(Fault::Unknown))?),
            )],
            "Whisper" => match number(first) {
                Ok(least) => vec![Rule::new(Kind::Whisper, self.cells(rest)?, Some(least))],
                Err(_) => vec![Rule::new(Kind::Whisper, self.cells(arguments)?, Some(5))],
            },
            "PillArrow" if size <= 9 => {
                let (length, mut cells) = (number(first)?, self.cells(rest)?);
                cells.get_mut(..length as usize).unwrap_or_default().sort_unstable();
                vec![Rule::new(Kind::Pill, cells, Some(length))]
            }
            "WhiteDot" => self.marks(Kind::Difference, Some(1), arguments)?,
            "BlackDot" => self.marks(Kind::Ratio, Some(2), arguments)?,
            "X" => self.marks(Kind::Xv, Some(10), arguments)?,
            "V" => self.marks(Kind::Xv, Some(5), arguments)?,
            "GreaterThan" => self.marks(Kind::Greater, None, arguments)?,
            "Sandwich" | "LittleKiller" => {
                vec![self.outside(name == "Sandwich", number(first)?, rest)?]
            }
            "Pair" => {
                let key = first.filter(|key| pairs::is_known(key, size)).ok_or(Fault::Unknown)?;
                for line in rest.split(|name| name.is_empty() || name.starts_with('_')) {
                    let pair =
                        |two: &[usize]| Pair { key: (*key).to_owned(), cells: [two[0], two[1]] };
                    self.pairs.extend(self.cells(line)?.windows(2).map(pair));
                }
                Vec::new()
            }
            _ => {
                let (_, kind) =
                    LINES.iter().find(|(known, _)| *known == name).ok_or(Fault::Unknown)?;
                vec![Rule::new(*kind, self.cells(arguments)?, None)]
            }
        };
        self.rules.extend(rules);
        Ok(())
    }

    /// `R1C1_5`, or with several digits, those that the cell may hold.
    fn limit(&mut self, given: &str) -> Result<(), Fault> {
        let mut parts = given.split('_');
        let cell = self.cell(parts.next().unwrap_or(""))?;
        let bit = |digit: &str| match number(Some(&digit))? {
            digit @ 1.. if digit as usize <= self.shape.size() => Ok(1 << (digit - 1)),
            digit => Err(Fault::Form(format!("{digit} is no digit of this grid"))),
        };
        self.masks[cell] &= parts.try_fold(0, |mask, digit| Ok(mask | bit(digit)?))?;
        let fault = || Fault::Form(format!("{} is left no digit", self.shape.cell_name(cell)));
        if self.masks[cell] == 0 { Err(fault()) } else { Ok(()) }
    }

    /// A mark between every two neighbours among the cells.
    fn marks(&self, kind: Kind, value: Option<u32>, names: &[&str]) -> Result<Vec<Rule>, Fault> {
        let cells = &self.cells(names)?;
        let pairs =
            (0..cells.len()).flat_map(|a| (a + 1..cells.len()).map(move |b| [cells[a], cells[b]]));
        let pairs = pairs.filter(|&[a, b]| are_neighbours(a, b, self.shape.size())).take(1000);
        let rules: Vec<Rule> = pairs.map(|pair| Rule::new(kind, pair, value)).collect();
        if rules.is_empty() {
            Err(Fault::Form("no two cells are neighbours".into()))
        } else {
            Ok(rules)
        }
    }

    /// A clue outside the grid. It takes the place of an earlier one for the same line.
    fn outside(&mut self, is_sandwich: bool, sum: u32, names: &[&str]) -> Result<Rule, Fault> {
        let (size, name) = (self.shape.size(), names.first().copied().unwrap_or(""));
        let cells = match *name.as_bytes() {
            [b'R' | b'r', row] if is_sandwich => {
                self.line(row).map(|row| (row * size..).take(size).collect())
            }
            [b'C' | b'c', column] if is_sandwich => {
                self.line(column).map(|c| (c..).step_by(size).take(size).collect())
            }
            _ if is_sandwich => None,
            _ => diagonal_from(self.cell(name)?, size),
        };
        let cells: Vec<usize> =
            cells.ok_or_else(|| Fault::Form(format!("\"{name:.20}\" names no line")))?;
        let kind = if is_sandwich { Kind::Sandwich } else { Kind::LittleKiller };
        self.rules.retain(|rule| rule.kind != kind || rule.cells != cells);
        Ok(Rule::new(kind, cells, Some(sum)))
    }

    pub fn finish(self) -> Decoded {
        let Self { shape, masks, mut rules, pairs } = self;
        pairs::add(&pairs, &mut rules, shape.size())
            .ok_or_else(|| unsupported(&["Pair".into()]))?;
        let has = |kind| rules.iter().any(|rule| rule.kind == kind);
        let (has_boxes, is_jigsaw) = (!has(Kind::NoBoxes), has(Kind::Region));
        let has_dots = rules.iter().any(is_dot);
        // There, a jigsaw keeps its boxes unless it says not, and disjoint sets are always theirs.
        if is_jigsaw && !has_boxes && has(Kind::Disjoint) {
            rules.retain(|rule| rule.kind != Kind::Disjoint);
            let sets = disjoint_sets(&boxes(shape), shape.size()).into_iter();
            rules.extend(sets.map(|cells| Rule::new(Kind::ExtraRegion, cells, None)));
        }
        rules.retain(|rule| !is_jigsaw || rule.kind != Kind::NoBoxes);
        for rule in &mut rules {
            match rule.kind {
                Kind::Region if has_boxes => rule.kind = Kind::ExtraRegion,
                Kind::NonConsecutive if !has_dots => rule.value = None,
                _ => {}
            }
        }
        let mut clues = Grid::empty(shape);
        for (cell, mask) in
            masks.into_iter().enumerate().filter(|&(_, mask)| mask != shape.all_digits())
        {
            match mask.is_power_of_two() {
                true => clues.set(cell, mask.ilog2() as u8 + 1),
                false => rules.push(limit(cell, mask, shape)),
            }
        }
        variant(&clues, rules, FORM)
    }
}
