//! Rows with a smaller relaxation. All but those that bar digits say "at most one" or "exactly one".

use super::Builder;
use crate::{
    model::{
        Constraint, Peers,
        Relation::{AtMost, Equal},
        Says, pair_table, runs, sandwiches, sets_adding_to,
    },
    puzzle::digits_in,
};

/// A constraint that would need more helpers than this keeps its plain rows. No cage of a 16×16
/// does.
const MOST_CHOICES: usize = 600;
/// So does each constraint once the model has this many.
const MOST_HELPERS: usize = 20_000;

/// Adds the rows of a constraint, unless the plain ones must serve.
pub fn add(builder: &mut Builder, constraint: &Constraint, peers: &Peers) -> Option<()> {
    let n = builder.shape.size();
    let room = MOST_CHOICES.min(MOST_HELPERS.saturating_sub(builder.helpers.len()));
    match constraint {
        Constraint::Digits { .. } | Constraint::Distinct(_) | Constraint::Sum { .. } => {
            return None;
        }
        Constraint::Differ(cells) => builder.distinct(&clique(cells, peers)),
        Constraint::Less(cells) => pair(builder, *cells, &pair_table(n, |a, b| a < b), peers),
        Constraint::Pair { cells, allowed } => pair(builder, *cells, allowed, peers),
        Constraint::Cage { cells, sum } => {
            one_set(builder, cells, &sets_adding_to(*sum, cells.len(), [1, n as u32], room)?);
        }
        Constraint::Run(cells) => one_set(builder, cells, &runs(cells.len(), n)),
        Constraint::Sandwich { cells, sum } => one_way(builder, cells, sandwiches(*sum, n, room)?),
        Constraint::Between(cells) => {
            let around =
                |digit: usize| [(1u32 << (digit - 1)) - 1, 1u32 << (digit - 1), !0u32 << digit];
            let rising = (2..n).map(|digit| around(digit).map(|m| m & builder.shape.all_digits()));
            let ways: Vec<_> =
                rising.flat_map(|[a, b, c]| [vec![a, b, c], vec![c, b, a]]).collect();
            (ways.len() <= room).then(|| one_way(builder, cells, ways))?;
        }
    }
    Some(())
}

/// These cells, and as many more as all see each other.
fn clique(cells: &[usize], peers: &Peers) -> Vec<usize> {
    let mut clique = cells.to_vec();
    peers.each_seeing(cells, |cell| {
        if clique.iter().all(|&member| peers.sees(member, cell)) {
            clique.push(cell);
        }
    });
    clique
}

/// For each digit of either cell, one row holds all that it forbids in the other, and all the
/// digits beside it that forbid the same.
fn pair(builder: &mut Builder, [a, b]: [usize; 2], allowed: &[u32], peers: &Peers) {
    let (n, all) = (allowed.len(), builder.shape.all_digits());
    let reversed =
        pair_table(n, |second, first| allowed[first as usize - 1] >> (second - 1) & 1 == 1);
    for (cell, other, allowed) in [(a, b, allowed), (b, a, &reversed)] {
        let twin = |item: usize| u32::from(peers.sees(a, b)) << item;
        let forbidden = |item: usize| all & !allowed[item] | twin(item);
        for item in (0..n).filter(|&item| forbidden(item) != twin(item)) {
            let alike = (0..n).filter(|&other| forbidden(item) & !forbidden(other) == 0);
            let digits = alike.map(|other| 1 << other).sum();
            if forbidden(item) == all {
                builder.bar(&[cell], digits);
            } else {
                let terms =
                    [builder.ones(&[cell], digits), builder.ones(&[other], forbidden(item))];
                builder.row(Says::Excludes, terms.concat(), AtMost, 1);
            }
        }
    }
}

/// The cells hold just the digits of one of the sets. So each digit stands once in them, or else a
/// set without it is chosen.
fn one_set(builder: &mut Builder, cells: &[usize], sets: &[u32]) {
    let mut choices = Vec::new();
    if sets.len() > 1 {
        choices
            .extend(sets.iter().map(|&set| (builder.helper(cells, vec![set; cells.len()]), set)));
        builder.row(
            Says::OneChoice,
            choices.iter().map(|choice| (choice.0, 1)).collect(),
            Equal,
            1,
        );
    }
    let used = sets.iter().fold(0, |used, set| used | set);
    builder.bar(cells, !used);
    for digit in digits_in(used) {
        let bit = 1 << (digit - 1);
        let mut terms = builder.ones(cells, bit);
        terms.extend(choices.iter().filter(|(_, set)| set & bit == 0).map(|choice| (choice.0, 1)));
        builder.row(Says::Once { digit }, terms, Equal, 1);
    }
}

/// The cells fit one of the ways, each of which has a mask for every cell, and no two of which fit
/// the same digits. Each mask of a cell gets a row: a digit outside it, or a way within it, not both.
/// So does each digit: itself, or a way without it.
fn one_way(builder: &mut Builder, cells: &[usize], ways: Vec<Vec<u32>>) {
    let all = builder.shape.all_digits();
    let helpers: Vec<_> = ways.iter().map(|masks| builder.helper(cells, masks.clone())).collect();
    builder.row(Says::OneChoice, helpers.iter().map(|&helper| (helper, 1)).collect(), Equal, 1);
    for (place, &cell) in cells.iter().enumerate() {
        let used = ways.iter().fold(0, |used, masks| used | masks[place]);
        builder.bar(&[cell], !used);
        let outside = ways.iter().map(|masks| all & !masks[place]);
        for digits in outside.chain(digits_in(used).map(|digit| 1 << (digit - 1))) {
            let against = || ways.iter().zip(&helpers).filter(|way| way.0[place] & digits == 0);
            let barred = all & !against().fold(0, |digits, way| digits | way.0[place]);
            if (1..ways.len()).contains(&against().count()) {
                let mut terms = builder.ones(&[cell], barred);
                terms.extend(against().map(|(_, &helper)| (helper, 1)));
                builder.row(Says::Excludes, terms, AtMost, 1);
            }
        }
    }
}
