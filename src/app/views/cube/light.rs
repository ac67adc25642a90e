//! Lighting up parts of the cube: the selection's rules, or a family of rules.

use super::stack::Stack;
use crate::app::{
    picture::{ACCENT, Ink, Scene, Spot},
    views::shown::in_cube,
    words,
};

/// Sets of variables to light up.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Light {
    pub faint: Vec<Vec<usize>>,
    pub strong: Vec<Vec<usize>>,
}

/// How sets of variables are drawn: level patches on a plate, and posts through the plates.
#[derive(Default)]
struct Patches {
    level: Vec<[Spot; 4]>,
    posts: Vec<[Spot; 2]>,
}

impl Stack<'_> {
    /// The patch that reaches from one variable's cell to another's on the same plate.
    fn patch(&self, first: usize, last: usize, inset: f32) -> [Spot; 4] {
        let ([left, top, height], [right, bottom, _]) = (self.foot(first), self.foot(last));
        let extent = [right - left, bottom - top].map(|length| length + 1.0 - 2.0 * inset);
        self.lens.level([left - 0.5 + inset, top - 0.5 + inset, height], extent)
    }

    fn patches(&self, sets: &[Vec<usize>]) -> Patches {
        let (shape, mut patches) = (self.shown.shape(), Patches::default());
        for set in sets {
            let (Some(&first), Some(&last)) = (set.iter().min(), set.iter().max()) else {
                continue;
            };
            let (from, to) = (self.foot(first), self.foot(last));
            let is_within = |&member: &usize| {
                let at = self.foot(member);
                at[2] == from[2] && (from[0]..=to[0]).contains(&at[0])
            };
            let area = (to[0] - from[0] + 1.0) * (to[1] - from[1] + 1.0);
            if set.len() == shape.size() && from[..2] == to[..2] {
                patches.posts.push([from, to].map(|end| self.lens.spot(end)));
            } else if area == set.len() as f32 && set.iter().all(is_within) {
                patches.level.push(self.patch(first, last, 0.14));
            } else {
                patches.level.extend(set.iter().map(|&member| self.patch(member, member, 0.05)));
            }
        }
        patches
    }

    pub fn lit(&self, light: &Light) -> Scene {
        let mut scene = Scene::new(self.picture);
        let [faint, strong] = [&light.faint, &light.strong].map(|sets| self.patches(sets));
        scene.quads(Ink::of(ACCENT, 0.2), faint.level);
        scene.lines(Ink::of(ACCENT, 0.35), 1.0, faint.posts);
        scene.quads(Ink::of(ACCENT, 0.5), strong.level.clone());
        scene.outlines(Ink::of(ACCENT, 1.0), 1.2, strong.level);
        scene.lines(Ink::of(ACCENT, 1.0), 3.0, strong.posts);
        scene
    }

    /// A variable, its value and its rules.
    pub fn highlight(&self, variable: Option<usize>) -> Scene {
        let Some(variable) = variable else { return Scene::new(self.picture) };
        let (shape, model) = (self.shown.shape(), self.shown.model());
        let members = |&row: &usize| in_cube(&model, row).collect();
        let strong = model.rows_of(variable).iter().map(members).collect();
        let mut scene = self.lit(&Light { strong, ..Light::default() });
        scene.outline(Ink::text(1.0), 2.0, self.patch(variable, variable, 0.0));
        let (name, value) =
            (words::name(shape, variable), words::value(self.shown.value(variable)));
        scene.text(
            Ink::text(1.0),
            [self.picture[0] - 56.0, 12.0],
            13.0,
            format!("{name} = {value}"),
        );
        scene
    }
}
