//! Form controls that always show the value they are given.

use super::Sometimes;
use std::ops::RangeInclusive;
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// A row of buttons, one of which is pressed.
pub fn segments<T: Copy + PartialEq + 'static>(
    name: &'static str,
    choices: &[(T, &'static str)],
    chosen: T,
    onchange: Callback<T>,
) -> Html {
    let button = |&(value, label): &(T, &'static str)| {
        segment(label, value == chosen, onchange.reform(move |_| value))
    };
    let buttons: Html = choices.iter().map(button).collect();
    html! { <div class="segments" role="group" aria-label={name}>{buttons}</div> }
}

fn segment(label: &'static str, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={is_pressed.to_string()} {onclick}>{label}</button> }
}

/// A [`Select`] of values, each with its text.
pub fn select<T: Copy + PartialEq + 'static>(
    name: &'static str,
    choices: impl IntoIterator<Item = (T, String)>,
    chosen: T,
    onchange: Callback<T>,
) -> Html {
    let (values, options): (Vec<T>, Vec<String>) = choices.into_iter().unzip();
    let chosen = values.iter().position(|&value| value == chosen).unwrap_or(0);
    html! { <Select {name} {options} {chosen} onchange={onchange.reform(move |i| values[i])} /> }
}

/// The same, with its name written beside it.
pub fn labelled_select<T: Copy + PartialEq + 'static>(
    name: &'static str,
    choices: impl IntoIterator<Item = (T, String)>,
    chosen: T,
    onchange: Callback<T>,
) -> Html {
    html! { <label class="field">{name}{select(name, choices, chosen, onchange)}</label> }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub name: &'static str,
    pub options: Vec<String>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

/// A drop-down list. An option's value is its text up to the first colon.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let (node, chosen) = (use_node_ref(), props.chosen);
    let list = node.clone();
    use_effect(move || {
        list.cast::<HtmlSelectElement>().inspect(|list| list.set_selected_index(chosen as i32));
    });
    let refresh = use_force_update();
    let onchange = props.onchange.sometimes(move |event: Event| {
        refresh.force_update();
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().try_into().ok()
    });
    let option = |text: &String| {
        html! { <option value={text.split(':').next().map(String::from)}>{text}</option> }
    };
    html! {
        <select ref={node} aria-label={props.name} {onchange}>
            {for props.options.iter().map(option)}
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub struct CheckboxProps {
    pub label: &'static str,
    pub checked: bool,
    pub onchange: Callback<bool>,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub fn Checkbox(props: &CheckboxProps) -> Html {
    let onchange = props.onchange.reform(|event: Event| input_of(&event).checked());
    html! {
        <label class="field">
            <input type="checkbox" checked={props.checked} disabled={props.disabled} {onchange} />
            {props.label}
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct NumberFieldProps {
    pub label: &'static str,
    pub value: f64,
    pub range: RangeInclusive<f64>,
    #[prop_or_default]
    pub whole: bool,
    pub onchange: Callback<f64>,
}

/// A number that is out of range is refused, with the browser's own message.
#[component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let onchange = props.onchange.sometimes(|event: Event| {
        let input = input_of(&event);
        input.report_validity().then(|| input.value_as_number())
    });
    let node = use_value(props.value.to_string());
    html! {
        <label class="field">
            {props.label}
            <input ref={node} type="number" required=true {onchange}
                min={props.range.start().to_string()} max={props.range.end().to_string()}
                step={if props.whole { "1" } else { "any" }} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct OptionalNumberProps {
    pub label: &'static str,
    pub value: Option<u64>,
    pub range: RangeInclusive<u64>,
    /// What an empty field means.
    pub placeholder: AttrValue,
    pub onchange: Callback<Option<u64>>,
}

/// A whole number that may be left out. It is a text field, which keeps every digit of a seed.
#[component]
pub fn OptionalNumber(props: &OptionalNumberProps) -> Html {
    let range = props.range.clone();
    let onchange = props.onchange.sometimes(move |event: Event| {
        let (input, (least, most)) = (input_of(&event), range.clone().into_inner());
        let text = input.value();
        let number = text.trim().parse().ok().filter(|number| range.contains(number));
        let is_valid = number.is_some() || text.trim().is_empty();
        let complaint = format!("Enter a whole number from {least} to {most}, or nothing.");
        input.set_custom_validity(if is_valid { "" } else { &complaint });
        input.report_validity().then_some(number)
    });
    let node = use_value(props.value.map(|value| value.to_string()).unwrap_or_default());
    html! {
        <label class="field">
            {props.label}
            <input ref={node} type="text" inputmode="numeric" class="number" {onchange}
                placeholder={&props.placeholder} />
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SliderProps {
    pub name: &'static str,
    pub value: usize,
    pub max: usize,
    /// What a screen reader says in place of the number.
    #[prop_or_default]
    pub spoken: Option<AttrValue>,
    pub onchange: Callback<usize>,
}

/// From 0 to `max`.
#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let node = use_node_ref();
    // The value must follow `max` into the element, or the old `max` would cut it.
    use_effect_with((node.clone(), props.value, props.max), |(node, value, _)| {
        node.cast::<HtmlInputElement>().inspect(|input| input.set_value_as_number(*value as f64));
    });
    let oninput = props.onchange.reform(|e: InputEvent| input_of(&e).value_as_number() as usize);
    html! {
        <input ref={node} type="range" aria-label={props.name} aria-valuetext={&props.spoken}
            max={props.max.to_string()} {oninput} />
    }
}

/// Writes a field's text when it changes. Yew would write it at every render, and so undo typing.
#[hook]
fn use_value(text: String) -> NodeRef {
    let node = use_node_ref();
    use_effect_with((node.clone(), text), |(node, text)| {
        node.cast::<HtmlInputElement>().inspect(|input| input.set_value(text));
    });
    node
}

fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}
