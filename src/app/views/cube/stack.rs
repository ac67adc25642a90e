//! The cube as a picture: a stack of plates, one for each digit, with a block for each value.
//!
//! The camera is never below the stack, so drawing the plates from the bottom up hides what should
//! be hidden, with no sorting.

use super::camera::{Camera, Lens};
use crate::{
    app::{
        picture::{Ink, Scene, Spot, Viewport, WHITE},
        views::{
            Shown,
            shown::{SHADES, opacity_of, shade_of},
        },
    },
    drawing::{Drawing, borders},
};

/// The side of a block whose value is 1, in cells.
const FULL: f32 = 0.8;
/// A block's height over its side.
const SQUAT: f32 = 0.55;
/// Beyond this many blocks, only their tops are drawn, which keeps turning smooth.
const MOST_SOLID: usize = 1500;

pub struct Stack<'a> {
    pub shown: &'a Shown,
    pub lens: Lens,
    pub picture: Spot,
    /// From one plate to the next, in cells.
    gap: f32,
    is_overhead: bool,
}

impl<'a> Stack<'a> {
    /// `spread` is from 0, where the blocks touch the next plate, to 1.
    pub fn new(shown: &'a Shown, camera: Camera, spread: f32, viewport: Viewport) -> Self {
        let side = shown.shape().size() as f32;
        let gap = FULL * SQUAT + spread * (side * 0.5).min(4.5);
        let lens = Lens::new(camera, side, (side - 1.0) * gap + FULL * SQUAT, viewport);
        Self { shown, lens, picture: viewport.window, gap, is_overhead: camera.is_overhead() }
    }

    /// The middle of a variable's cell on its plate.
    pub fn foot(&self, variable: usize) -> [f32; 3] {
        let n = self.shown.shape().size();
        let [row, column] = [variable / n / n, variable / n % n].map(|index| index as f32 + 0.5);
        [column, row, (variable % n) as f32 * self.gap]
    }

    fn side(&self, variable: usize) -> f32 {
        FULL * self.shown.side(variable)
    }

    /// The middle and the side of a variable's block. From above, the blocks of a cell that no digit
    /// has to itself would hide each other, so each has a place of its own, like a pencil mark.
    fn block(&self, variable: usize) -> ([f32; 3], f32) {
        let (shape, [column, row, height]) = (self.shown.shape(), self.foot(variable));
        let (cell, digit) = shape.cell_and_digit(variable);
        if !self.is_overhead || self.shown.whole_digit(cell).is_some() {
            return ([column, row, height], self.side(variable));
        }
        let (across, index) = (self.places_across(), usize::from(digit) - 1);
        let place = 0.94 / across as f32;
        let shift = |index: usize| (index as f32 + 0.5) * place - 0.47;
        let middle = [column + shift(index % across), row + shift(index / across), height];
        (middle, place * self.shown.side(variable))
    }

    fn places_across(&self) -> usize {
        (self.shown.shape().size() - 1).isqrt() + 1
    }

    /// The level face of a block, at a share of its height.
    fn face(&self, variable: usize, share: f32) -> [Spot; 4] {
        let ([column, row, height], side) = self.block(variable);
        let corner = [column - side / 2.0, row - side / 2.0, height + share * side * SQUAT];
        self.lens.level(corner, [side; 2])
    }

    pub fn top(&self, variable: usize) -> Spot {
        let ([column, row, height], side) = self.block(variable);
        self.lens.spot([column, row, height + side * SQUAT])
    }

    fn blocks(&self, digit: u8) -> impl Iterator<Item = usize> {
        let shape = self.shown.shape();
        let variables = (0..shape.cells()).map(move |cell| shape.variable(cell, digit));
        variables.filter(|&variable| self.shown.value(variable) != 0.0)
    }

    /// The block nearest to a spot, if one is near.
    pub fn variable_at(&self, [x, y]: Spot) -> Option<usize> {
        let distance = |variable| {
            let [block_x, block_y] = self.top(variable);
            (block_x - x).hypot(block_y - y)
        };
        let blocks = self.shown.layers().flat_map(|digit| self.blocks(digit));
        let nearest =
            blocks.map(|block| (block, distance(block))).min_by(|a, b| a.1.total_cmp(&b.1));
        nearest
            .filter(|&(_, distance)| distance < self.lens.scale.max(12.0))
            .map(|(block, _)| block)
    }

    pub fn draw(&self) -> Scene {
        let mut scene = Scene::new(self.picture);
        let count: usize = self.shown.layers().map(|digit| self.blocks(digit).count()).sum();
        self.rule_floor(&mut scene);
        for digit in self.shown.layers() {
            if !self.is_overhead {
                self.draw_plate(&mut scene, digit);
            }
            self.draw_blocks(&mut scene, digit, count <= MOST_SOLID && !self.is_overhead);
        }
        if self.is_overhead {
            self.write_digits(&mut scene);
        }
        scene
    }

