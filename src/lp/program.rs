//! A general linear program. This is the only file that names `minilp`.

use minilp::{ComparisonOp, OptimizationDirection, Problem, Variable};

/// How the two sides of a constraint compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    Equal,
    AtLeast,
}

/// `minilp` found the program infeasible or unbounded. Rounding can make it say so wrongly.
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
        let solution = self.problem.solve().map_err(|_| NoOptimum)?;
        Ok(solution.iter().map(|(_, &value)| value).collect())
    }
}
