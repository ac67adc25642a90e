//! What the drawing means.

use super::frame::Frame;
use yew::prelude::*;

/// The key to what is drawn for this kind of step.
pub fn legend(frame: &Frame) -> Html {
    let keys: &[(&str, &str, &str)] = match frame.step() {
        None => &[],
        Some(step) if step.assume.is_some() => &[
            ("supposed", "Supposed", "the candidate that is tried."),
            ("follows", "Follows", "a digit that it forces."),
            ("broken", "Broken", "the rules that can then no longer be met."),
        ],
        Some(step) if step.sum.is_filled() => &[
            (
                if step.sum.is_contradiction() { "broken" } else { "truth" },
                "Equation",
                "the cells whose digits must reach its total.",
            ),
            ("link", "Houses", "any rows, columns or boxes whose totals it starts from."),
            ("removed", "Removed", "a candidate that is in no way to reach the total."),
        ],
        Some(step) => &[
            (
                if step.sum.total() < 0 { "broken" } else { "truth" },
                "Truth",
                match frame.rules.is_classic() {
                    true => {
                        "a cell that needs a digit, or a digit that needs a place in a row, column or box."
                    }
                    false => {
                        "a cell that needs a digit, a digit that needs a place, or a rule that must be met in some way."
                    }
                },
            ),
            ("link", "Link", "the same kind of rule, used because it has room for only one."),
            ("removed", "Removed", "a candidate that the step rules out."),
        ],
    };
    let key = |&(class, term, meaning): &(&'static str, &str, &str)| {
        html! { <li><i {class} /><span><b>{term}{": "}</b>{meaning}</span></li> }
    };
    html! { <ul class="legend">{for keys.iter().map(key)}</ul> }
}
