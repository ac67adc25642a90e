//! The pointer and the keys, while a rule is drawn. Both can come faster than the page is drawn, so
//! each reads the store anew.

use crate::{
    app::{
        editor::keys::{moved, symbol_of},
        picture::{Spot, pointer_in},
        state::{Action, DraftEvent, Form, Pick, Selector, Store, use_selector, use_store},
        views::on_keys,
    },
    puzzle::Grid,
};
use web_sys::Element;
use yew::prelude::*;

/// How near a cell's centre a drag must come, in cells. It passes between two on a diagonal.
const REACH: f32 = 0.45;

#[derive(Clone)]
pub struct Hand {
    store: Store,
    selector: Selector,
}

#[hook]
pub fn use_hand() -> Hand {
    Hand { store: use_store(), selector: use_selector() }
}

impl Hand {
    /// After a cage or a region, the cursor goes to the first cell that has none.
    pub fn draw(&self, event: DraftEvent) {
        let before = self.store.document.grid.rules().len();
        self.store.dispatch(Action::Draw(event));
        let puzzle = self.store.document.grid.clone();
        let is_set =
            self.store.draft.as_ref().is_some_and(|d| d.brush.form() == Form::Set && d.is_blank());
        if let Some(cell) = first_bare(&puzzle).filter(|_| is_set && puzzle.rules().len() > before)
        {
            self.go_to(cell);
        }
    }

    fn go_to(&self, cell: usize) {
        let shape = self.store.document.grid.shape();
        self.selector.dispatch((shape, Pick::Pin(shape.variable(cell, 1))));
    }

    fn press(&self, event: &KeyboardEvent) -> Option<()> {
        let (shape, key) = (self.store.document.grid.shape(), event.key());
        let (here, _) = shape.cell_and_digit(self.selector.within(shape).cursor);
        let symbol = symbol_of(&key, &event.code());
        if let Some(figure) = symbol.and_then(|symbol| symbol.to_digit(10)) {
            self.draw(DraftEvent::Figure(figure as u8));
        } else if let Some(to) = moved(&key, here, shape.size()) {
            self.go_to(to);
            if event.shift_key() && key.starts_with("Arrow") {
                self.draw(DraftEvent::Join(here, to));
            }
        } else {
            match key.as_str() {
                " " => [DraftEvent::Press(here), DraftEvent::Lift]
                    .into_iter()
                    .for_each(|g| self.draw(g)),
                "Enter" => self.draw(DraftEvent::Add),
                "Backspace" => self.draw(DraftEvent::Back),
                "Delete" => self.draw(DraftEvent::RemoveAt(here)),
                "Escape" if self.store.draft.as_ref()?.is_blank() => {
                    self.store.dispatch(Action::Brush(None))
                }
                "Escape" => self.draw(DraftEvent::Cancel),
                _ => return None,
            }
        }
        Some(())
    }
}

/// The first cell that is in no rule like the last one.
fn first_bare(puzzle: &Grid) -> Option<usize> {
    let kind = puzzle.rules().last()?.kind;
    let alike = puzzle
        .rules()
        .iter()
        .filter(|rule| rule.kind == kind || rule.kind.is_cage() && kind.is_cage());
    (0..puzzle.shape().cells()).find(|cell| alike.clone().all(|rule| !rule.cells.contains(cell)))
}

/// The grid's `keydown` listener, while a rule is drawn.
#[hook]
pub fn use_drawing_keys() -> Option<Callback<KeyboardEvent>> {
    let hand = use_hand();
    hand.store.draft.is_some().then(|| on_keys(move |event| hand.press(event)))
}

/// One listener for a pointer's press, moves and release on this grid, while a rule is drawn.
#[hook]
pub fn use_drawing_pointer(grid: &NodeRef) -> Option<Callback<PointerEvent>> {
    let (hand, grid, last) = (use_hand(), grid.clone(), use_mut_ref(|| None::<(Spot, usize)>));
    hand.store.draft.as_ref()?;
    Some(Callback::from(move |event: PointerEvent| {
        let n = hand.store.document.grid.shape().size();
        let Some((at, size)) = pointer_in(&grid, &event).filter(|_| event.is_primary()) else {
            return;
        };
        let spot = [0, 1].map(|i| at[i] / size[i] * n as f32);
        match (event.type_().as_str(), last.take()) {
            ("pointerdown", _) if event.button() == 0 => {
                let Some(cell) = cell_at(spot, n, 1.0) else { return };
                let _ = event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id());
                last.replace(Some((spot, cell)));
                hand.draw(DraftEvent::Press(cell));
            }
            ("pointermove", Some((from, mut cell))) => {
                for next in cells_between(from, spot, n) {
                    if std::mem::replace(&mut cell, next) != next {
                        hand.draw(DraftEvent::Drag(next));
                    }
                }
                last.replace(Some((spot, cell)));
            }
            (_, Some(_)) => hand.draw(DraftEvent::Lift),
            (_, None) => {}
        }
    }))
}

fn cell_at(spot: Spot, n: usize, reach: f32) -> Option<usize> {
    let [across, down] = spot.map(|at| at.fract() - 0.5);
    let is_inside = spot.iter().all(|at| (0.0..n as f32).contains(at));
    (is_inside && across.hypot(down) <= reach).then(|| spot[1] as usize * n + spot[0] as usize)
}

/// A quick drag leaps over cells.
fn cells_between(from: Spot, to: Spot, n: usize) -> impl Iterator<Item = usize> {
    let steps = (8.0 * (to[0] - from[0]).hypot(to[1] - from[1])).ceil().max(1.0);
    let spot =
        move |step: u16| [0, 1].map(|i| from[i] + (to[i] - from[i]) * f32::from(step) / steps);
    (1..=steps as u16).filter_map(move |step| cell_at(spot(step), n, REACH))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quick_diagonal_drag_meets_each_cell_on_it_and_none_beside_it() {
        let mut cells: Vec<_> = cells_between([0.6, 0.4], [4.6, 4.4], 4).collect();
        cells.dedup();
        assert_eq!(cells, [0, 5, 10, 15]);
    }
}
