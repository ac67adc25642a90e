//! One N×N slice of the cube, drawn flat. A layer is the slice that holds a digit fixed.

use super::{
    Shown,
    shown::{SHADES, in_cube, opacity_of, shade_of},
};
use crate::{
    app::{
        picture::{ACCENT, Ink, Scene, Spot, WHITE},
        words,
    },
    drawing::{Drawing, borders},
    puzzle::{Rules, Shape},
};

/// The side of a plane in scene units, at every size.
pub const SIDE: f32 = 180.0;
/// How much of its cell a value of 1 fills, side to side.
const FULL: f32 = 0.86;

/// What a slice holds fixed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Row,
    Column,
    Digit,
}

impl Axis {
    /// What runs down and what runs across a slice.
    pub fn others(self) -> [Self; 2] {
        match self {
            Self::Digit => [Self::Row, Self::Column],
            Self::Row => [Self::Digit, Self::Column],
            Self::Column => [Self::Row, Self::Digit],
        }
    }

    fn stride(self, shape: Shape) -> usize {
        shape.size().pow(2 - self as u32)
    }

    /// A variable's place along this axis, from 0.
    pub fn of(self, shape: Shape, variable: usize) -> usize {
        variable / self.stride(shape) % shape.size()
    }

    /// The variable at another place along this axis.
    pub fn moved(self, shape: Shape, variable: usize, to: usize) -> usize {
        variable - self.of(shape, variable) * self.stride(shape) + to * self.stride(shape)
    }

