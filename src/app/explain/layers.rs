//! A step in the layers: one small grid for each digit, where a rule is a plain row, column or box.

use super::{
    canvas::GridSvg,
    frame::Frame,
    grid::PictureProps,
    markup::{Markup, Part},
};
use crate::app::picture::{Rgb, Swatch};
use yew::prelude::*;

/// A grid with more digits than this shows only the layers that the step touches.
const ALL_SHOWN: usize = 12;

#[component]
pub fn StepLayers(PictureProps { frame, pointed }: &PictureProps) -> Html {
    let (shape, mut markup) = (frame.shape, Markup::of(frame, *pointed));
    if frame.step().is_none() {
        markup.rules.clear();
    }
    let layer =
        |digit: u8| {
            let (picture, is_touched) = draw(frame, &markup, digit);
            let is_idle = !is_touched && frame.step().is_some();
            (is_touched || shape.size() <= ALL_SHOWN).then(|| html! {
            <figure class={is_idle.then_some("idle")} data-digit={digit.to_string()}>
                <figcaption><Swatch {shape} {digit} />{frame.symbols.show(digit)}</figcaption>
                {picture}
            </figure>
        })
        };
    html! {
        <div class="step-layers" aria-hidden="true">{for shape.digits().filter_map(layer)}</div>
    }
}

/// One digit's layer, and whether the step touches it.
fn draw(frame: &Frame, markup: &Markup, digit: u8) -> (Html, bool) {
    let (shape, board) = (frame.shape, &frame.board);
    let (mut canvas, mut is_touched) = (GridSvg::new(shape), false);
    canvas.cells([0, shape.cells() - 1], 0, r#"class="paper""#);
    canvas.lines(&frame.rules);
    for drawn in &markup.rules {
        let is_here = match drawn.rule < shape.cells() {
            true => board.is_live(shape.variable(drawn.rule, digit)),
            false => board.table.digit_of(drawn.rule) == Some(digit),
        };
        if is_here {
            canvas.rule(
                &board.table,
                drawn.rule,
                if drawn.is_truth { 2 } else { 6 },
                &format!("band {}", drawn.class),
            );
            is_touched = true;
        }
    }
    let colour = format!(r#"fill="{}""#, Rgb::of_digit(shape, digit));
    for cell in (0..shape.cells()).filter(|&cell| board.is_live(shape.variable(cell, digit))) {
        let (part, [x, y]) = (markup.parts[shape.variable(cell, digit)], canvas.centre(cell));
        is_touched |= part.is_some();
        match (part, frame.written[cell]) {
            (Some(Part::Removed), _) => {
                canvas.path(&format!("M{} {}l32 32m0-32l-32 32", x - 16, y - 16), "cross");
            }
            (Some(part), _) => {
                canvas.circle([x, y], 17, &format!(r#"class="disc {}""#, part.class()))
            }
            (None, Some((written, _))) if written == digit => canvas.cells([cell; 2], 9, &colour),
            (None, _) => canvas.circle([x, y], 9, &colour),
        }
    }
    (canvas.finish([3, 3]), is_touched)
}
