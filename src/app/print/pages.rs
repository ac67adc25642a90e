//! The pages that are printed in place of the screen.

use super::PuzzlePicture;
use crate::{
    app::{
        browser::{find, use_css_number},
        picture::rule_legend,
    },
    puzzle::{Grid, Symbols},
};
use std::rc::Rc;
use yew::prelude::*;

/// One puzzle on paper.
#[derive(Clone, PartialEq)]
pub struct Figure {
    pub caption: String,
    pub puzzle: Grid,
    pub symbols: Symbols,
    pub solution: Option<Grid>,
}

#[derive(PartialEq, Properties)]
pub struct PagesProps {
    pub figures: Rc<Vec<Figure>>,
    pub per_page: usize,
    /// They follow the puzzles, on pages of their own.
    pub with_solutions: bool,
}

#[component]
pub fn Pages(&PagesProps { ref figures, per_page, with_solutions }: &PagesProps) -> Html {
    let (node, columns) = (use_node_ref(), if per_page > 2 { 2 } else { 1 });
    use_css_number(&node, "--columns", columns);
    use_css_number(&node, "--rows", per_page / columns);
    let pages = |is_solved: bool| {
        let figure = move |(index, figure): &(usize, &Figure)| {
            let noun = if is_solved { "Solution" } else { "Puzzle" };
            let number = if figures.len() > 1 { format!(" {}", index + 1) } else { String::new() };
            html! {
                <figure>
                    <figcaption><b>{noun}{number}{". "}</b>{&figure.caption}</figcaption>
                    <PuzzlePicture puzzle={figure.puzzle.clone()} symbols={figure.symbols}
                        solution={figure.solution.clone().filter(|_| is_solved)} />
                    if !is_solved { {rule_legend(&figure.puzzle)} }
                </figure>
            }
        };
        let numbered: Vec<_> = figures.iter().enumerate().collect();
        let page = |some: &[_]| html! { <div class="page">{for some.iter().map(figure)}</div> };
        numbered.chunks(per_page).map(page).collect::<Html>()
    };
    let all = html! {
        <div ref={node} class="pages">{pages(false)}{with_solutions.then(|| pages(true))}</div>
    };
    find("body").map(|body| create_portal(all, body.into())).unwrap_or_default()
}
