use super::*;
use crate::{
    app::{
        examples::EXAMPLES,
        solve::answer::relaxation,
        state::{Presolve, Settings},
    },
    budget::Budget,
    methods::{Method, Status, solve},
    puzzle::Candidates,
    testing::grid,
};

/// Each claim that the sentences can make is said exactly when the outcome bears it out.
#[test]
fn every_sentence_is_true_of_its_outcome() {
    let odd = [".".repeat(16), format!("11{}", ".".repeat(14)), "1234341221434321".into()];
    let puzzles = EXAMPLES.iter().map(|example| example.document().grid);
    let puzzles = puzzles.filter(|puzzle| puzzle.shape().size() <= 9).chain(odd.map(|l| grid(&l)));
    for puzzle in puzzles {
        let (shape, start) = (puzzle.shape(), Candidates::of_clues(&puzzle));
        for (chosen, presolve) in Method::ALL.into_iter().flat_map(|method| {
            [Presolve::Auto, Presolve::On, Presolve::Off].map(|presolve| (method, presolve))
        }) {
            let mut settings = Settings { method: chosen, presolve, ..Settings::default() };
            settings.entropy.max_iterations = 3;
            let options = settings.options(shape);
            let outcome = solve(&start, &options, Budget::default());
            let said = method(shape, chosen, &outcome) + " " + &engine(shape, &options, &outcome);
            let point = relaxation(chosen, &outcome);
            let fractional = point.as_ref().map_or(0, |point| point.fractional_cells(shape));
            let (ran, solved) = (outcome.lp_solves > 0, outcome.status == Status::Solved);
            let uses_minilp = ran && matches!(chosen, Method::Ilp | Method::Simplex);
            let is_whole = ran && presolve != Presolve::On;
            let searched = chosen == Method::Ilp && outcome.steps > 1;
            for (words, is_true) in [
                ("no LP".into(), !ran),
                ("minilp got".into(), uses_minilp),
                (format!("got all {} variables", shape.variables()), is_whole),
                ("integral".into(), ran && solved && fractional == 0 && chosen != Method::Entropy),
                (format!(" {fractional} cells fractional"), fractional > 0),
                ("LP is infeasible".into(), ran && point.is_none()),
                ("Presolve alone".into(), !ran && chosen != Method::Alldiff),
                ("Later nodes are presolved".into(), searched && presolve == Presolve::Auto),
            ] {
                let words: String = words;
                assert_eq!(said.contains(&words), is_true, "{words:?} in {said:?} of {puzzle}");
            }
            let variables = minilp_variables(&outcome);
            assert_eq!(variables == shape.variables(), uses_minilp && is_whole, "{said}");
            assert!(uses_minilp || variables == 0, "{said}");
        }
    }
}
