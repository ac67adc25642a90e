//! Wings and chains: sums with one more link than truths.
//!
//! Suppose that a truth's candidates all lie in two links. If something else fills the first link,
//! the truth must fill the second. A path of such truths carries that from link to link, so a
//! candidate in both the first link and the last would fill the last twice. In the sum it has
//! coefficient 2 against b = 1: the LP holds it to ½, and being whole it is 0. A path that comes
//! back to its first link is a loop, with b = 0.

use super::moves::Move;
use crate::{
    proof::{board::ProofBoard, sum::Sum, table::Place},
    puzzle::digits_in,
};

/// Of the shortest chains with at most `longest` truths, the one that removes most.
pub fn shortest(board: &ProofBoard, longest: usize) -> Option<Move> {
    let hops = hops(board);
    let never = vec![usize::MAX; board.table.count()];
    let shared = vec![0; never.len()];
    let mut search =
        Search { board, reached: never, shared, nodes: Vec::new(), longest, best: None };
    for start in board.open_rules().filter(|&link| !hops[link].is_empty()) {
        search.walk(start, &hops);
    }
    search.best
}

/// From one link, through a truth, to another link.
#[derive(Clone, Copy)]
struct Hop {
    truth: usize,
    link: usize,
    /// The truth's candidates, as a mask of the link that it leaves and of the one that it reaches.
    leaves: u32,
    arrives: u32,
}

/// The end of a path.
#[derive(Clone, Copy)]
struct Node {
    hop: Hop,
    before: Option<usize>,
    truths: usize,
    /// The candidates of the first link that the first truth does not hold.
    targets: u32,
}

struct Search<'a> {
    board: &'a ProofBoard,
    /// For each link, the last start from which it was reached.
    reached: Vec<usize>,
    /// For each link, the candidates that it shares with the start, as a mask of the start.
    shared: Vec<u32>,
    nodes: Vec<Node>,
    longest: usize,
    best: Option<Move>,
}

impl Search<'_> {
    /// Searches breadth first from one link.
    fn walk(&mut self, start: usize, hops: &[Vec<Hop>]) {
        let board = self.board;
        for (variable, place) in board.live_in(start).zip(digits_in(board.mask(start))) {
            board.table.rows_of(variable).for_each(|r| self.shared[r] |= 1 << (place - 1));
        }
        self.nodes.clear();
        for &hop in &hops[start] {
            self.reached[hop.link] = start;
            self.nodes.push(Node { hop, before: None, truths: 1, targets: !hop.leaves });
        }
        let mut at = 0;
        while let Some(&node) = self.nodes.get(at).filter(|node| node.truths < self.longest) {
            // One candidate cannot meet two truths of a chain.
            for &hop in hops[node.hop.link].iter().filter(|hop| hop.leaves & node.hop.arrives == 0)
            {
                let next = Node { hop, before: Some(at), truths: node.truths + 1, ..node };
                if self.shared[hop.link] & node.targets != 0 && hop.link >= start {
                    self.consider(start, next);
                }
                if self.reached[hop.link] != start && hop.link != start {
                    self.reached[hop.link] = start;
                    self.nodes.push(next);
                }
            }
            at += 1;
        }
        self.shared.fill(0);
    }

    /// Keeps the path that ends at `last`, if its sum holds and is the best so far.
    fn consider(&mut self, start: usize, last: Node) {
        let board = self.board;
        let is_loop = last.hop.link == start;
        let path = || std::iter::successors(Some(last), |node| Some(self.nodes[node.before?]));
        let outside = |v| path().all(|node| !board.holds(node.hop.truth, v));
        let has_spare = |link| board.live_in(link).any(outside);
        let promising = match is_loop {
            true => path().any(|node| has_spare(node.hop.link)),
            false => board.chosen(start, self.shared[last.hop.link] & last.targets).any(outside),
        };
        if !promising {
            return;
        }
        let links = path().map(|node| node.hop.link).chain((!is_loop).then_some(start));
        let sum = Sum::of(path().map(|node| node.hop.truth), links);
        if sum.is_plain() && sum.holds(board) {
            let found = Move::new(sum, board);
            let better = self.best.as_ref().is_none_or(|best| found.rank() < best.rank());
            if better && !found.removes().is_empty() {
                (self.longest, self.best) = (found.length(), Some(found));
            }
        }
    }
}

/// For each link, the truths whose candidates all lie in it and in one other link.
fn hops(board: &ProofBoard) -> Vec<Vec<Hop>> {
    let mut hops = vec![Vec::new(); board.table.count()];
    let widest = 2 * board.shape.box_height().max(board.shape.box_width());
    let bit =
        |places: &[Place], link| places.iter().find(|place| place.0 == link).map(|place| place.1);
    let (mut all, mut rest): (Vec<&[Place]>, Vec<&[Place]>) = (Vec::new(), Vec::new());
    for truth in
        board.open_rules().filter(|&truth| board.count(truth) <= widest && board.is_truth(truth))
    {
        all.clear();
        all.extend(board.live_in(truth).map(|variable| board.table.places(variable)));
        for &(one, _) in all[0].iter().filter(|place| place.0 != truth) {
            let mut leaves = 0;
            rest.clear();
            for &places in &all {
                match bit(places, one) {
                    Some(bit) => leaves |= bit,
                    None => rest.push(places),
                }
            }
            let Some((first, others)) = rest.split_first() else { continue };
            for &(other, own) in first.iter().filter(|place| place.0 != truth) {
                if let Some(arrives) =
                    others.iter().try_fold(own, |all, p| Some(all | bit(p, other)?))
                {
                    hops[one].push(Hop { truth, link: other, leaves, arrives });
                    hops[other].push(Hop { truth, link: one, leaves: arrives, arrives: leaves });
                }
            }
        }
    }
    hops
}
