//! The kinds of rule, and how each uses its cells and its value.

use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// What a [`Rule`](super::Rule) asks. Neighbours are cells that share an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(into = "&str", try_from = "String")]
pub enum Kind {
    /// One region of N cells, with no repeat. A puzzle that has any has no boxes.
    Region,
    /// The boxes do not count. No cells.
    NoBoxes,
    /// No repeat among the cells, which are one of the two long diagonals.
    Diagonal,
    /// Cells a knight's move apart differ. No cells.
    AntiKnight,
    /// Cells a king's move apart differ. No cells.
    AntiKing,
    /// The k-th cells of all regions, or else of all boxes, differ. No cells.
    Disjoint,
    /// No repeat among at most N cells.
    ExtraRegion,
    /// No repeat in any of [`Shape::windows`](crate::puzzle::Shape::windows). No cells.
    Windoku,
    /// No repeat, and the digits add to the value.
    Killer,
    /// A cage with no repeat and any sum.
    KillerNoSum,
    /// A cage whose digits add to the value, and may repeat.
    Sum,
    /// The digits rise from the first cell.
    Thermo,
    /// The first of two cells is the greater.
    Greater,
    /// The first cell is the sum of the others.
    Arrow,
    /// The first 2 or 3 cells, as the value says, spell the sum of the others in decimal.
    Pill,
    /// A white dot: two cells differ by the value, by default 1.
    Difference,
    /// A black dot: one of two cells is the value times the other, by default twice.
    Ratio,
    /// Neighbours do not differ by 1, unless a dot joins them. With the value
    /// [`Rule::EVEN_AT_DOTS`](super::Rule::EVEN_AT_DOTS), not even then. No cells.
    NonConsecutive,
    /// Neighbours with no dot are in none of the black dots' ratios, or not in ratio 2 if there is
    /// no black dot. No cells.
    NegativeRatio,
    /// Two cells add to the value: 10 for an X and 5 for a V.
    Xv,
    /// Neighbours with no X or V add to neither 5 nor 10. No cells.
    NegativeXv,
    /// One cell, which is odd for the value 1 and even for 0.
    OddEven,
    /// One cell, which holds a digit of the value: a mask, with bit `d - 1` for digit `d`.
    Candidates,
    /// A whole diagonal, starting beside its clue, adds to the value.
    LittleKiller,
    /// In a whole row or column, the digits between 1 and N add to the value.
    Sandwich,
    /// Successive cells differ by at least the value, by default half of N rounded up.
    Whisper,
    /// The digits are different and form one run.
    Renban,
    /// The line reads the same from both ends.
    Palindrome,
    /// The inner cells lie strictly between the two ends.
    Between,
}

/// Each kind in order, with its word in JSON and its name for a person.
const KINDS: [(Kind, &str, &str); 29] = [
    (Kind::Region, "regions", "region"),
    (Kind::NoBoxes, "noboxes", "no-boxes rule"),
    (Kind::Diagonal, "diagonal", "diagonal"),
    (Kind::AntiKnight, "antiknight", "anti-knight rule"),
    (Kind::AntiKing, "antiking", "anti-king rule"),
    (Kind::Disjoint, "disjoint", "disjoint-groups rule"),
    (Kind::ExtraRegion, "extraregion", "extra region"),
    (Kind::Windoku, "windoku", "Windoku rule"),
    (Kind::Killer, "killer", "cage"),
    (Kind::KillerNoSum, "killer-nosum", "sumless cage"),
    (Kind::Sum, "sum", "sum cage"),
    (Kind::Thermo, "thermo", "thermometer"),
    (Kind::Greater, "greater", "greater-than sign"),
    (Kind::Arrow, "arrow", "arrow"),
    (Kind::Pill, "pill", "pill arrow"),
    (Kind::Difference, "difference", "white dot"),
    (Kind::Ratio, "ratio", "black dot"),
    (Kind::NonConsecutive, "nonconsecutive", "non-consecutive rule"),
    (Kind::NegativeRatio, "negative-ratio", "negative ratio rule"),
    (Kind::Xv, "xv", "XV mark"),
    (Kind::NegativeXv, "negative-xv", "negative XV rule"),
    (Kind::OddEven, "oddeven", "odd or even mark"),
    (Kind::Candidates, "candidates", "digit list"),
    (Kind::LittleKiller, "littlekiller", "little killer"),
    (Kind::Sandwich, "sandwich", "sandwich"),
    (Kind::Whisper, "whisper", "whisper line"),
    (Kind::Renban, "renban", "renban line"),
    (Kind::Palindrome, "palindrome", "palindrome"),
    (Kind::Between, "between", "between line"),
];

impl Kind {
    pub fn all() -> impl Iterator<Item = Self> {
        KINDS.iter().map(|&(kind, ..)| kind)
    }

    /// Its word in JSON, such as `killer-nosum`.
    pub fn word(self) -> &'static str {
        KINDS[self as usize].1
    }

    /// Its name in a sentence, such as "white dot".
    pub fn noun(self) -> &'static str {
        KINDS[self as usize].2
    }

    /// Whether it is drawn as an outline inside its cells.
    pub fn is_cage(self) -> bool {
        matches!(self, Self::Killer | Self::KillerNoSum | Self::Sum)
    }

    /// Whether it holds for the whole grid, and so lists no cells.
    pub fn is_global(self) -> bool {
        use Kind::*;
        matches!(self, NoBoxes | AntiKnight | AntiKing | Disjoint | Windoku)
            || matches!(self, NonConsecutive | NegativeRatio | NegativeXv)
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.word())
    }
}

/// A word that no [`Kind`] has.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the rule {0:?} is not supported")]
pub struct UnknownKind(String);

impl FromStr for Kind {
    type Err = UnknownKind;

    fn from_str(word: &str) -> Result<Self, UnknownKind> {
        Self::all().find(|kind| kind.word() == word).ok_or_else(|| UnknownKind(word.to_owned()))
    }
}

impl From<Kind> for &str {
    fn from(kind: Kind) -> Self {
        kind.word()
    }
}

impl TryFrom<String> for Kind {
    type Error = UnknownKind;

    fn try_from(word: String) -> Result<Self, UnknownKind> {
        word.parse()
    }
}
