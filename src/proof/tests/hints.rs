//! Hints from a player's position.

use crate::{
    budget::Budget,
    methods::solutions,
    proof::{Mistakes, Position, ProofStep, Words, hints},
    puzzle::{Candidates, Grid, Shape, Symbols},
    testing::{EASY, INKALA, grid},
};

fn solved(line: &str) -> Grid {
    solutions(&Candidates::of_clues(&grid(line)), 1, Budget::default()).unwrap().remove(0)
}

fn review(
    clues: &Grid,
    progress: Option<&Grid>,
    marks: Option<&Candidates>,
) -> (Position, Mistakes) {
    Position::review(clues, progress, marks, Budget::default()).unwrap()
}

fn hints_from(position: &Position) -> Vec<ProofStep> {
    let mut steps = Vec::new();
    hints(position, Symbols::Standard, Budget::default(), &mut |step| steps.push(step)).unwrap();
    steps
}

#[test]
fn every_blank_gets_one_hint_that_fills_it() {
    let (puzzle, solution, shape) = (grid(EASY), solved(EASY), Shape::CLASSIC);
    let mut filled = puzzle.clone();
    for variable in hints_from(&Position::of_clues(&puzzle)).iter().filter_map(|step| step.places) {
        let (cell, digit) = shape.cell_and_digit(variable);
        assert_eq!(filled.cells()[cell], 0);
        filled.set(cell, digit);
    }
    assert_eq!(filled, solution);
}

#[test]
fn hints_start_from_the_pencil_marks() {
    let (puzzle, shape) = (grid(INKALA), Shape::CLASSIC);
    let right = shape.variable(1, solved(INKALA).cells()[1]);
    let mut marks = Candidates::of_clues(&puzzle);
    marks.fix(right, true);
    let (position, mistakes) = review(&puzzle, None, Some(&marks));
    assert_eq!(mistakes, Mistakes::default());
    assert_eq!(hints_from(&position)[0].places, Some(right));
}

#[test]
fn wrong_digits_and_marks_are_named_and_left_out() {
    let (puzzle, solution, shape) = (grid(INKALA), solved(INKALA), Shape::CLASSIC);
    let (mut progress, mut masks) = (puzzle.clone(), vec![0; shape.cells()]);
    progress.set(1, solution.cells()[1]);
    progress.set(2, solution.cells()[2] % 9 + 1);
    masks[3] = shape.all_digits() & !(1 << (solution.cells()[3] - 1));
    let marks = Candidates::from_masks(shape, masks);
    let (position, mistakes) = review(&puzzle, Some(&progress), marks.as_ref());
    assert_eq!(
        mistakes.sentences(&Words::new(&position.board().table, Symbols::Standard)),
        ["Your digit in r1c3 is wrong.", "Your pencil marks in r1c4 leave out the right digit."]
    );
    assert_eq!(position.digits.cells()[1..3], [solution.cells()[1], 0]);
    assert!(position.marks.solved_by(&solution));
}

#[test]
fn a_digit_is_right_if_any_solution_has_it() {
    let clues = grid("1...............");
    for line in ["12..............", "13..............", "14.............."] {
        assert_eq!(review(&clues, Some(&grid(line)), None).1, Mistakes::default());
    }
    assert_eq!(review(&clues, Some(&grid("12.2............")), None).1.digits, [3]);
}

#[test]
fn a_wrong_digit_among_the_clues_is_singled_out() {
    let mut line = solved(EASY);
    (0..9).for_each(|cell| line.set(cell, 0));
    line.set(0, solved(EASY).cells()[1]);
    let mistakes = review(&line, None, None).1;
    assert!(mistakes.conflict.len() > 1);
    assert_eq!(mistakes.cells().collect::<Vec<_>>(), [0]);
}
