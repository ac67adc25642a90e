//! Work that is going on.

use crate::app::words::grouped;
use yew::prelude::*;

/// A progress bar with Cancel. `share` is how much is done, and of how much.
pub fn work_line(doing: &str, share: Option<[usize; 2]>, cancel: Callback<MouseEvent>) -> Html {
    let [done, all] = [0, 1].map(|index| share.map(|share| share[index].to_string()));
    let count = share.map(|share| share.map(|count| grouped(count as u64)).join(" of "));
    html! {
        <div class="row work">
            <progress aria-label="Working" max={all} value={done} />
            <span class="grow">{doing}{count.map(|count| format!(": {count}"))}</span>
            <button type="button" onclick={cancel}>{"Cancel"}</button>
        </div>
    }
}
