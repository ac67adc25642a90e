//! Proofs for puzzles with rules of their own.

use super::*;
use crate::{
    generate::{self, Recipe, Variant},
    methods::tests::random_rules::random_puzzle,
    proof::{Position, Words, hints},
    puzzle::{Kind, Rules},
};

/// A puzzle from its line, which blanks fill up to `size` rows, and its rules as a link has them.
fn variant(line: &str, size: usize, rules: &str) -> Grid {
    let clues = grid(&format!("{line:.<0$}", size * size));
    let rules = Rules::from_field(clues.shape(), rules).unwrap();
    clues.with_rules(rules)
}

fn first_hint(position: &Position) -> ProofStep {
    let (mut first, budget) = (None, Budget::default());
    hints(position, Symbols::Standard, budget, &mut |step| first = first.take().or(Some(step)))
        .unwrap();
    first.unwrap()
}

/// What is left must be just what the solutions use.
#[test]
fn random_puzzles_with_each_kind_of_rule_keep_exactly_their_solutions() {
    let (mut random, mut verdicts) =
        (fastrand::Rng::with_seed(3), std::collections::HashSet::new());
    for kind in Kind::all().flat_map(|kind| [kind; 6]) {
        let puzzle = random_puzzle(kind, &mut random);
        let (Explanation { steps, ending, .. }, context) =
            (explained(&puzzle), puzzle.rules().to_field());
        let solvable = |start: &Candidates, cap| count(start, cap, Budget::default()).unwrap();
        let (start, left) = (Candidates::of_clues(&puzzle), board_after(&puzzle, &steps));
        let expected = [Verdict::None, Verdict::Unique, Verdict::Multiple][solvable(&start, 2)];
        assert_eq!(ending.verdict, expected, "{puzzle} {context}");
        for variable in (0..puzzle.shape().variables())
            .filter(|&v| expected != Verdict::None && start.allows(v))
        {
            let mut fixed = start.clone();
            fixed.fix(variable, true);
            assert_eq!(solvable(&fixed, 1) == 1, left.is_live(variable), "{puzzle} {context}");
        }
        verdicts.insert(ending.verdict);
    }
    assert_eq!(verdicts.len(), 3);
}

#[test]
fn a_variants_steps_read_as_a_players_reasons() {
    let boxed = "killer:r1c1r1c2r1c3r2c1:20,killer:r2c2r2c3r3c1r3c2:18";
    let steps = [
        (
            "",
            "killer:r1c1r1c2:3",
            "cage combinations",
            "The 3 cage at r1c1 can only be 1+2, so r1c1 and r1c2 can only be 1 or 2.",
        ),
        (
            "",
            "killer:r1c1r1c2:14",
            "cage combinations",
            "The 14 cage at r1c1 can only be 5+9 or 6+8, so r1c1 and r1c2 can only be 5, 6, 8 or 9.",
        ),
        (
            "4",
            "sum:r1c1r1c2:7",
            "sum cage total",
            "By the 7 cage at r1c1 and the known digits, r1c2 = 3.",
        ),
        (
            "",
            boxed,
            "rule of 45",
            "Box 1 adds to 45, and the cages 20 and 18 there add to 38, so r3c3 = 7.",
        ),
    ];
    for (line, rules, name, sentence) in steps {
        let puzzle = variant(line, 9, rules);
        let board = ProofBoard::new(&puzzle);
        let step = crate::proof::find::Finder::new(board.clone(), Budget::default())
            .sum()
            .unwrap()
            .unwrap();
        let step = ProofStep::new(&step, &board, &Words::new(&board.table, Symbols::Standard));
        assert_eq!((step.name.as_str(), step.sentence.as_str()), (name, sentence));
    }
}

/// Each hint starts afresh from digits and pencil marks, as on the page.
#[test]
fn hints_alone_solve_each_generated_variant() {
    for variant in [Variant::X, Variant::Jigsaw, Variant::Killer] {
        let recipe = Recipe { variant, shape: Shape::of_size(6).unwrap(), ..Recipe::default() };
        let made = generate::generate(&recipe, 1, &|_| {});
        let mut position = Position::of_clues(&made.puzzle);
        while !position.digits.is_full() {
            let (step, before) = (first_hint(&position), position.clone());
            step.removes.iter().for_each(|&variable| position.marks.fix(variable, false));
            if let Some((cell, digit)) = step.places.map(|v| recipe.shape.cell_and_digit(v)) {
                position.digits.set(cell, digit);
            }
            assert_ne!(position, before);
        }
        assert_eq!(position.digits.cells(), made.solution.cells());
    }
}

#[test]
fn a_mistake_may_lie_in_a_rule() {
    let review = |clues: &Grid, progress| {
        let (position, mistakes) =
            Position::review(clues, progress, None, Budget::default()).unwrap();
        (
            mistakes.is_hopeless,
            mistakes.sentences(&Words::new(&position.board().table, Symbols::Standard)).concat(),
        )
    };
    let wrong = grid("4...............");
    assert_eq!(
        review(&variant("", 4, "killer:r1c1r1c2:3"), Some(&wrong)),
        (false, "Your digit in r1c1 is wrong.".into())
    );
    assert_eq!(
        review(&variant("", 4, "killer:r1c1r1c2:8"), None),
        (true, "There is no solution: the 8 cage at r1c1 cannot hold.".into())
    );
}
