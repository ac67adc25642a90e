//! The method picker and the method's settings.

use crate::{
    app::{
        state::{Presolve, Settings, sets, use_store},
        widgets::{Checkbox, entropy_fields, select},
    },
    methods::Method,
};
use yew::prelude::*;

/// A few words for the menu, and a sentence.
fn about(method: Method) -> [&'static str; 2] {
    match method {
        Method::Ilp => {
            ["branch and bound", "Solves the LP, then tries a fractional variable at 1 and at 0."]
        }
        Method::Simplex => {
            ["one vertex", "Stops at a vertex, a corner of the set of all the LP’s answers."]
        }
        Method::Interior => {
            ["heat map", "Finds the middle of the LP’s answers: 0 only where all are 0."]
        }
        Method::Entropy => {
            ["down and up", "Lowers H = −Σ x log x, which is 0 only at whole numbers."]
        }
        Method::Alldiff => ["search", "Strikes out digits that cannot be, and guesses when stuck."],
    }
}

#[derive(PartialEq, Properties)]
pub struct MethodProps {
    /// Leave the explanations out, as something else needs their room.
    pub is_brief: bool,
}

#[component]
pub fn MethodPicker(&MethodProps { is_brief }: &MethodProps) -> Html {
    let store = use_store();
    let Settings { method, presolve, entropy, .. } = store.settings;
    let shape = store.document.grid.shape();
    let methods = Method::ALL.map(|method| (method, format!("{method}: {}", about(method)[0])));
    let switch = sets(&store, move |set, on| set.presolve = Presolve::switched(on, shape));
    html! {
        <div class="method">
            {select("Method", methods, method, sets(&store, |set, method| set.method = method))}
            <p class="hint" hidden={is_brief}>{about(method)[1]}</p>
            if method == Method::Entropy {
                {entropy_fields(entropy, sets(&store, |set, entropy| set.entropy = entropy))}
            }
            <div class="presolve">
                <Checkbox label="Presolve" checked={presolve.is_on(shape)} onchange={switch}
                    disabled={method == Method::Alldiff} />
                <span class="hint" hidden={is_brief}>{" first removes what the clues decide."}</span>
            </div>
        </div>
    }
}
