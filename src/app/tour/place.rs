//! Where the tour's card stands: by the part that it speaks of, and never over it.

use crate::app::browser::{document, find, window};
use web_sys::Element;

/// The room around the part, and at the window's edges, in CSS pixels.
const GAP: f64 = 12.0;
/// A card that is narrower than this is hard to read.
const NARROWEST: f64 = 250.0;

/// A box on the page.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    left: f64,
    top: f64,
    width: f64,
    height: f64,
}

impl Area {
    fn of(element: &Element) -> Self {
        let seen = element.get_bounding_client_rect();
        let top = (seen.top() + window().scroll_y().unwrap_or(0.0)).round();
        Self { left: seen.left().round(), top, width: seen.width(), height: seen.height() }
    }

    fn right(self) -> f64 {
        self.left + self.width
    }

    fn bottom(self) -> f64 {
        self.top + self.height
    }
}

/// Beside the part if there is room, and else above or below it. `height_at` gives the card's
/// height at a width, which is at most `widest`.
fn card_by(part: Area, page_width: f64, widest: f64, height_at: impl Fn(f64) -> f64) -> Area {
    let (before, after) = (part.left - 2.0 * GAP, page_width - part.right() - 2.0 * GAP);
    let is_beside = before.max(after) >= NARROWEST;
    let width = widest.min(if is_beside { before.max(after) } else { page_width - 2.0 * GAP });
    let height = height_at(width);
    let centred = (part.left + (part.width - width) / 2.0).min(page_width - GAP - width).max(GAP);
    let (left, top) = match is_beside {
        true if after >= before => (part.right() + GAP, part.top),
        true => (part.left - GAP - width, part.top),
        false if part.top >= height + 2.0 * GAP => (centred, part.top - GAP - height),
        false => (centred, part.bottom() + GAP),
    };
    Area { left, top, width, height }
}

/// The scroll nearest to `now` that shows the whole card, and as much of the part as fits.
fn scroll_for(card: Area, part: Area, window_height: f64, now: f64) -> f64 {
    let showing =
        |area: Area, at: f64| at.max(area.bottom() + GAP - window_height).min(area.top - GAP);
    showing(card, showing(part, now))
}

/// Where the part is, and the heights of the window and of the page.
type Layout = (Area, [i32; 2]);

/// Puts the card by the part that has this class, unless nothing has moved since the `last` look.
pub fn follow(class: &str, last: Option<Layout>) -> Option<Layout> {
    let (card, part) = (find(".tour")?, find(&format!("main .{class}"))?);
    let (part, root) = (Area::of(&part), document().document_element()?);
    let layout = Some((part, [root.client_height(), root.scroll_height()]));
    if last == layout {
        return last;
    }
    let set = |name, pixels: f64| drop(card.style().set_property(name, &format!("{pixels}px")));
    let _ = card.style().remove_property("width");
    let area = card_by(part, root.client_width().into(), card.offset_width().into(), |width| {
        set("width", width);
        card.offset_height().into()
    });
    set("left", area.left);
    set("top", area.top);
    let scroll = scroll_for(area, part, root.client_height().into(), window().scroll_y().ok()?);
    window().scroll_to_with_x_and_y(0.0, scroll);
    layout
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_card_is_in_sight_by_the_part_and_never_over_it() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut between = |least: f64, most: f64| (least + random.f64() * (most - least)).floor();
        for _ in 0..2000 {
            let (page, tall) = (between(320.0, 2000.0), between(320.0, 1100.0));
            let (width, top) = (between(100.0, page), between(50.0, 1500.0));
            let (left, height) = (between(0.0, page - width), between(50.0, 900.0));
            let part = Area { left, top, width, height };
            let card = card_by(part, page, 380.0, |width| (60_000.0 / width).ceil());
            let across = (card.left - part.right()).max(part.left - card.right());
            let down = (card.top - part.bottom()).max(part.top - card.bottom());
            assert_eq!(across.max(down), GAP, "{part:?} {card:?}");
            let scroll = scroll_for(card, part, tall, between(0.0, 2000.0));
            assert!(card.left >= 0.0 && card.right() <= page);
            assert!(scroll <= card.top && card.bottom() <= scroll + tall);
            assert!(scroll < part.bottom() && part.top < scroll + tall);
        }
    }
}
