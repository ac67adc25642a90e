//! One point of the method, and the Newton step to the next.

use super::{
    equations::Equations,
    normal::Normal,
    vector::{advance, build, dot, largest, step_length},
};

/// A step goes at most this share of the way to where some value would be 0.
const REACH: f64 = 0.99;

/// The values, prices and slacks, with the objective `cᵀx + q‖x‖²/2` that they are for.
pub struct Iterate {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    s: Vec<f64>,
    costs: Vec<f64>,
    /// For each column. That of an inequality's slack is 0.
    q: Vec<f64>,
}

/// A change to an [`Iterate`].
struct Direction {
    x: Vec<f64>,
    y: Vec<f64>,
    s: Vec<f64>,
}

/// The Newton system at one iterate.
struct Newton {
    /// `b − Ax`.
    primal: Vec<f64>,
    /// `c + qx − Aᵀy − s`.
    dual: Vec<f64>,
    /// `1 / (q + s/x)`.
    weights: Vec<f64>,
}

impl Iterate {
    /// Each cell shared equally among its digits, and each choice among its helpers, with prices
    /// that make the slacks positive.
    pub fn start(equations: &Equations, costs: Vec<f64>, q: f64) -> Self {
        let (mut x, mut y) = (vec![0.5; costs.len()], vec![0.0; equations.sides.len()]);
        equations.slacks.iter().for_each(|&(row, entry)| y[row] = -2.0 / entry);
        let mut s = costs.clone();
        advance(&mut s, &equations.column_sums(&y), -1.0);
        for (row, columns) in &equations.choices {
            let width = columns.len() as f64;
            y[*row] = columns.iter().map(|&j| s[j]).fold(f64::INFINITY, f64::min) - width;
            for &j in columns {
                x[j] = 1.0 / width;
                s[j] += q * x[j] - y[*row];
            }
        }
        s.iter_mut().for_each(|slack| *slack = slack.max(1.0));
        let q = build(x.len(), |j| if j < equations.columns.len() { q } else { 0.0 });
        Self { x, y, s, costs, q }
    }

    /// The sum of the products `x·s`.
    pub fn gap(&self) -> f64 {
        dot(&self.x, &self.s)
    }

    /// Farkas's test. A feasible `x` has `bᵀy = (Aᵀy)ᵀx`, and no value of it exceeds 1. So prices
    /// whose `bᵀy` exceeds all that is positive in `Aᵀy` prove that there is none.
    pub fn refutes(&self, equations: &Equations) -> bool {
        let reachable: f64 = equations.column_sums(&self.y).iter().map(|sum| sum.max(0.0)).sum();
        dot(&self.y, &equations.sides) - reachable > 1e-9 * (1.0 + largest(&self.y))
    }

    /// One iteration. The predictor aims straight at products of 0. How far it gets sets the target
    /// of the corrector, which also makes up for the predictor's second-order error.
    pub fn step(&mut self, equations: &Equations, normal: &mut Normal) {
        let n = self.x.len();
        let newton = self.newton(equations);
        normal.factor(equations, &newton.weights);

        let predictor = self.direction(equations, normal, &newton, &vec![0.0; n]);
        let (primal, dual) = self.lengths(&predictor, 1.0);
        let product =
            |j: usize| (self.x[j] + primal * predictor.x[j]) * (self.s[j] + dual * predictor.s[j]);
        let gap = self.gap();
        let kept = ((0..n).map(product).sum::<f64>() / gap).min(1.0);
        let target = kept * kept * kept * gap / n as f64;

        let targets = build(n, |j| target - predictor.x[j] * predictor.s[j]);
        let corrector = self.direction(equations, normal, &newton, &targets);
        let (primal, dual) = self.lengths(&corrector, REACH);
        advance(&mut self.x, &corrector.x, primal);
        advance(&mut self.y, &corrector.y, dual);
        advance(&mut self.s, &corrector.s, dual);
    }

    fn newton(&self, equations: &Equations) -> Newton {
        let Self { x, y, s, costs, q } = self;
        let prices = equations.column_sums(y);
        Newton {
            primal: equations.shortfall(x),
            dual: build(x.len(), |j| costs[j] + q[j] * x[j] - prices[j] - s[j]),
            weights: build(x.len(), |j| x[j] / (q[j] * x[j] + s[j])),
        }
    }

    /// The Newton direction that meets the rules and takes each product `x·s` to its target.
    fn direction(
        &self,
        equations: &Equations,
        normal: &mut Normal,
        newton: &Newton,
        targets: &[f64],
    ) -> Direction {
        let n = self.x.len();
        let pull = build(n, |j| targets[j] / self.x[j] - self.s[j]);
        let free = build(n, |j| newton.weights[j] * (pull[j] - newton.dual[j]));
        let mut y = newton.primal.clone();
        advance(&mut y, &equations.row_sums(&free), -1.0);
        normal.solve(&mut y);
        let prices = equations.column_sums(&y);
        let x = build(n, |j| free[j] + newton.weights[j] * prices[j]);
        let s = build(n, |j| pull[j] - self.s[j] * x[j] / self.x[j]);
        Direction { x, y, s }
    }

    /// How far the values and the slacks may go. A quadratic objective ties the two together.
    fn lengths(&self, direction: &Direction, reach: f64) -> (f64, f64) {
        let primal = step_length(&self.x, &direction.x, reach);
        let dual = step_length(&self.s, &direction.s, reach);
        if self.q.first() == Some(&0.0) {
            (primal, dual)
        } else {
            (primal.min(dual), primal.min(dual))
        }
    }
}
