//! Draws pencil marks and a step on the grid.

use super::{
    canvas::{CELL, GridSvg, Spot},
    frame::{Focus, Frame, Writer},
    markup::{Drawn, Markup, Part},
};
use crate::{
    drawing::{Drawing, Layer, margin},
    puzzle::Candidate,
};
use yew::Html;

/// With more truths than this, shading their houses would cover the grid.
const SHADED: usize = 4;
/// The room for the numbers of rows and columns.
const MARGIN: i32 = 20;
/// The room for the grid's frame on the other two sides.
const EDGE: i32 = 3;

/// The whole grid at one moment of a proof. `pointed` is the rule that the reader points at.
pub fn proof(frame: &Frame, pointed: Option<usize>) -> Html {
    let (markup, drawing) = (Markup::of(frame, pointed), Drawing::of(frame.shape, &frame.rules));
    let mut painter = Painter::new(frame, &markup);
    painter.canvas.cells([0, frame.shape.cells() - 1], 0, r#"class="paper""#);
    painter.canvas.drawing(&drawing, Layer::Under);
    painter.shades();
    painter.canvas.lines(&frame.rules);
    painter.canvas.drawing(&drawing, Layer::Over);
    painter.axes();
    markup.rules.iter().for_each(|drawn| painter.rule(drawn));
    (0..frame.shape.cells()).for_each(|cell| painter.cell(cell));
    let outside = (drawing.margin * CELL as f32) as i32;
    painter.canvas.finish([MARGIN, EDGE].map(|room| room.max(outside)))
}

/// What lies over a player's grid: their pencil marks, and a hint with the candidates that it
/// speaks of.
pub fn overlay(frame: &Frame, pointed: Option<usize>, marks: &[u32]) -> Html {
    let (markup, shape) = (Markup::of(frame, pointed), frame.shape);
    let mut painter = Painter::new(frame, &markup);
    painter.shades();
    painter.axes();
    markup.rules.iter().for_each(|drawn| painter.rule(drawn));
    for (cell, &mask) in marks.iter().enumerate() {
        if let Some((_, Writer::Case)) = frame.written[cell] {
            painter.cell(cell);
            continue;
        }
        let is_shown = |&digit: &u8| {
            mask >> (digit - 1) & 1 == 1 || markup.parts[shape.variable(cell, digit)].is_some()
        };
        shape.digits().filter(is_shown).for_each(|digit| painter.mark(shape.variable(cell, digit)));
    }
    painter.canvas.finish([MARGIN, EDGE])
}

struct Painter<'a> {
    canvas: GridSvg,
    frame: &'a Frame,
    markup: &'a Markup,
    /// Pencil marks then keep clear of the cages and their sums.
    has_cages: bool,
}

impl<'a> Painter<'a> {
    fn new(frame: &'a Frame, markup: &'a Markup) -> Self {
        let has_cages = frame.rules.iter().any(|rule| rule.kind.is_cage());
        Self { canvas: GridSvg::new(frame.shape), frame, markup, has_cages }
    }

    /// How many pencil marks stand side by side in a cell, and the room for each.
    fn spacing(&self) -> (usize, i32) {
        let across = (self.frame.shape.size() - 1).isqrt() + 1;
        (across, (CELL - if self.has_cages { 21 } else { 5 }) / across as i32)
    }

    /// Where a candidate's pencil mark stands.
    fn spot(&self, variable: usize) -> Spot {
        let (cell, digit) = self.frame.shape.cell_and_digit(variable);
        let ([x, y], (across, room)) = (self.canvas.centre(cell), self.spacing());
        let (index, down) = (usize::from(digit) - 1, self.frame.shape.size().div_ceil(across));
        let offset = |place: usize, count: usize| (2 * place as i32 + 1 - count as i32) * room / 2;
        let lower = if self.has_cages { 5 } else { 0 };
        match self.frame.written[cell] {
            Some(_) => [x, y],
            None => [x + offset(index % across, across), y + lower + offset(index / across, down)],
        }
    }

    fn shades(&mut self) {
        let (shape, rules) = (self.frame.shape, &self.markup.rules);
        let truths = || rules.iter().filter(|drawn| drawn.is_truth);
        let is_shaded = truths().count() <= SHADED || matches!(self.frame.focus, Focus::Nudge(_));
        for Drawn { rule, class, .. } in truths().filter(|t| is_shaded || t.rule < shape.cells()) {
            self.canvas.rule(&self.frame.board.table, *rule, 0, &format!("shade {class}"));
        }
    }

    /// The numbers of the rows and columns, unless clues stand there.
    fn axes(&mut self) {
        if margin(&self.frame.rules) > 0.0 {
            return;
        }
        for index in 0..self.frame.shape.size() {
            let (along, label) = (index as i32 * CELL + CELL / 2, (index + 1).to_string());
            self.canvas.text([along, -MARGIN / 2 - 1], 14, "axis", &label);
            self.canvas.text([-MARGIN / 2 - 1, along], 14, "axis", &label);
        }
    }

    /// A cell's rule is its outline, and so is a total or a choice.
    /// A house's is a line through its candidates, bent by an amount
    /// that depends on the digit, so that lines along one row do not hide each other.
    fn rule(&mut self, Drawn { rule, class, is_truth }: &Drawn) {
        if *rule < self.frame.shape.cells() || self.frame.board.table.members(*rule).is_empty() {
            return self.canvas.rule(
                &self.frame.board.table,
                *rule,
                2,
                &format!("outline {class}"),
            );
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
            Writer::Player | Writer::Proof => "digit by-proof",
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
        let size = if symbol.len() > 1 { room * 2 / 3 } else { (room * 7 / 8).max(room.min(14)) };
        self.canvas.text([x, y], size, &format!("pencil {class}"), &symbol);
        if part == Some(Part::Removed) {
            let reach = room * 2 / 5;
            let stroke = format!("M{} {}l{} -{2}", x - reach, y + reach, 2 * reach);
            self.canvas.path(&stroke, "strike");
        }
    }
}
