//! Choosing an objective: by typing it, or from a few that are ready.

use crate::{
    app::{
        state::{Action, Store, use_selector, use_store},
        widgets::{Sometimes, select},
        worker::use_settled,
    },
    model::{Objective, Sense, Term},
    puzzle::Shape,
};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Ready {
    /// The menu's own name.
    Prompt,
    Diagonal(usize),
    Cell,
    Random,
    Nothing,
}

impl Ready {
    const ALL: [(Self, &str); 6] = [
        (Self::Prompt, "Ready ones"),
        (Self::Diagonal(0), "Sum of the diagonal ╲"),
        (Self::Diagonal(1), "Sum of the diagonal ╱"),
        (Self::Cell, "The selected cell"),
        (Self::Random, "A random direction"),
        (Self::Nothing, "No objective"),
    ];

    fn objective(self, sense: Sense, shape: Shape, cell: usize) -> Option<Objective> {
        let sum = |cells: &[usize]| {
            Objective::new(sense, shape, cells.iter().map(|&cell| (Term::Cell(cell), 1.0)))
        };
        match self {
            Self::Diagonal(which) => Some(sum(&shape.diagonals()[which])),
            Self::Cell => Some(sum(&[cell])),
            Self::Random => Some(Objective::random(sense, shape, js_sys::Math::random().to_bits())),
            Self::Prompt | Self::Nothing => None,
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct ObjectiveProps {
    pub sense: Sense,
    pub onsense: Callback<Sense>,
    pub children: Html,
}

/// An empty text is no objective, and a wrong one gives its cause and column.
fn read(text: &str, sense: Sense, shape: Shape) -> Result<Option<Objective>, String> {
    let text = Some(text).filter(|text| !text.trim().is_empty());
    let objective = text.map(|text| Objective::parse(sense, text, shape)).transpose();
    objective.map_err(|error| format!("The objective has a fault at {error}."))
}

/// Gives the field the objective's text whenever that changes, unless it says the same already.
/// What is typed takes effect after a pause, and the result is what is wrong with it.
#[hook]
fn use_typing(
    store: &Store,
    node: &NodeRef,
    sense: Sense,
) -> (Callback<InputEvent>, Option<String>) {
    let (shape, typed) = (store.document.grid.shape(), use_state_eq(|| None::<String>));
    let (node, forget) = (node.clone(), typed.setter());
    use_effect_with(store.document.objective.clone(), move |objective| {
        if let Some(field) = node.cast::<HtmlInputElement>()
            && read(&field.value(), sense, shape).as_ref() != Ok(objective)
        {
            field.set_value(&objective.as_ref().map(Objective::to_string).unwrap_or_default());
        }
        forget.set(None);
    });
    let settled = use_settled((*typed).clone());
    let store = store.dispatcher();
    use_effect_with(settled.clone(), move |text| {
        if let Some(Ok(objective)) = text.as_ref().map(|text| read(text, sense, shape)) {
            store.dispatch(Action::Optimise(objective));
        }
    });
    let oninput = Callback::from(move |event: InputEvent| {
        typed.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
    });
    (oninput, settled.and_then(|text| read(&text, sense, shape).err()))
}

#[component]
pub fn ObjectiveField(
    &ObjectiveProps { sense, ref onsense, ref children }: &ObjectiveProps,
) -> Html {
    let (store, node, selector) = (use_store(), use_node_ref(), use_selector());
    let shape = store.document.grid.shape();
    let (oninput, fault) = use_typing(&store, &node, sense);
    let optimise =
        use_callback(store.dispatcher(), |to, store| store.dispatch(Action::Optimise(to)));
    let (cell, _) = shape.cell_and_digit(selector.within(shape).cursor);
    let pick = optimise.sometimes(move |ready: Ready| {
        (ready != Ready::Prompt).then(|| ready.objective(sense, shape, cell))
    });
    let (onsense, objective) = (onsense.clone(), store.document.objective.clone());
    let turn = optimise.sometimes(move |sense| {
        onsense.emit(sense);
        objective.as_ref().map(|old| Some(Objective::new(sense, shape, old.terms().to_vec())))
    });
    let senses = [(Sense::Maximise, "Maximise".into()), (Sense::Minimise, "Minimise".into())];
    let ready = Ready::ALL.map(|(ready, name)| (ready, name.into()));
    html! {
        <div class="row objective">
            {select("Sense", senses, sense, turn)}
            <input ref={node} type="text" aria-label="Objective" {oninput} spellcheck="false"
                autocapitalize="off" autocomplete="off" aria-invalid={fault.is_some().then_some("true")}
                placeholder="Your own objective, such as 2*r1c1 - r5c5" />
            {select("Ready objectives", ready, Ready::Prompt, pick)}
            {children.clone()}
            if let Some(fault) = fault { <p role="alert">{fault}</p> }
        </div>
    }
}
