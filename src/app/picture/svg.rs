//! A scene as SVG, in the page or as a file.

use super::{Ink, Rgb, Scene, Spot, scene::Mark};
use crate::puzzle::Shape;
use std::{fmt::Write, rc::Rc};
use yew::prelude::*;

const TEXT_STYLE: &str = r#"text-anchor="middle" font-weight="600""#;

/// The border and the text colour of a picture that is saved.
pub(super) const FILE_MARGIN: f32 = 8.0;
pub(super) const FILE_INK: &str = "#1b1f2a";

impl Scene {
    pub fn file_size(&self) -> Spot {
        self.size.map(|side| side + 2.0 * FILE_MARGIN)
    }

    /// A whole SVG file, dark on white, `scale` pixels to the unit.
    pub fn to_file(&self, scale: f32) -> String {
        let [width, height] = self.file_size();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" \
             width=\"{:.0}\" height=\"{:.0}\" color=\"{FILE_INK}\" font-family=\"sans-serif\" \
             {TEXT_STYLE}><rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\
             <g transform=\"translate({FILE_MARGIN} {FILE_MARGIN})\">{}</g></svg>\n",
            width * scale,
            height * scale,
            self.elements(""),
        )
    }

    fn elements(&self, line_style: &str) -> String {
        let mut svg = String::new();
        for (ink, mark) in &self.marks {
            let Ink { colour, opacity } = ink;
            let colour = colour.map_or("currentColor".into(), |colour| colour.to_string());
            let paint = format!("=\"{colour}\" opacity=\"{opacity:.2}\"");
            // Writing to a string cannot fail.
            let _ = match mark {
                Mark::Rects(rects) => write!(svg, "<path fill{paint} d=\"{}\"/>", boxes(rects)),
                Mark::Quads(quads) => write!(svg, "<path fill{paint} d=\"{}\"/>", paths(quads)),
                Mark::Lines(width, lines) => write!(
                    svg,
                    "<path stroke{paint} stroke-width=\"{width}\" stroke-linecap=\"square\" \
                     {line_style} d=\"{}\"/>",
                    paths(lines)
                ),
                Mark::Text([x, y], size, text) => write!(
                    svg,
                    "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size:.1}\" fill{paint}>{}</text>",
                    y + size * 0.35,
                    escaped(text)
                ),
                Mark::Label([x, y], size, text) => write!(
                    svg,
                    "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size:.1}\" text-anchor=\"start\" \
                     font-weight=\"400\" fill{paint}>{}</text>",
                    y + size * 0.35,
                    escaped(text)
                ),
                Mark::Part([x, y], part) => {
                    write!(
                        svg,
                        "<g transform=\"translate({x} {y})\">{}</g>",
                        part.elements(line_style)
                    )
                }
            };
        }
        svg
    }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

fn boxes(rects: &[[f32; 4]]) -> String {
    let mut path = String::new();
    for &[left, top, width, height] in rects {
        for (command, number) in [('M', left), (' ', top), ('h', width), ('v', height), ('H', left)]
        {
            push(&mut path, command, number);
        }
    }
    path
}

fn paths<const CORNERS: usize>(shapes: &[[Spot; CORNERS]]) -> String {
    let mut path = String::new();
    for (index, &[x, y]) in shapes.as_flattened().iter().enumerate() {
        push(&mut path, if index % CORNERS == 0 { 'M' } else { 'L' }, x);
        push(&mut path, ' ', y);
    }
    path
}

/// Appends a number with two decimals. A large grid has tens of thousands, too many for `format!`.
fn push(path: &mut String, command: char, number: f32) {
    fn whole(path: &mut String, number: u32) {
        if number >= 10 {
            whole(path, number / 10);
        }
        path.push(char::from(b'0' + (number % 10) as u8));
    }
    let hundredths = (number.abs() * 100.0 + 0.5) as u32;
    path.push(command);
    if number < 0.0 {
        path.push('-');
    }
    whole(path, hundredths / 100);
    path.push('.');
    whole(path, hundredths / 10 % 10);
    whole(path, hundredths % 10);
}

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub class: &'static str,
}

/// A scene as inline SVG. Screen readers skip it: its parent must say what it shows.
#[component]
pub fn Drawing(props: &DrawingProps) -> Html {
    let [width, height] = props.scene.size;
    let svg = format!(
        "<svg class=\"drawing {}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\" \
         {TEXT_STYLE}>{}</svg>",
        props.class,
        props.scene.elements("vector-effect=\"non-scaling-stroke\"")
    );
    Html::from_html_unchecked(svg.into())
}

#[derive(PartialEq, Properties)]
pub struct SwatchProps {
    pub shape: Shape,
    pub digit: u8,
}

/// A patch of a digit's colour.
#[component]
pub fn Swatch(&SwatchProps { shape, digit }: &SwatchProps) -> Html {
    html! {
        <svg class="swatch" aria-hidden="true">
            <rect width="100%" height="100%" fill={Rgb::of_digit(shape, digit).to_string()} />
        </svg>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_their_sign_and_two_decimals() {
        assert_eq!(boxes(&[[-0.5, 10.0, 120.056, 0.004]]), "M-0.50 10.00h120.06v0.00H-0.50");
    }

    #[test]
    fn text_stays_text() {
        let mut scene = Scene::new([10.0, 10.0]);
        scene.text(Ink::text(1.0), [0.0, 0.0], 1.0, "<a>&");
        assert!(scene.to_file(1.0).contains(">&lt;a>&amp;</text>"));
    }
}
