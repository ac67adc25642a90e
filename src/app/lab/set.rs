//! Where the Lab's set comes from, and what is in it.

use crate::{
    app::{
        generate::{Batch, Order, basics, progress},
        import::{Origin, Source, Surveyed, choose_file, remarks, use_imports},
        words::{counted, grouped},
        worker::{Shared, use_live},
    },
    generate::Recipe,
};
use yew::prelude::*;

const MOST_GENERATED: u32 = 10_000;

/// Twenty puzzles of each difficulty, from our own generator. docs/lab.md has the command.
pub fn starter() -> Source {
    Source::text(include_str!("starter.txt"), Origin::Named("Our generated puzzles".into()))
}

#[derive(PartialEq, Properties)]
pub struct SetProps {
    pub source: Shared<Source>,
    pub survey: Surveyed,
}

#[component]
pub fn Set(SetProps { source, survey }: &SetProps) -> Html {
    let contents = &survey.contents;
    html! {
        <section class="card form" aria-label="Set">
            <h2>{"Set"}</h2>
            <div class="target">
                <p aria-live="polite"><b>{source.name().to_owned()}</b><br />{account(survey)}</p>
                <p class="hint">{"Drop or paste another list, with or without solutions."}</p>
                <button type="button" onclick={choose_file}>{"Choose a file"}</button>
            </div>
            {remarks(&contents.unreadable, ["part is left out", "parts are left out"], true)}
            {remarks(&contents.wrongly_listed, ["solution is wrong", "solutions are wrong"], false)}
            {remarks(&contents.guessed, ["reading is a guess", "readings are guesses"], false)}
            <Maker />
        </section>
    }
}

fn account(Surveyed { contents, is_done }: &Surveyed) -> String {
    let puzzles = counted(contents.puzzles, "puzzle");
    let sizes: Vec<_> = contents.sizes.iter().map(|size| format!("{size}×{size}")).collect();
    let listed = match contents.listed {
        0 => String::new(),
        all if all == contents.puzzles => ", with solutions".into(),
        some => format!(", {} with a solution", grouped(some as u64)),
    };
    match (is_done, contents.puzzles) {
        (false, _) => format!("Reading: {puzzles} so far"),
        (true, 0) => "No puzzle was found".into(),
        (true, _) => format!("{puzzles} of {}{listed}", sizes.join(", ")),
    }
}

/// Generates a set, which then opens as if it were a file.
#[component]
fn Maker() -> Html {
    let (live, open) = (use_live::<Batch>(), use_imports().open_set);
    let order = use_state(|| Order { recipe: Recipe::default(), count: 50, seed: None });
    let edit = use_callback(order.setter(), |next, order| order.set(next));
    let ended = (!live.get().is_running()).then(|| live.get().number);
    use_effect_with(ended, {
        let live = live.clone();
        move |ended| {
            if let Some(first) = ended.and(live.get().made.values().next()) {
                let name = format!("Generated from seed {}", first.seed);
                open.emit(Source::text(&live.get().csv(), Origin::Named(name)));
            }
        }
    });
    let onsubmit = {
        let (live, order) = (live.clone(), *order);
        move |event: SubmitEvent| {
            event.prevent_default();
            Batch::start(&live, order);
        }
    };
    html! {
        <details>
            <summary>{"Generate a set"}</summary>
            <form class="form" {onsubmit}>
                {basics(*order, &edit, MOST_GENERATED)}
                <button type="submit">{"Make the set"}</button>
                {progress(&live)}
            </form>
        </details>
    }
}
