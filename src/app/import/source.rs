//! A text or a file that the user brought, and what is in it.

use crate::{
    api::score::{Contents, Survey},
    app::{
        browser::text_blob,
        worker::{Message, Shared, Task, use_live},
    },
    formats::{Entry, read_plain},
    puzzle::Shape,
};
use web_sys::{Blob, DataTransfer, File};
use yew::prelude::*;

const MOST_MEGABYTES: f64 = 500.0;

#[derive(PartialEq)]
pub enum Origin {
    Pasted,
    /// It is being typed in the paste box, and may go on.
    Typed,
    /// A file or a generated set.
    Named(String),
}

pub struct Source {
    pub origin: Origin,
    content: Content,
}

enum Content {
    /// One line, so plain that no worker need read it, and its puzzle.
    Plain(String, Box<Entry>),
    Blob(Blob),
}

impl Source {
    pub fn text(text: &str, origin: Origin) -> Self {
        let content = match read_plain(text) {
            Some(entry) => Content::Plain(text.to_owned(), entry.into()),
            None => Content::Blob(text_blob(text, "text/plain")),
        };
        Self { origin, content }
    }

    /// A table that was copied or dragged from a web page. Only its HTML keeps its empty cells.
    pub fn table(data: &DataTransfer) -> Option<Self> {
        let html = data.get_data("text/html").ok()?;
        let cells = html.matches("<td").count() + html.matches("<input").count();
        (cells >= Shape::MIN_SIZE.pow(2)).then(|| Self::text(&html, Origin::Pasted))
    }

    pub fn file(file: File) -> Self {
        Self { origin: Origin::Named(file.name()), content: Content::Blob(file.into()) }
    }

    /// Its puzzle, if no worker need read it.
    pub fn plain(&self) -> Option<&Entry> {
        match &self.content {
            Content::Plain(_, entry) => Some(entry),
            Content::Blob(_) => None,
        }
    }

    /// Its bytes, for a worker.
    pub fn blob(&self) -> Blob {
        match &self.content {
            Content::Plain(text, _) => text_blob(text, "text/plain"),
            Content::Blob(blob) => blob.clone(),
        }
    }

    pub fn name(&self) -> &str {
        match &self.origin {
            Origin::Named(name) => name,
            _ => "The text",
        }
    }

    pub fn is_picture(&self) -> bool {
        const ENDINGS: [&str; 6] = [".png", ".jpg", ".jpeg", ".webp", ".gif", ".heic"];
        let Content::Blob(blob) = &self.content else { return false };
        let (kind, name) = (blob.type_(), self.name().to_ascii_lowercase());
        kind.starts_with("image/") && !kind.contains("svg")
            || ENDINGS.iter().any(|ending| name.ends_with(ending))
    }

    /// Why it is not even opened.
    pub fn refusal(&self) -> Option<String> {
        let Content::Blob(blob) = &self.content else { return None };
        let megabytes = blob.size() / 1e6;
        let cause = || format!("it has {} MB, and the limit is {MOST_MEGABYTES}", megabytes.ceil());
        (megabytes > MOST_MEGABYTES).then(cause)
    }
}

/// What a source holds, as far as it has been read.
#[derive(Clone, Default, PartialEq)]
pub struct Surveyed {
    pub contents: Shared<Contents>,
    pub is_done: bool,
}

/// Counts a source's puzzles and faults in a worker.
#[hook]
pub fn use_survey(source: Option<Shared<Source>>) -> Surveyed {
    let live = use_live::<Surveyed>();
    let _task = use_memo(source, |source| {
        live.reset();
        let receive = live.listener(|survey, message| match message {
            Message::Reply(contents) => survey.contents = Shared::new(contents),
            Message::Done | Message::Failed(_) => survey.is_done = true,
        });
        source.as_ref().map(|source| Task::spawn(&Survey, Some(&source.blob()), receive))
    });
    live.get().clone()
}
