//! Steering through the matrix by pointer, wheel and keyboard.

use super::layout::{Layout, Listing};
use crate::{
    app::{
        picture::{Gesture, Spot, Zoom, zoom_for},
        state::Pick,
    },
    model::Rules,
    puzzle::Shape,
};
use std::rc::Rc;
use yew::prelude::*;

/// Turns gestures and keys into a zoom and a selection. An entry is a variable and a rule.
pub struct Steering {
    pub shape: Shape,
    pub listing: Rc<Listing>,
    pub picture: Spot,
    pub zoom: UseStateHandle<Zoom>,
    pub band: UseStateHandle<usize>,
    pub pick: Callback<Pick>,
}

impl Steering {
    pub fn layout(&self) -> Layout<'_> {
        Layout::new(&self.listing, *self.zoom, self.picture)
    }

    /// The listed column and row of an entry, or the next that are listed.
    fn places_of(&self, (variable, rule): (usize, usize)) -> [usize; 2] {
        let place = |list: &[usize], wanted| list.partition_point(|&listed| listed < wanted);
        [place(&self.listing.variables, variable), place(&self.listing.rules, rule)]
    }

    pub fn spot_of(&self, entry: (usize, usize)) -> Spot {
        self.layout().spot(self.places_of(entry))
    }

    fn members(&self, rule: usize) -> impl DoubleEndedIterator<Item = usize> {
        let members = Rules::of(self.shape).members(rule).iter().map(|&member| member.into());
        members.filter(|member| self.listing.variables.binary_search(member).is_ok())
    }

    /// The entry of a listed row that is nearest to a listed column.
    fn nearest(&self, [column, row]: [usize; 2]) -> Option<(usize, usize)> {
        let rule = *self.listing.rules.get(row)?;
        let distance = |&member: &usize| self.places_of((member, rule))[0].abs_diff(column);
        Some((self.members(rule).min_by_key(distance)?, rule))
    }

    /// Makes an entry's rule the one that is written out, and returns its variable.
    fn choose(&self, (variable, rule): (usize, usize)) -> usize {
        self.band.set(rule / self.shape.cells());
        variable
    }

    pub fn follow(&self, gesture: Gesture) {
        let at = |spot| self.nearest(self.layout().places(spot)).map(|entry| self.choose(entry));
        match gesture {
            Gesture::Hover(spot) => self.pick.emit(Pick::Hover(spot.and_then(at))),
            Gesture::Click(spot) => self.pick.emit(at(spot).map_or(Pick::Release, Pick::Pin)),
            Gesture::Drag(moved) => self.zoom.set(self.layout().viewport.panned(moved)),
            Gesture::Zoom(by, spot) => self.zoom.set(self.layout().zoomed(by, spot)),
        }
    }

    pub fn press(&self, key: &str, (variable, rule): (usize, usize)) -> Option<()> {
        let [column, row] = self.places_of((variable, rule));
        let along = |member: Option<usize>| member.map(|member| (member, rule));
        let zoom = |by| self.zoom.set(self.layout().zoomed(by, self.spot_of((variable, rule))));
        let next = match key {
            "ArrowUp" => self.nearest([column, row.saturating_sub(1)]),
            "ArrowDown" => self.nearest([column, self.places_of((variable, rule + 1))[1]]),
            "PageUp" => self.nearest([column, row.saturating_sub(self.listing.rules.len() / 4)]),
            "PageDown" => self.nearest([column, row + self.listing.rules.len() / 4]),
            "ArrowLeft" => along(self.members(rule).rfind(|&member| member < variable)),
            "ArrowRight" => along(self.members(rule).find(|&member| member > variable)),
            "Escape" => {
                self.pick.emit(Pick::Release);
                None
            }
            _ => return zoom_for(key).map(zoom),
        };
        if let Some(entry) = next {
            self.pick.emit(Pick::Pin(self.choose(entry)));
            self.zoom.set(self.layout().showing(self.places_of(entry)));
        }
        Some(())
    }
}
