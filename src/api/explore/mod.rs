//! The jobs behind the page's Solve tab.

mod judge;
mod method;
mod relaxation;

pub use judge::{Conflict, Finding, Judge, ListSolutions};
pub use method::{FindCosts, FindPivots, FindPrices, MethodNews, Progress, RunMethod};
pub use relaxation::{CompareFormulations, FindRange, FindStandings};
