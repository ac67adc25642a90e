//! Which kind of board a puzzle is searched on.

use super::{
    Board,
    classic::Classic,
    general::{General, Houses},
    search::{End, Search},
    variant::{Network, Variant},
};
use crate::{
    budget::{Budget, OutOfTime},
    methods::Trace,
    puzzle::{Candidates, Grid, Shape},
};
use std::sync::OnceLock;

/// Work that can be done on any kind of board.
pub trait OnBoard {
    type Output;

    fn on(self, board: impl Board) -> Self::Output;
}

/// What the boards of one puzzle share.
pub enum Boards {
    Classic,
    General(Houses),
    Variant(Box<Network>),
}

impl Boards {
    /// The quickest kind that knows the rules.
    pub fn of(start: &Candidates) -> Self {
        static SIMD_IS_SOUND: OnceLock<bool> = OnceLock::new();
        Self::choose(start, || *SIMD_IS_SOUND.get_or_init(|| gives_known_answers(Classic::new)))
    }

    pub(super) fn choose(start: &Candidates, simd_is_sound: impl FnOnce() -> bool) -> Self {
        let shape = start.shape();
        if !start.rules().is_classic() {
            Self::Variant(Box::new(Network::new(shape, start.rules(), |_| true)))
        } else if shape == Shape::CLASSIC && simd_is_sound() {
            Self::Classic
        } else {
            Self::General(Houses::of(shape))
        }
    }

    pub fn with<W: OnBoard>(&self, start: &Candidates, work: W) -> W::Output {
        match self {
            Self::Classic => work.on(Classic::new(start)),
            Self::General(houses) => work.on(General::new(start, houses)),
            Self::Variant(network) => work.on(Variant::new(start, network)),
        }
    }

    /// One run of a search, which tries the digits of `guide` first.
    pub fn run(
        &self,
        search: &mut Search,
        start: &Candidates,
        guide: Option<&Grid>,
    ) -> Result<End, OutOfTime> {
        struct Searching<'a, 'b>(&'a mut Search<'b>, Shape, Option<&'a Grid>);
        impl OnBoard for Searching<'_, '_> {
            type Output = Result<End, OutOfTime>;

            fn on(self, board: impl Board) -> Self::Output {
                self.0.run_on(board, self.1, self.2)
            }
        }
        if search.is_satisfied() {
            return Ok(End::Finished);
        }
        self.with(start, Searching(search, start.shape(), guide))
    }
}

/// Some releases of WebKit computed wrong SIMD results. So before the 9×9 board is trusted, it must
/// find the one solution of a puzzle that needs guesses, and none once a wrong digit is added.
pub(super) fn gives_known_answers<B: Board>(board: impl Fn(&Candidates) -> B) -> bool {
    const PUZZLE: &str =
        "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";
    const SOLUTION: &str =
        "812753649943682175675491283154237896369845721287169534521974368438526917796318452";
    let grid = |line| Grid::from_line(line, None).expect("it is a line of 81 digits");
    let (mut start, solution) = (Candidates::of_clues(&grid(PUZZLE)), grid(SOLUTION));
    // The rest of the first row keeps the check to a few guesses.
    (0..8).for_each(|cell| start.fix(Shape::CLASSIC.variable(cell, solution.cells()[cell]), true));
    let solutions = |start: &Candidates| {
        let mut search = Search::new(2, Trace::default(), Budget::default());
        let end = search.run_on(board(start), Shape::CLASSIC, None);
        (end == Ok(End::Finished)).then_some(search.found)
    };
    let mut wrong = start.clone();
    wrong.fix(Shape::CLASSIC.variable(80, 7), true);
    solutions(&start) == Some(vec![solution]) && solutions(&wrong) == Some(Vec::new())
}
