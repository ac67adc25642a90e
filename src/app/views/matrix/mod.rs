//! The Matrix view: the 4N² × N³ constraint matrix.

mod draw;
mod equation;
mod layout;
mod pilot;

use super::{
    ViewProps,
    keys::on_keys,
    snapshot::{Snapshot, use_snapshot},
    surface::Surface,
};
use crate::{
    api::explore::FindStandings,
    app::{
        picture::{Canvas, use_size},
        state::{use_selection, use_store},
        widgets::{Icon, icon_button, segments},
        worker::{Shared, use_job},
    },
    model::{Rules, Standing, Standings},
    puzzle::Shape,
};
use layout::{Extent, Listing, Zoom};
use pilot::{Pilot, use_wheel};
use std::rc::Rc;
use yew::prelude::*;

const EXTENTS: [(Extent, &str); 3] = [
    (Extent::Whole, "Whole"),
    (Extent::AfterClues, "After clues"),
    (Extent::AfterPresolve, "After presolve"),
];
const SPOKEN: &str = "The constraint matrix. Up and Down choose a rule, Left and Right one of its \
    variables, and plus and minus zoom.";

#[component]
pub fn Matrix(ViewProps { shown }: &ViewProps) -> Html {
    let (shape, node) = (shown.shape(), use_node_ref());
    let standings = use_standings(shape);
    let (extent, zoom) = (use_state(|| Extent::Whole), use_state_eq(|| Zoom::FIT));
    let listing =
        use_memo((standings.clone(), *extent), |(all, extent)| Listing::new(all, *extent));
    let (selection, pick) = use_selection(shape);
    // Which of the marked variable's four rules is written out.
    let band = use_state_eq(|| 0);
    let rule_of = |variable| (variable, Rules::of(shape).rules_of(variable)[*band]);
    let marked = selection.marked().map(rule_of);
    let picture = use_size(&node).unwrap_or_default();
    let pilot =
        Rc::new(Pilot { shape, listing, picture, zoom: zoom.clone(), band: band.clone(), pick });
    let layout = pilot.layout();

    let inputs = (shown.clone(), standings.clone(), *extent, *zoom, picture);
    let scene = Shared(use_memo(inputs, |_| draw::matrix(shown, &standings, layout)));
    let copy = scene.clone();
    use_snapshot(Snapshot::of(shown, move || (*copy).clone()));
    use_wheel(&node, pilot.clone());

    let (by_pointer, by_key, cursor) = (pilot.clone(), pilot.clone(), rule_of(selection.cursor));
    let focus = marked.map_or(picture.map(|side| side / 2.0), |entry| pilot.spot_of(entry));
    let zoom_by = |by| {
        let pilot = pilot.clone();
        Callback::from(move |_| pilot.zoom.set(pilot.layout().zoomed(by, focus)))
    };
    let list = Callback::from({
        let extent = extent.clone();
        move |chosen| {
            extent.set(chosen);
            zoom.set(Zoom::FIT);
        }
    });
    html! {
        <div class="view">
            <div class="row">
                {segments("Part of the model", &EXTENTS, *extent, list)}
                <span class="grow" />
                {icon_button(Icon::Minus, "Zoom out", layout.zoom.factor > 1.0, zoom_by(0.5))}
                {icon_button(Icon::Plus, "Zoom in", true, zoom_by(2.0))}
            </div>
            <Surface {node}
                class={if layout.zoom.factor > 1.0 { "matrix zoomed" } else { "matrix" }}
                spoken={SPOKEN} ongesture={move |gesture| by_pointer.follow(gesture)}
                onkeydown={on_keys(move |event| by_key.press(&event.key(), cursor))}>
                <Canvas {scene} />
                <Canvas scene={Shared::new(draw::highlight(shown, layout, marked))} />
            </Surface>
            <div class="equation" aria-live="polite">
                if let Some((variable, rule)) = marked {
                    {equation::equation(shown, rule, standings.rules[rule], variable)}
                } else {
                    {equation::legend(layout.listing.variables.len(), layout.listing.rules.len())}
                }
            </div>
        </div>
    }
}

/// Until the worker answers, everything counts as kept.
#[hook]
fn use_standings(shape: Shape) -> Shared<Standings> {
    let job = FindStandings(use_store().document.start());
    let found =
        use_job(Some(job), |found: &mut Option<_>, reply| *found = Some(Shared::new(reply)));
    let all_kept = use_memo(shape, |&shape| Standings {
        variables: vec![Standing::Kept; shape.variables()],
        rules: vec![Standing::Kept; Rules::of(shape).count()],
    });
    found
        .value
        .filter(|found| found.variables.len() == shape.variables())
        .unwrap_or(Shared(all_kept))
}
