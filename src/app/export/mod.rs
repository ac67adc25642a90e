//! The ways out: the puzzle, its model, and the view that is on the screen.

mod file;
mod preview;

use super::{
    print::PrintPuzzle,
    rest::{Part, Rest},
    state::{Document, use_store},
    widgets::{Checkbox, Dialog},
    worker::{Shared, use_job},
};
use crate::{
    api::export::Write,
    formats::{Format, WriteOptions},
    model::Formulation,
};
use file::{File, Kind};
use yew::prelude::*;

#[component]
pub fn ExportButton() -> Html {
    let (store, is_open) = (use_store(), use_state(|| false));
    let chosen = use_state(Chosen::default);
    let show = use_callback(is_open.setter(), |on, is_open| is_open.set(on));
    let formulation = store.settings.formulation;
    let choice = || ChoiceProps { document: store.in_sight().0.clone(), formulation, chosen };
    html! {
        <>
            <button type="button" onclick={show.reform(|_| true)}>{"Export"}</button>
            if *is_open {
                <Dialog title="Export" class="export" onclose={show.reform(|()| false)}>
                    <Rest part={Part::Export(Box::new(choice()))} />
                </Dialog>
            }
        </>
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Chosen {
    kind: Option<Kind>,
    relax: bool,
    /// Whether a model holds what was fixed by hand.
    with_fixes: bool,
}

#[derive(Clone, PartialEq, Properties)]
pub struct ChoiceProps {
    document: Document,
    formulation: Formulation,
    chosen: UseStateHandle<Chosen>,
}

impl ChoiceProps {
    /// Asks a format only for what it has a place for. Rules are never left out.
    fn job(&self, format: Format) -> Write {
        let Document { grid, symbols, fixes, objective, .. } = &self.document;
        let fixes = fixes.iter().filter(|_| format.is_model() && self.chosen.with_fixes);
        let options = WriteOptions {
            symbols: *symbols,
            relax: format.is_model() && self.chosen.relax,
            fixes: fixes.map(|fix| (fix.variable, fix.value)).collect(),
            formulation: self.formulation,
            objective: objective.clone().filter(|_| format.holds_objective()),
        };
        Write { grid: grid.clone(), format, options }
    }
}

#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let (document, chosen) = (&props.document, *props.chosen);
    let is_offered = |kind: &Kind| kind.is_offered();
    let usual = if document.grid.rules().is_classic() { Format::Line } else { Format::Json };
    let kind = chosen.kind.filter(is_offered).unwrap_or(Kind::Text(usual));
    let format = if let Kind::Text(format) = kind { Some(format) } else { None };
    let choose = use_callback(props.chosen.setter(), |choice, chosen| chosen.set(choice));
    let keep = |kept: &mut Option<_>, written| *kept = Some(Shared::new(written));
    let written = use_job(format.map(|format| props.job(format)), keep).value;
    let refusal = written.as_ref().and_then(|written| written.as_ref().err().cloned());
    let file = use_memo((kind, written), |(kind, written)| {
        File::of(*kind, written.as_ref().and_then(|written| written.as_deref().ok()))
    });
    let (is_model, has_fixes) = (format.is_some_and(Format::is_model), !document.fixes.is_empty());
    let button = |other: Kind| {
        let onclick = choose.reform(move |_| Chosen { kind: Some(other), ..chosen });
        html! {
            <button type="button" aria-pressed={(other == kind).to_string()} {onclick}>
                {other.title()}
            </button>
        }
    };
    let group = |name: &'static str| {
        let kinds = Kind::all().filter(|kind| kind.group() == name).filter(is_offered);
        let buttons: Vec<_> = kinds.map(button).collect();
        (!buttons.is_empty()).then(|| {
            html! {
                <div class="kinds" role="group" aria-label={name}>
                    <h3>{name}</h3><div class="row">{buttons}</div>
                </div>
            }
        })
    };
    html! {
        <>
            {for Kind::GROUPS.into_iter().filter_map(group)}
            <div class="kinds" role="group" aria-label="Paper">
                <h3>{"Paper"}</h3><div class="row"><PrintPuzzle document={document.clone()} /></div>
            </div>
            if has_fixes && format.is_some() && refusal.is_none() && !(is_model && chosen.with_fixes) {
                <p class="doubt">{"This file has the clues, and not what you fixed by hand."}</p>
            }
            <preview::Preview file={Shared(file)} summary={kind.summary()} {refusal}>
                if is_model {
                    <Checkbox label="Relax: allow fractions" checked={chosen.relax}
                        onchange={choose.reform(move |relax| Chosen { relax, ..chosen })} />
                }
                if is_model && has_fixes {
                    <Checkbox label="With what you fixed" checked={chosen.with_fixes}
                        onchange={choose.reform(move |with_fixes| Chosen { with_fixes, ..chosen })} />
                }
            </preview::Preview>
        </>
    }
}
