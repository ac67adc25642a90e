use super::*;
use crate::{
    methods::{Branch, EntropyOptions, EntropyStep, Method},
    model::{Formulation, Objective, Sense},
    puzzle::{Candidates, Symbols},
    testing::{EASY, INKALA, grid},
};

const SMALL: &str = "..4.1......3.1..";

/// Version 1 with every field. It must open as `everything()` in every later release.
const EVERY_FIELD: &str = "p=..4.1......3.1..&v=1&symbols=letters&placed=3040100000030100\
    &marks=4,f,8,f,1,f,f,f,f,f,f,4,f,1,f,6&fix=2r1c2:1,4r4c4:0&tab=explain&view=matrix&off=1,4\
    &show=solution&explain=hints&method=entropy&presolve=off\
    &step=projection&alpha=2.5&cap=30&escape=off";

fn everything() -> (Document, Settings) {
    let masks = vec![4, 15, 8, 15, 1, 15, 15, 15, 15, 15, 15, 4, 15, 1, 15, 6];
    let document = Document {
        objective: None,
        grid: grid(SMALL),
        symbols: Symbols::Letters,
        progress: Some(grid("3.4.1......3.1..")),
        marks: Candidates::from_masks(grid(SMALL).shape(), masks),
        fixes: vec![Branch { variable: 5, value: true }, Branch { variable: 63, value: false }],
        is_typed: false,
    };
    let step = EntropyStep::Projection;
    let settings = Settings {
        formulation: Formulation::Tight,
        one_node: false,
        tab: Tab::Explain,
        view: View::Matrix,
        hidden: 0b1001,
        finished: true,
        hints: true,
        hide_answer: true,
        auto_marks: false,
        method: Method::Entropy,
        presolve: Presolve::Off,
        entropy: EntropyOptions { step, alpha: 2.5, max_iterations: 30, escape: false },
    };
    (document, settings)
}

/// What a link with no settings means.
fn released_settings() -> Settings {
    Settings { presolve: Presolve::On, ..Settings::default() }
}

fn state(line: &str) -> State {
    State::new(Document::of(grid(line)), Settings::default())
}

#[test]
fn a_version_1_link_opens_whole() {
    let (document, settings) = everything();
    assert_eq!(link::write(&document, &settings), EVERY_FIELD);
    assert_eq!(link::read(EVERY_FIELD), Ok(link::Opened { document, settings, damaged: vec![] }));
}

#[test]
fn a_bare_puzzle_opens_with_the_usual_settings() {
    let opened = link::read(&format!("p={}", EASY.replace('.', "0"))).unwrap();
    assert_eq!((opened.document, opened.settings), (Document::of(grid(EASY)), released_settings()));
}

#[test]
fn a_link_keeps_unusual_boxes() {
    let text = format!("p=12{}&v=1&box=3x2", ".".repeat(34));
    let opened = link::read(&text).unwrap();
    assert_eq!(opened.document.grid.shape().box_height(), 3);
    assert_eq!(link::write(&opened.document, &opened.settings), text);
}

#[test]
fn a_link_with_rules_opens_with_all_of_them_or_not_at_all() {
    let text = format!("p={SMALL}&rules=killer:r1c1r1c2:5,antiking&v=2&placed=2040100000030100");
    let opened = link::read(&text).unwrap();
    assert_eq!(opened.document.digits().rules().len(), 2);
    assert_eq!(link::write(&opened.document, &opened.settings), text);
    for end in text.find("killer").unwrap()..text.find("&placed").unwrap() {
        assert!(link::read(&text[..end]).is_err(), "{}", &text[..end]);
    }
    assert!(link::read(&text.replace("antiking", "fog")).unwrap_err().contains("fog"));
}

#[test]
fn a_link_with_an_objective_is_version_2_and_opens_whole() {
    let text = format!("p={SMALL}&v=2&minimise=2.5*r1c1-3r2c2&formulation=plain&nodes=one");
    let link::Opened { document, settings, .. } = link::read(&text).unwrap();
    let objective = Objective::parse(Sense::Minimise, "2.5*r1c1 - 3r2c2", document.grid.shape());
    assert_eq!(document.objective, Some(objective.unwrap()));
    assert_eq!((settings.formulation, settings.one_node), (Formulation::Plain, true));
    assert_eq!(link::write(&document, &settings), text);
    assert!(link::write(&document, &Settings::default()).contains("&v=2&"));
    assert_eq!(link::read(&text.replace("3r2c2", "3r2c9")).unwrap().damaged, ["minimise"]);
}

#[test]
fn a_damaged_setting_costs_only_itself() {
    let opened =
        link::read(&format!("p={SMALL}&off=5&alpha=NaN&fix=1r5c1:1&view=cube&x=1")).unwrap();
    assert_eq!(opened.damaged, ["off", "alpha", "fix"]);
    assert_eq!(opened.settings, Settings { view: View::Cube, ..released_settings() });
}

#[test]
fn a_link_whose_puzzle_is_in_doubt_is_refused() {
    let cause = |text: &str| link::read(text).unwrap_err();
    assert!(cause(&format!("p={}", &EASY[..70])).contains("70 cells"));
    assert!(cause(&format!("p={EASY}&v=3")).contains("newer"));
    assert!(cause(&format!("p={EASY}&box=2x3")).contains("81 cells"));
    assert!(cause("view=cube").contains("no puzzle"));
}

