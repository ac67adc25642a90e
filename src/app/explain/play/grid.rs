//! The editor's grid and keypad, with the player's digits, their marks and a hint.

use crate::{
    app::{
        browser::use_css_number,
        editor::{Cell, Cells, Flag, Keypad, Tool, rules_at},
        explain::{
            found::Found, frame::Frame, grid::centre_on_step, painter, reader::Reader,
            view::ProofView,
        },
        picture::RuleMarks,
        state::{use_selection, use_store},
        views::Shown,
    },
    model::Point,
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PositionGridProps {
    pub tool: Tool,
    pub hint: Option<ProofView>,
    /// The cells that a check has found wrong.
    pub faults: Vec<usize>,
}

#[component]
pub fn PositionGrid(&PositionGridProps { tool, ref hint, ref faults }: &PositionGridProps) -> Html {
    let (store, node) = (use_store(), use_node_ref());
    let (document, shape) = (&store.document, store.document.grid.shape());
    let (digits, marks) = (document.digits(), document.pencil_marks(store.settings.auto_marks));
    let (selection, _) = use_selection(shape);
    use_css_number(&node, "--size", shape.size());
    let frame = hint.as_ref().map(|hint| hint.frame.clone());
    use_effect_with((node.clone(), frame), |(node, _)| {
        centre_on_step(node);
    });
    let bare = use_memo((document.grid.clone(), document.symbols), |(clues, symbols)| {
        let (clues, symbols, x) = (clues.clone(), *symbols, Point::of_grid(clues));
        let frame = Frame::new(document, &Found::default(), &Reader::new(false));
        (Rc::new(Shown::new(clues, symbols, x, 0)), frame)
    });
    let (shown, no_hint) = &*bare;
    let overlay = match hint {
        Some(hint) => painter::overlay(&hint.frame, hint.pointed, &marks),
        None => painter::overlay(no_hint, None, &marks),
    };

    let (cursor, clashes) = (shape.cell_and_digit(selection.cursor).0, digits.clashes());
    let chosen = selection.pinned().map(|_| digits.cells()[cursor]).filter(|&digit| digit != 0);
    let cell = |(index, &digit): (usize, &u8)| {
        let is_clue = document.grid.cells()[index] != 0;
        let fault =
            faults.contains(&index).then_some(if is_clue { Flag::Conflict } else { Flag::Wrong });
        let flag = fault.or(clashes.contains(&index).then_some(Flag::Clash));
        let is_alike = Some(digit) == chosen && hint.is_none();
        let remark = (index == cursor).then(|| rules_at(&digits, index)).flatten().map(Into::into);
        Cell { remark, digit, is_clue, is_alike, marks: marks[index], flag, ..Cell::default() }
    };
    let cells = Rc::new(digits.cells().iter().enumerate().map(cell).collect::<Vec<_>>());
    let is_spent =
        |&digit: &u8| digits.filled().filter(|&(_, d)| d == digit).count() == shape.size();
    let spent = shape.digits().filter(is_spent).fold(0, |mask, digit| mask | 1 << (digit - 1));
    html! {
        <>
            <div ref={node} class="marked-grid">
                <div class="played">
                    <div class="board">
                        <Cells {shown} {cells} {tool} />
                        <RuleMarks {shape} rules={document.grid.rules().clone()} />
                    </div>
                    {overlay}
                </div>
            </div>
            <Keypad {shown} {tool} {spent} />
        </>
    }
}
