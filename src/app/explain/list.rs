//! The list of steps, in which cases fold.

use super::{
    reader::{Path, Turn, number},
    view::ProofViewProps,
};
use crate::{
    app::{browser::find, worker::Shared},
    counts::counted,
    proof::{Level, ProofStep, Words, capital},
};
use web_sys::HtmlElement;
use yew::prelude::*;

#[component]
pub fn StepList(ProofViewProps { view }: &ProofViewProps) -> Html {
    let (node, reader, words) = (use_node_ref(), &view.reader, view.frame.words());
    use_effect_with((node.clone(), reader.at.clone()), |(node, _)| {
        keep_in_sight(node);
    });
    let entry = |(index, step): (usize, &Shared<ProofStep>)| {
        let at = (reader.at[0] == index).then(|| reader.at.clone());
        let open: Vec<Path> = reader.open.range(vec![index]..vec![index + 1]).cloned().collect();
        html! { <Entry {index} {step} {at} {open} words={words.clone()} turn={&view.turn} /> }
    };
    let steps = &view.job.value.steps;
    html! {
        <ol ref={node} class="step-list" aria-label="Steps">
            {for steps.iter().enumerate().map(entry)}
        </ol>
    }
}

/// Scrolls the list to the present step. `scrollIntoView` would scroll the page away from the grid.
fn keep_in_sight(list: &NodeRef) -> Option<()> {
    let (list, row) = (list.cast::<HtmlElement>()?, find(".step-list [aria-current]")?);
    let (top, height) = (row.offset_top(), row.offset_height());
    let lowest = top + 2 * height - list.client_height();
    list.set_scroll_top(list.scroll_top().min(top - height).max(lowest));
    Some(())
}

/// A step gets only the part of the reader's state that lies inside it, so that it is not drawn
/// again as others arrive.
#[derive(PartialEq, Properties)]
struct EntryProps {
    index: usize,
    step: Shared<ProofStep>,
    at: Option<Path>,
    open: Vec<Path>,
    words: Words,
    turn: Callback<Turn>,
}

#[component]
fn Entry(props: &EntryProps) -> Html {
    item(props, &props.step, vec![props.index])
}

fn item(props: &EntryProps, step: &ProofStep, path: Path) -> Html {
    let turns = |turn: Turn| props.turn.reform(move |_| turn.clone());
    let (is_open, is_here) = (props.open.contains(&path), props.at.as_ref() == Some(&path));
    let inner = |(index, step)| item(props, step, [&path[..], &[index]].concat());
    html! {
        <li>
            <div class={classes!("entry", (step.level > Level::Singles).then_some("notable"))}>
                <button type="button" aria-current={is_here.then_some("step")}
                    tabindex={(!is_here).then_some("-1")} onclick={turns(Turn::To(path.clone()))}>
                    <span class="number">{number(&path)}</span>
                    <span class="name">{capital(&step.name)}</span>
                    <span class="result">{result(step, &props.words)}</span>
                </button>
                if step.assume.is_some() {
                    <button type="button" class="fold" aria-expanded={is_open.to_string()}
                        aria-label={format!("Steps of case {}", number(&path))}
                        onclick={turns(Turn::Fold(path.clone()))}>
                        <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m5 8 5 5 5-5" /></svg>
                    </button>
                }
            </div>
            if is_open { <ol>{for step.steps.iter().enumerate().map(inner)}</ol> }
        </li>
    }
}

/// What a step shows, in short.
fn result(step: &ProofStep, words: &Words) -> String {
    let claim = |variable, sign| {
        let (cell, digit) = words.candidate(variable);
        format!("{cell} {sign} {digit}")
    };
    match (step.places, &step.removes[..]) {
        (Some(placed), _) => claim(placed, '='),
        (None, []) => "impossible".to_owned(),
        (None, &[removed]) => claim(removed, '≠'),
        (None, several) => counted(several.len(), "removal"),
    }
}
