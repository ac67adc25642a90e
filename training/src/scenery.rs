//! All that a cell shows besides its digit.

use crate::{
    canvas::{Canvas, Point, Pose},
    dice::Dice,
    fonts::Font,
};

const SIDES: [Point; 4] = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

/// The point that lies `out` towards a side and `along` it.
fn towards(centre: Point, [x, y]: Point, out: f32, along: f32) -> Point {
    [centre[0] + x * out - y * along, centre[1] + y * out + x * along]
}

/// The lines around a cell, and the shades of its neighbours.
pub fn borders(canvas: &mut Canvas, centre: Point, is_screen: bool, dice: &mut Dice) {
    let thin = (dice.between(0.01, 0.055), dice.between(if is_screen { 0.0 } else { 0.3 }, 1.2));
    let thick = (dice.between(0.04, 0.15), dice.between(0.6, 1.7));
    let tilt = if is_screen { 0.0 } else { dice.around(0.07) };
    for side in SIDES {
        let out = 0.5 + dice.around(0.04);
        if dice.chance(if is_screen { 0.25 } else { 0.04 }) {
            canvas.tile(towards(centre, side, out + 0.5, 0.0), 0.5, 0.0, dice.between(-0.6, 1.0));
        }
        let (width, ink) = if dice.chance(0.3) { thick } else { thin };
        let ends = [-1.0, 1.0].map(|along| towards(centre, side, out + tilt * along, along));
        canvas.line(ends[0], ends[1], width, ink);
    }
}

/// A disc, a tile or a frame behind the digit. Gives the shade that it leaves there.
pub fn highlight(canvas: &mut Canvas, centre: Point, least: f32, dice: &mut Dice) -> f32 {
    let half = dice.between(least.clamp(0.33, 0.47), 0.5);
    let radius = if dice.chance(0.5) { half } else { dice.between(0.0, 0.15) };
    let shade = *dice.pick(&[0.1, 0.2, 0.3, -0.2, -0.6, 0.9, 1.2]) * dice.between(0.7, 1.2);
    canvas.tile(centre, half, radius, shade);
    if dice.chance(0.7) {
        return shade;
    }
    let (width, inner) = (dice.between(0.02, 0.09), dice.between(0.0, 0.2));
    canvas.tile(centre, half - width, (radius - width).max(0.0), inner);
    inner
}

/// Small digits: each in its own place of three by three, or a few in the middle or at the top.
pub fn pencil_marks(canvas: &mut Canvas, font: &Font, centre: Point, ink: f32, dice: &mut Dice) {
    let height = dice.between(0.13, 0.28);
    if dice.chance(0.75) {
        let (pitch, share) = (dice.between(height.max(0.22), 0.33), dice.between(0.08, 0.8));
        for index in 0..9 {
            let place = [index % 3, index / 3].map(|step| (step as f32 - 1.0) * pitch);
            let at = [centre[0] + place[0], centre[1] + place[1]];
            if dice.chance(share) {
                if dice.chance(0.1) {
                    canvas.tile(at, 0.16, *dice.pick(&[0.16, 0.03]), ink * dice.between(0.2, 0.9));
                }
                canvas.stamp(&font.glyphs[index + 1], Pose::upright(at, height), ink);
            }
        }
        return;
    }
    let count = dice.0.u32(1..=4);
    let height = if count > 1 { height * dice.between(1.0, 1.2) } else { height };
    let y = centre[1] + dice.pick(&[0.0, 0.0, -0.28]);
    for index in 0..count {
        let x = centre[0] + (index as f32 - (count - 1) as f32 / 2.0) * height * 0.78;
        canvas.stamp(dice.pick(&font.glyphs[1..10]), Pose::upright([x, y], height), ink);
    }
}

/// The outline of a cage, perhaps with its sum.
pub fn cage(canvas: &mut Canvas, font: &Font, centre: Point, dice: &mut Dice) {
    let (out, dash) = (dice.between(0.36, 0.44), dice.between(0.07, 0.2));
    let (width, ink) = (dice.between(0.015, 0.035), dice.between(0.4, 1.1));
    let mut is_closed = SIDES.map(|_| dice.chance(0.6));
    is_closed[dice.0.u32(..4) as usize] = true;
    for (index, side) in SIDES.into_iter().enumerate().filter(|&(index, _)| is_closed[index]) {
        let end = |turn: usize| if is_closed[(index + turn) % 4] { out } else { 0.7 };
        let mut along = -end(3);
        while along < end(1) {
            let ends = [along, end(1).min(along + dash / 2.0)];
            let [a, b] = ends.map(|along| towards(centre, side, out, along));
            canvas.line(a, b, width, ink);
            along += dash;
        }
    }
    if dice.chance(0.45) {
        let at = centre.map(|middle| middle - dice.between(0.28, 0.36));
        canvas.tile(at, 0.13, 0.0, 0.0);
        let pose = Pose::upright(at, dice.between(0.13, 0.22));
        canvas.stamp(dice.pick(&font.glyphs[18..]), pose, ink);
    }
}

/// A thermometer, an arrow, a diagonal or a dot between two cells.
pub fn variant_line(canvas: &mut Canvas, centre: Point, dice: &mut Dice) {
    if dice.chance(0.15) {
        let (at, half) = (towards(centre, *dice.pick(&SIDES), 0.5, 0.0), dice.between(0.1, 0.17));
        canvas.tile(at, half, half, 1.0);
        if dice.chance(0.5) {
            canvas.tile(at, half - 0.03, half - 0.03, 0.0);
        }
        return;
    }
    let is_thin = dice.chance(0.35);
    let width = if is_thin { dice.between(0.02, 0.06) } else { dice.between(0.1, 0.35) };
    let ink = dice.between(0.17, if is_thin { 0.7 } else { 0.45 });
    let (side, along) = (*dice.pick(&SIDES), *dice.pick(&[0.0, 1.0]));
    canvas.line(centre, towards(centre, side, 1.0, along), width, ink);
    if dice.chance(0.45) {
        canvas.line(centre, towards(centre, side, -1.0, -along), width, ink);
    } else if dice.chance(0.6) {
        let end = towards(centre, *dice.pick(&SIDES), 1.0, *dice.pick(&[0.0, 1.0]));
        canvas.line(centre, end, width, ink);
    } else if dice.chance(0.6) {
        canvas.tile(centre, 0.4, 0.4, ink);
        if is_thin {
            canvas.tile(centre, 0.4 - width, 0.4 - width, 0.0);
        }
    }
}

/// Lines of running text.
pub fn text(canvas: &mut Canvas, font: &Font, ink: f32, dice: &mut Dice) {
    let (height, shift) = (dice.between(0.25, 0.7), dice.point(0.2));
    for row in -1..=1 {
        for column in -3..=3 {
            let at =
                [column as f32 * height * 0.8 + shift[0], row as f32 * height * 1.5 + shift[1]];
            canvas.stamp(dice.pick(&font.letters), Pose::upright(at, height), ink);
        }
    }
}
