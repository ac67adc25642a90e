//! Printing puzzles large, with or without their solutions.

mod pages;
mod picture;

pub use pages::Figure;
pub use picture::PuzzlePicture;

use super::{
    browser::{use_first_listener, window},
    state::Document,
    words::{self, counted},
    worker::use_job,
};
use crate::api::explore::{Finding, Judge};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use pages::Pages;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PrintButtonsProps {
    pub figures: Rc<Vec<Figure>>,
    #[prop_or(1)]
    pub per_page: usize,
    /// Makes the browser's own Print command print these too, with their solutions or without.
    #[prop_or_default]
    pub takes_over: Option<bool>,
}

/// The pages exist only for printing, as a large set is slow to lay out. They stay until the user
/// next does something, because a phone draws them long after it says that it has printed.
#[component]
pub fn PrintButtons(
    PrintButtonsProps { figures, per_page, takes_over }: &PrintButtonsProps,
) -> Html {
    let with_solutions = use_state_eq(|| None);
    let lay_out = use_callback(with_solutions.setter(), |pages, setter| setter.set(pages));
    let put_away = lay_out.reform(|()| None);
    use_first_listener("pointerdown", {
        let put_away = put_away.clone();
        move |_| put_away.emit(())
    });
    use_first_listener("keydown", move |_| put_away.emit(()));
    let usual = takes_over.filter(|_| with_solutions.is_none());
    use_effect_with((usual, lay_out.clone()), |(usual, lay_out)| {
        let (usual, lay_out) = (*usual, lay_out.clone());
        let listen = |_| EventListener::new(&window(), "beforeprint", move |_| lay_out.emit(usual));
        let listener = usual.map(listen);
        move || drop(listener)
    });
    let print = |is_solved| {
        lay_out.reform(move |_| {
            Timeout::new(0, || drop(window().print())).forget();
            Some(is_solved)
        })
    };
    html! {
        <>
            <button type="button" onclick={print(false)}>{"Print"}</button>
            if figures.iter().all(|figure| figure.solution.is_some()) {
                <button type="button" onclick={print(true)}>
                    {"Print with solution"}{(figures.len() > 1).then_some("s")}
                </button>
            }
            if let Some(with_solutions) = *with_solutions {
                <Pages {figures} {per_page} {with_solutions} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct PrintPuzzleProps {
    pub document: Document,
    #[prop_or(true)]
    pub offers_solution: bool,
}

/// The buttons for one puzzle, which is solved here if its solution is on offer.
#[component]
pub fn PrintPuzzle(PrintPuzzleProps { document, offers_solution }: &PrintPuzzleProps) -> Html {
    let (puzzle, symbols) = (document.grid.clone(), document.symbols);
    let found =
        use_job(offers_solution.then(|| Judge(puzzle.clone())), |found: &mut Vec<_>, news| {
            if let Finding::Verdict(_, solutions) = news {
                *found = solutions;
            }
        });
    let clues = match puzzle.filled().count() {
        0 => String::new(),
        count => format!(", {}", counted(count, "clue")),
    };
    let doubt = if found.value.len() > 1 { ", several solutions" } else { "" };
    let caption = format!("{}{clues}{doubt}", words::size(puzzle.shape()));
    let figure = Figure { caption, puzzle, symbols, solution: found.value.first().cloned() };
    html! { <PrintButtons figures={Rc::new(vec![figure])} /> }
}
