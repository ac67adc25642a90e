//! Seeded properties of random puzzles with no solution, one or several.

use super::*;
use crate::{
    methods::{Status, Verdict, decide},
    testing::{INKALA, grid},
};
use fastrand::Rng;
use std::collections::HashSet;

/// A relabelling of the digits, with a new order of bands, stacks, and the lines inside each.
struct Symmetry {
    rows: Vec<usize>,
    columns: Vec<usize>,
    digits: Vec<usize>,
}

/// A random order of `count` groups of `length`, each in a random order itself.
fn order(count: usize, length: usize, random: &mut Rng) -> Vec<usize> {
    let mut groups: Vec<Vec<_>> =
        (0..count).map(|g| (g * length..).take(length).collect()).collect();
    groups.iter_mut().for_each(|group| random.shuffle(group));
    random.shuffle(&mut groups);
    groups.concat()
}

impl Symmetry {
    fn random(shape: Shape, random: &mut Rng) -> Self {
        let (height, width) = (shape.box_height(), shape.box_width());
        let (rows, columns) = (order(width, height, random), order(height, width, random));
        Self { rows, columns, digits: order(1, shape.size(), random) }
    }

    fn variable(&self, variable: usize) -> usize {
        let n = self.digits.len();
        (self.rows[variable / n / n] * n + self.columns[variable / n % n]) * n
            + self.digits[variable % n]
    }

    fn grid(&self, grid: &Grid) -> Grid {
        let shape = grid.shape();
        let mut image = Grid::empty(shape);
        for (cell, digit) in grid.filled() {
            let (cell, digit) = shape.cell_and_digit(self.variable(shape.variable(cell, digit)));
            image.set(cell, digit);
        }
        image
    }
}

/// Parts of a full grid or of a hard puzzle. Every other one has an extra clue, which clashes with
/// no other and may or may not be wrong.
fn puzzles(count: usize, random: &mut Rng) -> Vec<Grid> {
    let puzzle = |index: usize| {
        let mut puzzle = match index % 5 {
            0 => thinned(&grid(INKALA), 0.98, random),
            kind => {
                let full = pattern(Shape::of_size([4, 6, 8, 9][kind - 1]).unwrap());
                thinned(&full, 0.25 + 0.3 * random.f64(), random)
            }
        };
        let shape = puzzle.shape();
        let (cell, digit) = shape.cell_and_digit(random.usize(..shape.variables()));
        let seen = puzzle.filled().any(|(other, d)| d == digit && shape.sees(cell, other));
        if index % 2 == 1 && !seen {
            puzzle.set(cell, digit);
        }
        puzzle
    };
    (0..count).map(puzzle).collect()
}

fn verdict(puzzle: &Grid) -> Verdict {
    decide(&Candidates::of_clues(puzzle), Budget::default()).verdict
}

#[test]
fn a_symmetry_changes_neither_the_verdict_nor_the_centre() {
    let mut random = Rng::with_seed(1);
    for puzzle in puzzles(400, &mut random) {
        let symmetry = Symmetry::random(puzzle.shape(), &mut random);
        let image = symmetry.grid(&puzzle);
        assert_eq!(verdict(&puzzle), verdict(&image), "{puzzle} and {image}");

        let [before, after] =
            [&puzzle, &image].map(|grid| run(grid, Options::of(Method::Interior)));
        assert_eq!(before.status, after.status, "{puzzle} and {image}");
        assert_eq!(before.solution.map(|grid| symmetry.grid(&grid)), after.solution);
        for (variable, value) in before.fractions.iter().enumerate() {
            let moved = after.fractions[symmetry.variable(variable)];
            assert!((value - moved).abs() < 1e-3, "{puzzle} and {image}");
        }
    }
}

#[test]
fn the_exact_methods_agree_and_the_relaxations_never_contradict_them() {
    let mut verdicts = HashSet::new();
    for puzzle in puzzles(400, &mut Rng::with_seed(2)) {
        let verdict = verdict(&puzzle);
        verdicts.insert(verdict);
        let search = run(&puzzle, Options::of(Method::Alldiff));
        let ilp = Options::of(Method::Ilp);
        let presolve = puzzle.shape().size() > 6;
        for options in [ilp, Options { plain_root: true, presolve, ..ilp }] {
            let outcome = run(&puzzle, options);
            assert_eq!(outcome.status, search.status, "{puzzle}");
            assert!(
                verdict == Verdict::Multiple || outcome.solution == search.solution,
                "{puzzle}"
            );
        }

        let [vertex, centre] =
            [Method::Simplex, Method::Interior].map(|m| run(&puzzle, Options::of(m)).status);
        assert_eq!(vertex == Status::Infeasible, centre == Status::Infeasible, "{puzzle}");
        assert!(centre != Status::Infeasible || verdict == Verdict::None, "{puzzle}");
        assert!(centre != Status::Solved || verdict == Verdict::Unique, "{puzzle}");
    }
    assert_eq!(verdicts.len(), 3);
}
