//! Small puzzles with random rules, and their solutions by brute force.

use crate::puzzle::{Grid, Kind, Rule, Rules, Shape};
use fastrand::Rng;

/// Calls `visit` with each Latin square that keeps the digits so far, until it says to stop.
fn fill(
    grid: &mut Grid,
    order: &[u8],
    has_boxes: bool,
    visit: &mut impl FnMut(&Grid) -> bool,
) -> bool {
    let Some(cell) = grid.cells().iter().position(|&digit| digit == 0) else { return visit(grid) };
    let n = grid.shape().size();
    for &digit in order.iter().cycle().skip(cell * cell).take(n) {
        let mut twins = (0..n * n).filter(|&other| grid.cells()[other] == digit);
        let in_line = |other: usize| other / n == cell / n || other % n == cell % n;
        if !twins.any(|other| in_line(other) || has_boxes && grid.shape().sees(cell, other)) {
            grid.set(cell, digit);
            if !fill(grid, order, has_boxes, visit) {
                return false;
            }
            grid.set(cell, 0);
        }
    }
    true
}

/// Every Latin square with a puzzle's clues, whether or not it obeys the rules.
pub fn latin_squares(puzzle: &Grid) -> Vec<Grid> {
    let (mut clues, mut squares) = (puzzle.clone().with_rules(Rules::default()), Vec::new());
    fill(&mut clues, &puzzle.shape().digits().collect::<Vec<_>>(), false, &mut |grid| {
        squares.push(grid.clone());
        true
    });
    squares
}

fn random_rule(kind: Kind, shape: Shape, random: &mut Rng) -> Rule {
    let (n, half) = (shape.size(), shape.size() as u32 / 2);
    let mut cells: Vec<_> = (0..shape.cells()).collect();
    random.shuffle(&mut cells);
    let (at, count) = (random.usize(..n), random.usize(2..=4));
    let sum = |count: usize, random: &mut Rng| Some(count as u32 * half + random.u32(..=half + 1));
    let (cells, value) = match kind {
        Kind::NonConsecutive => (Vec::new(), random.bool().then_some(Rule::EVEN_AT_DOTS)),
        _ if kind.is_global() => (Vec::new(), None),
        Kind::Region => (cells[..n].to_vec(), None),
        Kind::Diagonal => (shape.diagonals()[at % 2].clone(), None),
        Kind::Killer | Kind::Sum => (cells[..count].to_vec(), sum(count, random)),
        Kind::LittleKiller => ((0..=at).map(|k| at + k * (n - 1)).collect(), sum(at + 1, random)),
        Kind::Sandwich if random.bool() => ((at * n..at * n + n).collect(), Some(random.u32(..10))),
        Kind::Sandwich => ((0..n).map(|row| row * n + at).collect(), Some(random.u32(..10))),
        Kind::Pill => (cells[..count + 4].to_vec(), Some(2)),
        Kind::OddEven => (vec![cells[0]], Some(random.u32(..2))),
        Kind::Candidates => (vec![cells[0]], Some(random.u32(1..=shape.all_digits()))),
        Kind::Greater => (cells[..2].to_vec(), None),
        Kind::Difference | Kind::Ratio | Kind::Xv => {
            let first = cells[0] % (n * n - n);
            let values = [(Kind::Difference, [1, 2]), (Kind::Ratio, [2, 3]), (Kind::Xv, [5, 10])];
            let values = values.into_iter().find(|known| known.0 == kind).unwrap().1;
            (vec![first + n, first], random.choice(values))
        }
        _ => (cells[..count].to_vec(), None),
    };
    Rule::new(kind, cells, value)
}

/// A puzzle of 4×4 to 6×6 with a rule of this kind, and up to three of others. Its clues come from a
/// Latin square that most of the rules were drawn to fit, so it may have any number of solutions.
pub fn random_puzzle(kind: Kind, random: &mut Rng) -> Grid {
    let shape = Shape::of_size(random.usize(4..=6)).unwrap();
    let (mut full, mut order) = (Grid::empty(shape), shape.digits().collect::<Vec<_>>());
    random.shuffle(&mut order);
    let has_boxes = random.u8(..3) > 0;
    fill(&mut full, &order, has_boxes, &mut |_| false);
    let mut kinds = vec![kind];
    let others: Vec<_> = Kind::all().filter(|&other| other != Kind::Region).collect();
    kinds.extend((0..random.usize(..4)).map(|_| *random.choice(&others).unwrap()));
    kinds.extend((!has_boxes).then_some(Kind::NoBoxes));
    let mut rules = Vec::new();
    for (place, kind) in kinds.into_iter().enumerate() {
        let fits = |rule: &Rule| {
            Rules::new(shape, [rule.clone()]).unwrap().breach(0, full.cells()).is_empty()
        };
        let tries = if random.u8(..6) == 0 { 1 } else { 40 };
        let fitting = (0..tries).map(|_| random_rule(kind, shape, random)).find(fits);
        rules.extend(fitting.or_else(|| (place == 0).then(|| random_rule(kind, shape, random))));
    }
    let kept = [0.05, 0.32, 0.42][shape.size() - 4];
    let mut puzzle = full.clone();
    let mut cells: Vec<_> = (0..shape.cells()).collect();
    random.shuffle(&mut cells);
    cells[(kept * shape.cells() as f64) as usize..].iter().for_each(|&cell| puzzle.set(cell, 0));
    puzzle.with_rules(Rules::new(shape, rules).unwrap())
}
