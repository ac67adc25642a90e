//! Proofs for the shared sets.

use super::{board_after, explained, ruled_out};
use crate::{
    methods::Verdict,
    proof::{Explanation, Level, ProofBoard},
    puzzle::Grid,
    testing::{grid, puzzle_set},
};

/// Explains and verifies every puzzle of a set on all cores, and gives each to `judge` with the
/// rest of its row.
fn explain_all(rows: &[(Grid, Vec<String>)], judge: impl Fn(Explanation, &[String]) + Sync) {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        for core in 0..cores {
            let (share, judge) = (rows.iter().skip(core).step_by(cores), &judge);
            scope.spawn(move || share.for_each(|(puzzle, rest)| judge(explained(puzzle), rest)));
        }
    });
}

fn is_unique(explanation: Explanation, _: &[String]) {
    assert_eq!(explanation.ending.verdict, Verdict::Unique, "{}", explanation.puzzle);
}

#[test]
fn small2_is_proved_with_no_case_where_the_lp_is_enough() {
    let Some(rows) = puzzle_set("small2.csv") else { return };
    let pinned = std::sync::Mutex::new(0);
    explain_all(&rows, |explanation, rest| {
        let (puzzle, solution) = (&explanation.puzzle, grid(&rest[0]));
        assert_eq!(explanation.ending.verdict, Verdict::Unique, "{puzzle}");
        assert_eq!(board_after(puzzle, &explanation.steps).candidates().singles(), solution);
        let mut relaxed = ProofBoard::new(puzzle);
        ruled_out(&relaxed).into_iter().for_each(|variable| relaxed.remove(variable));
        if relaxed.is_settled() {
            assert!(explanation.summary().level < Level::Cases, "{puzzle}");
            *pinned.lock().unwrap() += 1;
        }
    });
    assert_eq!((rows.len(), pinned.into_inner().unwrap()), (1011, 325));
}

#[test]
fn top95_is_proved() {
    explain_all(&puzzle_set("top95.txt").unwrap_or_default(), is_unique);
}

#[test]
fn hardest_is_proved() {
    explain_all(&puzzle_set("hardest.txt").unwrap_or_default(), is_unique);
}

#[test]
fn counts_gets_its_verdicts() {
    explain_all(&puzzle_set("counts.txt").unwrap_or_default(), |explanation, rest| {
        let verdict = match rest[0].as_str() {
            "0" => Verdict::None,
            "1" => Verdict::Unique,
            _ => Verdict::Multiple,
        };
        assert_eq!(explanation.ending.verdict, verdict, "{}", explanation.puzzle);
    });
}

#[test]
fn some_of_size16_is_proved() {
    let rows = puzzle_set("size16.txt").unwrap_or_default();
    explain_all(rows.get(150..160).unwrap_or_default(), is_unique);
}
