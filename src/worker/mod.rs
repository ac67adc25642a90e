//! The worker's side of a [`Job`].
//!
//! The page sends `[name, job, file]`. The worker answers with `[reply]` any number of times, then
//! `null`. If it panics, its last message is a string.

mod file;

use crate::api::{self, Job, Port};
use file::BlobReader;
use js_sys::Array;
use serde::Serialize;
use std::io::BufReader;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::DedicatedWorkerGlobalScope;

type Runner = fn(JsValue, JsValue);

/// Every job that the page may send.
const JOBS: &[(&str, Runner)] = &[
    entry::<api::explore::Judge>(),
    entry::<api::explore::RunMethod>(),
    entry::<api::explore::FindRange>(),
    entry::<api::explore::FindStandings>(),
    entry::<api::import::Browse>(),
    entry::<api::explain::Explain>(),
    entry::<api::generate::Generate>(),
    entry::<api::score::Survey>(),
    entry::<api::score::Score>(),
];

/// Runs the job in a message from the page.
pub fn run_job(message: JsValue) {
    std::panic::set_hook(Box::new(|panic| post(&panic.payload_as_str().unwrap_or("?").into())));
    let message: Array = message.unchecked_into();
    let name = message.get(0).as_string().unwrap_or_default();
    let (_, run) = JOBS.iter().find(|(known, _)| *known == name).expect("the job is in JOBS");
    run(message.get(1), message.get(2));
    post(&JsValue::NULL);
}

/// A job or a reply, ready for `postMessage`. A 64-bit number, such as a seed, keeps every bit.
pub(crate) fn encode(value: &impl Serialize) -> JsValue {
    let encoder =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&encoder).expect("jobs and replies are plain data")
}

const fn entry<J: Job>() -> (&'static str, Runner) {
    (J::NAME, |job, file| {
        let job: J = serde_wasm_bindgen::from_value(job).expect("the page is of the same build");
        let mut file = BufReader::with_capacity(1 << 18, BlobReader::new(file.dyn_into().ok()));
        job.run(Port { send: &|reply| post(&Array::of1(&encode(&reply))), file: &mut file });
    })
}

fn post(message: &JsValue) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    // It fails only for what cannot be cloned, and these are plain data.
    let _ = scope.post_message(message);
}
