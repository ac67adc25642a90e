//! The Matrix view: the 4N² × N³ constraint matrix.

mod draw;
mod equation;
mod labels;
mod layout;
mod steering;

use super::{ViewProps, keys::on_keys, saving::snapshot};
use crate::{
    api::explore::FindStandings,
    app::{
        picture::{Canvas, Slot, Surface, Zoom, use_size, use_snapshot, zoom_buttons},
        state::{use_selection, use_store},
        widgets::segments,
        worker::{Shared, use_job},
    },
    model::{Rules, Standing, Standings},
    puzzle::Shape,
};
use layout::{Extent, Listing};
use std::rc::Rc;
use steering::Steering;
use yew::prelude::*;

const EXTENTS: [(Extent, &str); 3] = [
    (Extent::Whole, "Whole"),
    (Extent::AfterClues, "After clues"),
    (Extent::AfterPresolve, "After presolve"),
];
const SPOKEN: &str = "The constraint matrix. Up and Down choose a rule, Left and Right one of its \
    variables, and plus and minus zoom.";
const MARKS: &str = "The constraint matrix has a row for each rule, a column for each variable and \
    a mark for each 1. Grey marks were removed before the solver started.";

#[component]
pub fn Matrix(ViewProps { shown }: &ViewProps) -> Html {
    let (shape, node) = (shown.shape(), use_node_ref());
    let store = use_store();
    // What presolve removes would give a hidden answer away.
    let is_presolved = store.settings.presolve.is_on(shape) && !store.hides_answer();
    let standings = use_standings(shape, is_presolved);
    let (extent, zoom) = (use_state(|| Extent::Whole), use_state_eq(|| Zoom::at(1.0)));
    let listing =
        use_memo((standings.clone(), *extent), |(all, extent)| Listing::new(all, *extent));
    let (selection, pick) = use_selection(shape);
    // Which of the marked variable's four rules is written out.
    let band = use_state_eq(|| 0);
    let rule_of = |variable| (variable, Rules::of(shape).rules_of(variable)[*band]);
    let marked = shown.marked(selection).map(rule_of);
    let picture = use_size(&node).unwrap_or_default();
    let steering =
        Rc::new(Steering { shape, listing, picture, zoom: zoom.clone(), band: band.clone(), pick });
    let layout = steering.layout();

    let inputs = (shown.clone(), standings.clone(), *extent, *zoom, picture);
    let scene = Shared(use_memo(inputs, |_| draw::matrix(shown, &standings, layout)));
    let copy = scene.clone();
    use_snapshot(Slot::View, snapshot("matrix", shown, MARKS, move || (*copy).clone()));

    let (by_pointer, by_key, cursor) =
        (steering.clone(), steering.clone(), rule_of(selection.cursor));
    let focus = marked.map_or(picture.map(|side| side / 2.0), |entry| steering.spot_of(entry));
    let onzoom = {
        let steering = steering.clone();
        Callback::from(move |by| steering.zoom.set(steering.layout().zoomed(by, focus)))
    };
    let list = Callback::from({
        let extent = extent.clone();
        move |chosen| {
            extent.set(chosen);
            zoom.set(Zoom::at(1.0));
        }
    });
    html! {
        <div class="view">
            <div class="row">
                if is_presolved {
                    {segments("Part of the model", &EXTENTS, *extent, list)}
                } else {
                    <span class="hint">{"The whole matrix, with nothing removed"}</span>
                }
                <span class="grow" />
                {zoom_buttons(["Zoom in", "Zoom out"], layout.viewport, &onzoom)}
            </div>
            <Surface {node} class="matrix" viewport={layout.viewport}
                spoken={SPOKEN} ongesture={move |gesture| by_pointer.follow(gesture)}
                onkeydown={on_keys(move |event| by_key.press(&event.key(), cursor))}>
                <Canvas {scene} />
                <Canvas scene={Shared::new(draw::highlight(shown, layout, marked))} />
            </Surface>
            <div class="equation" aria-live="polite">
                if let Some((variable, rule)) = marked {
                    {equation::equation(shown, rule, standings.rules[rule], variable)}
                } else {
                    {equation::legend(layout.listing, is_presolved)}
                }
            </div>
        </div>
    }
}

/// Without presolve, and until the worker answers, everything counts as kept.
#[hook]
fn use_standings(shape: Shape, is_presolved: bool) -> Shared<Standings> {
    let job = FindStandings(use_store().document.start(), Default::default());
    let found = use_job(is_presolved.then_some(job), |found: &mut Option<_>, reply| {
        *found = Some(Shared::new(reply))
    });
    let all_kept = use_memo(shape, |&shape| Standings {
        variables: vec![Standing::Kept; shape.variables()],
        rules: vec![Standing::Kept; Rules::of(shape).count()],
    });
    found
        .value
        .filter(|found| found.variables.len() == shape.variables())
        .unwrap_or(Shared(all_kept))
}
