//! A puzzle's rules over a grid, and in words.

use crate::{
    drawing::{self, Layer},
    puzzle::{Grid, Rules, Shape},
};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct RuleMarksProps {
    pub shape: Shape,
    pub rules: Rules,
    /// The places of the rules that stand out as at fault.
    #[prop_or_default]
    pub flagged: Vec<usize>,
}

/// It fills its parent, which has `--size`, and makes room around that for clues outside the grid.
#[component]
pub fn RuleMarks(RuleMarksProps { shape, rules, flagged }: &RuleMarksProps) -> Html {
    let (drawing, n) = (drawing::Drawing::of(*shape, rules), shape.size());
    let outside = if drawing.margin > 0.0 { "outside" } else { "" };
    let layer = |(layer, class)| {
        let marks = Some(drawing.svg(layer, flagged)).filter(|marks| !marks.is_empty())?;
        let frame = format!(r#"viewBox="0 0 {n} {n}" aria-hidden="true""#);
        let svg = format!(r#"<svg class="drawing {class} {outside}" {frame}>{marks}</svg>"#);
        Some(Html::from_html_unchecked(svg.into()))
    };
    [(Layer::Under, "under"), (Layer::Over, "over")].into_iter().filter_map(layer).collect()
}

/// What a variant asks, in a sentence for each kind of rule.
pub fn rule_legend(puzzle: &Grid) -> Option<Html> {
    let sentences = drawing::legend(puzzle.shape(), puzzle.rules());
    (!sentences.is_empty()).then(|| html! { <p class="rule-legend">{sentences.join(" ")}</p> })
}
