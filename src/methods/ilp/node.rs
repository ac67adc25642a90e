//! What is done at one node of the tree.

use super::{
    best::Best,
    branch, dive,
    floor::Floor,
    short::ShortSearch,
    state::{Propagated, State},
    tighten::Tightened,
};
use crate::{
    budget::OutOfTime,
    lp::Stop,
    methods::{
        Branch, Fate,
        alldiff::{Board, Boards, Variant},
        run::{Run, is_integral, rounded},
    },
    model::{Live, Point, System},
    puzzle::{Candidates, Grid},
};
use std::rc::Rc;

/// A presolved model with more variables than this goes to the barrier method. No classic 9×9 or
/// 12×12 has as many. `minilp` needs seconds for one relaxation of a nearly empty 25×25.
const MOST_FOR_MINILP: usize = 2000;
/// The same where any point will do and none is on show. Above a 9×9, the barrier is the quicker.
const MOST_FOR_ANY_POINT: usize = 729;

/// A node gets one dive, and one more for each so many open variables. The dives of a classic
/// puzzle are cheap beside its LP, and with no objective the first to succeed ends the search.
const VARIABLES_PER_DIVE: usize = 300;
const VARIABLES_PER_CLASSIC_DIVE: usize = 8;

/// Under `plain_root`, this many levels of the tree get no probing and no short search. Those cut
/// into the relaxation, and often end the search before there is any branching to show.
const PLAIN_LEVELS: usize = 3;
/// With an objective it is this many nodes, which gives the bounds time to work.
const PLAIN_NODES: u64 = 60;

/// The guesses of a short search. With no objective there is no bound to gain from an LP, so each
/// search that fails doubles them.
const GUESSES: u64 = 4000;

/// A part of the search that is still to do.
pub struct Node {
    pub candidates: Candidates,
    /// The place of its parent in the trace, and how it differs. The root has neither.
    pub origin: Option<(usize, Branch)>,
    pub depth: usize,
    /// None of its grids costs less.
    pub floor: i64,
}

/// How a node ended.
pub struct Visit {
    pub fate: Fate,
    /// The answer of its LP, or its one grid.
    pub point: Option<Point>,
    /// The objective there.
    pub bound: Option<f64>,
    /// The LP's answer and the variable to split on, if the node stays open.
    pub split: Option<(Vec<f64>, usize)>,
}

impl Visit {
    pub fn bare(fate: Fate) -> Self {
        Self { fate, point: None, bound: None, split: None }
    }
}

/// What the nodes of one tree share.
pub struct Visitor<'a, 'b> {
    pub run: &'a mut Run<'b>,
    pub best: Best,
    /// For a variant or an objective.
    pub boards: Option<Rc<Boards>>,
    guesses: u64,
    /// The bound from the prices of the present node's LP, if the engine gave any.
    priced: Option<Floor>,
}

impl<'a, 'b> Visitor<'a, 'b> {
    pub fn new(run: &'a mut Run<'b>) -> Self {
        let searches = run.objective.is_some() || !run.start.rules().is_classic();
        let boards = searches.then(|| Rc::new(Boards::of(run.start)));
        Self {
            best: Best::new(run.start.shape(), run.objective),
            boards,
            guesses: GUESSES,
            priced: None,
            run,
        }
    }

    pub fn visit(&mut self, node: &mut Node) -> Result<Visit, OutOfTime> {
        let system = match self.tighten(node) {
            Ok(Tightened::Open(system)) => system,
            Ok(Tightened::Full(grid)) => return Ok(self.close(Fate::Completed, node, &grid)),
            Err(Stop::Timeout) => return Err(OutOfTime),
            Err(_) => return Ok(Visit::bare(Fate::Contradiction)),
        };
        match self.relax(node, &system) {
            Ok(values) => self.follow(node, &system, system.expand(&values)),
            Err(Stop::Infeasible) => Ok(Visit::bare(Fate::Infeasible)),
            Err(Stop::Timeout) => Err(OutOfTime),
            // The search stays exact without this LP.
            Err(Stop::Stalled) => self.round(node, vec![0.5; node.candidates.shape().variables()]),
        }
    }

    /// The answer of a node's LP, from the engine that suits it.
    fn relax(&mut self, node: &Node, system: &System) -> Result<Vec<f64>, Stop> {
        self.priced = None;
        // The short search needs prices, which `minilp` keeps to itself.
        let needs_prices = self.run.objective.is_some() && !self.is_plain(node);
        let most =
            if self.seeks_any_classic_grid(node) { MOST_FOR_ANY_POINT } else { MOST_FOR_MINILP };
        let is_large = system.variables().len() > most;
        if !(self.run.presolves() && (needs_prices || is_large)) {
            return self.run.vertex(system);
        }
        let (values, prices) = match self.run.inner_point(system) {
            Err(Stop::Stalled) if !is_large => return self.run.vertex(system),
            answer => answer?,
        };
        self.priced = prices.and_then(|prices| Floor::priced(system, &self.best.weights, &prices));
        Ok(values)
    }

