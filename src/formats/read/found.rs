//! A grid that was found, with what the words around it say that it is.

use super::variants::Caveat;
use crate::formats::{Entry, ReadError};

pub struct Found {
    pub result: Result<Entry, ReadError>,
    pub role: Role,
    pub caveat: Option<Caveat>,
}

/// What the words before a grid call it.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Puzzle,
    Solution,
    Progress,
    Marks,
    /// Rules that belong to the puzzle beside them, if there is one, as a jigsaw's map does.
    Rules,
    /// A table of colours or flags that only looks like a grid.
    Decoration,
}

impl Role {
    pub fn of(label: &str) -> Self {
        const NAMES: [(&str, Role); 12] = [
            ("unsolved", Role::Puzzle),
            ("solution", Role::Solution),
            ("solved", Role::Solution),
            ("answer", Role::Solution),
            ("another", Role::Solution),
            ("[state]", Role::Progress),
            ("progress", Role::Progress),
            ("current", Role::Progress),
            ("cells at 1", Role::Progress),
            ("pencilmarks", Role::Marks),
            ("[colours]", Role::Decoration),
            ("[colors]", Role::Decoration),
        ];
        if label.is_empty() {
            return Self::Puzzle;
        }
        let label = label.to_ascii_lowercase();
        NAMES.iter().find(|(name, _)| label.contains(name)).map_or(Self::Puzzle, |named| named.1)
    }
}
