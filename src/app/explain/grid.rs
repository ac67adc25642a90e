//! The grid with pencil marks, and a step drawn on it.

use super::{
    canvas::{CELL, Canvas, Spot},
    frame::{Focus, Frame, Writer},
    markup::{Drawn, Markup, Part},
};
use crate::{app::worker::Shared, puzzle::Candidate};
use web_sys::Element;
use yew::prelude::*;

/// With more truths than this, shading their houses would cover the grid.
const SHADED: usize = 4;
/// The room for the numbers of rows and columns.
const MARGIN: i32 = 20;

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    pub frame: Shared<Frame>,
    /// The rule that the reader points at in the sum.
    pub pointed: Option<usize>,
}

#[component]
pub fn MarkedGrid(PictureProps { frame, pointed }: &PictureProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), frame.clone()), |(node, _)| {
        centre_on_step(node);
    });
    let markup = Markup::of(frame, *pointed);
    let mut painter = Painter { canvas: Canvas::new(frame.shape), frame, markup: &markup };
    painter.background();
    markup.rules.iter().for_each(|drawn| painter.rule(drawn));
    (0..frame.shape.cells()).for_each(|cell| painter.cell(cell));
    let n = frame.shape.size();
    html! {
        <div ref={node} class="marked-grid" role="group" tabindex="0"
            aria-label="Grid with pencil marks">
            {painter.canvas.finish(MARGIN)}
            <div class="unseen">{for (0..n).map(|row| html! { <p>{spoken(frame, row)}</p> })}</div>
        </div>
    }
}

/// A large grid scrolls, and then follows the step.
fn centre_on_step(node: &NodeRef) -> Option<()> {
    const MARKS: [&str; 4] = [".placed, .supposed", ".removed", ".shade", ".fault"];
    let frame = node.cast::<Element>()?;
    let mark = MARKS.iter().find_map(|classes| frame.query_selector(classes).ok()?)?;
    let [[left, top], [x, y]] = [&frame, &mark].map(|element| {
        let bounds = element.get_bounding_client_rect();
        [bounds.x() + bounds.width() / 2.0, bounds.y() + bounds.height() / 2.0]
    });
    frame.scroll_by_with_x_and_y(x - left, y - top);
    Some(())
}

/// A row for a screen reader, with each cell's digit or its candidates in brackets.
fn spoken(frame: &Frame, row: usize) -> String {
    let n = frame.shape.size();
    let cell = |cell: usize| match frame.written[cell] {
        Some((digit, _)) => frame.symbols.show(digit),
        None => {
            let digits = frame.board.live_in(cell).map(|v| frame.words().candidate(v).1);
            format!("({})", digits.collect::<Vec<_>>().join(" or "))
        }
    };
    format!(
        "Row {}: {}",
        row + 1,
        (row * n..(row + 1) * n).map(cell).collect::<Vec<_>>().join(", ")
    )
}

struct Painter<'a> {
    canvas: Canvas,
    frame: &'a Frame,
    markup: &'a Markup,
}

