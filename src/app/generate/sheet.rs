//! Puzzles as pictures, on the screen and on paper.

use super::form::grade;
use crate::{
    app::{
        browser::{use_css_number, window},
        picture::{Drawing, Ink},
        views::Plane,
        widgets::select,
        words::counted,
        worker::Shared,
    },
    generate::Made,
    puzzle::{Grid, Symbols},
};
use gloo_events::EventListener;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub puzzle: Grid,
    #[prop_or_default]
    pub solution: Option<Grid>,
}

#[component]
pub fn Picture(PictureProps { puzzle, solution }: &PictureProps) -> Html {
    let (shape, grid) = (puzzle.shape(), solution.as_ref().unwrap_or(puzzle));
    let plane = Plane::layer(shape, 1);
    let mut scene = plane.grid([(0.25, 1.0), (0.8, 2.0)]);
    for (cell, digit) in grid.filled() {
        let [x, y, ..] = plane.square(shape.variable(cell, 1), 0.0);
        let ink = Ink::text(if puzzle.cells()[cell] == 0 { 0.5 } else { 1.0 });
        scene.text(ink, [x, y], plane.unit() * 0.56, Symbols::default().show(digit));
    }
    html! {
        <div class="picture" role="img" aria-label={format!("Row by row: {grid}")}>
            <Drawing scene={Rc::new(scene)} />
        </div>
    }
}

/// Such as "Easy, 21 clues".
pub fn caption(made: &Made) -> String {
    format!("{}, {}", grade(made.difficulty), counted(made.clues() as u64, "clue"))
}

#[derive(PartialEq, Properties)]
pub struct PrintProps {
    pub set: Vec<Shared<Made>>,
    pub per_page: usize,
}

/// The pages exist only while the browser prints, as a large set is slow to lay out.
#[component]
pub fn Pages(PrintProps { set, per_page }: &PrintProps) -> Html {
    let (node, is_printing) = (use_node_ref(), use_state_eq(|| false));
    use_css_number(&node, "--columns", if *per_page > 2 { 2 } else { 1 });
    use_css_number(&node, "--rows", if *per_page > 2 { per_page / 2 } else { *per_page });
    let setter = is_printing.setter();
    use_effect_with((), move |()| {
        let watchers = [("beforeprint", true), ("afterprint", false)].map(|(kind, is_on)| {
            let setter = setter.clone();
            EventListener::new(&window(), kind, move |_| setter.set(is_on))
        });
        move || drop(watchers)
    });
    let pages = |is_solved: bool| {
        let figure = move |(index, made): &(usize, &Shared<Made>)| {
            let noun = if is_solved { "Solution" } else { "Puzzle" };
            html! {
                <figure>
                    <figcaption>
                        <b>{format!("{noun} {}. ", index + 1)}</b>{caption(made)}
                    </figcaption>
                    <Picture puzzle={made.puzzle.clone()}
                        solution={is_solved.then(|| made.solution.clone())} />
                </figure>
            }
        };
        let numbered: Vec<_> = set.iter().enumerate().collect();
        let page = |some: &[_]| html! { <div class="page">{for some.iter().map(figure)}</div> };
        numbered.chunks(*per_page).map(page).collect::<Html>()
    };
    html! { <div ref={node} class="pages">if *is_printing { {pages(false)}{pages(true)} }</div> }
}

pub fn print_controls(per_page: usize, onchange: Callback<usize>) -> Html {
    let choices = [1, 2, 4, 6].map(|count| (count, format!("{count} to a page")));
    html! {
        <>
            <button type="button" onclick={|_| drop(window().print())}>
                {"Print with solutions"}
            </button>
            {select("Puzzles to a page", choices, per_page, onchange)}
        </>
    }
}
