//! The Matrix view: the constraint matrix.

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
    model::{Model, Standing, Standings},
};
use layout::{Extent, Listing};
use std::{rc::Rc, sync::Arc};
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
    a mark where it counts. Grey marks were removed before the solver started.";

#[component]
pub fn Matrix(ViewProps { shown }: &ViewProps) -> Html {
    let (shape, node, store) = (shown.shape(), use_node_ref(), use_store());
    // What presolve removes would give a hidden answer away.
    let is_presolved = store.settings.presolve.is_on(shape) && !store.hides_answer();
    let standings = use_standings(shown.model(), is_presolved);
    let (extent, zoom) = (use_state(|| Extent::Whole), use_state_eq(|| Zoom::at(1.0)));
    let listing =
        use_memo((standings.clone(), *extent), |(all, extent)| Listing::new(all, *extent));
    let ((selection, pick), row) = (use_selection(shape), use_state_eq(|| None));
    let size = use_size(&node).unwrap_or([300.0, 200.0]);
    let picture = [size[0] - if shown.prices.is_some() { draw::PRICES } else { 0.0 }, size[1]];
    let model = shown.model();
    let steering = Rc::new(Steering { model, listing, picture, zoom: zoom.clone(), row, pick });
    let (layout, marked) = (steering.layout(), steering.entry(shown.marked(selection)));

    let inputs = (shown.clone(), standings.clone(), *extent, *zoom, picture);
    let scene = Shared(use_memo(inputs, |_| draw::matrix(shown, &standings, layout)));
    let copy = scene.clone();
    use_snapshot(Slot::View, snapshot("matrix", shown, MARKS, move || (*copy).clone()));

    let (by_pointer, by_key, by_button) = (steering.clone(), steering.clone(), steering.clone());
    let focus = marked.map_or(picture.map(|side| side / 2.0), |entry| steering.spot_of(entry));
    let onzoom = Callback::from(move |by| by_button.zoom.set(by_button.layout().zoomed(by, focus)));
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
            <Surface {node} class="matrix" viewport={layout.viewport} spoken={SPOKEN}
                ongesture={move |gesture| by_pointer.follow(gesture)}
                onkeydown={on_keys(move |event| by_key.press(&event.key(), selection.cursor))}>
                <Canvas {scene} />
                <Canvas scene={Shared::new(draw::highlight(shown, layout, marked, size))} />
            </Surface>
            <div class="equation" aria-live="polite">
                if let Some(entry) = marked {
                    {equation::equation(shown, entry, standings.rules[entry.row])}
                } else {
                    {equation::legend(layout.listing, is_presolved, shown.prices.is_some())}
                }
            </div>
        </div>
    }
}

/// Without presolve, and until the worker answers, everything counts as kept.
#[hook]
fn use_standings(model: Arc<Model>, is_presolved: bool) -> Shared<Standings> {
    let store = use_store();
    let job =
        is_presolved.then(|| FindStandings(store.document.start(), store.settings.formulation));
    let found = use_job(job, |found: &mut Option<_>, reply| *found = Some(Shared::new(reply)));
    let counts = [model.variables(), model.rows().len()];
    let all_kept = use_memo(counts, |counts| {
        let [variables, rules] = counts.map(|count| vec![Standing::Kept; count]);
        Standings { variables, rules }
    });
    let fits = |found: &Shared<Standings>| [found.variables.len(), found.rules.len()] == counts;
    found.value.filter(fits).unwrap_or(Shared(all_kept))
}
