//! Building an objective by clicking: each click adds to the weight of a cell or a variable.

use crate::{
    app::{
        picture::{ACCENT, Ink, Scene, WARNING},
        state::{Action, Pick, use_selection, use_store},
        views::{
            Plane, SIDE, Shown,
            keys::{on_keys, pick_for},
            plane::Axis,
            sheet::Sheet,
        },
        widgets::{segments, select},
        words,
    },
    model::{Objective, Sense, Term},
};
use std::rc::Rc;
use yew::prelude::*;

const SPOKEN: &str = "The weights. Arrow keys choose a cell, and Enter adds to its weight.";

#[derive(PartialEq, Properties)]
pub struct WeightsProps {
    pub shown: Rc<Shown>,
    pub sense: Sense,
}

#[component]
pub fn Weights(&WeightsProps { ref shown, sense }: &WeightsProps) -> Html {
    let (store, shape) = (use_store(), shown.shape());
    let (selection, pick) = use_selection(shape);
    let (chosen, step) = (use_state_eq(|| None::<u8>), use_state_eq(|| 1.0));
    // The digit whose variables are weighted, or none for the cells themselves.
    let digit = chosen.filter(|digit| shape.digits().contains(digit));
    let plane = Plane::layer(shape, digit.unwrap_or(1));
    let term_of =
        move |cell| digit.map_or(Term::Cell(cell), |it| Term::Variable(shape.variable(cell, it)));
    let terms = store.document.objective.as_ref().map_or(Vec::new(), |it| it.terms().to_vec());
    let weight = |cell| terms.iter().find(|term| term.0 == term_of(cell)).map(|term| term.1);
    let scene = Rc::new(draw(shown, plane, weight));
    let mut highlight = Scene::new([SIDE; 2]);
    if let Some(variable) = selection.marked() {
        highlight.frame(Ink::text(1.0), 2.0, plane.square(variable, 1.0));
    }

    let by = *step;
    let add = Callback::from(move |variable| {
        let more = (term_of(shape.cell_and_digit(variable).0), by);
        let objective = Objective::new(sense, shape, terms.iter().copied().chain([more]));
        store.dispatch(Action::Optimise(Some(objective).filter(|it| !it.terms().is_empty())));
    });
    let (by_key, keyed) = (add.clone(), pick.clone());
    let onkeydown = on_keys(move |event| match event.key().as_str() {
        "Enter" | " " => {
            by_key.emit(selection.cursor);
            Some(())
        }
        key => pick_for(key, shape, Axis::Digit, selection).map(|to| keyed.emit(to)),
    });
    let pick = pick.reform(move |pick| match pick {
        Pick::Pin(variable) => {
            add.emit(variable);
            Pick::Hover(None)
        }
        other => other,
    });
    let layer = |digit| (Some(digit), format!("Variables of {}", shown.symbols.show(digit)));
    let layers = [(None, "Cells".into())].into_iter().chain(shape.digits().map(layer));
    let meaning = match digit.map(|digit| shown.symbols.show(digit)) {
        None => "A cell counts its weight times its digit.".into(),
        Some(symbol) => format!("A cell counts its weight if it holds {symbol}."),
    };
    html! {
        <div class="weights">
            <div class="room">
                <div class="slice" role="application" tabindex="0" aria-label={SPOKEN} {onkeydown}>
                    <Sheet {scene} highlight={Rc::new(highlight)} {pick}
                        find={move |spot| plane.variable_at(spot)} />
                </div>
            </div>
            <div class="row">
                {select("What to weight", layers, digit, Callback::from(move |it| chosen.set(it)))}
                {segments("Each click", &[(1.0, "+1"), (-1.0, "−1")], by,
                    Callback::from(move |by| step.set(by)))}
                <p class="hint">{meaning}</p>
            </div>
        </div>
    }
}

fn draw(shown: &Shown, plane: Plane, weight: impl Fn(usize) -> Option<f64>) -> Scene {
    let mut scene = plane.grid(shown.clues.rules(), [(0.15, 1.0), (0.5, 1.0)]);
    for cell in 0..plane.shape.cells() {
        let variable = plane.shape.variable(cell, 1);
        let [x, y, ..] = plane.square(variable, 0.0);
        let Some(weight) = weight(cell) else { continue };
        let (colour, text) = (if weight > 0.0 { ACCENT } else { WARNING }, words::number(weight));
        scene.rects(Ink::of(colour, 0.3), vec![plane.square(variable, 0.94)]);
        let size = plane.unit() * (1.5 / text.chars().count() as f32).min(0.55);
        scene.text(Ink::text(1.0), [x, y], size, text);
    }
    scene
}
