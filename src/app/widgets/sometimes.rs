//! Callbacks that pass on only some of their inputs.

use yew::Callback;

pub trait Sometimes<In> {
    /// Like `reform`, but nothing is emitted when `make` gives `None`.
    fn sometimes<T>(&self, make: impl Fn(T) -> Option<In> + 'static) -> Callback<T>;
}

impl<In: 'static> Sometimes<In> for Callback<In> {
    fn sometimes<T>(&self, make: impl Fn(T) -> Option<In> + 'static) -> Callback<T> {
        let this = self.clone();
        Callback::from(move |input| make(input).into_iter().for_each(|made| this.emit(made)))
    }
}
