//! Feeds damaged samples to the readers and the verifier.
//!
//! As a test it tries a few thousand, always the same. With `SUDOKU_LP_FUZZ=SECONDS` it goes on for
//! that long from a new seed. Each input that fails is saved in `target/fuzz`.

mod mutate;
mod targets;

use fastrand::Rng;
use std::{
    fs,
    hash::{BuildHasher, RandomState},
    panic,
    time::{Duration, Instant},
};

const QUICK_ROUNDS: u64 = 1500;
/// A long run ends early with this many failures.
const MOST_FAILURES: usize = 30;

#[test]
fn damaged_samples_cause_no_panic_and_no_wrong_answer() {
    let seconds = std::env::var("SUDOKU_LP_FUZZ").ok().map(|text| text.parse().expect("seconds"));
    let seed = if seconds.is_some() { RandomState::new().hash_one(()) } else { 1 };
    let (targets, mut random, start) = (targets::all(), Rng::with_seed(seed), Instant::now());
    let goes_on = |round: &u64| match seconds {
        Some(seconds) => start.elapsed() < Duration::from_secs(seconds),
        None => *round < QUICK_ROUNDS,
    };
    let (mut rounds, mut failures) = (0, Vec::new());
    while goes_on(&rounds) && failures.len() < MOST_FAILURES {
        rounds += 1;
        for target in &targets {
            let [sample, other] = [(); 2].map(|()| random.choice(&target.samples).unwrap());
            let mut bytes = sample.clone();
            mutate::mutate(&mut bytes, other, &mut random);
            if panic::catch_unwind(|| (target.check)(&bytes)).is_err() {
                let file = format!("target/fuzz/{}-{seed}-{rounds}", target.name);
                fs::create_dir_all("target/fuzz").and_then(|()| fs::write(&file, bytes)).unwrap();
                failures.push(file);
            }
        }
    }
    println!("Seed {seed}: {rounds} inputs for each target in {:?}", start.elapsed());
    assert!(failures.is_empty(), "{failures:#?}");
}