    /// Whether a node is left to its LP alone.
    pub fn is_plain(&self, node: &Node) -> bool {
        let (options, visited) = (self.run.options, self.run.outcome.steps);
        let is_early = if self.run.objective.is_some() {
            visited <= PLAIN_NODES
        } else {
            node.depth < PLAIN_LEVELS
        };
        options.one_node || options.plain_root && is_early
    }

    /// Whether a node has classic rules and no objective, and is not left to its LP.
    pub fn seeks_any_classic_grid(&self, node: &Node) -> bool {
        self.run.options.presolve && self.boards.is_none() && !self.is_plain(node)
    }

    /// A node whose answer is a grid.
    fn close(&mut self, fate: Fate, node: &mut Node, grid: &Grid) -> Visit {
        self.best.offer(grid);
        node.floor = self.best.cost_of(grid);
        let bound = self.run.objective.map(|objective| objective.of_grid(grid));
        Visit { point: Some(Point::of_grid(grid)), bound, ..Visit::bare(fate) }
    }

    /// Takes the LP's answer as it is, or drops the node for its bound, or goes on to round it.
    fn follow(
        &mut self,
        node: &mut Node,
        system: &System,
        x: Vec<f64>,
    ) -> Result<Visit, OutOfTime> {
        let promise = self.run.promise(system, &x);
        node.floor = promise.map_or(0, |value| self.best.cost_from(value)).max(node.floor);
        let grid = rounded(system.shape(), &x);
        if is_integral(&x)
            && node.candidates.solved_by(&grid)
            && self.best.cost_of(&grid) <= node.floor
        {
            return Ok(self.close(Fate::Integral, node, &grid));
        }
        let point = Some(Point::of_model(system.shape(), &x));
        let bound = self.run.objective.map(|objective| objective.value(&x));
        if node.origin.is_none() {
            self.run.outcome.optimum.iter_mut().for_each(|optimum| optimum.relaxation = bound);
        }
        let visit = if node.floor >= self.best.cost {
            Visit::bare(Fate::CutOff)
        } else {
            self.round(node, x)?
        };
        Ok(Visit { point, bound, ..visit })
    }

    fn round(&mut self, node: &Node, x: Vec<f64>) -> Result<Visit, OutOfTime> {
        match self.boards.clone().as_deref() {
            Some(Boards::Variant(network)) => {
                let mut board = Variant::new(&node.candidates, network);
                let state = board.propagate().then_some(Propagated(self.best.shape, board));
                self.round_from(state, node, x)
            }
            _ => self.round_from(Live::new(&node.candidates).ok(), node, x),
        }
    }

    /// Dives, searches and branches, until one of them settles the node. There is no `state` if
    /// propagation refutes the node, which a plain one leaves to its LPs to find.
    fn round_from(
        &mut self,
        state: Option<impl State>,
        node: &Node,
        x: Vec<f64>,
    ) -> Result<Visit, OutOfTime> {
        let mut grid = None;
        if let Some(state) = state.as_ref().filter(|_| !self.run.options.one_node) {
            let is_cheap = self.seeks_any_classic_grid(node);
            let share = if is_cheap { VARIABLES_PER_CLASSIC_DIVE } else { VARIABLES_PER_DIVE };
            grid = dive::dive(state, &x, 1 + state.open_count() / share, self.run.budget)?;
        }
        grid.iter().for_each(|grid| self.best.offer(grid));
        if node.floor >= self.best.cost {
            return Ok(Visit::bare(Fate::Rounded));
        } else if !self.is_plain(node) && self.run.options.presolve && self.search(node)? {
            return Ok(Visit::bare(Fate::Searched));
        }
        let variable = state.and_then(|state| branch::choose(&state, &x));
        Ok(match variable.or_else(|| branch::most_fractional(&node.candidates, &x)) {
            Some(variable) => Visit { split: Some((x, variable)), ..Visit::bare(Fate::Branched) },
            None => Visit::bare(if grid.is_some() { Fate::Completed } else { Fate::Contradiction }),
        })
    }

    /// Whether a short search settles the node.
    fn search(&mut self, node: &Node) -> Result<bool, OutOfTime> {
        let Some(boards) = &self.boards else { return Ok(false) };
        let (priced, budget) = (self.priced.take(), self.run.budget);
        let search = ShortSearch { best: &mut self.best, priced, guesses: self.guesses, budget };
        let is_settled = boards.with(&node.candidates, search)? || node.floor >= self.best.cost;
        if !is_settled && self.run.objective.is_none() {
            self.guesses = self.guesses.saturating_mul(2);
        }
        Ok(is_settled)
    }
}
