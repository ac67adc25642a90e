//! The two engines, checked against each other.

use super::*;
use crate::{
    budget::Budget,
    model::{Model, presolve},
    puzzle::Candidates,
    testing::{INKALA, grid},
};

pub fn inkala() -> Model {
    Model::reduced(&presolve(&Candidates::of_clues(&grid(INKALA))).unwrap())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn random_costs(model: &Model, random: &mut fastrand::Rng) -> Vec<f64> {
    model.variables().iter().map(|_| random.f64() - 0.5).collect()
}

/// The least cost, from `minilp`.
fn least(model: &Model, costs: &[f64]) -> f64 {
    dot(costs, &vertex::plain(model, costs).unwrap())
}

#[test]
fn both_engines_reach_the_same_cost() {
    let (model, mut random) = (inkala(), fastrand::Rng::with_seed(1));
    let mut barrier = Barrier::new(&model);
    for _ in 0..10 {
        let costs = random_costs(&model, &mut random);
        let x = barrier.solve(Objective::Linear(&costs), Budget::default()).unwrap();
        assert!(model.violation(&x) < 1e-5);
        assert!((dot(&costs, &x) - least(&model, &costs)).abs() < 1e-4);
    }
}

/// A convex function is least where no feasible direction goes against its gradient.
fn assert_optimal(model: &Model, x: &[f64], gradient: &[f64], tolerance: f64) {
    assert!(model.violation(x) < 1e-5);
    assert!(dot(gradient, x) - least(model, gradient) < tolerance);
}

#[test]
fn the_projection_is_the_nearest_point() {
    let model = inkala();
    let aim = random_costs(&model, &mut fastrand::Rng::with_seed(2));
    let x = Barrier::new(&model).solve(Objective::Nearest(&aim), Budget::default()).unwrap();
    let gradient: Vec<_> = x.iter().zip(&aim).map(|(x, aim)| x - aim).collect();
    assert_optimal(&model, &x, &gradient, 1e-3);
}

#[test]
fn the_centre_has_the_greatest_product() {
    let model = inkala();
    let x = Barrier::new(&model).solve(Objective::Centre, Budget::default()).unwrap();
    let gradient: Vec<_> = x.iter().map(|&x| if x > 0.0 { -1.0 / x } else { 0.0 }).collect();
    assert_optimal(&model, &x, &gradient, 1e-2);
}

/// Fixes random variables until presolve sees a contradiction or a grid.
#[test]
fn both_engines_agree_on_feasibility_and_on_what_is_zero() {
    let (mut random, mut infeasible) = (fastrand::Rng::with_seed(3), 0);
    for _ in 0..40 {
        let mut start = Candidates::of_clues(&grid(INKALA));
        while let Some(live) = presolve(&start).ok().filter(|live| live.open_count() > 0) {
            let model = Model::reduced(&live);
            let Ok(inside) = Barrier::new(&model).solve(Objective::Inside, Budget::default())
            else {
                assert_eq!(
                    vertex::plain(&model, &random_costs(&model, &mut random)),
                    Err(NoOptimum)
                );
                infeasible += 1;
                break;
            };
            let zeros: Vec<_> = inside.iter().map(|&x| if x == 0.0 { -1.0 } else { 0.0 }).collect();
            assert!(least(&model, &zeros) > -1e-6);
            assert!(model.violation(&inside) < 1e-5);
            start.fix(*random.choice(model.variables()).unwrap(), random.bool());
        }
    }
    assert!(infeasible > 0);
}
