//! Names a sum from its shape alone, so it gets the same name however it was found.

use crate::{
    counts::counted,
    model::{Band, Rule},
    proof::{board::ProofBoard, grade::Level, sum::Sum},
};

/// The shapes that have a sentence of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// One truth with no candidate.
    Empty,
    /// Two certain cells in one link.
    Clash,
    /// One truth with one candidate.
    Single,
    /// One truth inside one link.
    Locked,
    /// Cells of a house, inside digits of that house.
    Naked,
    /// Digits of a house, inside cells.
    Hidden,
    /// Rows inside columns, or columns inside rows, for one digit.
    Fish,
    /// One link more than there are truths.
    Chain,
    /// As many links as truths, each truth with two candidates.
    Loop,
    Other,
}

/// The truths and the links of a sum.
struct Sides {
    truths: Vec<Rule>,
    links: Vec<Rule>,
    /// Whether every truth has two candidates.
    paired: bool,
}

/// Whether there are rules, and all agree in `key`.
fn share<K: PartialEq>(rules: &[Rule], key: impl Fn(&Rule) -> K) -> bool {
    rules.first().is_some_and(|first| rules.iter().all(|rule| key(rule) == key(first)))
}

fn are_cells(rules: &[Rule]) -> bool {
    rules.iter().all(|rule| rule.band == Band::Cell)
}

fn are_one_house(rules: &[Rule]) -> bool {
    !are_cells(rules) && share(rules, |rule| (rule.band, rule.house))
}

fn are_parallel(rules: &[Rule]) -> bool {
    share(rules, |rule| rule.band) && matches!(rules[0].band, Band::Row | Band::Column)
}

impl Sides {
    fn of(sum: &Sum, board: &ProofBoard) -> Self {
        let rule = |index| Rule::at(board.shape, index);
        let paired = sum.truths().all(|truth| board.count(truth) == 2);
        Self {
            truths: sum.truths().map(rule).collect(),
            links: sum.links().map(rule).collect(),
            paired,
        }
    }

    fn have_one_digit(&self) -> bool {
        let all = [&self.truths[..], &self.links].concat();
        all.iter().all(|rule| rule.band != Band::Cell) && share(&all, |rule| rule.item)
    }
}

impl Pattern {
    pub fn of(sum: &Sum, board: &ProofBoard) -> Self {
        let sides = Sides::of(sum, board);
        let Sides { truths, links, paired } = &sides;
        let certain = sum.truths().all(|truth| board.count(truth) == 1);
        match (truths.len(), links.len()) {
            (1, 0) => Self::Empty,
            (1, _) if certain => Self::Single,
            _ if !sum.is_plain() || sum.total() > 1 => Self::Other,
            (2, 1) if certain && are_cells(truths) => Self::Clash,
            (1, 1) => Self::Locked,
            _ if sum.total() == 1 => Self::Chain,
            _ if are_cells(truths) && are_one_house(links) => Self::Naked,
            _ if are_one_house(truths) && are_cells(links) => Self::Hidden,
            _ if sides.have_one_digit() && are_parallel(truths) && are_parallel(links) => {
                Self::Fish
            }
            _ if sum.total() == 0 && *paired => Self::Loop,
            _ => Self::Other,
        }
    }

    pub fn level(self) -> Level {
        match self {
            Self::Empty | Self::Clash | Self::Single => Level::Singles,
            Self::Locked => Level::LockedCandidates,
            Self::Naked | Self::Hidden | Self::Fish => Level::SubsetsAndFish,
            Self::Chain | Self::Loop => Level::Chains,
            Self::Other => Level::Sums,
        }
    }

    /// What players call it, or else its counts.
    pub fn name(self, sum: &Sum, board: &ProofBoard) -> String {
        let sides = Sides::of(sum, board);
        let (size, links) = (sides.truths.len(), sides.links.len());
        let (cells, full) = (are_cells(&sides.truths), sum.total() == 0);
        let group = |size: usize| ["pair", "triple", "quad"].get(size.wrapping_sub(2));
        let name = match self {
            Self::Empty if cells => "empty cell",
            Self::Empty => "no place",
            Self::Clash => "clash",
            Self::Single if cells => "naked single",
            Self::Single => "hidden single",
            Self::Locked => {
                let way = if sides.truths[0].band == Band::Box { "pointing" } else { "claiming" };
                let places = sum.truths().map(|truth| board.count(truth)).sum();
                return format!("{way} {}", group(places).unwrap_or(&"group"));
            }
            Self::Naked if full => return format!("naked {}", group(size).unwrap_or(&"subset")),
            Self::Hidden if full => return format!("hidden {}", group(size).unwrap_or(&"subset")),
            Self::Fish if full && size <= 4 => ["X-wing", "swordfish", "jellyfish"][size - 2],
            Self::Chain => chain_name(&sides, sum, board),
            Self::Loop if sides.have_one_digit() => "X-cycle",
            Self::Loop => "continuous loop",
            Self::Other if full && cells && sum.is_plain() => "multi-sector locked set",
            _ => return format!("{}, {}", counted(size, "truth"), counted(links, "link")),
        };
        name.to_owned()
    }
}

fn chain_name(sides: &Sides, sum: &Sum, board: &ProofBoard) -> &'static str {
    let Sides { truths, paired, .. } = sides;
    let cells: Vec<usize> = sum.truths().filter(|&truth| truth < board.shape.cells()).collect();
    let twins = matches!(cells[..], [one, other] if board.mask(one) == board.mask(other));
    match truths.len() {
        2 if sides.have_one_digit() => short_chain_name(sides, sum, board),
        _ if !paired => "grouped chain",
        _ if sides.have_one_digit() => "X-chain",
        3 if are_cells(truths) => "XY-wing",
        _ if are_cells(truths) => "XY-chain",
        3 if twins
            && truths.iter().all(|truth| truth.band == Band::Cell || joins(truth, sum, board)) =>
        {
            "W-wing"
        }
        _ => "alternating chain",
    }
}

/// Whether a house's truth is the middle of its chain: each of its candidates shares a link with a
/// cell that is a truth.
fn joins(truth: &Rule, sum: &Sum, board: &ProofBoard) -> bool {
    let in_cells = |link| board.live_in(link).any(|v| sum.truths().any(|t| t == board.cell_of(v)));
    let mut candidates =
        sum.truths().filter(|&t| Rule::at(board.shape, t) == *truth).flat_map(|t| board.live_in(t));
    candidates.all(|v| sum.links().any(|link| board.holds(link, v) && in_cells(link)))
}

/// Two truths of one digit. The name depends on them and on the link that joins them.
fn short_chain_name(sides: &Sides, sum: &Sum, board: &ProofBoard) -> &'static str {
    let meets = |link, truth| board.live_in(truth).any(|variable| board.holds(link, variable));
    let mut joining = sum.links().filter(|&link| sum.truths().all(|truth| meets(link, truth)));
    let by_line = joining.any(|link| Rule::at(board.shape, link).band != Band::Box);
    let bands = (sides.truths[0].band, sides.truths[1].band);
    match (bands, sides.paired) {
        (_, true) if are_parallel(&sides.truths) && by_line => "skyscraper",
        (_, false) if are_parallel(&sides.truths) && by_line => "finned X-wing",
        ((Band::Row, Band::Column), true) if !by_line => "two-string kite",
        (_, true) => "turbot fish",
        (_, false) => "grouped chain",
    }
}
