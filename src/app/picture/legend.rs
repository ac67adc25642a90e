//! The key under a picture that is saved, where the page is not there to explain it.

use super::{Ink, Scene};

/// The letters in a line of the legend, whatever the picture's width.
const LINE_LENGTH: f32 = 96.0;
/// The width of an average letter, as a share of its size.
const LETTER: f32 = 0.56;

#[derive(Clone, Default)]
pub struct Legend {
    /// What each colour stands for.
    pub keys: Vec<(Ink, String)>,
    pub caption: String,
}

impl Legend {
    pub fn under(&self, picture: Scene) -> Scene {
        let [width, height] = picture.size;
        let size = width / LINE_LENGTH / LETTER;
        let mut scene = Scene::new(picture.size);
        scene.place([0.0; 2], picture);
        let mut pen = [0.0, height + 1.8 * size];
        for (ink, name) in &self.keys {
            let room = size * (2.4 + LETTER * name.chars().count() as f32);
            if pen[0] + room > width {
                pen = [0.0, pen[1] + 1.6 * size];
            }
            scene.rects(*ink, vec![[pen[0], pen[1] - size / 2.0, size, size]]);
            scene.label(Ink::text(1.0), [pen[0] + 1.35 * size, pen[1]], size, name);
            pen[0] += room;
        }
        for line in lines(&self.caption) {
            pen[1] += 1.6 * size;
            scene.label(Ink::text(0.85), [0.0, pen[1]], size, line);
        }
        scene.size[1] = pen[1] + size;
        scene
    }
}

fn lines(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.len() + word.len() < LINE_LENGTH as usize) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.into()),
        }
    }
    lines
}
