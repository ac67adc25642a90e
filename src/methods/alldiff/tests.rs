use super::{
    classic::Classic,
    general::{General, Houses},
    *,
};
use crate::{
    puzzle::Shape,
    testing::{EASY, INKALA, grid, puzzle_set},
};
use std::collections::HashSet;

fn start(line: &str) -> Candidates {
    Candidates::of_clues(&grid(line))
}

fn searched(board: impl Board, shape: Shape) -> Option<HashSet<Grid>> {
    let mut search = Search::new(usize::MAX, Trace::default(), Budget::default());
    let end = search.run_on(board, shape, None).unwrap();
    (end == End::Finished).then(|| search.found.into_iter().collect())
}

fn learnt(start: &Candidates) -> HashSet<Grid> {
    let mut learner = Learner::new(start, Budget::default());
    std::iter::from_fn(|| learner.solve().unwrap().inspect(|grid| learner.forbid(grid))).collect()
}

/// What clause learning finds, if it can take the rules.
pub fn all_learnt(start: &Candidates) -> Option<HashSet<Grid>> {
    Learner::suits(start).then(|| learnt(start))
}

/// Part of a full grid, with a few variables fixed at random. It may have any number of solutions.
fn random_start(shape: Shape, rng: &mut fastrand::Rng) -> Candidates {
    let mut seed = Grid::empty(shape);
    seed.set(rng.usize(..shape.cells()), rng.u8(shape.digits()));
    let full = solve(&Candidates::of_clues(&seed), false, Budget::default()).solution.unwrap();
    let kept = full.cells().iter().map(|&digit| if rng.f64() < 0.48 { digit } else { 0 });
    let mut start = Candidates::of_clues(&Grid::from_cells(shape, kept.collect()).unwrap());
    for _ in 0..rng.usize(..10) {
        start.fix(rng.usize(..shape.variables()), rng.u8(..10) == 0);
    }
    start
}

#[test]
fn all_engines_find_the_same_solutions() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut seen = HashSet::new();
    for boxes in ["2x2", "2x3", "3x2", "1x5", "2x4", "3x3", "3x3", "3x3"].repeat(40) {
        let shape = boxes.parse().unwrap();
        let start = random_start(shape, &mut rng);
        let all = searched(General::new(&start, &Houses::of(shape)), shape).unwrap();
        assert!(all.iter().all(|grid| start.solved_by(grid)));
        assert_eq!(learnt(&start), all);
        assert_eq!(narrow(&start).map(|narrowed| learnt(&narrowed)).unwrap_or_default(), all);
        if shape == Shape::CLASSIC {
            assert_eq!(searched(Classic::new(&start), shape).unwrap(), all);
        }
        seen.insert(all.len().min(2));
    }
    assert_eq!(seen.len(), 3);
}

#[test]
fn the_tuned_board_agrees_with_clause_learning_on_hard_puzzles() {
    let sets = ["top95.txt", "hardest.txt"].into_iter().filter_map(puzzle_set);
    for (puzzle, _) in sets.flatten().step_by(4) {
        let start = Candidates::of_clues(&puzzle);
        assert_eq!(searched(Classic::new(&start), Shape::CLASSIC), Some(learnt(&start)));
    }
}

#[test]
fn there_are_288_grids_of_size_4() {
    let empty = start(&".".repeat(16));
    let counts = [0, 100, 1000].map(|cap| count(&empty, cap, Budget::default()).unwrap());
    assert_eq!(counts, [0, 100, 288]);
}

#[test]
fn learning_adds_to_what_a_search_found_without_repeats() {
    let empty = start(&".".repeat(16));
    let mut search = Search::new(1000, Trace::default(), Budget::default());
    search.found = solutions(&empty, 7, Budget::default()).unwrap();
    learn(&mut search, &Boards::of(&empty), &empty).unwrap();
    assert_eq!((search.found.len(), search.found.iter().collect::<HashSet<_>>().len()), (288, 288));
}

#[test]
fn an_easy_puzzle_needs_no_guess() {
    let outcome = solve(&start(EASY), false, Budget::default());
    assert_eq!((outcome.status, outcome.steps), (Status::Solved, 0));
}

#[test]
fn a_trace_is_a_tree_that_ends_on_the_solution_and_changes_nothing() {
    let plain = solve(&start(INKALA), false, Budget::default());
    let mut traced = solve(&start(INKALA), true, Budget::default());
    let steps = std::mem::take(&mut traced.trace).steps;
    assert_eq!(traced, plain);
    assert_eq!(steps.last().map(|step| step.x.clone()), plain.point());
    for step in &steps[1..] {
        let Event::Node { parent: Some(parent), branch: Some(branch), fate } = step.event else {
            panic!("{:?} is no child", step.event);
        };
        assert!(matches!(steps[parent].event, Event::Node { fate: Fate::Branched, .. }));
        assert!(Point::is_fractional(steps[parent].x.values()[branch.variable]));
        let value = step.x.values()[branch.variable];
        assert!(fate == Fate::Contradiction || value == f32::from(branch.value));
    }
}

/// The 9×9 board on a machine whose vectors lose one candidate.
#[derive(Clone)]
struct Faulty(Classic);

impl Board for Faulty {
    fn patience(&self) -> u32 {
        self.0.patience()
    }

    fn propagate(&mut self) -> bool {
        self.0.remove(40, 1 << 3);
        self.0.propagate()
    }

    fn open_cell(&self) -> Option<usize> {
        self.0.open_cell()
    }

    fn mask(&self, cell: usize) -> u32 {
        self.0.mask(cell)
    }

    fn remove(&mut self, cell: usize, digits: u32) {
        self.0.remove(cell, digits);
    }
}

#[test]
fn a_board_that_fails_the_known_answers_gives_way_to_the_general_one() {
    assert!(boards::gives_known_answers(Classic::new));
    assert!(matches!(Boards::of(&start(INKALA)), Boards::Classic));
    let is_sound = || boards::gives_known_answers(|start| Faulty(Classic::new(start)));
    let boards = Boards::choose(&start(INKALA), is_sound);
    assert!(matches!(boards, Boards::General(_)));
    let mut search = Search::new(2, Trace::default(), Budget::default());
    if boards.run(&mut search, &start(INKALA), None).unwrap() == End::GaveUp {
        take_over(&mut search, &boards, &start(INKALA)).unwrap();
    }
    assert_eq!(search.found, solutions(&start(INKALA), 2, Budget::default()).unwrap());
}
