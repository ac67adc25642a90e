//! The regions of a jigsaw. They start as boxes, and trade cells two at a time.
//!
//! Many layouts have no solution, and showing that can take long. So where there are boxes, only
//! cells with the same digit of one full grid are traded, and that grid solves the layout. A prime
//! size starts from rows, which must trade freely, and is small enough to ask the solver.

use super::{dice::Dice, draft::Draft, partition::Partition};
use crate::puzzle::{Grid, Kind, Rule, Rules, Shape};

/// How many trades are tried for each cell of the grid. As many more may follow, until no
/// region is dull.
const TRADES: usize = 100;
/// How many full grids are tried before the least plain layout so far will do.
const TRIES: usize = 20;

/// An empty jigsaw with a solution.
pub fn empty(shape: Shape, dice: &mut Dice) -> Draft {
    let usual = Shape::of_size(shape.size()).expect("every size has usual boxes");
    if usual.box_height() == 1 {
        let mut layouts = std::iter::repeat_with(|| traded(usual, None, dice));
        let solved = |layout: Partition| {
            (dullness(&layout) <= 1).then(|| Draft::under(shape, rules(shape, &layout)))?
        };
        return layouts.find_map(solved).expect("the layouts never end");
    }
    let mut tried = Vec::new();
    while tried.len() < TRIES && tried.last().is_none_or(|(layout, _)| dullness(layout) > 0) {
        let full = Draft::random_grid(usual, dice);
        tried.push((traded(usual, Some(&full), dice), full));
    }
    let (layout, full) =
        tried.into_iter().min_by_key(|(layout, _)| dullness(layout)).expect("one was tried");
    let solution = Grid::from_cells(shape, full.cells().to_vec()).expect("the size is the same");
    Draft { puzzle: Grid::empty(shape).with_rules(rules(shape, &layout)), solution }
}

fn rules(shape: Shape, layout: &Partition) -> Rules {
    let regions = layout.parts().into_iter().map(|cells| Rule::new(Kind::Region, cells, None));
    Rules::new(shape, regions).expect("a trade keeps the size of each region")
}

/// The longest edge that a region may have: a little more than the most compact one has.
fn longest_perimeter(n: usize) -> usize {
    2 * ((4 * n - 1).isqrt() + 1) + if n > 9 { 8 } else { 4 }
}

/// How many regions are rectangles, or straggle. Of a 4×4's, two rectangles are let off.
fn dullness(layout: &Partition) -> usize {
    let n = layout.shape.size();
    let is_dull = |part: &&Vec<usize>| {
        let (first, last) = (part[0], part[n - 1]);
        let between = (first..=last).filter(|cell| (first % n..=last % n).contains(&(cell % n)));
        between.eq(part.iter().copied()) || layout.perimeter(part) > longest_perimeter(n)
    };
    layout.parts().iter().filter(is_dull).count().saturating_sub(if n == 4 { 2 } else { 0 })
}

/// The boxes after many trades, each of which leaves both regions whole and compact.
fn traded(shape: Shape, full: Option<&Grid>, dice: &mut Dice) -> Partition {
    let part_of = (0..shape.cells()).map(|cell| shape.houses_of(cell)[2]).collect();
    let mut layout = Partition { shape, part_of };
    for trade in 0..2 * TRADES * shape.cells() {
        let one = dice.below(shape.cells());
        let beyond = layout.neighbours(one).filter(|&at| layout.part_of[at] != layout.part_of[one]);
        let Some(across) = dice.choose(&Vec::from_iter(beyond)) else { continue };
        let mut offered = layout.part(across);
        offered.retain(|&at| full.is_none_or(|full| full.cells()[at] == full.cells()[one]));
        let Some(other) = dice.choose(&offered) else { continue };
        layout.part_of.swap(one, other);
        let is_fine = |cell| {
            let part = layout.part(cell);
            layout.perimeter(&part) <= longest_perimeter(shape.size()) && layout.is_connected(&part)
        };
        if !(is_fine(one) && is_fine(other)) {
            layout.part_of.swap(one, other);
        } else if trade >= TRADES * shape.cells() && dullness(&layout) == 0 {
            break;
        }
    }
    layout
}
