//! A look at a file, and the buttons that copy and save it.

use super::file::File;
use crate::app::{
    browser::{copy, copy_png, download, text_blob},
    words::grouped,
    worker::Shared,
};
use js_sys::Promise;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Url;
use yew::prelude::*;

/// A model can have tens of thousands of lines, which would be slow to lay out.
const SHOWN_LINES: usize = 400;

#[derive(PartialEq, Properties)]
pub struct PreviewProps {
    pub file: Shared<File>,
    pub summary: &'static str,
    /// Why there is no such file.
    pub refusal: Option<String>,
    /// The file's settings.
    pub children: Html,
}

#[component]
pub fn Preview(PreviewProps { file, summary, refusal, children }: &PreviewProps) -> Html {
    let address = use_memo(file.clone(), |file| {
        let blob = (file.is_picture && !file.text.is_empty())
            .then(|| text_blob(&file.text, file.media_type()))?;
        Url::create_object_url_with_blob(&blob).ok().map(Address)
    });
    let copied = use_state(|| None);
    let said = match &*copied {
        Some((which, true)) if which == file => "Copied.",
        Some((which, false)) if which == file => "The browser refused. Download it instead.",
        _ => "",
    };
    let disabled = file.text.is_empty();
    let (copying, saving) = (file.clone(), file.clone());
    let oncopy = move |_| {
        let (copied, file) = (copied.setter(), copying.clone());
        let done = Callback::from(move |is_copied| copied.set(Some((file.clone(), is_copied))));
        match png(&copying) {
            Some(picture) => copy_png(&picture, done),
            None => copy(&copying.text, done),
        }
    };
    html! {
        <>
            <div class="row about"><p class="grow hint">{summary}{"."}</p>{children.clone()}</div>
            if let Some(refusal) = refusal {
                <p class="preview refusal" role="alert">{format!("Not written: {refusal}.")}</p>
            } else if let Some(Address(address)) = &*address {
                <img class="preview" alt="Preview" src={address.clone()} />
            } else {
                <pre class="preview" role="group" aria-label="Preview" tabindex="0">
                    {beginning(&file.text)}
                </pre>
            }
            <div class="row">
                <span class="grow hint" aria-live="polite">{said}</span>
                <button type="button" {disabled} onclick={oncopy}>{"Copy"}</button>
                <button type="button" class="primary" {disabled} onclick={move |_| save(&saving)}>
                    {"Download"}
                </button>
            </div>
        </>
    }
}

/// The address of a blob, which is freed with it.
struct Address(String);

impl Drop for Address {
    fn drop(&mut self) {
        let _ = Url::revoke_object_url(&self.0);
    }
}

fn beginning(text: &str) -> String {
    let mut lines = text.split_inclusive('\n');
    let shown: String = lines.by_ref().take(SHOWN_LINES).collect();
    match lines.count() {
        0 => shown,
        rest => format!("{shown}… and {} more lines in the file", grouped(rest as u64)),
    }
}

fn png(file: &File) -> Option<Promise> {
    file.png.as_ref().and_then(|(scene, scale)| scene.to_png(*scale))
}

fn save(file: &File) {
    let Some(picture) = png(file) else {
        return download(&file.name, &text_blob(&file.text, file.media_type()));
    };
    let name = file.name.clone();
    spawn_local(async move {
        let blob = JsFuture::from(picture).await.ok().and_then(|blob| blob.dyn_into().ok());
        blob.inspect(|blob| download(&name, blob));
    });
}
