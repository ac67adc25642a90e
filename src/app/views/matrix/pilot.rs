//! Steering through the matrix by pointer, wheel and keyboard.

use super::layout::{Layout, Listing, Zoom};
use crate::{
    app::{browser::pointer_in, picture::Spot, state::Pick, views::surface::Gesture},
    model::Rules,
    puzzle::Shape,
};
use gloo_events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Yew's listeners for the wheel are passive, and this one must stop the page from scrolling.
#[hook]
pub fn use_wheel(node: &NodeRef, pilot: Rc<Pilot>) {
    let node = node.clone();
    use_effect(move || {
        let options = EventListenerOptions::enable_prevent_default();
        let listener = node.get().map(|target| {
            EventListener::new_with_options(&target, "wheel", options, move |event| {
                let event: &WheelEvent = event.unchecked_ref();
                let Some((spot, _)) = pointer_in(&node, event) else { return };
                let by = (-event.delta_y().clamp(-100.0, 100.0) as f32 / 200.0).exp();
                let zoom = pilot.layout().zoomed(by, spot);
                if zoom.factor > 1.0 || zoom != *pilot.zoom {
                    event.prevent_default();
                    pilot.zoom.set(zoom);
                }
            })
        });
        move || drop(listener)
    });
}

/// Turns gestures and keys into a zoom and a selection. An entry is a variable and a rule.
pub struct Pilot {
    pub shape: Shape,
    pub listing: Rc<Listing>,
    pub picture: Spot,
    pub zoom: UseStateHandle<Zoom>,
    pub band: UseStateHandle<usize>,
    pub pick: Callback<Pick>,
}

impl Pilot {
    pub fn layout(&self) -> Layout<'_> {
        Layout { listing: &self.listing, zoom: *self.zoom, picture: self.picture }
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
            Gesture::Drag(moved) => self.zoom.set(self.layout().panned(moved)),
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
            "+" | "=" | "-" => {
                zoom(if key == "-" { 0.5 } else { 2.0 });
                None
            }
            "Escape" => {
                self.pick.emit(Pick::Release);
                None
            }
            _ => return None,
        };
        if let Some(entry) = next {
            self.pick.emit(Pick::Pin(self.choose(entry)));
            self.zoom.set(self.layout().showing(self.places_of(entry)));
        }
        Some(())
    }
}
