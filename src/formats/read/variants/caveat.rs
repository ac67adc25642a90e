//! Signs that a puzzle has rules which were not read.

use crate::formats::read::text::Line;
use crate::formats::{Entry, ReadError};

/// Words that name a variant, each with its name for a message.
const NAMES: [(&str, &str); 18] = [
    ("killer cage cages sumdoku", "killer cages"),
    ("jigsaw irregular squiggly nonomino", "jigsaw regions"),
    ("diagonal diagonals sudokux xsudoku", "diagonals"),
    ("windoku hyper hypersudoku", "Windoku windows"),
    ("thermo thermos thermometer thermometers", "thermometers"),
    ("kropki", "Kropki dots"),
    ("antiknight", "the anti-knight rule"),
    ("antiking", "the anti-king rule"),
    ("nonconsecutive anticonsecutive", "the non-consecutive rule"),
    ("miracle", "the miracle rules"),
    ("sandwich", "sandwich sums"),
    ("renban", "renban lines"),
    ("whispers", "whisper lines"),
    ("samurai", "a Samurai's five grids"),
    ("futoshiki greaterthan", "greater-than signs"),
    ("kenken calcudoku kendoku mathdoku", "KenKen cages"),
    ("skyscrapers", "skyscraper clues"),
    ("oddeven evenodd", "odd and even cells"),
];
/// Keys whose value says what kind of puzzle it is.
const KIND_KEYS: &str =
    "variant variants type kind mode rule rules constraints puzzletype gametype";
/// Keys that are rules when they stand in a puzzle's own object.
const RULE_KEYS: [(&str, &str); 5] = [
    ("regions regionmap extraregions", "jigsaw regions"),
    ("arrows", "arrows"),
    ("inequalities", "greater-than signs"),
    ("palindromes", "palindromes"),
    ("dots", "Kropki dots"),
];

#[derive(Clone, PartialEq)]
pub enum Caveat {
    /// The text speaks of a variant.
    Mention(&'static str),
    /// The grid on this line was left out.
    PassedOver(usize),
    /// The text states that the puzzle is a variant.
    Refusal(ReadError),
}

fn name_in(names: &[(&str, &'static str)], word: &str) -> Option<&'static str> {
    let is_known =
        |known: &str| known.contains(word) && known.split(' ').any(|known| known == word);
    names.iter().find(|(known, _)| is_known(known)).map(|(_, name)| *name)
}

/// The variant that a text names, also in two words such as "Sudoku X" or "anti-knight".
fn named(text: &str) -> Option<&'static str> {
    const FIRST_HALVES: [&str; 8] =
        ["sudoku", "x", "anti", "non", "greater", "odd", "even", "hyper"];
    let words = text.split(|c: char| !c.is_ascii_alphabetic());
    let mut before = "";
    words.take(2000).find_map(|word| {
        let first = std::mem::replace(&mut before, word);
        let is_pair = FIRST_HALVES.iter().any(|half| half.eq_ignore_ascii_case(first));
        let pair = is_pair.then(|| name_in(&NAMES, &format!("{first}{word}").to_ascii_lowercase()));
        let alone =
            || (4..16).contains(&word.len()).then(|| name_in(&NAMES, &word.to_ascii_lowercase()));
        pair.flatten().or_else(|| alone()?)
    })
}

/// Why a puzzle is refused, if this key and value state a rule. `is_own` says that they stand in
/// the puzzle's own object, and not just somewhere in its file.
pub fn stated(key: &str, value: &str, is_own: bool) -> Option<String> {
    let key = key.to_ascii_lowercase().replace(['_', '-', ' '], "");
    let bare = value.trim_matches(|c: char| !c.is_ascii_alphanumeric()).to_ascii_lowercase();
    let is_off =
        ["false", "null", "none", "0", "no"].contains(&&*bare) || bare.is_empty() && is_own;
    let name = match key.strip_prefix("is").or(key.strip_prefix("has")).unwrap_or(&key) {
        _ if is_off => None,
        "variant" if bare == "x" => Some("diagonals"),
        key if KIND_KEYS.split(' ').any(|known| known == key) => {
            named(value).filter(|_| value.len() < 40 || !value.starts_with('"'))
        }
        "cages" | "killercages" => Some(NAMES[0].1),
        key if is_own => name_in(&NAMES, key).or_else(|| name_in(&RULE_KEYS, key)),
        _ => None,
    };
    name.map(refusal)
}

/// Whether a line is one number and some cells, as `15: r1c1 r1c2` is.
fn is_cage(text: &str) -> bool {
    let words = || text.split(|c: char| !c.is_ascii_alphanumeric()).map(str::as_bytes);
    let is_cell =
        |word: &&[u8]| matches!(word, [b'r' | b'R', b'1'..=b'9', b'c' | b'C', b'1'..=b'9']);
    let is_number = |word: &&[u8]| !word.is_empty() && word.iter().all(u8::is_ascii_digit);
    text.len() < 80 && words().filter(is_cell).count() > 1 && words().filter(is_number).count() == 1
}

pub fn refusal(name: &str) -> String {
    format!(
        "this is a variant with {name}, not a classic Sudoku, and its rules cannot be read in this \
         form; bring it as an f-puzzles, Interactive Sudoku Solver or SudokuWiki link"
    )
}

impl Caveat {
    /// A refusal, or else the later.
    pub fn graver(earlier: Option<Self>, later: Option<Self>) -> Option<Self> {
        if matches!(earlier, Some(Self::Refusal(_))) { earlier } else { later.or(earlier) }
    }

    pub fn in_words(text: &str) -> Option<Self> {
        named(text).map(Self::Mention)
    }

    /// A line such as `variant: diagonal` states a rule, and any other may mention one.
    pub fn in_line(line: &Line) -> Option<Self> {
        // So `solve` and `check` head their list of a variant's rules.
        if line.text == "Rules:" {
            return Some(Self::Mention("rules of its own"));
        }
        if is_cage(&line.text) {
            return Some(Self::Mention("cells with a sum"));
        }
        let pair = line.text.split_once([':', '=']).filter(|(key, _)| key.len() < 40);
        let key = |key: &str| {
            key.trim_matches([' ', '"', '\''])
                .rsplit([' ', '"', '\'', '{'])
                .next()
                .map(str::to_owned)
        };
        let cause = pair.and_then(|(name, value)| stated(&key(name)?, value, false));
        cause
            .map(|cause| Self::Refusal(line.error(0, cause)))
            .or_else(|| Self::in_words(&line.text))
    }

    /// A puzzle under this caveat. One that has rules of its own is what the words were about.
    pub fn apply(&self, mut entry: Entry) -> Result<Entry, ReadError> {
        match self {
            _ if !entry.grid.rules().is_classic() => {}
            Self::Refusal(error) => return Err(error.clone()),
            Self::Mention(name) => entry.warnings.push(format!(
                "The text speaks of {name}, but no such rule was read: this is taken as a classic \
                 Sudoku, and not a variant."
            )),
            Self::PassedOver(line) => entry.warnings.push(format!(
                "The grid on line {line} was passed over, as its digits clash all through. If it \
                 gives a variant's rules, they were not read."
            )),
        }
        Ok(entry)
    }

    /// Why a text gave no puzzle, given what was said in it.
    pub fn explain(caveat: Option<&Self>, error: ReadError) -> ReadError {
        match caveat {
            Some(Self::Refusal(refusal)) => refusal.clone(),
            Some(Self::Mention(name)) => {
                ReadError::new(format!("{error}; it speaks of {name}, so it may be a variant"))
            }
            _ => error,
        }
    }
}
