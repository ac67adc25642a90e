use super::repair::{Price, Repair, repair};
use crate::{
    budget::Budget,
    methods::Verdict,
    testing::{INKALA, grid},
};

/// The repair of a puzzle that is seen clearly, but for cells with these digits' probabilities.
fn repaired(blurred: &[(usize, &[(usize, f32)])]) -> Repair {
    let puzzle = grid(INKALA);
    let sure = |&digit: &u8| (0..10).map(|d| if d == digit { 1.0 } else { 1e-6 }).collect();
    let mut cells: Vec<Vec<f32>> = puzzle.cells().iter().map(sure).collect();
    for &(cell, chances) in blurred {
        cells[cell] = vec![1e-6; 10];
        chances.iter().for_each(|&(digit, chance)| cells[cell][digit] = chance);
    }
    repair(puzzle.shape(), &cells, Price::OF_CLUES, Budget::default())
}

#[test]
fn the_rules_overrule_blurred_digits() {
    let repair = repaired(&[(0, &[(3, 0.7), (8, 0.3)]), (12, &[(8, 0.6), (6, 0.4)])]);
    assert_eq!((repair.grid, repair.verdict), (grid(INKALA), Verdict::Unique));
}

#[test]
fn one_solution_is_preferred_to_several() {
    assert_eq!(repaired(&[(0, &[(0, 0.8), (8, 0.2)])]).grid, grid(INKALA));
}

#[test]
fn a_clear_digit_stands_though_it_breaks_the_rules() {
    let repair = repaired(&[(0, &[(3, 0.991), (8, 0.009)])]);
    assert_eq!((repair.grid.cells()[0], repair.verdict), (3, Verdict::None));
}

#[test]
fn the_rules_settle_only_the_doubts_that_they_can() {
    // The solution has a 1 in the second cell, so it may as well be a clue as a blank.
    let repair = repaired(&[(0, &[(8, 0.6), (3, 0.4)]), (1, &[(0, 0.6), (1, 0.4)])]);
    assert!(repair.beliefs[0] > 0.99 && (repair.beliefs[1] - 0.6).abs() < 0.01);
}
