//! Entropy minimisation, as published and with the escape.

use super::*;
use crate::{
    methods::{EntropyOptions, EntropyStep, Event, Phase, Status},
    testing::grid,
};

fn with(entropy: EntropyOptions) -> Options {
    Options { entropy, trace: true, ..Options::of(Method::Entropy) }
}

fn published(step: EntropyStep) -> EntropyOptions {
    EntropyOptions { step, escape: false, ..EntropyOptions::default() }
}

/// The phase of each iteration, and `H` after it.
fn history(outcome: &Outcome) -> Vec<(Phase, f64)> {
    let entry = |event: &Event| match *event {
        Event::Entropy { phase, entropy } => Some((phase, entropy)),
        _ => None,
    };
    outcome.trace.steps.iter().filter_map(|step| entry(&step.event)).collect()
}

#[test]
fn as_published_it_solves_more_than_267_of_the_first_420_of_small2() {
    for step in [EntropyStep::Lp, EntropyStep::Projection] {
        // A fifth of the default cap is enough, and quicker.
        let options = with(EntropyOptions { max_iterations: 20, ..published(step) });
        let Some(solved) = solved_in("small2.csv", 420, options) else { return };
        assert!(solved > 267, "{solved} with {step:?}");
    }
}

#[test]
fn with_the_escape_it_solves_99_per_cent_of_small2() {
    let Some(solved) = solved_in("small2.csv", 1011, Options::of(Method::Entropy)) else { return };
    assert!(solved * 100 >= 1011 * 99, "{solved}");
}

#[test]
fn as_published_down_never_rises_and_up_follows_a_standstill() {
    for step in [EntropyStep::Lp, EntropyStep::Projection] {
        let outcome = run(&grid(EASTER_MONSTER), with(published(step)));
        assert_eq!((outcome.status, outcome.steps), (Status::Fractional, 100));
        let history = history(&outcome);
        assert_eq!(history[0].0, Phase::Init);
        assert!(history.iter().any(|&(phase, _)| phase == Phase::Up));
        for three in history.windows(3) {
            let (before, last, (phase, next)) = (three[0].1, three[1].1, three[2]);
            match phase {
                Phase::Up => assert!((before - last).abs() < 0.05),
                _ => assert!(next < last + 1e-2),
            }
        }
    }
}

#[test]
fn the_escape_begins_at_the_first_minimum_and_stays_in_the_polytope() {
    let puzzle = grid(EASTER_MONSTER);
    let escaping = run(&puzzle, with(EntropyOptions::default()));
    let (ours, theirs) =
        (history(&escaping), history(&run(&puzzle, with(published(EntropyStep::Lp)))));
    let first_up = theirs.iter().position(|&(phase, _)| phase == Phase::Up).unwrap();
    assert_eq!(ours[..first_up], theirs[..first_up]);
    assert_ne!(ours[first_up], theirs[first_up]);
    escaping.trace.steps[1..].iter().for_each(|step| assert_in_polytope(&puzzle, &step.x));
}

#[test]
fn any_alpha_and_any_cap_give_a_feasible_point() {
    for alpha in [f64::NAN, -1.0, 0.0, 1e-9, 1e300, f64::INFINITY] {
        for max_iterations in [0, 2] {
            let settings =
                EntropyOptions { alpha, max_iterations, ..published(EntropyStep::Projection) };
            let outcome = run(&grid(EASTER_MONSTER), with(settings));
            assert_eq!(outcome.steps, u64::from(max_iterations));
            assert_in_polytope(&grid(EASTER_MONSTER), &outcome.point().unwrap());
        }
    }
}
