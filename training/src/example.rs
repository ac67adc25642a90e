//! Draws one cell to learn from, as a screen shows it or a camera sees it.

use crate::{
    canvas::{Canvas, Point, Pose},
    dice::Dice,
    fonts::{Font, Fonts, HEIGHT},
    layers::{OTHER, SIDE, normalise, paper_and_ink},
    pen, scenery,
};
use std::f32::consts::{FRAC_PI_2, PI};

pub struct Example {
    pub pixels: Vec<f32>,
    /// An index of `GLYPHS`, or `OTHER`.
    pub class: usize,
    /// `None` where there is no digit.
    pub is_handwritten: Option<bool>,
    pub is_decorated: bool,
}

pub fn draw(fonts: &Fonts, dice: &mut Dice) -> Example {
    let class = match dice.0.u32(..100) {
        0..20 => 0,
        20..74 => dice.0.u32(1..10) as usize,
        74..87 => dice.0.u32(10..OTHER as u32) as usize,
        _ => OTHER,
    };
    let is_screen = dice.chance(if (10..OTHER).contains(&class) { 0.75 } else { 0.45 });
    let is_handwritten = (1..10).contains(&class) && dice.chance(0.15);
    let is_decorated = class != OTHER && dice.chance(if is_screen { 0.15 } else { 0.04 });
    let (font, centre) = (dice.pick(&fonts.print), dice.point(if is_screen { 0.07 } else { 0.13 }));
    let mut pose = pose(centre, is_screen, dice);
    let mut canvas = Canvas::blank();

    let mut ink = if dice.chance(0.2) { dice.between(0.3, 0.7) } else { dice.between(0.7, 1.2) };
    if is_screen && !is_decorated && dice.chance(0.3) {
        let shade = scenery::highlight(&mut canvas, centre, pose.height * 0.68, dice);
        ink = if shade > 0.5 { shade - ink } else { shade + ink };
    } else if !is_screen && dice.chance(0.3) {
        let behind = Pose { centre: dice.point(0.4), stretch: -1.0, ..pose };
        canvas.stamp(dice.pick(&font.glyphs[1..]), behind, dice.between(0.0, 0.16) * ink);
    }
    if dice.chance(0.93) {
        scenery::borders(&mut canvas, centre, is_screen, dice);
    }
    if is_decorated {
        ink = ink.max(0.8);
        match dice.chance(0.5) {
            true => scenery::cage(&mut canvas, font, centre, dice),
            false => scenery::variant_line(&mut canvas, centre, dice),
        }
    }
    match class {
        0 if dice.chance(if is_screen { 0.7 } else { 0.1 }) => {
            scenery::pencil_marks(&mut canvas, font, centre, ink, dice);
        }
        0 if !is_screen && dice.chance(0.12) => {
            for _ in 0..dice.0.u32(1..4) {
                let at = [dice.between(-0.33, 0.33), *dice.pick(&[-0.3, -0.3, 0.3])];
                let small = Pose { centre: at, height: dice.between(0.15, 0.28), ..pose };
                pen::write(&mut canvas, dice.0.u32(1..10) as usize, small, ink, dice);
            }
        }
        0 => {}
        OTHER => no_cell(&mut canvas, font, pose, ink, dice),
        _ if is_handwritten => {
            (pose.angle, pose.slant) = (dice.around(0.2), 0.1 + dice.around(0.35));
            (pose.centre, pose.stretch) = (dice.point(0.18), dice.between(0.75, 1.3));
            match dice.chance(0.75) {
                true => pen::write(&mut canvas, class, pose, ink, dice),
                false => canvas.stamp(&dice.pick(&fonts.hand).glyphs[class], pose, ink),
            }
        }
        _ => {
            let stamp = &font.glyphs[class];
            let width = stamp.width as f32 / HEIGHT * pose.stretch;
            pose.height = pose.height.min(0.88 / width);
            if is_screen && dice.chance(0.05) {
                // An outline, which sets the digit off from a coloured cell.
                let shade = -ink * dice.between(0.3, 1.2);
                for [x, y] in [[0.025, 0.025], [0.025, -0.025], [-0.025, 0.025], [-0.025, -0.025]] {
                    let centre = [pose.centre[0] + x, pose.centre[1] + y];
                    canvas.stamp(stamp, Pose { centre, ..pose }, shade);
                }
            }
            canvas.stamp(stamp, pose, ink);
        }
    }
    if !is_screen && dice.chance(0.12) {
        let speck = dice.point(0.6);
        let end = speck.map(|at| at + dice.around(0.12));
        canvas.line(speck, end, dice.between(0.02, 0.09), dice.between(0.0, 1.0));
    }
    // Blur dims a grid's digits all alike, so the usual contrast falls with it.
    let blur = if is_screen { 0.25 + dice.around(0.9).abs() } else { dice.between(0.3, 2.3) };
    let blur = blur.min(pose.height * if is_decorated || class > 9 { 2.5 } else { 4.0 });
    spoil(&mut canvas, blur, is_screen, dice);
    let usual = match (1..OTHER).contains(&class) {
        true => paper_and_ink(&canvas.0).1.abs() / ink.abs().clamp(0.3, 1.0),
        false => dice.between(0.7, 1.1) / (1.0 + 0.4 * blur * blur),
    };
    normalise(&mut canvas.0, usual.max(0.05));
    let is_handwritten = (1..10).contains(&class).then_some(is_handwritten);
    Example { pixels: canvas.0, class, is_handwritten, is_decorated }
}

