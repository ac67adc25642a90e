use super::*;
use crate::{
    app::{
        examples::EXAMPLES,
        solve::answer::relaxation,
        state::{Presolve, Settings},
    },
    budget::Budget,
    methods::{Method, Status, optimise, solve},
    model::{Model, Objective, Sense},
    puzzle::Candidates,
    testing::{INKALA, grid},
};

/// Each claim that the sentences can make is said exactly when the outcome bears it out.
#[test]
fn every_sentence_is_true_of_its_outcome() {
    let odd = [".".repeat(16), format!("11{}", ".".repeat(14)), "1234341221434321".into()];
    let puzzles = EXAMPLES.iter().map(|example| example.document().grid);
    let puzzles = puzzles.filter(|puzzle| puzzle.shape().size() <= 9).chain(odd.map(|l| grid(&l)));
    for puzzle in puzzles {
        let (shape, start) = (puzzle.shape(), Candidates::of_clues(&puzzle));
        let model = Model::of(shape, puzzle.rules(), Default::default());
        for (chosen, presolve) in Method::ALL.into_iter().flat_map(|method| {
            [Presolve::Auto, Presolve::On, Presolve::Off].map(|presolve| (method, presolve))
        }) {
            let mut settings = Settings { method: chosen, presolve, ..Settings::default() };
            settings.entropy.max_iterations = 3;
            let options = settings.options(shape);
            let outcome = solve(&start, &options, Budget::default());
            let said =
                method(shape, &options, &outcome) + " " + &engine(&model, &options, &outcome);
            let point = relaxation(chosen, &outcome);
            let fractional = point.as_ref().map_or(0, |point| point.fractional_cells(shape));
            let (ran, solved) = (outcome.lp_solves > 0, outcome.status == Status::Solved);
            let uses_minilp = ran && matches!(chosen, Method::Ilp | Method::Simplex);
            let is_whole = ran && presolve != Presolve::On;
            let searched = chosen == Method::Ilp && outcome.steps > 1;
            for (words, is_true) in [
                ("no LP".into(), !ran),
                ("minilp got".into(), uses_minilp),
                (format!("got all {} variables", model.variables()), is_whole),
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
            assert_eq!(variables == model.variables(), uses_minilp && is_whole, "{said}");
            assert!(uses_minilp || variables == 0, "{said}");
        }
    }
}

#[test]
fn the_promise_and_the_best_grid_are_those_of_the_reference() {
    let puzzle = grid(INKALA);
    let diagonal = (1..=9).map(|i| format!("r{i}c{i}")).collect::<Vec<_>>().join("+");
    let objective = Objective::parse(Sense::Maximise, &diagonal, puzzle.shape()).ok();
    let said = |method| {
        let options = Settings { method, ..Settings::default() }.options(puzzle.shape());
        let start = Candidates::of_clues(&puzzle);
        optimum(&options, &optimise(&start, objective.as_ref(), &options, Budget::default()))
            .unwrap()
    };
    assert_eq!(said(Method::Ilp), "The relaxation promised 50.667; the best grid reaches 38.");
    assert!(said(Method::Simplex).starts_with("The relaxation promises 50.667."));
    assert!(said(Method::Alldiff).contains("takes no objective"));
}
