//! A line of progress on standard error, if that is a terminal and the work is long.

use indicatif::{ProgressBar, ProgressStyle};
use std::time::{Duration, Instant};

/// Work shorter than this shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);

pub struct Progress {
    bar: Option<ProgressBar>,
    busy_since: Option<Instant>,
}

impl Progress {
    pub fn new() -> Self {
        Self { bar: None, busy_since: None }
    }

    /// Notes that work goes on, with that many lines done.
    pub fn show(&mut self, done: u64) {
        let busy = self.busy_since.get_or_insert_with(Instant::now).elapsed();
        if busy < PATIENCE {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let template = "{spinner} computing for {elapsed}, lines done: {human_pos}";
            let style = ProgressStyle::with_template(template).expect("the template is valid");
            ProgressBar::new_spinner().with_style(style).with_elapsed(busy)
        });
        bar.set_position(done);
    }

    /// Takes the line off the terminal, and starts the wait afresh.
    pub fn clear(&mut self) {
        self.busy_since = None;
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
    }

    /// Runs `write` with the line out of its way.
    pub fn suspend<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
