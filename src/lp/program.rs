//! A general linear program. This is the only file that names `minilp`.

use minilp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use std::{cell::Cell, panic};

/// How the two sides of a constraint compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    Equal,
    AtLeast,
}

/// `minilp` found the program infeasible or unbounded, or broke down. Rounding can mislead it, so
/// this proves nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoOptimum;

/// A minimisation, built up variable by variable and constraint by constraint.
#[derive(Clone, Debug)]
pub struct Program {
    problem: Problem,
    variables: Vec<Variable>,
}

impl Default for Program {
    fn default() -> Self {
        Self { problem: Problem::new(OptimizationDirection::Minimize), variables: Vec::new() }
    }
}

impl Program {
    /// Adds a variable between two bounds, which may be infinite. They are numbered from 0.
    pub fn variable(&mut self, cost: f64, bounds: (f64, f64)) -> usize {
        self.variables.push(self.problem.add_var(cost, bounds));
        self.variables.len() - 1
    }

    /// Adds a constraint on a sum of (variable, coefficient) terms. No variable may stand twice.
    pub fn constrain(
        &mut self,
        terms: impl IntoIterator<Item = (usize, f64)>,
        relation: Relation,
        bound: f64,
    ) {
        let relation = match relation {
            Relation::AtMost => ComparisonOp::Le,
            Relation::Equal => ComparisonOp::Eq,
            Relation::AtLeast => ComparisonOp::Ge,
        };
        let terms = terms.into_iter().map(|(variable, factor)| (self.variables[variable], factor));
        self.problem.add_constraint(terms, relation, bound);
    }

    /// The value of each variable at an optimal vertex.
    pub fn minimise(&self) -> Result<Vec<f64>, NoOptimum> {
        let solution = contained(|| self.problem.solve().ok()).flatten().ok_or(NoOptimum)?;
        Ok(solution.iter().map(|(_, &value)| value).collect())
    }
}

thread_local! {
    static INSIDE_MINILP: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread is running `minilp`. A program's panic hook may keep quiet then, as the
/// panic will be caught.
pub fn is_inside_minilp() -> bool {
    INSIDE_MINILP.get()
}

/// `minilp` panics on a singular basis or an overflow. This turns that into `None`. Where panics
/// abort, as in WebAssembly, nothing can be caught, and the work is run again with another seed.
fn contained<T>(solve: impl FnOnce() -> T) -> Option<T> {
    INSIDE_MINILP.set(true);
    let result = panic::catch_unwind(panic::AssertUnwindSafe(solve));
    INSIDE_MINILP.set(false);
    result.ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_relation_holds_at_the_optimum() {
        let mut program = Program::default();
        let [x, y, z] = [-1.0, 1.0, 0.0].map(|cost| program.variable(cost, (0.0, 10.0)));
        program.constrain([(x, 1.0)], Relation::AtMost, 4.0);
        program.constrain([(y, 2.0)], Relation::AtLeast, 3.0);
        program.constrain([(x, 1.0), (z, 1.0)], Relation::Equal, 5.0);
        assert_eq!(program.minimise(), Ok(vec![4.0, 1.5, 1.0]));
        program.constrain([(z, 1.0)], Relation::AtMost, 0.5);
        assert_eq!(program.minimise(), Err(NoOptimum));
    }

    #[test]
    fn a_panic_in_minilp_is_no_optimum() {
        let mut program = Program::default();
        let x = program.variable(1.0, (0.0, f64::INFINITY));
        program.constrain([(x, 1.0)], Relation::AtLeast, 1.0);
        program.constrain([(x, 1e200)], Relation::AtLeast, 0.0);
        assert!(contained(|| program.problem.solve()).is_none(), "this should overflow");
        assert_eq!(program.minimise(), Err(NoOptimum));
    }
}
