//! Flags that several subcommands share.

use super::output::Failure;
use crate::{
    methods::{EntropyOptions, EntropyStep, Method, Options},
    model::{Formulation, Objective, ObjectiveError, Sense},
    puzzle::Shape,
};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::time::Duration;

/// Parses `--method`, and lists the methods in the help.
pub fn method_parser() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.map(Method::name)).try_map(|name| name.parse())
}

/// The `--time-limit` flag.
#[derive(clap::Args)]
pub struct TimeLimit {
    /// Give up on a puzzle after this long [default: never]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,
}

/// Parses a length of time. One too long for the clock is as good as none.
pub fn seconds(text: &str) -> Result<Duration, String> {
    Ok(Duration::try_from_secs_f64(positive(text)?).unwrap_or(Duration::MAX))
}

fn positive(text: &str) -> Result<f64, String> {
    let number = text.parse().ok().filter(|number: &f64| number.is_finite() && *number > 0.0);
    number.ok_or_else(|| "expected a number above 0, such as 10 or 0.5".into())
}

/// The `--formulation` flag.
#[derive(clap::Args)]
pub struct FormulationFlag {
    /// The rows for a variant's rules: the textbook's, or ones with a smaller relaxation
    #[arg(long, value_name = "F", default_value_t)]
    #[arg(value_parser = PossibleValuesParser::new(Formulation::ALL.map(Formulation::name))
        .try_map(|name| name.parse::<Formulation>()))]
    pub formulation: Formulation,
}

/// The `--maximise` and `--minimise` flags.
#[derive(clap::Args)]
pub struct ObjectiveFlags {
    /// Make a sum such as "2*r1c1 - r5c5 + 10*7r1c2" as great as can be
    #[arg(long, value_name = "EXPR", alias = "maximize", allow_hyphen_values = true)]
    maximise: Option<String>,
    /// The same, as small as can be
    #[arg(long, value_name = "EXPR", alias = "minimize", allow_hyphen_values = true)]
    #[arg(conflicts_with = "maximise")]
    minimise: Option<String>,
}

impl ObjectiveFlags {
    /// Whether there is an objective. One that is wrong for every grid is wrong usage.
    pub fn check(&self) -> Result<bool, Failure> {
        let largest = Shape::of_size(Shape::MAX_SIZE).expect("it is a size");
        match self.parse(largest) {
            Some(Err(error)) if !error.is_out_of_range => Err(Failure::Usage(self.said(&error))),
            parsed => Ok(parsed.is_some()),
        }
    }

    pub fn read(&self, shape: Shape) -> Result<Option<Objective>, String> {
        self.parse(shape).transpose().map_err(|error| self.said(&error))
    }

    fn parse(&self, shape: Shape) -> Option<Result<Objective, ObjectiveError>> {
        let sense = if self.maximise.is_some() { Sense::Maximise } else { Sense::Minimise };
        Some(Objective::parse(sense, self.maximise.as_ref().or(self.minimise.as_ref())?, shape))
    }

    fn said(&self, error: &ObjectiveError) -> String {
        format!("--{}, {error}", if self.maximise.is_some() { "maximise" } else { "minimise" })
    }
}

/// How the methods run.
#[derive(clap::Args)]
pub struct MethodFlags {
    /// Give the LP engine every variable and rule
    #[arg(long)]
    no_presolve: bool,
    #[command(flatten)]
    rows: FormulationFlag,
    #[command(flatten)]
    entropy: EntropyFlags,
}

#[derive(clap::Args)]
struct EntropyFlags {
    /// How to find the next point
    #[arg(long, help_heading = ENTROPY, value_name = "STEP", default_value = "lp")]
    #[arg(value_parser = ["lp", "projection"])]
    entropy_step: String,
    /// The length of the projection step
    #[arg(long, help_heading = ENTROPY, default_value_t = EntropyOptions::default().alpha)]
    #[arg(value_parser = positive, allow_negative_numbers = true)]
    alpha: f64,
    /// Stop after this many iterations
    #[arg(long, help_heading = ENTROPY, value_name = "N", allow_negative_numbers = true)]
    #[arg(default_value_t = EntropyOptions::default().max_iterations)]
    max_iterations: u32,
    /// Run the method as published, which stays in its cycles
    #[arg(long, help_heading = ENTROPY)]
    no_escape: bool,
}

const ENTROPY: &str = "Options of the entropy method";

impl MethodFlags {
    pub fn options(&self, method: Method) -> Options {
        let EntropyFlags { ref entropy_step, alpha, max_iterations, no_escape } = self.entropy;
        let step = if entropy_step == "lp" { EntropyStep::Lp } else { EntropyStep::Projection };
        let entropy = EntropyOptions { step, alpha, max_iterations, escape: !no_escape };
        let formulation = self.rows.formulation;
        Options { presolve: !self.no_presolve, formulation, entropy, ..Options::of(method) }
    }
}