    /// The grid's cells, boxes and rules, under the lowest plate.
    fn rule_floor(&self, scene: &mut Scene) {
        let (shape, rules) = (self.shown.shape(), self.shown.clues.rules());
        let side = shape.size() as f32;
        let both_ways = |at| [[[0.0, at], [side, at]], [[at, 0.0], [at, side]]];
        let cells = (0..=shape.size()).flat_map(|index| both_ways(index as f32)).collect();
        let strokes = Drawing::of(shape, rules).strokes();
        for (opacity, lines) in [(0.08, cells), (0.3, strokes), (0.35, borders(shape, rules))] {
            let laid =
                |line: [Spot; 2]| line.map(|[column, row]| self.lens.spot([column, row, 0.0]));
            scene.lines(Ink::text(opacity), 1.0, lines.into_iter().map(laid).collect());
        }
    }

    fn draw_plate(&self, scene: &mut Scene, digit: u8) {
        let (colour, side) = (self.shown.colour(digit), self.shown.shape().size() as f32);
        let corners = self.lens.level([0.0, 0.0, f32::from(digit - 1) * self.gap], [side; 2]);
        scene.quads(Ink::of(colour, self.lens.tilt * 0.6 / side.max(8.0)), vec![corners]);
        scene.outline(Ink::of(colour, self.lens.tilt * 0.6), 1.0, corners);
        let room = self.gap * self.lens.scale * self.lens.tilt;
        if room >= 7.0 {
            let [x, y] =
                corners.into_iter().min_by(|a, b| a[0].total_cmp(&b[0])).unwrap_or_default();
            scene.text(
                Ink::text(0.85),
                [x - 13.0, y],
                room.min(14.0),
                self.shown.symbols.show(digit),
            );
        }
    }

    fn draw_blocks(&self, scene: &mut Scene, digit: u8, is_solid: bool) {
        // Of a square's corners, those of the two sides that face the camera.
        let [across, down, _] = self.lens.axes;
        let walls = [
            if across[1] > 0.0 { [1, 2] } else { [3, 0] },
            if down[1] > 0.0 { [2, 3] } else { [0, 1] },
        ];
        let mut faces = [const { [const { Vec::new() }; SHADES] }; 3];
        let (negative, positive): (Vec<_>, Vec<_>) =
            self.blocks(digit).partition(|&variable| self.shown.value(variable) < 0.0);
        scene.outlines(Ink::text(0.85), 1.3, negative.iter().map(|&block| self.face(block, 0.0)));
        for variable in positive {
            let (shade, top) = (shade_of(self.shown.value(variable)), self.face(variable, 1.0));
            if is_solid {
                let base = self.face(variable, 0.0);
                for (face, [a, b]) in walls.into_iter().enumerate() {
                    faces[face][shade].push([top[a], top[b], base[b], base[a]]);
                }
            }
            faces[2][shade].push(top);
        }
        for (shades, dark) in faces.into_iter().zip([0.34, 0.18, 0.0]) {
            for (shade, quads) in shades.into_iter().enumerate() {
                scene.quads(
                    Ink::of(self.shown.colour(digit).darker(dark), opacity_of(shade)),
                    quads,
                );
            }
        }
    }

    fn write_digits(&self, scene: &mut Scene) {
        let (shape, scale) = (self.shown.shape(), self.lens.scale);
        let small = scale * 0.8 / self.places_across() as f32;
        let is_inside = |spot: Spot| (0..2).all(|i| (0.0..self.picture[i]).contains(&spot[i]));
        for digit in self.shown.layers() {
            for block in self.blocks(digit).filter(|&block| is_inside(self.top(block))) {
                let (at, symbol) = (self.top(block), self.shown.symbols.show(digit));
                if self.shown.whole_digit(shape.cell_and_digit(block).0).is_some() {
                    scene.text(Ink::of(WHITE, 1.0), at, scale * 0.52, symbol);
                } else if small >= 6.0 {
                    scene.text(Ink::text(1.0), at, small, symbol);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        app::picture::Zoom,
        model::Point,
        puzzle::Candidates,
        testing::{EASY, grid},
    };

    fn viewport() -> Viewport {
        Viewport::new(Zoom::at(1.0), [500.0, 400.0], [500.0, 400.0], [1.0; 2])
    }

    #[test]
    fn from_above_each_fraction_has_a_place_of_its_own() {
        let clues = grid(EASY);
        let x = Point::of_candidates(&Candidates::of_clues(&clues));
        let shown = Shown::new(clues, Default::default(), x, 0);
        let stack = Stack::new(&shown, Camera::ABOVE, 1.0, viewport());
        for variable in 0..9 {
            assert_eq!(stack.variable_at(stack.top(variable)), Some(variable));
        }
    }

    #[test]
    fn from_above_the_cube_is_the_grid() {
        let clues = grid(EASY);
        let shown = Shown::new(clues.clone(), Default::default(), Point::of_grid(&clues), 0);
        let stack = Stack::new(&shown, Camera::ABOVE, 1.0, viewport());
        for (cell, digit) in shown.clues.filled() {
            let [x, y] = [cell % 9, cell / 9].map(|index| (index as f32 - 4.0) * stack.lens.scale);
            let found = stack.variable_at([250.0 + x, 200.0 + y]);
            assert_eq!(found, Some(shown.shape().variable(cell, digit)));
        }
    }
}