    /// How many places along this axis share a box.
    fn box_side(self, shape: Shape, rules: &Rules) -> usize {
        let sides = [shape.box_height(), shape.box_width(), shape.size()];
        if rules.has_boxes() { sides[self as usize] } else { shape.size() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plane {
    pub shape: Shape,
    pub axis: Axis,
    pub index: usize,
}

impl Plane {
    pub fn layer(shape: Shape, digit: u8) -> Self {
        Self { shape, axis: Axis::Digit, index: usize::from(digit) - 1 }
    }

    /// The side of a cell.
    pub fn unit(self) -> f32 {
        SIDE / self.shape.size() as f32
    }

    pub fn variable(self, down: usize, across: usize) -> usize {
        let [rows, columns] = self.axis.others().map(|axis| axis.stride(self.shape));
        self.index * self.axis.stride(self.shape) + down * rows + across * columns
    }

    pub fn variable_at(self, [x, y]: Spot) -> Option<usize> {
        let place = |at: f32| (0.0..SIDE).contains(&at).then(|| (at / self.unit()) as usize);
        let last = self.shape.size() - 1;
        Some(self.variable(place(y)?.min(last), place(x)?.min(last)))
    }

    /// A square in the middle of a variable's cell, with `share` of the cell's side.
    pub fn square(self, variable: usize, share: f32) -> [f32; 4] {
        let corner =
            |axis: Axis| (axis.of(self.shape, variable) as f32 + 0.5 - share / 2.0) * self.unit();
        let [top, left] = self.axis.others().map(corner);
        [left, top, share * self.unit(), share * self.unit()]
    }

    /// The cells and boxes, with nothing in them. Each has an opacity and a width for its lines. A
    /// layer also shows a variant's rules, faintly.
    pub fn grid(self, rules: &Rules, [cells, boxes]: [(f32, f32); 2]) -> Scene {
        let (mut thin, mut thick) = (Vec::new(), Vec::new());
        let [down, across] = self.axis.others().map(|axis| axis.box_side(self.shape, rules));
        for index in 0..=self.shape.size() {
            let at = index as f32 * self.unit();
            if index % down == 0 { &mut thick } else { &mut thin }.push([[0.0, at], [SIDE, at]]);
            if index % across == 0 { &mut thick } else { &mut thin }.push([[at, 0.0], [at, SIDE]]);
        }
        let mut scene = Scene::new([SIDE; 2]);
        scene.lines(Ink::text(cells.0), cells.1, thin);
        if self.axis == Axis::Digit && !rules.is_classic() {
            let scaled = |lines: Vec<[Spot; 2]>| {
                let is_inside = |line: &[Spot; 2]| {
                    line.as_flattened().iter().all(|at| (0.0..=SIDE + 0.1).contains(at))
                };
                let scale = |line: [Spot; 2]| line.map(|spot| spot.map(|at| at * self.unit()));
                lines.into_iter().map(scale).filter(is_inside).collect()
            };
            scene.lines(Ink::text(0.24), 0.7, scaled(Drawing::of(self.shape, rules).strokes()));
            thick = scaled(borders(self.shape, rules));
        }
        scene.lines(Ink::text(boxes.0), boxes.1, thick);
        scene
    }

    /// Each value as a square whose area is the value, with its number if there is room.
    pub fn draw(self, shown: &Shown, with_numbers: bool) -> Scene {
        let n = self.shape.size();
        let variables = (0..n * n).map(|index| self.variable(index / n, index % n));
        let digit = |variable| self.shape.cell_and_digit(variable).1;
        let drawn: Vec<_> =
            variables.filter(|&v| shown.value(v) != 0.0 && shown.is_on(digit(v))).collect();

        let mut batches = vec![[const { Vec::new() }; SHADES]; n];
        let mut negatives = Vec::new();
        for &variable in &drawn {
            let square = self.square(variable, FULL * shown.side(variable));
            match shown.value(variable) {
                ..0.0 => negatives.push(square),
                value => batches[variable % n][shade_of(value)].push(square),
            }
        }
        let mut scene = self.grid(shown.clues.rules(), [(0.08, 1.0), (0.3, 1.0)]);
        for (digit, shades) in self.shape.digits().zip(batches) {
            for (shade, squares) in shades.into_iter().enumerate() {
                scene.rects(Ink::of(shown.colour(digit), opacity_of(shade)), squares);
            }
        }
        scene.frames(Ink::text(0.85), 1.3, &negatives);
        let clues = drawn.iter().filter(|&&variable| shown.is_clue(variable));
        let dot = |&clue: &usize| {
            let [left, top, side, _] = self.square(clue, if with_numbers { 0.14 } else { 0.24 });
            let aside = if with_numbers { self.unit() * 0.28 } else { 0.0 };
            [left - aside, top - aside, side, side]
        };
        scene.rects(Ink::of(WHITE, 0.95), clues.map(dot).collect());
        for &variable in drawn.iter().filter(|_| with_numbers) {
            self.write(&mut scene, variable, shown.value(variable));
        }
        scene
    }

    fn write(self, scene: &mut Scene, variable: usize, value: f32) {
        let [x, y, ..] = self.square(variable, 0.0);
        if !(0.0..1.0).contains(&value) {
            let ink = if value < 0.0 { Ink::text(1.0) } else { Ink::of(WHITE, 1.0) };
            let size = if value == 1.0 { 0.42 } else { 0.32 };
            return scene.text(ink, [x, y], self.unit() * size, words::decimals(value.into(), 1));
        }
        let hundredths = (value * 100.0).round().clamp(1.0, 99.0);
        scene.text(Ink::text(1.0), [x, y], self.unit() * 0.36, format!(".{hundredths:02}"));
    }

    /// The part of a variable's rules that lies in this plane, and a frame on the variable
    /// or, in another layer, on its cell.
    pub fn highlight(self, shown: &Shown, variable: Option<usize>) -> Scene {
        let mut scene = Scene::new([SIDE; 2]);
        let Some(variable) = variable else { return scene };
        let model = shown.model();
        let is_here = |&other: &usize| self.axis.of(self.shape, other) == self.index;
        let members = model.rows_of(variable).iter().flat_map(|&row| in_cube(&model, row));
        let squares = members.filter(is_here).map(|other| self.square(other, 1.0));
        scene.rects(Ink::of(ACCENT, 0.17), squares.collect());
        if is_here(&variable) {
            scene.frame(Ink::text(1.0), 2.0, self.square(variable, 1.0));
        } else if self.axis == Axis::Digit {
            scene.frame(Ink::of(ACCENT, 0.9), 1.0, self.square(variable, 1.0));
        }
        scene
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pointing_at_a_square_finds_its_variable() {
        let shape = Shape::of_size(6).unwrap();
        for axis in [Axis::Row, Axis::Column, Axis::Digit] {
            for variable in 0..shape.variables() {
                let plane = Plane { shape, axis, index: axis.of(shape, variable) };
                let [x, y, ..] = plane.square(variable, 0.5);
                assert_eq!(plane.variable_at([x, y]), Some(variable));
            }
        }
        assert_eq!(Plane::layer(shape, 1).variable_at([-1.0, 5.0]), None);
    }
}
