//! A puzzle as a plain picture, on the screen and on paper.

use crate::{
    app::{
        picture::{Drawing, Ink},
        views::Plane,
    },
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
    let mut scene = plane.grid([(0.25, 1.0), (0.8, 2.0)]);
    for (cell, digit) in grid.filled() {
        let [x, y, ..] = plane.square(shape.variable(cell, 1), 0.0);
        let ink = Ink::text(if puzzle.cells()[cell] == 0 { 0.5 } else { 1.0 });
        scene.text(ink, [x, y], plane.unit() * 0.56, symbols.show(digit));
    }
    html! {
        <div class="picture" role="img" aria-label={format!("Row by row: {grid}")}>
            <Drawing scene={Rc::new(scene)} />
        </div>
    }
}
