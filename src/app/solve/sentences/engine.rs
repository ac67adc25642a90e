//! Which engine got the first LP, how large that was, and how long it took.

use crate::{
    app::words::{counted, grouped},
    lp::Engine,
    methods::{FirstLp, Method, Options, Outcome},
    model::Model,
};

/// The size of the first LP that `minilp` was given, or 0.
pub fn minilp_variables(outcome: &Outcome) -> usize {
    let first = outcome.trace.first_lps.iter().find(|lp| lp.engine != Engine::Barrier);
    first.map_or(0, |lp| lp.variables)
}

fn size(variables: usize, rules: usize) -> String {
    format!("{} and {}", counted(variables as u64, "variable"), counted(rules as u64, "rule"))
}

fn time(lp: &FirstLp) -> String {
    match lp.ms {
        ..0.95 => "under 1 ms".into(),
        ..1000.0 => format!("{:.0} ms", lp.ms),
        _ => format!("{:.1} s", lp.ms / 1000.0),
    }
}

pub fn engine(model: &Model, options: &Options, outcome: &Outcome) -> String {
    let (reduced, whole) = (outcome.reduced, size(model.variables(), model.rows().len()));
    if options.method == Method::Alldiff && !model.rules().is_classic() {
        return String::new();
    } else if options.method == Method::Alldiff {
        let cells = counted(reduced.variables as u64, "open cell");
        return format!(
            "Its model has {cells} and {}.",
            counted(reduced.rules as u64, "all-different rule")
        );
    }
    let Some(first) = outcome.trace.first_lps.first() else {
        return format!("It started from {whole}, and no LP ran.");
    };
    let is_whole = !options.presolve || options.whole_root;
    let (lead, given) = match is_whole {
        true => (String::new(), format!("all {}", size(first.variables, first.rules))),
        false if first.variables == model.variables() => {
            ("Presolve could remove no variable. ".into(), size(first.variables, first.rules))
        }
        false => {
            let [variables, rules] = [reduced.variables, reduced.rules].map(|n| grouped(n as u64));
            let rest = match first.variables == reduced.variables {
                true => "them".into(),
                false => format!("{} of them; the rest follow from those", first.variables),
            };
            (format!("Presolve cut {whole} to {variables} and {rules}. "), rest)
        }
    };
    let time = time(first);
    let solved = match first.engine {
        Engine::Minilp => format!("minilp got {given}. It took {time}."),
        Engine::Barrier => format!("Our interior-point engine got {given}. It took {time}."),
        Engine::BarrierAfterMinilp => format!(
            "minilp got {given}. It found no point, so our interior-point engine checked. They took \
             {time}."
        ),
    };
    let is_mixed =
        is_whole && options.presolve && options.method == Method::Ilp && outcome.steps > 1;
    format!("{lead}{solved}{}", if is_mixed { " Later nodes are presolved." } else { "" })
}
