//! What can be exported, and its content.

use crate::{
    app::picture::{Scene, Slot},
    formats::Format,
    model::Point,
    puzzle::{Candidate, Shape},
};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The longer side of a saved view, in pixels. A PNG has twice as many.
const SLIDE: f32 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text(Format),
    Svg(Slot),
    Png(Slot),
    Values,
}

impl Kind {
    pub const GROUPS: [&str; 4] = ["Puzzle", "Model", "This view", "The replay"];

    pub fn all() -> impl Iterator<Item = Self> {
        let [view, chart] =
            [Slot::View, Slot::Chart].map(|slot| [Self::Svg(slot), Self::Png(slot)]);
        Format::ALL.into_iter().map(Self::Text).chain(view).chain([Self::Values]).chain(chart)
    }

    /// The picture on the screen that it is made from.
    fn slot(self) -> Option<Slot> {
        match self {
            Self::Text(_) => None,
            Self::Svg(slot) | Self::Png(slot) => Some(slot),
            Self::Values => Some(Slot::View),
        }
    }

    pub fn is_offered(self) -> bool {
        self.slot().is_none_or(|slot| slot.snapshot().is_some())
    }

    pub fn group(self) -> &'static str {
        match self {
            Self::Text(format) => Self::GROUPS[usize::from(format.is_model())],
            _ => Self::GROUPS[2 + usize::from(self.slot() == Some(Slot::Chart))],
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Text(format) => format.about().title,
            Self::Svg(Slot::View) => "SVG picture",
            Self::Png(Slot::View) => "PNG picture",
            Self::Svg(Slot::Chart) => "Chart as SVG",
            Self::Png(Slot::Chart) => "Chart as PNG",
            Self::Values => "Values as CSV",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Text(format) => format.about().summary,
            Self::Svg(Slot::View) => "The view on the screen, sharp at any size",
            Self::Png(Slot::View) => "The view on the screen, for a slide",
            Self::Svg(Slot::Chart) => "The whole tree or plot, sharp at any size",
            Self::Png(Slot::Chart) => "The whole tree or plot, for a slide",
            Self::Values => "The value of every variable of the cube",
        }
    }
}

pub struct File {
    pub name: String,
    /// For a PNG, the same picture as SVG.
    pub text: String,
    pub is_picture: bool,
    /// The scene of a PNG, and its scale.
    pub png: Option<(Scene, f32)>,
}

impl File {
    /// A file is empty while it lacks its view, or the text that a worker has `written`.
    pub fn of(kind: Kind, written: Option<&str>) -> Self {
        let is_drawn = matches!(kind, Kind::Svg(_) | Kind::Png(_));
        let view = kind.slot().and_then(Slot::snapshot);
        let scene = view.as_ref().filter(|_| is_drawn).map(|view| {
            let scene = (view.draw)();
            let longest = scene.file_size().into_iter().fold(1.0, f32::max);
            // A large tree keeps its lettering readable, within what a canvas can hold.
            let scale = (SLIDE / longest).max((4.0 * SLIDE / longest).min(1.0));
            (scene, scale)
        });
        let picture = || scene.as_ref().map(|(scene, scale)| scene.to_file(*scale));
        let subject = view.as_ref().map_or("view", |view| view.subject);
        let named = |subject, extension, text: Option<String>| {
            (format!("sudoku-{subject}-{}.{extension}", fingerprint(&text)), text)
        };
        let (name, text) = match kind {
            Kind::Text(format) => {
                let name = format!("sudoku.{}", format.about().extension);
                (name, written.map(String::from))
            }
            Kind::Svg(_) => named(subject, "svg", picture()),
            Kind::Png(_) => named(subject, "png", picture()),
            Kind::Values => named("values", "csv", view.and_then(|it| Some(values(it.values?())))),
        };
        Self {
            name,
            text: text.unwrap_or_default(),
            is_picture: is_drawn || kind == Kind::Text(Format::Svg),
            png: scene
                .filter(|_| matches!(kind, Kind::Png(_)))
                .map(|(scene, scale)| (scene, 2.0 * scale)),
        }
    }

    pub fn media_type(&self) -> &'static str {
        match self.name.rsplit('.').next() {
            _ if self.is_picture => "image/svg+xml",
            Some("csv") => "text/csv",
            Some("json") => "application/json",
            Some("txt") => "text/plain",
            // Some browsers add ".txt" to the name of any plain text.
            _ => "application/octet-stream",
        }
    }
}

/// Six figures that differ between files, so that one saved picture does not replace another.
fn fingerprint(content: &impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    format!("{:06x}", hasher.finish() >> 40)
}

fn values((shape, x): (Shape, Point)) -> String {
    let row = |(variable, value): (usize, &f32)| {
        let at = Candidate::of_variable(shape, variable);
        let value = (value * 1e6).round() / 1e6 + 0.0;
        format!("{},{},{},{value}\n", at.row(), at.column(), at.digit())
    };
    let rows: String = x.values().iter().enumerate().map(row).collect();
    format!("row,column,digit,value\n{rows}")
}
