use super::{DraftEvent::*, *};
use crate::app::state::{Action, Document, Settings, State};

fn start(size: usize, kind: Kind) -> State {
    let empty = Grid::empty(Shape::of_size(size).unwrap());
    let mut state = State::new(Document::of(empty), Settings::default());
    state.apply(Action::Brush(Some(Brush::Rule(kind, None))));
    state
}

/// The rules after these events, as in a link.
fn after(state: &mut State, events: &[DraftEvent]) -> String {
    events.iter().for_each(|&event| state.apply(Action::Draw(event)));
    state.document.grid.rules().to_field()
}

fn drag(cells: &[usize]) -> Vec<DraftEvent> {
    [Press(cells[0])]
        .into_iter()
        .chain(cells[1..].iter().copied().map(Drag))
        .chain([Lift])
        .collect()
}

#[test]
fn a_cage_is_added_at_the_last_figure_of_its_sum_and_undone_in_one_step() {
    let state = &mut start(9, Kind::Killer);
    assert_eq!(after(state, &[drag(&[1, 0]), vec![Figure(1)]].concat()), "");
    assert_eq!(after(state, &[Figure(5)]), "killer:r1c1r1c2:15");
    let taps = [drag(&[2]), drag(&[4]), drag(&[3]), drag(&[4]), vec![Figure(7)]].concat();
    assert_eq!(after(state, &taps), "killer:r1c1r1c2:15,killer:r1c3r1c4:7");
    assert!(state.shows_only_clues());
    state.apply(Action::Undo);
    assert_eq!(after(state, &[Join(0, 1), Add]), "killer-nosum:r1c1r1c2");
}

#[test]
fn an_impossible_sum_is_refused_and_the_cells_stay() {
    let state = &mut start(9, Kind::Killer);
    assert_eq!(after(state, &[Join(0, 1), Figure(1), Figure(8)]), "");
    assert!(state.draft.as_ref().unwrap().refusal.as_ref().unwrap().contains("3 to 17, not 18"));
    assert_eq!(after(state, &[Figure(8)]), "killer:r1c1r1c2:8");
    assert_eq!(after(state, &[RemoveAt(1)]), "");
}

#[test]
fn lines_dots_and_outside_clues_take_their_cells_in_order() {
    for (kind, events, field) in [
        (Kind::Thermo, drag(&[10, 0, 1, 2, 1]), "thermo:r2c2r1c1r1c2"),
        (Kind::Greater, [drag(&[40]), drag(&[1]), drag(&[0])].concat(), "greater:r1c2r1c1"),
        (Kind::Ratio, [vec![Figure(3)], drag(&[0, 9, 18])].concat(), "ratio:r1c1r2c1:3"),
        (Kind::Candidates, vec![Press(0), Lift, Figure(1), Figure(3), Add], "candidates:r1c1:5"),
        (
            Kind::LittleKiller,
            [drag(&[10, 1, 2]), vec![Figure(2), Figure(0)]].concat(),
            "littlekiller:r3c1r2c2r1c3:20",
        ),
    ] {
        assert_eq!(after(&mut start(9, kind), &events), field);
    }
}

#[test]
fn the_last_region_draws_itself_and_a_redrawn_one_replaces_those_under_it() {
    let state = &mut start(4, Kind::Region);
    let rows = [drag(&[0, 1, 2, 3]), drag(&[4, 5, 6, 7]), drag(&[8, 9, 10, 11])];
    assert!(after(state, &rows.concat()).ends_with(",regions:r4c1r4c2r4c3r4c4"));
    let two = [drag(&[0, 1, 2, 4]), drag(&[3, 7, 6, 5])].concat();
    assert_eq!(after(state, &two).split(',').count(), 4);
}

#[test]
fn no_run_of_events_panics_or_makes_rules_that_a_link_cannot_hold() {
    let mut random = fastrand::Rng::with_seed(9);
    for kind in Kind::all().filter(|kind| !kind.is_global()) {
        let state = &mut start(4, kind);
        for _ in 0..400 {
            let [a, b, figure] = [16, 16, 10].map(|end| random.usize(..end));
            let events =
                [Press(a), Drag(a), Drag(a), Lift, Join(a, b), Figure(figure as u8), Back, Add];
            let field = after(state, &[random.choice(events).unwrap()]);
            let grid = &state.document.grid;
            assert!(
                field.is_empty()
                    || Rules::from_field(grid.shape(), &field).as_ref() == Ok(grid.rules())
            );
        }
    }
}
