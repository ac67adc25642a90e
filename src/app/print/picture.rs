//! A puzzle as a plain picture, on the screen and on paper.

use crate::{
    app::{
        browser::use_css_number,
        picture::{Drawing, Ink, RuleMarks, Scene, Spot},
        views::{Plane, SIDE},
    },
    drawing::borders,
    puzzle::{Grid, Symbols},
};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct PuzzlePictureProps {
    pub puzzle: Grid,
    #[prop_or_default]
    pub symbols: Symbols,
    #[prop_or_default]
    pub solution: Option<Grid>,
}

#[component]
pub fn PuzzlePicture(
    PuzzlePictureProps { puzzle, symbols, solution }: &PuzzlePictureProps,
) -> Html {
    let (shape, grid) = (puzzle.shape(), solution.as_ref().unwrap_or(puzzle));
    let plane = Plane::layer(shape, 1);
    let (node, rules) = (use_node_ref(), puzzle.rules().clone());
    use_css_number(&node, "--size", shape.size());
    let mut scene = Scene::new([SIDE; 2]);
    let places = (1..shape.size()).map(|index| index as f32 * plane.unit());
    let thin = places.flat_map(|at| [[[0.0, at], [SIDE, at]], [[at, 0.0], [at, SIDE]]]);
    scene.lines(Ink::text(0.25), 1.0, thin.collect());
    let scaled = |ends: [Spot; 2]| ends.map(|end| end.map(|at| at * plane.unit()));
    scene.lines(Ink::text(0.8), 2.0, borders(shape, &rules).into_iter().map(scaled).collect());
    for (cell, digit) in grid.filled() {
        let [x, y, ..] = plane.square(shape.variable(cell, 1), 0.0);
        let ink = Ink::text(if puzzle.cells()[cell] == 0 { 0.5 } else { 1.0 });
        scene.text(ink, [x, y], plane.unit() * 0.56, symbols.show(digit));
    }
    html! {
        <div ref={node} class="picture" role="img" aria-label={format!("Row by row: {grid}")}>
            <Drawing scene={Rc::new(scene)} />
            <RuleMarks {shape} {rules} />
        </div>
    }
}
