//! The two engines, checked against each other.

use super::*;
use crate::{
    budget::Budget,
    model::{System, presolve},
    puzzle::Candidates,
    testing::{INKALA, grid},
};

pub fn inkala() -> System {
    System::reduced(&presolve(&Candidates::of_clues(&grid(INKALA))).unwrap())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn random_costs(system: &System, random: &mut fastrand::Rng) -> Vec<f64> {
    system.variables().iter().map(|_| random.f64() - 0.5).collect()
}

/// The least cost, from `minilp`.
fn least(system: &System, costs: &[f64]) -> f64 {
    dot(costs, &vertex::plain(system, costs).unwrap())
}

#[test]
fn both_engines_reach_the_same_cost() {
    let (system, mut random) = (inkala(), fastrand::Rng::with_seed(1));
    let mut barrier = Barrier::new(&system);
    for _ in 0..10 {
        let costs = random_costs(&system, &mut random);
        let x = barrier.solve(Goal::Linear(&costs), Budget::default()).unwrap();
        assert!(system.violation(&x) < 1e-5);
        assert!((dot(&costs, &x) - least(&system, &costs)).abs() < 1e-4);
    }
}

/// A convex function is least where no feasible direction goes against its gradient.
fn assert_optimal(system: &System, x: &[f64], gradient: &[f64], tolerance: f64) {
    assert!(system.violation(x) < 1e-5);
    assert!(dot(gradient, x) - least(system, gradient) < tolerance);
}

#[test]
fn the_projection_is_the_nearest_point() {
    let system = inkala();
    let aim = random_costs(&system, &mut fastrand::Rng::with_seed(2));
    let x = Barrier::new(&system).solve(Goal::Nearest(&aim), Budget::default()).unwrap();
    let gradient: Vec<_> = x.iter().zip(&aim).map(|(x, aim)| x - aim).collect();
    assert_optimal(&system, &x, &gradient, 1e-3);
}

#[test]
fn the_centre_has_the_greatest_product() {
    let system = inkala();
    let x = Barrier::new(&system).solve(Goal::Centre, Budget::default()).unwrap();
    let gradient: Vec<_> = x.iter().map(|&x| if x > 0.0 { -1.0 / x } else { 0.0 }).collect();
    assert_optimal(&system, &x, &gradient, 1e-2);
}

/// Fixes random variables until presolve sees a contradiction or a grid.
#[test]
fn both_engines_agree_on_feasibility_and_on_what_is_zero() {
    let (mut random, mut infeasible) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..40 {
        let mut start = Candidates::of_clues(&grid(INKALA));
        while let Some(live) = presolve(&start).ok().filter(|live| live.open_count() > 0) {
            let system = System::reduced(&live);
            let Ok(inside) = Barrier::new(&system).solve(Goal::Inside, Budget::default()) else {
                assert_eq!(
                    vertex::plain(&system, &random_costs(&system, &mut random)),
                    Err(NoOptimum)
                );
                infeasible += 1;
                break;
            };
            let zeros: Vec<_> = inside.iter().map(|&x| if x == 0.0 { -1.0 } else { 0.0 }).collect();
            assert!(least(&system, &zeros) > -1e-6);
            assert!(system.violation(&inside) < 1e-5);
            start.fix(*random.choice(system.variables()).unwrap(), random.bool());
        }
    }
    assert!(infeasible > 0);
}
