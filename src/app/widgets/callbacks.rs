//! Ways to make one callback from another.

use yew::Callback;

pub trait Sometimes<In> {
    /// Like `reform`, but nothing is emitted when `make` gives `None`.
    fn sometimes<T>(&self, make: impl Fn(T) -> Option<In> + 'static) -> Callback<T>;
}

impl<In: 'static> Sometimes<In> for Callback<In> {
    fn sometimes<T>(&self, make: impl Fn(T) -> Option<In> + 'static) -> Callback<T> {
        let this = self.clone();
        Callback::from(move |input| {
            if let Some(made) = make(input) {
                this.emit(made);
            }
        })
    }
}

/// A callback that changes one part of `now`, and passes the whole to `onchange`.
pub fn edits<T: Copy + 'static, In>(
    now: T,
    onchange: &Callback<T>,
    change: impl Fn(&mut T, In) + 'static,
) -> Callback<In> {
    onchange.reform(move |input| {
        let mut next = now;
        change(&mut next, input);
        next
    })
}
