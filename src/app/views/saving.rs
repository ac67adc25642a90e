//! A view as a picture to save.

use super::Shown;
use crate::app::picture::{Ink, Legend, Scene, Snapshot};
use std::rc::Rc;

/// What the marks of a flat view mean.
pub const SQUARES: &str = "A square’s area is the value of its variable: a full square is 1, and a \
    hollow one is below 0. A white dot marks a clue.";

/// The legend gives the digits' colours, `marks`, and what the values are.
pub fn snapshot(
    subject: &'static str,
    shown: &Rc<Shown>,
    marks: &'static str,
    draw: impl Fn() -> Scene + 'static,
) -> Option<Snapshot> {
    let (shown, behind) = (shown.clone(), shown.clone());
    let draw = move || {
        let key = |digit| (Ink::of(shown.colour(digit), 1.0), shown.symbols.show(digit));
        let caption = format!("{} {marks}", shown.caption);
        Legend { keys: shown.layers().map(key).collect(), caption }.under(draw())
    };
    let values = move || (behind.shape(), behind.x.clone());
    Some(Snapshot { subject, draw: Rc::new(draw), values: Some(Rc::new(values)) })
}
