//! Steering through the matrix by pointer, wheel and keyboard.

use super::layout::{Entry, Layout, Listing};
use crate::{
    app::{
        picture::{Gesture, Spot, Zoom, zoom_for},
        state::Pick,
        views::shown::in_cube,
    },
    model::Model,
};
use std::{rc::Rc, sync::Arc};
use yew::prelude::*;

/// Turns gestures and keys into a zoom and a selection.
pub struct Steering {
    pub model: Arc<Model>,
    pub listing: Rc<Listing>,
    pub picture: Spot,
    pub zoom: UseStateHandle<Zoom>,
    /// The row that was last pointed at.
    pub row: UseStateHandle<Option<usize>>,
    pub pick: Callback<Pick>,
}

impl Steering {
    pub fn layout(&self) -> Layout<'_> {
        Layout::new(&self.listing, *self.zoom, self.picture)
    }

    /// The entry for a variable: in the row last pointed at, or else in its first.
    pub fn entry(&self, variable: Option<usize>) -> Option<Entry> {
        let last = self.row.filter(|&row| row < self.model.rows().len());
        if let Some(row) = last.filter(|&row| self.members(row).next().is_none()) {
            return Some(Entry { variable: None, row });
        }
        let rows = self.model.rows_of(variable?);
        Some(Entry {
            variable,
            row: last.filter(|row| rows.contains(row)).or(rows.first().copied())?,
        })
    }

    /// The listed column and row of an entry, or the next that are listed.
    fn places_of(&self, Entry { variable, row }: Entry) -> [usize; 2] {
        let place = |list: &[usize], wanted| list.partition_point(|&listed| listed < wanted);
        let variable = variable.or(self.model.rows()[row].terms.first().map(|term| term.0));
        [place(&self.listing.variables, variable.unwrap_or(0)), place(&self.listing.rules, row)]
    }

    pub fn spot_of(&self, entry: Entry) -> Spot {
        self.layout().spot(self.places_of(entry))
    }

    fn members(&self, row: usize) -> impl DoubleEndedIterator<Item = usize> {
        in_cube(&self.model, row)
            .filter(|member| self.listing.variables.binary_search(member).is_ok())
    }

    /// The entry of a listed row that is nearest to a listed column.
    fn nearest(&self, [column, place]: [usize; 2]) -> Option<Entry> {
        let row = *self.listing.rules.get(place)?;
        let distance = |&member: &usize| {
            self.places_of(Entry { variable: Some(member), row })[0].abs_diff(column)
        };
        Some(Entry { variable: self.members(row).min_by_key(distance), row })
    }

    /// Makes an entry's row the one that is written out, and returns its variable.
    fn choose(&self, entry: Option<Entry>) -> Option<usize> {
        let is_helpers =
            |&row: &usize| row >= self.model.rows().len() || self.members(row).next().is_none();
        self.row.set(entry.map(|entry| entry.row).or(self.row.filter(|row| !is_helpers(row))));
        entry?.variable
    }

    pub fn follow(&self, gesture: Gesture) {
        let at = |spot: Option<Spot>| {
            self.choose(spot.and_then(|it| self.nearest(self.layout().places(it))))
        };
        match gesture {
            Gesture::Hover(spot) => self.pick.emit(Pick::Hover(at(spot))),
            Gesture::Click(spot) => self.pick.emit(at(Some(spot)).map_or(Pick::Release, Pick::Pin)),
            Gesture::Drag(moved) => self.zoom.set(self.layout().viewport.panned(moved)),
            Gesture::Zoom(by, spot) => self.zoom.set(self.layout().zoomed(by, spot)),
        }
    }

    pub fn press(&self, key: &str, cursor: usize) -> Option<()> {
        let entry @ Entry { variable, row } = self.entry(Some(cursor))?;
        let ([column, place], rules) = (self.places_of(entry), &self.listing.rules);
        let along = |variable: Option<usize>| variable.map(|_| Entry { variable, row });
        let next = match key {
            "ArrowUp" => self.nearest([column, place.saturating_sub(1)]),
            "ArrowDown" => self.nearest([column, rules.partition_point(|&listed| listed <= row)]),
            "PageUp" => self.nearest([column, place.saturating_sub(rules.len() / 4)]),
            "PageDown" => self.nearest([column, place + rules.len() / 4]),
            "ArrowLeft" => along(self.members(row).rfind(|&member| Some(member) < variable)),
            "ArrowRight" => along(self.members(row).find(|&member| Some(member) > variable)),
            "Escape" => {
                self.pick.emit(self.choose(None).map_or(Pick::Release, Pick::Pin));
                None
            }
            _ => {
                return zoom_for(key)
                    .map(|by| self.zoom.set(self.layout().zoomed(by, self.spot_of(entry))));
            }
        };
        if let Some(entry) = next {
            self.pick.emit(self.choose(next).map_or(Pick::Release, Pick::Pin));
            self.zoom.set(self.layout().showing(self.places_of(entry)));
        }
        Some(())
    }
}
