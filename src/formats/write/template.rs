//! Fills in the files of `templates/`.
//!
//! `@NAME@` takes a value. A line that starts with tags, such as `@relaxed @boxes `, is only for the
//! models of which they all hold.

use super::WriteOptions;
use crate::{model::Sense, puzzle::Grid};

/// What differs between the languages.
#[derive(Default)]
pub struct Parts {
    pub clues: String,
    /// The statements for variant rules and fixings, in whole lines.
    pub rules: String,
    pub objective: String,
    /// What the objective has been multiplied by.
    pub scale: f64,
}

pub fn fill(template: &str, grid: &Grid, options: &WriteOptions, parts: Parts) -> String {
    let sense = options.objective.as_ref().map(|objective| objective.sense());
    let tags = [
        ("@integer", !options.relax),
        ("@relaxed", options.relax),
        ("@boxes", grid.rules().has_boxes()),
        ("@rules", !parts.rules.is_empty()),
        ("@tables", parts.rules.contains("table(")),
        ("@objective", sense.is_some()),
        ("@any", sense.is_none()),
        ("@scaled", parts.scale > 1.0),
        ("@unscaled", parts.scale <= 1.0),
    ];
    let kept = |mut line: &str| {
        while let Some(&(tag, holds)) = tags.iter().find(|(tag, _)| line.starts_with(tag)) {
            line = holds.then(|| line[tag.len()..].strip_prefix(' ').unwrap_or(""))?;
        }
        Some(format!("{line}\n"))
    };
    let (shape, is_greatest) = (grid.shape(), sense == Some(Sense::Maximise));
    String::from_iter(template.lines().filter_map(kept))
        .replace("@N@", &shape.size().to_string())
        .replace("@H@", &shape.box_height().to_string())
        .replace("@W@", &shape.box_width().to_string())
        .replace("@SENSE@", if is_greatest { "maximize" } else { "minimize" })
        .replace("@PULP_SENSE@", if is_greatest { "LpMaximize" } else { "LpMinimize" })
        .replace("@SCALE@", &parts.scale.to_string())
        .replace("@CLUES@", &parts.clues)
        .replace("@OBJECTIVE@", &parts.objective)
        .replace("@RULES@", parts.rules.trim_end())
}
