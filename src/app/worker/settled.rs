//! Waiting until a request stays the same, so that a passing pointer or a run of keys starts no work.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// In milliseconds.
const MOMENT: u32 = 150;

/// The request, once it has stayed the same for a moment.
#[hook]
pub fn use_settled<T: Clone + PartialEq + 'static>(request: Option<T>) -> Option<T> {
    let settled = use_state(|| None);
    let setter = settled.setter();
    use_effect_with(request.clone(), move |request| {
        let timer = request.clone().map(|it| Timeout::new(MOMENT, move || setter.set(Some(it))));
        move || drop(timer)
    });
    request.filter(|request| settled.as_ref() == Some(request))
}
