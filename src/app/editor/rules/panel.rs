//! The Rules panel, which is closed until it is wanted.

use super::words::{BRUSHES, summary, switches};
use crate::{
    app::{
        browser::find,
        picture::rule_legend,
        state::{Action, Brush, Store, sends, use_store, with_rule},
        widgets::{Checkbox, Icon, icon_button},
    },
    drawing::explanation,
    proof::capital,
    puzzle::{Rule, Rules},
};
use web_sys::Element;
use yew::prelude::*;

const KEYS: &str = "Tapping cells one by one does what a drag does. With keys, Space chooses a cell and \
    Shift with an arrow the next, Enter adds the rule, Delete removes one and Escape ends.";

#[component]
pub fn RulesPanel() -> Html {
    let (store, is_open) = (use_store(), use_state(|| false));
    let ontoggle = {
        let (store, is_open) = (store.dispatcher(), is_open.setter());
        move |event: Event| {
            let has_opened = event.target_unchecked_into::<Element>().has_attribute("open");
            is_open.set(has_opened);
            if !has_opened {
                store.dispatch(Action::Brush(None));
            }
        }
    };
    let rules = store.document.grid.rules();
    html! {
        <details class="rules" {ontoggle}>
            <summary><b>{"Rules"}</b>{" "}<span class="hint">{summary(rules)}</span></summary>
            if *is_open {
                <div class="form">
                    {brushes(&store)}
                    {switched(&store)}
                    if !rules.is_classic() { {list(&store)} }
                </div>
            }
        </details>
    }
}

/// Brings the grid into view, ready for keys.
pub fn focus_grid() {
    if let Some((board, cell)) = find(".puzzle .board").zip(find(".puzzle .cell[tabindex='0']")) {
        if board.get_bounding_client_rect().top() < 0.0 {
            find(".puzzle").inspect(|puzzle| puzzle.scroll_into_view());
        }
        let _ = cell.focus();
    }
}

fn brushes(store: &Store) -> Html {
    let (held, shape) =
        (store.draft.as_ref().map(|draft| draft.brush), store.document.grid.shape());
    let button = |(brush, name): (Brush, &'static str)| {
        let is_held = held == Some(brush);
        let onclick = sends(store, move |_| {
            focus_grid();
            Action::Brush((!is_held).then_some(brush))
        });
        html! {
            <button type="button" aria-pressed={is_held.to_string()} {onclick}
                title={brush.kind().map(|kind| explanation(kind, shape))}>{name}</button>
        }
    };
    html! {
        <>
            <h2>{"Draw on the grid"}</h2>
            <div class="row brushes" role="group" aria-label="Draw on the grid">{for BRUSHES.map(button)}</div>
            <p class="hint">{KEYS}</p>
        </>
    }
}

fn switched(store: &Store) -> Html {
    let switch = |(rule, label): (Rule, &'static str)| {
        let puzzle = store.document.grid.clone();
        let place =
            puzzle.rules().iter().position(|on| (on.kind, &on.cells) == (rule.kind, &rule.cells));
        let title = explanation(rule.kind, puzzle.shape());
        let onchange = sends(store, move |_| match place {
            Some(place) => Action::Rules(puzzle.rules().only(|index| index != place)),
            None => with_rule(&puzzle, rule.clone()).map_or_else(
                |cause| Action::Notify(Some(format!("The rule was not added: {cause}."))),
                Action::Rules,
            ),
        });
        html! { <span {title}><Checkbox {label} checked={place.is_some()} {onchange} /></span> }
    };
    html! {
        <>
            <h2>{"For the whole grid"}</h2>
            <div class="switches">{for switches(store.document.grid.shape()).into_iter().map(switch)}</div>
        </>
    }
}

fn list(store: &Store) -> Html {
    let (shape, rules) = (store.document.grid.shape(), store.document.grid.rules());
    let item = |(place, rule): (usize, &Rule)| {
        let (title, rules) = (rule.title(shape), rules.clone());
        let remove = sends(store, move |_| Action::Rules(rules.only(|index| index != place)));
        html! {
            <li class="row">
                <span class="grow" title={rule.meaning(shape)}>{capital(&title)}</span>
                {icon_button(Icon::Close, &format!("Remove {title}"), true, remove)}
            </li>
        }
    };
    html! {
        <>
            <div class="row">
                <h2 class="grow">{"In this puzzle"}</h2>
                <button type="button" onclick={sends(store, |_| Action::Rules(Rules::default()))}>
                    {"Remove all"}
                </button>
            </div>
            {rule_legend(&store.document.grid)}
            <ul>{for rules.iter().enumerate().map(item)}</ul>
        </>
    }
}
