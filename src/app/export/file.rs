//! What can be exported, and its content.

use crate::{
    app::{
        picture::Scene,
        views::{Shown, Snapshot},
    },
    formats::{self, Format, WriteOptions},
    puzzle::{Candidate, Grid},
};

/// The longer side of a saved view, in pixels. A PNG has twice as many.
const SLIDE: f32 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text(Format),
    ViewSvg,
    ViewPng,
    Values,
}

impl Kind {
    pub const GROUPS: [&str; 3] = ["Puzzle", "Model", "This view"];

    pub fn all() -> impl Iterator<Item = Self> {
        Format::ALL.into_iter().map(Self::Text).chain([Self::ViewSvg, Self::ViewPng, Self::Values])
    }

    pub fn group(self) -> &'static str {
        Self::GROUPS[if let Self::Text(format) = self { format.is_model().into() } else { 2 }]
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Text(format) => format.about().title,
            Self::ViewSvg => "SVG picture",
            Self::ViewPng => "PNG picture",
            Self::Values => "Values as CSV",
        }
    }

    pub fn summary(self) -> &'static str {
        match self {
            Self::Text(format) => format.about().summary,
            Self::ViewSvg => "The view on the screen, sharp at any size",
            Self::ViewPng => "The view on the screen, for a slide",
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
    /// Without a view, the kinds that need one are empty.
    pub fn of(kind: Kind, grid: &Grid, options: WriteOptions, view: Option<&Snapshot>) -> Self {
        let is_drawn = matches!(kind, Kind::ViewSvg | Kind::ViewPng);
        let scene = view.filter(|_| is_drawn).map(|view| {
            let scene = (view.draw)();
            let scale = SLIDE / scene.file_size().into_iter().fold(1.0, f32::max);
            (scene, scale)
        });
        let picture = || scene.as_ref().map(|(scene, scale)| scene.to_file(*scale));
        let (name, text) = match kind {
            Kind::Text(format) => {
                let name = format!("sudoku.{}", format.about().extension);
                (name, Some(formats::write(grid, format, options)))
            }
            Kind::ViewSvg => ("sudoku-view.svg".into(), picture()),
            Kind::ViewPng => ("sudoku-view.png".into(), picture()),
            Kind::Values => ("sudoku-values.csv".into(), view.map(|view| values(&view.shown))),
        };
        Self {
            name,
            text: text.unwrap_or_default(),
            is_picture: is_drawn || kind == Kind::Text(Format::Svg),
            png: scene.filter(|_| kind == Kind::ViewPng).map(|(scene, scale)| (scene, 2.0 * scale)),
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

fn values(shown: &Shown) -> String {
    let row = |(variable, value): (usize, &f32)| {
        let at = Candidate::of_variable(shown.shape(), variable);
        let value = (value.clamp(0.0, 1.0) * 1e6).round() / 1e6 + 0.0;
        format!("{},{},{},{value}\n", at.row(), at.column(), at.digit())
    };
    let rows: String = shown.x.values().iter().enumerate().map(row).collect();
    format!("row,column,digit,value\n{rows}")
}
