//! The grid: clues to edit, and the answer in the blanks.

use super::{
    cell::{Cell, Flag, rules_at},
    cells::Cells,
    mix,
    pen::Tool,
    rules::use_drawing_pointer,
};
use crate::{
    app::{
        browser::use_css_number,
        picture::{Canvas, Drawing, RuleMarks, pointer_in, use_size},
        state::{Pick, use_selection, use_store},
        views::{Plane, SIDE, Shown},
        worker::Shared,
    },
    model::Point,
    puzzle::{Grid, Kind, Rule, Rules},
};
use std::rc::Rc;
use yew::prelude::*;

/// What the answer adds to the clues.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filling {
    /// The digits for the blanks.
    pub digits: Option<Grid>,
    /// Another solution, to mark where it differs.
    pub other: Option<Grid>,
    /// The cells of clues that cannot stand together.
    pub conflict: Vec<usize>,
    /// The places of the rules that are part of that.
    pub conflict_rules: Vec<usize>,
}

#[derive(PartialEq, Properties)]
pub struct PuzzleGridProps {
    pub shown: Rc<Shown>,
    pub filling: Filling,
}

#[component]
pub fn PuzzleGrid(PuzzleGridProps { shown, filling }: &PuzzleGridProps) -> Html {
    let (store, node, shape) = (use_store(), use_node_ref(), shown.shape());
    let has_one_solution = filling.digits.is_some() && filling.other.is_none();
    let is_bare = store.hides_answer() || store.shows_only_clues() && !has_one_solution;
    let written = use_memo((shown.clone(), filling.clone(), is_bare), |_| match is_bare {
        true => clues_alone(shown, filling),
        false => (shown.clone(), filling.clone()),
    });
    // While a puzzle is typed the layers stay live, so the pointer still selects what they show.
    let (live, (shown, filling)) = (shown, &*written);
    let live = if store.hides_answer() { shown } else { live };
    let (selection, pick) = use_selection(shape);
    let (cursor, _) = shape.cell_and_digit(selection.cursor);
    use_css_number(&node, "--size", shape.size());
    let draft = store.draft.as_ref().filter(|_| store.document.grid.shape() == shape);
    let sketch = draft.and_then(|draft| draft.rule(shape));
    let chosen = sketch.as_ref().map(|rule| rule.cells.clone()).unwrap_or_default();
    let cells = use_memo((shown.clone(), filling.clone(), cursor, chosen), |(.., chosen)| {
        cells(shown, filling, cursor, chosen)
    });
    // What is drawn shows at once, though the answer to it may be on its way.
    let puzzle = if draft.is_some() { &store.document.grid } else { &shown.clues };
    let rules = with_sketch(puzzle, sketch);
    let flagged = if *puzzle == shown.clues { filling.conflict_rules.clone() } else { Vec::new() };
    let draw = use_drawing_pointer(&node);
    let side = use_size(&node).map_or(0.0, |[width, _]| width);
    let bars = Shared(use_memo((shown.clone(), side), |(shown, side)| mix::draw(shown, *side)));
    let marked = selection.marked().filter(|_| draft.is_none());
    let layer = Plane::layer(shape, marked.map_or(1, |variable| shape.cell_and_digit(variable).1));
    let hover = pick.reform({
        let (shown, node) = (live.clone(), node.clone());
        move |event: PointerEvent| {
            let spot =
                pointer_in(&node, &event).map(|(at, size)| [0, 1].map(|i| at[i] / size[i] * SIDE));
            let variable = spot.and_then(|spot| layer.variable_at(spot));
            Pick::Hover(variable.map(|variable| shown.strongest(shape.cell_and_digit(variable).0)))
        }
    });
    html! {
        <div ref={node} class={classes!("board", draw.is_some().then_some("is-drawn-on"))}
            onpointerdown={draw.clone()} onpointerup={draw.clone()} onpointercancel={draw.clone()}
            onpointermove={draw.clone().unwrap_or(hover)}
            onpointerleave={pick.reform(|_| Pick::Hover(None))}>
            <Cells shown={live} {cells} tool={Tool::Clues} />
            <Canvas scene={bars} />
            <RuleMarks {shape} {rules} {flagged} />
            <Drawing scene={Rc::new(layer.highlight(shown, marked))} class="highlight" />
        </div>
    }
}

/// The rules, with the one that is being drawn if it has a picture yet.
fn with_sketch(puzzle: &Grid, sketch: Option<Rule>) -> Rules {
    let sketch = sketch.filter(|rule| rule.kind != Kind::Region);
    let all = sketch
        .map(|sketch| Rules::new(puzzle.shape(), puzzle.rules().iter().cloned().chain([sketch])));
    all.and_then(Result::ok).unwrap_or_else(|| puzzle.rules().clone())
}

fn clues_alone(shown: &Shown, filling: &Filling) -> (Rc<Shown>, Filling) {
    let shown =
        Shown::new(shown.clues.clone(), shown.symbols, Point::of_grid(&shown.clues), shown.hidden);
    (Rc::new(shown), Filling { digits: None, other: None, ..filling.clone() })
}

fn cells(shown: &Shown, filling: &Filling, cursor: usize, chosen: &[usize]) -> Vec<Cell> {
    let (shape, clashes) = (shown.shape(), shown.clues.clashes());
    let digit_in = |grid: &Option<Grid>, cell: usize| grid.as_ref().map(|grid| grid.cells()[cell]);
    let cell = |index: usize| {
        let clue = shown.clues.cells()[index];
        let digit = if clue == 0 { digit_in(&filling.digits, index).unwrap_or(0) } else { clue };
        let flags = [
            (clashes.binary_search(&index).is_ok(), Flag::Clash),
            (filling.conflict.contains(&index), Flag::Conflict),
            (digit_in(&filling.other, index).is_some_and(|other| other != digit), Flag::Differs),
        ];
        let is_mixed = mix::mix_of(shown, index).next().is_some();
        let remark = || {
            let mix = is_mixed.then(|| format!("The LP has {}", mix::spoken(shown, index)));
            mix.into_iter().chain(rules_at(&shown.clues, index)).collect::<Vec<_>>().join(". ")
        };
        Cell {
            digit,
            is_clue: clue != 0,
            is_mixed,
            is_chosen: chosen.contains(&index),
            flag: flags.into_iter().find_map(|(is_up, flag)| is_up.then_some(flag)),
            remark: (index == cursor).then(remark).filter(|text| !text.is_empty()).map(Into::into),
            ..Cell::default()
        }
    };
    (0..shape.cells()).map(cell).collect()
}