fn pose(centre: Point, is_screen: bool, dice: &mut Dice) -> Pose {
    let askew = if is_screen { 0.02 } else { 0.1 };
    Pose {
        centre: [centre[0] + dice.around(0.06), centre[1] + dice.around(0.1)],
        height: if dice.chance(0.3) { dice.between(0.36, 0.86) } else { 0.57 + dice.around(0.22) },
        stretch: 1.0 + dice.around(0.28),
        angle: dice.around(askew),
        slant: dice.around(askew),
    }
}

/// What the reader sees where it has the grid's turn, place or size wrong.
fn no_cell(canvas: &mut Canvas, font: &Font, pose: Pose, ink: f32, dice: &mut Dice) {
    let digits = &font.glyphs[1..10];
    match dice.0.u32(..20) {
        0..8 => {
            let angle = pose.angle + dice.pick(&[FRAC_PI_2, -FRAC_PI_2]);
            canvas.stamp(dice.pick(digits), Pose { angle, ..pose }, ink);
        }
        // The other digits are still digits when they stand on their heads.
        8..13 => {
            let stamp = &font.glyphs[*dice.pick(&[2, 3, 4, 5, 7])];
            canvas.stamp(stamp, Pose { angle: pose.angle + PI, ..pose }, ink);
        }
        13..17 => {
            *canvas = Canvas::blank();
            let pitch = *dice.pick(&[0.45, 0.66, 1.0, 1.0]);
            let corner = [dice.around(0.25), dice.between(-0.5, 0.5)];
            let [x, y] = if dice.chance(0.5) { corner } else { [corner[1], corner[0]] };
            let width = dice.between(0.02, 0.08);
            for step in [-pitch, 0.0, pitch] {
                canvas.line([x + step, -1.0], [x + step, 1.0], width, ink);
                canvas.line([-1.0, y + step], [1.0, y + step], width, ink);
            }
            for [dx, dy] in [[-0.5, -0.5], [0.5, -0.5], [-0.5, 0.5], [0.5, 0.5]] {
                let at = Pose::upright([x + dx * pitch, y + dy * pitch], pose.height * pitch);
                if dice.chance(0.6) {
                    canvas.stamp(dice.pick(digits), at, ink);
                }
            }
        }
        17 => scenery::text(canvas, font, ink, dice),
        _ => canvas.stamp(dice.pick(&font.letters), pose, ink),
    }
}

/// Adds what a lens, a sensor and uneven light do.
fn spoil(canvas: &mut Canvas, blur: f32, is_screen: bool, dice: &mut Dice) {
    canvas.blur([0, 1].map(|_| blur * dice.between(0.8, 1.2)));
    let grain = if is_screen { dice.around(0.04) } else { dice.between(0.01, 0.14) / (1.0 + blur) };
    let mut noise = Canvas((0..SIDE * SIDE).map(|_| dice.between(-grain, grain)).collect());
    let coarseness = dice.between(0.3, 1.2);
    noise.blur([coarseness; 2]);
    let mut halo = Canvas(canvas.0.clone());
    halo.blur([1.0 + blur; 2]);
    let sharpening = if dice.chance(0.35) { dice.between(0.0, 0.9) } else { 0.0 };
    let slope = dice.point(if is_screen { 0.002 } else { 0.008 });
    // Ink that spreads or thins.
    let spread = dice.between(-0.35, 0.6);
    for (index, pixel) in canvas.0.iter_mut().enumerate() {
        let light = slope[0] * (index % SIDE) as f32 + slope[1] * (index / SIDE) as f32;
        *pixel += spread * (*pixel * (1.0 - *pixel)).max(0.0);
        *pixel += sharpening * (*pixel - halo.0[index]);
        *pixel += noise.0[index] * (0.5 + 1.5 * coarseness) + light;
    }
}
