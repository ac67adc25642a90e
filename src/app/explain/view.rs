//! A search for steps, the reader's place in it, and the grid at that place.

use super::{
    found::Found,
    frame::Frame,
    reader::{Reader, Turn},
};
use crate::{
    api::explain::Explain,
    app::{
        state::Document,
        worker::{JobState, Shared, use_job},
    },
};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// All that the parts of the tab show.
#[derive(Clone, PartialEq)]
pub struct ProofView {
    pub job: JobState<Found>,
    pub reader: Reader,
    pub frame: Shared<Frame>,
    pub turn: Callback<Turn>,
    /// The rule that the reader points at in the sum, and the way to change it.
    pub pointed: Option<usize>,
    pub point: Callback<Option<usize>>,
}

impl ProofView {
    pub fn turns(&self, turn: Turn) -> Callback<MouseEvent> {
        self.turn.reform(move |_| turn.clone())
    }

    pub fn is_hint(&self) -> bool {
        self.job.value.review.is_some()
    }
}

#[derive(PartialEq, Properties)]
pub struct ProofViewProps {
    pub view: ProofView,
}

/// Runs the search. The reader's place belongs to the request, so a new one starts at its start.
#[hook]
pub fn use_view(document: &Document, request: Option<Explain>) -> ProofView {
    let is_hint = request.as_ref().is_some_and(|request| request.work.is_some());
    let job = use_job(request.clone(), if is_hint { Found::add_first } else { Found::add });
    let changed = use_force_update();
    let session = use_memo(request.clone(), |_| {
        let state = Rc::new(RefCell::new((Reader::new(is_hint), Found::default())));
        let turned = state.clone();
        let turn = Callback::from(move |turn| {
            let (reader, found) = &mut *turned.borrow_mut();
            reader.turn(turn, found);
            changed.force_update();
        });
        (state, turn)
    });
    let (state, turn) = (*session).clone();
    let found = &job.value;
    state.borrow_mut().1 = found.clone();
    let reader = state.borrow().0.clone();
    // Steps that arrive beyond the reader's place do not change the picture.
    let known =
        (found.steps.len().min(reader.at[0] + 1), found.review.is_some(), found.ending.is_some());
    let puzzle = (document.grid.clone(), document.symbols);
    let frame = use_memo((puzzle, request, reader.clone(), known), |_| {
        Frame::new(document, found, &reader)
    });
    let pointed = use_state_eq(|| None);
    let point = use_callback(pointed.setter(), |rule, pointed| pointed.set(rule));
    use_effect_with((reader.at.clone(), point.clone()), |(_, point)| point.emit(None));
    ProofView { job, reader, frame: Shared(frame), turn, pointed: *pointed, point }
}