impl Painter<'_> {
    /// How many pencil marks stand side by side in a cell, and the room for each.
    fn spacing(&self) -> (usize, i32) {
        let across = (self.frame.shape.size() - 1).isqrt() + 1;
        (across, (CELL - 5) / across as i32)
    }

    /// Where a candidate's pencil mark stands.
    fn spot(&self, variable: usize) -> Spot {
        let (cell, digit) = self.frame.shape.cell_and_digit(variable);
        let ([x, y], (across, room)) = (self.canvas.centre(cell), self.spacing());
        let (index, down) = (usize::from(digit) - 1, self.frame.shape.size().div_ceil(across));
        let offset = |place: usize, count: usize| (2 * place as i32 + 1 - count as i32) * room / 2;
        match self.frame.written[cell] {
            Some(_) => [x, y],
            None => [x + offset(index % across, across), y + offset(index / across, down)],
        }
    }

    fn background(&mut self) {
        let (shape, rules) = (self.frame.shape, &self.markup.rules);
        self.canvas.cells([0, shape.cells() - 1], 0, r#"class="paper""#);
        let truths = || rules.iter().filter(|drawn| drawn.is_truth);
        let is_shaded = truths().count() <= SHADED || matches!(self.frame.focus, Focus::Nudge(_));
        for Drawn { rule, class, .. } in truths().filter(|t| is_shaded || t.rule < shape.cells()) {
            self.canvas.rule(*rule, 0, &format!("shade {class}"));
        }
        self.canvas.lines();
        self.frame.faults.iter().for_each(|&cell| self.canvas.rule(cell, 3, "fault"));
        for index in 0..shape.size() {
            let (along, label) = (index as i32 * CELL + CELL / 2, (index + 1).to_string());
            self.canvas.text([along, -MARGIN / 2 - 1], 14, "axis", &label);
            self.canvas.text([-MARGIN / 2 - 1, along], 14, "axis", &label);
        }
    }

    /// A cell's rule is its outline. A house's is a line through its candidates, bent by an amount
    /// that depends on the digit, so that lines along one row do not hide each other.
    fn rule(&mut self, Drawn { rule, class, is_truth }: &Drawn) {
        if *rule < self.frame.shape.cells() {
            return self.canvas.rule(*rule, 2, &format!("outline {class}"));
        }
        if self.frame.step().is_none_or(|step| step.assume.is_some()) {
            return;
        }
        let spots: Vec<Spot> = self.frame.board.live_in(*rule).map(|v| self.spot(v)).collect();
        let bend =
            [9, -14, 19][rule % self.frame.shape.size() % 3] * if *is_truth { 1 } else { -1 };
        let arc = |pair: &[Spot]| {
            let ([x, y], [to_x, to_y]) = (pair[0], pair[1]);
            let (dx, dy) = (to_x - x, to_y - y);
            let length = dx.abs().max(dy.abs()).max(2 * CELL);
            let (mid_x, mid_y) = (x + dx / 2 - dy * bend / length, y + dy / 2 + dx * bend / length);
            format!("M{x} {y}Q{mid_x} {mid_y} {to_x} {to_y}")
        };
        self.canvas
            .path(&spots.windows(2).map(arc).collect::<String>(), &format!("thread {class}"));
    }

    fn cell(&mut self, cell: usize) {
        let Some((digit, writer)) = self.frame.written[cell] else {
            return self.frame.board.live_in(cell).for_each(|variable| self.mark(variable));
        };
        let class = match writer {
            Writer::Clue => "digit given",
            Writer::Player => "digit by-player",
            Writer::Proof => "digit by-proof",
            Writer::Case => "digit by-case",
        };
        let symbol = self.frame.symbols.show(digit);
        self.canvas.text(self.canvas.centre(cell), 38 - 2 * symbol.len() as i32, class, &symbol);
    }

    fn mark(&mut self, variable: usize) {
        let ([x, y], room) = (self.spot(variable), self.spacing().1.min(22));
        let (part, symbol) =
            (self.markup.parts[variable], self.frame.words().candidate(variable).1);
        let class = part.map_or("", Part::class);
        if part.is_some() {
            let name = Candidate::of_variable(self.frame.shape, variable);
            let attributes = format!(r#"class="disc {class}" data-candidate="{name}""#);
            self.canvas.circle([x, y], (room + 1) / 2, &attributes);
        }
        let size = if symbol.len() > 1 { room * 2 / 3 } else { room * 7 / 8 };
        self.canvas.text([x, y], size, &format!("pencil {class}"), &symbol);
        if part == Some(Part::Removed) {
            let reach = room * 2 / 5;
            let stroke = format!("M{} {}l{} -{2}", x - reach, y + reach, 2 * reach);
            self.canvas.path(&stroke, "strike");
        }
    }
}
