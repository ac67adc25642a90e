//! The straightened picture beside its reading, with the means to correct it.

use super::{
    bitmap::Bitmap,
    layers::layers,
    sheet::{flag, outlines, sheet},
};
use crate::{
    app::{
        browser::{find, use_css_number},
        widgets::{Checkbox, segments},
        words::{self, counted},
        worker::Shared,
    },
    puzzle::Symbols,
    vision::{Reading, Trust},
};
use web_sys::ImageData;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ReviewProps {
    pub straightened: ImageData,
    pub reading: Shared<Reading>,
    pub onchange: Callback<Reading>,
}

#[component]
pub fn Review(ReviewProps { straightened, reading, onchange }: &ReviewProps) -> Html {
    let size = reading.grid.shape().size();
    let flagged = || (0..size * size).filter(|&cell| reading.cells[cell].trust != Trust::Sure);
    let (selection, shows_layers) = (use_state(|| flagged().next()), use_state(|| false));
    let (node, selected) = (use_node_ref(), selection.unwrap_or(0));
    use_css_number(&node, "--rows", size);
    let select = Callback::from(move |cell| selection.set(Some(cell)));
    let correct = onchange.reform({
        let reading = reading.clone();
        move |(cell, digit, is_entry)| reading.corrected(cell, digit, is_entry)
    });
    let (digit, is_entry) = (reading.grid.cells()[selected], reading.cells[selected].is_entry);
    let onkeydown = {
        let (select, write) = (select.clone(), correct.reform(move |d| (selected, d, is_entry)));
        let symbols = reading.symbols;
        move |event| press(&event, (selected, size), symbols, &select, &write)
    };
    let choice = |cell: usize, digit: u8| {
        let (chances, is_entry) =
            (&reading.cells[cell].probabilities, reading.cells[cell].is_entry);
        let percent = (100.0 * chances[usize::from(digit)]).round();
        html! {
            <button type="button" aria-pressed={(reading.grid.cells()[cell] == digit).to_string()}
                onclick={correct.reform(move |_| (cell, digit, is_entry))}>
                <span class="unseen">{format!("Make {} ", reading.name(cell))}</span>
                {reading.word(digit)}
                if percent > 1.0 { <small>{format!(" {percent}%")}</small> }
            </button>
        }
    };
    let question = |cell: usize| {
        html! {
            <li key={cell} class="row">
                <span class="grow">{reading.doubt_about(cell)}{"."}</span>
                {choice(cell, reading.grid.cells()[cell])}
                {choice(cell, reading.rival(cell))}
            </li>
        }
    };
    let views = [(false, "Reading"), (true, "Probabilities")];
    let show = {
        let shown = shows_layers.setter();
        Callback::from(move |is| shown.set(is))
    };
    html! {
        <div ref={node} class="review">
            <div class="row">
                <p class="grow" aria-live="polite">{summary(reading, flagged().count())}</p>
                {segments("Show", &views, *shows_layers, show)}
            </div>
            for doubt in &reading.doubts {
                <p class="doubt">{format!("Take care: {doubt}.")}</p>
            }
            if *shows_layers {
                {layers(reading)}
            } else {
                <div class="pair">
                    <div class="straightened">
                        <Bitmap pixels={straightened.clone()} label="The grid, straightened" />
                        {outlines(reading, selected)}
                    </div>
                    <div class="as-read" role="group" aria-label="Cells as read" {onkeydown}>
                        {sheet(reading, selected, &select)}
                    </div>
                </div>
                {legend(reading)}
                <div class="row" role="group" aria-label="The selected cell">
                    <b>{reading.name(selected)}</b>
                    {for (0..=size as u8).map(|digit| choice(selected, digit))}
                    <Checkbox label="The player's" checked={is_entry} disabled={digit == 0}
                        onchange={correct.reform(move |is_entry| (selected, digit, is_entry))} />
                </div>
                if flagged().next().is_some() {
                    <ul class="questions" aria-label="Cells to check">{for flagged().map(question)}</ul>
                }
            }
        </div>
    }
}

fn summary(reading: &Reading, flagged: usize) -> String {
    let [clues, entries] =
        [false, true].map(|is| reading.part(|c| c.is_entry == is).filled().count());
    let mut text = format!("{}, {}", words::size(reading.grid.shape()), counted(clues, "clue"));
    if entries > 0 {
        text += &format!(" and {} of the player's", counted(entries, "digit"));
    }
    match flagged {
        0 => text + ". No cell is in doubt.",
        _ => format!("{text}. Please check {}.", counted(flagged, "cell")),
    }
}

/// It names only the marks that are in use.
fn legend(reading: &Reading) -> Option<Html> {
    let is_used = |trust: &Trust| reading.cells.iter().any(|cell| cell.trust == *trust);
    let flags = [Trust::Doubtful, Trust::Repaired, Trust::Handwritten].into_iter().filter(is_used);
    let mut parts: Vec<_> =
        flags.filter_map(flag).map(|[_, sign, it]| format!("{sign} {it}")).collect();
    if reading.part(|cell| cell.is_entry).filled().next().is_some() {
        parts.push("the player's digits are in italics".into());
    }
    if !reading.grid.clashes().is_empty() {
        parts.push("repeated digits are underlined".into());
    }
    (!parts.is_empty())
        .then(|| html! { <p class="hint">{format!("Key: {}.", parts.join("; "))}</p> })
}

fn press(
    event: &KeyboardEvent,
    (cell, size): (usize, usize),
    symbols: Symbols,
    select: &Callback<usize>,
    write: &Callback<u8>,
) {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return;
    }
    let go = |step: usize| {
        let to = (cell + step) % (size * size);
        select.emit(to);
        find(&format!(".as-read > :nth-child({})", to + 1)).inspect(|cell| drop(cell.focus()));
    };
    match event.key().as_str() {
        "ArrowLeft" => go(size * size - 1),
        "ArrowRight" => go(1),
        "ArrowUp" => go(size * size - size),
        "ArrowDown" => go(size),
        "Backspace" | "Delete" => write.emit(0),
        key => match key.parse().ok().and_then(|symbol| symbols.digit(symbol)) {
            Some(digit) if usize::from(digit) <= size => write.emit(digit),
            _ => return,
        },
    }
    event.prevent_default();
    event.stop_propagation();
}
