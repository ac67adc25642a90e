use super::*;
use crate::{
    methods::count,
    puzzle::Shape,
    testing::{INKALA, grid, puzzle_set},
};
use std::time::Duration;

/// It has no solution, which plain search takes millions of guesses to find out.
const STUBBORN: &str =
    ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";

fn checked(puzzle: &Grid) -> Check {
    check(puzzle, Budget::default())
}

fn is_solvable(shape: Shape, clues: impl Iterator<Item = Candidate>) -> bool {
    let mut puzzle = Grid::empty(shape);
    clues.for_each(|clue| puzzle.set(clue.cell(shape), clue.digit()));
    count(&Candidates::of_clues(&puzzle), 1, Budget::default()) == Ok(1)
}

fn assert_minimal_conflict(puzzle: &Grid) -> usize {
    let Check { verdict, solutions, conflict, .. } = checked(puzzle);
    assert_eq!((verdict, solutions.len()), (Verdict::None, 0), "{puzzle}");
    assert!(conflict.iter().all(|clue| puzzle.clues().any(|given| given == *clue)));
    assert!(!is_solvable(puzzle.shape(), conflict.iter().copied()), "{puzzle}");
    for left_out in &conflict {
        let rest = conflict.iter().copied().filter(|clue| clue != left_out);
        assert!(is_solvable(puzzle.shape(), rest), "{puzzle} does not need {left_out}");
    }
    conflict.len()
}

#[test]
fn counts_and_verdicts_agree_with_the_listed_ones() {
    for (puzzle, fields) in puzzle_set("counts.txt").unwrap_or_default() {
        let listed: usize = fields[0].parse().unwrap();
        assert_eq!(count(&Candidates::of_clues(&puzzle), 1000, Budget::default()), Ok(listed));
        match listed {
            0 => assert!(assert_minimal_conflict(&puzzle) >= 2),
            1 => assert_eq!(checked(&puzzle).solutions, [grid(&fields[1])]),
            _ => assert_eq!(checked(&puzzle).verdict, Verdict::Multiple),
        }
    }
}

#[test]
fn large_puzzles_get_their_verdicts() {
    let sets = [
        ("size16.txt", 198, Verdict::Unique),
        ("size16-sparse.txt", 20, Verdict::Multiple),
        ("size25.txt", 2, Verdict::Unique),
    ];
    for (name, sample, verdict) in sets {
        for (puzzle, _) in puzzle_set(name).unwrap_or_default().iter().take(sample) {
            assert_eq!(checked(puzzle).verdict, verdict, "{puzzle}");
        }
    }
}

#[test]
fn at_every_size_no_clue_or_one_has_several_solutions_and_equal_clues_clash() {
    for size in Shape::MIN_SIZE..=Shape::MAX_SIZE {
        let mut puzzle = Grid::empty(Shape::of_size(size).unwrap());
        for cell in [1, size - 1] {
            let Check { verdict, solutions, .. } = checked(&puzzle);
            assert_eq!(verdict, Verdict::Multiple);
            assert!(solutions[0] != solutions[1] && solutions.iter().all(|s| s.solves(&puzzle)));
            puzzle.set(cell, 3);
        }
        let names: Vec<_> = checked(&puzzle).conflict.iter().map(Candidate::to_string).collect();
        assert_eq!(names, ["3r1c2".to_owned(), format!("3r1c{size}")]);
    }
}

#[test]
fn a_conflict_is_found_when_no_two_clues_clash() {
    assert!(assert_minimal_conflict(&grid(STUBBORN)) > 2);
    assert!(assert_minimal_conflict(&grid(&INKALA.replacen("8.", "82", 1))) > 2);
}

#[test]
fn one_wrong_digit_in_a_large_puzzle_is_blamed() {
    for (mut puzzle, _) in puzzle_set("size16.txt").unwrap_or_default().into_iter().step_by(70) {
        let solution = checked(&puzzle).solutions.remove(0);
        let blank = puzzle.cells().iter().position(|&digit| digit == 0).unwrap();
        let mut wrong = puzzle.shape().digits().filter(|&digit| digit != solution.cells()[blank]);
        let placed = wrong.any(|digit| {
            puzzle.set(blank, digit);
            puzzle.clashes().is_empty()
        });
        assert_eq!(assert_minimal_conflict(&puzzle) > 2, placed);
    }
}

/// Boxes 1 to 3 hold the digits 1 to 11 outside the first row, which has ten cells left for them.
#[test]
fn too_many_digits_for_their_cells_is_seen_without_search() {
    let mut puzzle = Grid::empty(Shape::of_size(25).unwrap());
    for (block, index) in (0..3).flat_map(|block| (0..11).map(move |index| (block, index))) {
        let row = 1 + (index / 5 + block) % 4;
        puzzle.set(25 * row + 5 * block + index % 5, index as u8 + 1);
    }
    assert!(puzzle.clashes().is_empty());
    assert_eq!(decide(&Candidates::of_clues(&puzzle), Budget::default()).verdict, Verdict::None);
}

#[test]
fn a_full_grid_is_checked_as_a_solution() {
    let full = grid("1234341221434321");
    assert_eq!(checked(&full).solutions, [full]);
    assert_eq!(assert_minimal_conflict(&grid("1234341221434312")), 2);
}

#[test]
fn a_spent_budget_gives_no_verdict() {
    let empty = Grid::empty(Shape::of_size(25).unwrap());
    assert_eq!(check(&empty, Budget::new(Some(Duration::ZERO))).verdict, Verdict::Timeout);
}
