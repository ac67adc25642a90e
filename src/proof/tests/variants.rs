//! Proofs for puzzles with rules of their own.

use super::*;
use crate::puzzle::Rules;

#[test]
#[ignore]
fn survey() {
    let text = std::fs::read_to_string(std::env::var("SET").unwrap()).unwrap();
    for row in text.lines() {
        let [name, line, rules] = row.split('\t').collect::<Vec<_>>()[..] else { panic!() };
        let puzzle = grid(line);
        let puzzle = puzzle.clone().with_rules(Rules::from_field(puzzle.shape(), rules).unwrap());
        let start = std::time::Instant::now();
        let e = explained_within(&puzzle, Budget::new(Some(Duration::from_secs(10))));
        println!(
            "@@ {name} {:?} {:?} {:?} {} {:?}",
            e.ending.verdict,
            start.elapsed(),
            e.summary().counts,
            e.summary().inner,
            e.steps.iter().map(|s| s.sum.weights().len()).max()
        );
        println!("{e}");
    }
}
