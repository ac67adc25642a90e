//! Reading a picture. Its puzzle opens as soon as it is read, and follows every correction.

mod bitmap;
mod corners;
mod layers;
mod review;
mod sheet;

use super::{
    state::{Action, Document, use_store},
    widgets::{Dialog, work_line},
    worker::{Message, Shared, Task},
};
use crate::{
    api::scan::{ScanNews, ScanPicture, Scanned},
    vision::{Corners, Reading},
};
use corners::CornerPicker;
use review::Review;
use std::{cell::Cell, rc::Rc};
use web_sys::{Blob, ImageData};
use yew::prelude::*;

#[derive(Clone)]
enum Stage {
    /// With the percentage that is done.
    Working(usize),
    /// The user places the corners. With why the last try failed, if it did.
    Placing(Option<String>),
    /// With the straightened picture.
    Reviewing(ImageData, Shared<Reading>),
    Refused(String),
}

#[derive(PartialEq, Properties)]
pub struct ScanProps {
    pub file: Blob,
    pub onclose: Callback<()>,
}

fn document_of(reading: &Reading) -> Document {
    let clues = reading.part(|cell| !cell.is_entry);
    let progress = (clues != reading.grid).then(|| reading.grid.clone());
    Document { symbols: reading.symbols, progress, ..Document::of(clues) }
}

/// Closing it cancels the work, and forgets the picture.
#[component]
pub fn Scan(ScanProps { file, onclose }: &ScanProps) -> Html {
    let (store, stage) = (use_store().dispatcher(), use_state(|| Stage::Working(0)));
    let (picture, corners, task) = (use_state(|| None), use_state(|| None), use_mut_ref(|| None));
    let read = use_callback((), {
        let (store, stage, corners) = (store.clone(), stage.setter(), corners.setter());
        let task = task.clone();
        move |(picture, placed): (ImageData, Option<Corners>), ()| {
            stage.set(Stage::Working(5));
            corners.set(placed);
            let (store, stage, corners) = (store.clone(), stage.clone(), corners.clone());
            let receive = move |message| match message {
                Message::Reply(ScanNews::Progress(share)) => {
                    stage.set(Stage::Working((100.0 * share) as usize));
                }
                Message::Reply(ScanNews::Read(scanned)) => {
                    store.dispatch(Action::Open(document_of(&scanned.reading)));
                    corners.set(Some(scanned.corners));
                    let flat = bitmap::of_bytes(&scanned.straightened, Scanned::SIDE);
                    stage.set(Stage::Reviewing(flat, Shared::new(scanned.reading)));
                }
                Message::Reply(ScanNews::Failed(failure)) => {
                    stage.set(Stage::Placing(Some(failure.to_string())));
                }
                Message::Failed(cause) => stage.set(Stage::Refused(cause)),
                Message::Done => {}
            };
            let job =
                ScanPicture { width: picture.width(), height: picture.height(), corners: placed };
            task.replace(Some(Task::spawn(&job, bitmap::to_blob(&picture).as_ref(), receive)));
        }
    });
    use_effect_with(file.clone(), {
        let (stage, picture, read) = (stage.setter(), picture.setter(), read.clone());
        move |file| {
            let (file, is_wanted) = (file.clone(), Rc::new(Cell::new(true)));
            let is_still_wanted = is_wanted.clone();
            stage.set(Stage::Working(0));
            wasm_bindgen_futures::spawn_local(async move {
                match bitmap::decode(&file).await {
                    _ if !is_still_wanted.get() => {}
                    Ok(pixels) => {
                        picture.set(Some(pixels.clone()));
                        read.emit((pixels, None));
                    }
                    Err(cause) => stage.set(Stage::Refused(cause)),
                }
            });
            move || {
                is_wanted.set(false);
                task.take();
            }
        }
    });

    let fault = |cause: &str| {
        html! { <p class="doubt fault" role="alert">{format!("Nothing was read: {cause}.")}</p> }
    };
    let (close, setter) = (onclose.reform(drop::<MouseEvent>), stage.setter());
    let go = Callback::from(move |stage| setter.set(stage));
    let body = match ((*stage).clone(), (*picture).clone()) {
        (Stage::Refused(cause), _) => fault(&cause),
        (Stage::Placing(cause), Some(picture)) => html! {
            <>
                {cause.as_deref().map(fault)}
                <CornerPicker picture={picture.clone()} found={*corners}
                    onread={read.reform(move |corners| (picture.clone(), Some(corners)))} />
            </>
        },
        (Stage::Reviewing(straightened, reading), _) => {
            let (flat, old) = (straightened.clone(), document_of(&reading));
            let onchange = go.reform(move |reading: Reading| {
                if document_of(&reading) != old {
                    store.dispatch(Action::Edit(document_of(&reading)));
                }
                Stage::Reviewing(flat.clone(), Shared::new(reading))
            });
            html! {
                <>
                    <Review {straightened} {reading} {onchange} />
                    <p class="hint">{"The picture stays on this device, and is not kept."}</p>
                    <div class="row ending">
                        <button type="button" onclick={go.reform(|_| Stage::Placing(None))}>
                            {"Move the corners"}
                        </button>
                        <span class="grow" />
                        <button type="button" class="primary" onclick={close}>{"Done"}</button>
                    </div>
                </>
            }
        }
        (Stage::Working(done), _) => work_line("Reading the picture", Some([done, 100]), close),
        (Stage::Placing(_), None) => Html::default(),
    };
    html! { <Dialog title="Picture" class="scan" {onclose}>{body}</Dialog> }
}
