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

pub use crate::api::Module;

/// A job's name, and the function that takes the job and its file.
type Runner = (&'static str, fn(JsValue, JsValue));

/// The jobs of one module.
pub struct Jobs([Option<Runner>; Self::MOST]);

impl Jobs {
    const MOST: usize = 32;

    /// Call it in a `const` block, so that the jobs of other modules stay out of the program.
    pub const fn of(module: Module) -> Self {
        // Every job that the page may send.
        let all = [
            runner::<api::explore::Judge>(),
            runner::<api::explore::RunMethod>(),
            runner::<api::explore::FindPivots>(),
            runner::<api::explore::FindCosts>(),
            runner::<api::explore::FindPrices>(),
            runner::<api::explore::ListSolutions>(),
            runner::<api::explore::CompareFormulations>(),
            runner::<api::explore::FindRange>(),
            runner::<api::explore::FindStandings>(),
            runner::<api::import::Browse>(),
            runner::<api::export::Write>(),
            runner::<api::explain::Explain>(),
            runner::<api::generate::Generate>(),
            runner::<api::scan::ScanPicture>(),
            runner::<api::score::Survey>(),
            runner::<api::score::Score>(),
        ];
        let (mut own, mut at) = ([None; Self::MOST], 0);
        while at < all.len() {
            if all[at].0 as u8 == module as u8 {
                own[at] = Some(all[at].1);
            }
            at += 1;
        }
        Self(own)
    }

    /// Runs the job in a message from the page.
    pub fn run(&self, message: JsValue) {
        std::panic::set_hook(Box::new(|panic| post(&panic.payload_as_str().unwrap_or("?").into())));
        let message: Array = message.unchecked_into();
        let name = message.get(0).as_string().unwrap_or_default();
        let found = self.0.iter().flatten().find(|(known, _)| *known == name);
        let (_, run) = found.expect("the job is listed in Jobs::of");
        run(message.get(1), message.get(2));
        post(&JsValue::NULL);
    }
}

/// A job or a reply, ready for `postMessage`. A 64-bit number, such as a seed, keeps every bit.
pub(crate) fn encode(value: &impl Serialize) -> JsValue {
    let encoder =
        serde_wasm_bindgen::Serializer::new().serialize_large_number_types_as_bigints(true);
    value.serialize(&encoder).expect("jobs and replies are plain data")
}

const fn runner<J: Job>() -> (Module, Runner) {
    let run = |job, file: JsValue| {
        let job: J = serde_wasm_bindgen::from_value(job).expect("the page is of the same build");
        let mut file = BufReader::with_capacity(1 << 18, BlobReader::new(file.dyn_into().ok()));
        job.run(Port { send: &|reply| post(&Array::of1(&encode(&reply))), file: &mut file });
    };
    (J::MODULE, (J::NAME, run))
}

fn post(message: &JsValue) {
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    // It fails only for what cannot be cloned, and these are plain data.
    let _ = scope.post_message(message);
}