#[test]
fn whatever_opens_from_a_mangled_link_survives_sharing_again() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut opened_some = 0;
    for _ in 0..5000 {
        let mut text: Vec<char> = EVERY_FIELD.chars().collect();
        let at = random.usize(..text.len());
        text[at] = random.choice("0159&=,:.-rcé".chars().collect::<Vec<_>>()).unwrap();
        text.truncate(random.usize(at..=text.len() * 2));
        let Ok(opened) = link::read(&String::from_iter(text)) else { continue };
        let again = link::read(&link::write(&opened.document, &opened.settings)).unwrap();
        assert_eq!(again.document.start(), opened.document.start());
        assert_eq!((again.document, again.settings), (opened.document, opened.settings));
        opened_some += 1;
    }
    assert!(opened_some > 4000);
}

#[test]
fn undo_and_redo_cover_typing_fixing_and_opening() {
    let mut state = state(EASY);
    let mut seen = vec![state.document.clone()];
    let open = Action::Open(Document::of(grid(SMALL)));
    for action in [Action::Write(0, 4), Action::Fix(11, Some(true)), open] {
        state.apply(action);
        assert!(!seen.contains(&state.document));
        seen.push(state.document.clone());
    }
    for earlier in seen.iter().rev().skip(1) {
        state.apply(Action::Undo);
        assert_eq!(state.document, *earlier);
    }
    assert!(!state.can_undo());
    state.apply(Action::Redo);
    assert_eq!(state.document, seen[1]);
    state.apply(Action::Write(1, 3));
    assert!(!state.can_redo());
}

#[test]
fn a_run_of_typing_is_one_stop_for_the_back_button() {
    let mut state = state(INKALA);
    (1..5).for_each(|cell| state.apply(Action::Write(cell, cell as u8)));
    assert_eq!(state.stops, 1);
    state.apply(Action::Set(Settings { view: View::Cube, ..state.settings }));
    state.apply(Action::Step(Some(1)));
    state.apply(Action::Follow(Document::of(grid(EASY)), Settings::default()));
    assert_eq!((state.stops, state.step), (2, None));
}

#[test]
fn another_size_turns_every_layer_on() {
    let mut state = state(EASY);
    state.apply(Action::Set(Settings { hidden: 0b1_1000_0000, ..state.settings }));
    state.apply(Action::Open(Document::of(grid(INKALA))));
    assert_eq!(state.settings.hidden, 0b1_1000_0000);
    state.apply(Action::Open(Document::of(grid(SMALL))));
    assert_eq!(state.settings.hidden, 0);
}

#[test]
fn typing_shows_only_the_clues_until_a_solution_is_asked_for_or_a_puzzle_is_brought() {
    let mut state = state(SMALL);
    let cleared = Document { is_typed: true, ..Document::of(grid(&".".repeat(16))) };
    let mut after = |action| {
        state.apply(action);
        state.shows_only_clues()
    };
    assert!(after(Action::Write(2, 0)));
    assert!(!after(Action::AskForSolution(true)) && !after(Action::Write(0, 2)));
    assert!(after(Action::Edit(cleared)));
    assert!(!after(Action::Open(Document::of(grid(EASY)))));
    assert!(after(Action::Undo));
    let is_typed = |text: String| link::read(&text).unwrap().document.is_typed;
    let shared = link::write(&state.document, &state.settings);
    assert!(is_typed(link::kept(&shared, &state.document)) && !is_typed(shared));
}

#[test]
fn a_hidden_answer_is_never_shown_by_a_page_that_knows_only_version_1() {
    let mut state = state(SMALL);
    let mut link_after = |settings: fn(Settings) -> Settings| {
        state.apply(Action::Set(settings(state.settings)));
        let text = link::write(&state.document, &state.settings);
        assert!(link::read(&text).unwrap().settings.hide_answer);
        text.replace(SMALL, "")
    };
    let hints = |now| Settings { tab: Tab::Explain, hints: true, ..now };
    assert!(link_after(hints).starts_with("p=&v=1&tab=explain&explain=hints"));
    let solve = link_after(|now| Settings { tab: Tab::Solve, ..now });
    assert!(solve.starts_with("p=&v=2&explain=hints&answer=hidden"));
    let released = link::read(&format!("p={SMALL}&v=1&explain=hints")).unwrap().settings;
    assert!(released.hints && !released.hide_answer);
}

#[test]
fn the_tour_gives_back_the_whole_state() {
    let mut own = state(SMALL);
    own.settings.set_hiding(true);
    own.apply(Action::Write(0, 2));
    own.apply(Action::Step(Some(2)));
    let toured = |end| {
        let mut state = own.clone();
        state.apply(Action::Tour(true));
        state.apply(Action::Show(Document::of(grid(EASY)), Settings::default()));
        state.apply(Action::Write(0, 4));
        assert_eq!(*state.own(), own);
        state.apply(end);
        state
    };
    assert_eq!(toured(Action::Tour(false)), own);
    let in_lab = toured(Action::Set(Settings { tab: Tab::Lab, ..Settings::default() }));
    assert_eq!((in_lab.document, in_lab.settings.tab), (own.document.clone(), Tab::Lab));
    let brought = toured(Action::Open(Document::of(grid(INKALA))));
    assert_eq!(brought.own().document.grid, grid(INKALA));
    assert!(brought.hides_answer());
}
