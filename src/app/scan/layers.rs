//! The classifier's probabilities, as one layer for a blank and one for each digit.

use crate::{app::picture::Rgb, vision::Reading};
use yew::prelude::*;

pub fn layers(reading: &Reading) -> Html {
    let (shape, size) = (reading.grid.shape(), reading.grid.shape().size());
    let lines = |across: usize, down: usize| -> String {
        let columns = (0..=size).step_by(across).map(|x| format!("M{x} 0V{size}"));
        columns.chain((0..=size).step_by(down).map(|y| format!("M0 {y}H{size}"))).collect()
    };
    let layer = |digit: u8| {
        let square = |(index, cell): (usize, &crate::vision::Cell)| {
            let side =
                Some(0.9 * cell.probabilities[usize::from(digit)].sqrt()).filter(|&s| s > 0.06)?;
            let [x, y] = [index % size, index / size].map(|at| at as f32 + 0.5 - side / 2.0);
            Some(format!("M{x} {y}h{side}v{side}h-{side}z"))
        };
        let squares: String = reading.cells.iter().enumerate().filter_map(square).collect();
        let fill = if digit == 0 { "grey".into() } else { Rgb::of_digit(shape, digit).to_string() };
        let likely = (0..size * size).filter(|&cell| reading.cells[cell].likeliest() == digit);
        let names: Vec<String> = likely.map(|cell| reading.name(cell)).collect();
        html! {
            <figure>
                <figcaption>{reading.word(digit)}</figcaption>
                <svg viewBox={format!("0 0 {size} {size}")} role="img"
                    aria-label={format!("Likeliest in {} cells: {}", names.len(), names.join(" "))}>
                    <path class="thin" d={lines(1, 1)} />
                    <path class="thick" d={lines(shape.box_width(), shape.box_height())} />
                    <path d={squares} {fill} />
                </svg>
            </figure>
        }
    };
    html! {
        <>
            <div class="chances">{for (0..=size as u8).map(layer)}</div>
            <p class="hint">
                {"A square's area is the classifier's probability p that the cell shows this digit. \
                  The reading makes the sum of −log p least under the rules, and never overrules a \
                  clear digit."}
            </p>
        </>
    }
}
