//! Tests that cut across the methods.

mod entropy;
mod fixture;
mod ilp;
mod objective;
mod properties;
pub mod random_rules;
mod relaxation;
mod retrace;
mod variants;

use super::{Method, Options, Outcome, solve};
use crate::{
    budget::Budget,
    model::{Formulation, Point, System},
    puzzle::{Candidates, Grid, Shape},
    testing::puzzle_set,
};

const EASTER_MONSTER: &str =
    "1.......2.9.4...5...6...7...5.9.3.......7.......85..4.7.....6...3...9.8...2.....1";
/// One solution, and a relaxation that is more than a point.
const FRACTIONAL: &str =
    "470030620930206740628574193213845976049367012706002304167403209304720061002601437";
/// No solution, though no two clues clash and singles find nothing wrong.
const IMPOSSIBLE: &str =
    ".....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";

fn run(puzzle: &Grid, options: Options) -> Outcome {
    solve(&Candidates::of_clues(puzzle), &options, Budget::default())
}

fn without_presolve(method: Method) -> Options {
    Options { presolve: false, ..Options::of(method) }
}

fn shapes() -> impl Iterator<Item = Shape> {
    (Shape::MIN_SIZE..=Shape::MAX_SIZE).map(|size| Shape::of_size(size).unwrap())
}

/// A valid full grid: each row is the one above, shifted.
fn pattern(shape: Shape) -> Grid {
    let (size, height) = (shape.size(), shape.box_height());
    let shift = |row: usize| row % height * shape.box_width() + row / height;
    let digit = |cell: usize| ((shift(cell / size) + cell) % size) as u8 + 1;
    Grid::from_cells(shape, (0..shape.cells()).map(digit).collect()).unwrap()
}

/// The grid with each clue kept with this chance.
fn thinned(grid: &Grid, kept: f64, random: &mut fastrand::Rng) -> Grid {
    let cells = grid.cells().iter().map(|&digit| if random.f64() < kept { digit } else { 0 });
    Grid::from_cells(grid.shape(), cells.collect()).unwrap()
}

/// How many of the first `limit` puzzles of a shared set are solved. Each solution must be the
/// listed one, where the set lists them.
fn solved_in(set: &str, limit: usize, options: Options) -> Option<usize> {
    let is_solved = |(puzzle, listed): &(Grid, Vec<String>)| {
        let solution = run(puzzle, options).solution;
        solution.inspect(|solution| {
            assert!(solution.solves(puzzle), "{puzzle}");
            assert!(listed.iter().all(|line| *line == solution.to_string()), "{puzzle}");
        })
    };
    Some(puzzle_set(set)?.iter().take(limit).filter_map(is_solved).count())
}

fn assert_in_polytope(puzzle: &Grid, point: &Point) {
    let x: Vec<f64> = point.values().iter().map(|&value| value.into()).collect();
    assert!(x.iter().all(|value| (0.0..=1.0).contains(value)), "{puzzle}");
    assert!(
        System::whole(&Candidates::of_clues(puzzle), Formulation::Tight).violation(&x) < 1e-4,
        "{puzzle}"
    );
    let shape = puzzle.shape();
    assert!(puzzle.filled().all(|(cell, digit)| x[shape.variable(cell, digit)] == 1.0), "{puzzle}");
}
