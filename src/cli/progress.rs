//! A progress bar on standard error. Nothing is drawn unless that is a terminal.

use indicatif::{ProgressBar, ProgressStyle};
use std::{sync::OnceLock, time::Duration};

/// A run has at most one bar, and all its other output must make room for it.
static SHOWN: OnceLock<ProgressBar> = OnceLock::new();

const UNCOUNTED: &str = "{spinner} {human_pos} puzzles, {elapsed}";
const COUNTED: &str = "{spinner} {wide_bar} {human_pos} of {human_len} puzzles, {eta} left";

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the templates are valid")
}

/// The bar. Dropping it clears its line.
pub struct Bar(ProgressBar);

impl Bar {
    /// Shows the bar. `total` may take a while, so it runs beside the work, and only if the bar
    /// can be seen.
    pub fn start(total: impl FnOnce() -> Option<u64> + Send + 'static) -> Self {
        let bar = ProgressBar::no_length().with_style(style(UNCOUNTED));
        if !bar.is_hidden() {
            bar.enable_steady_tick(Duration::from_millis(100));
            let shown = SHOWN.get_or_init(|| bar.clone());
            std::thread::spawn(|| {
                if let Some(total) = total() {
                    shown.set_length(total);
                    shown.set_style(style(COUNTED));
                }
            });
        }
        Self(bar)
    }

    pub fn advance(&self) {
        self.0.inc(1);
    }
}

impl Drop for Bar {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

/// Takes the bar off the screen, if there is one, while `write` runs.
pub fn aside<T>(write: impl FnOnce() -> T) -> T {
    match SHOWN.get() {
        Some(bar) => bar.suspend(write),
        None => write(),
    }
}
