//! Work on all cores, with results in input order and in flat memory.

use super::output::Failure;
use std::{num::NonZero, sync::mpsc, thread};

/// How far the work may run ahead of a slow item, which bounds the memory.
const WINDOW: usize = 512;

/// The `--threads` flag.
#[derive(clap::Args)]
pub struct Threads {
    /// How many puzzles to work on at once [default: one for each core]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=WINDOW as i64))]
    threads: Option<u16>,
}

impl Threads {
    /// Runs `work` on every item, and hands each result to `emit` as soon as all before it are out.
    pub fn in_order<Item: Send, T: Send>(
        &self,
        items: impl Iterator<Item = Item>,
        work: impl Fn(Item) -> T + Sync,
        emit: impl FnMut(T) + Send,
    ) -> Result<(), Failure> {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        let threads = self.threads.map_or_else(cores, usize::from);
        if threads == 1 {
            items.map(work).for_each(emit);
            return Ok(());
        }
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool =
            pool.map_err(|cause| Failure::Fault(format!("cannot start threads: {cause}")))?;
        // Each item has a channel of its own for its result, and these channels wait in one queue.
        let (queue, waiting) = mpsc::sync_channel::<mpsc::Receiver<T>>(WINDOW);
        let work = &work;
        thread::scope(|threads| {
            threads.spawn(|| waiting.into_iter().flatten().for_each(emit));
            pool.in_place_scope_fifo(move |tasks| {
                for item in items {
                    let (done, result) = mpsc::sync_channel(1);
                    if queue.send(result).is_err() {
                        break;
                    }
                    tasks.spawn_fifo(move |_| drop(done.send(work(item))));
                }
            });
        });
        Ok(())
    }
}
