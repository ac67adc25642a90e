//! A scene on a canvas, for pictures that move or have too many shapes for SVG.

use super::{
    Scene, Spot,
    scene::Mark,
    size::unit,
    svg::{FILE_INK, FILE_MARGIN},
};
use crate::app::{
    browser::{document, window},
    worker::Shared,
};
use gloo_events::EventListener;
use js_sys::Promise;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct CanvasProps {
    /// In the units of [`use_size`](super::use_size).
    pub scene: Shared<Scene>,
}

/// A canvas that fills its parent. Screen readers skip it: the parent must say what it shows.
#[component]
pub fn Canvas(props: &CanvasProps) -> Html {
    let (node, render) = (use_node_ref(), use_force_update());
    // Reading the style makes the browser lay the page out, so it is read once for each theme.
    let style = use_mut_ref(|| None);
    let stale = style.clone();
    use_effect_with((), move |()| {
        let watch = |query| {
            let (media, stale, render) =
                (window().match_media(query).ok()??, stale.clone(), render.clone());
            Some(EventListener::new(&media, "change", move |_| {
                stale.take();
                render.force_update();
            }))
        };
        let watchers = ["(prefers-color-scheme: dark)", "print"].map(watch);
        move || drop(watchers)
    });
    let (target, scene, painted) = (node.clone(), props.scene.clone(), use_mut_ref(|| None));
    use_effect(move || {
        let is_new = painted.replace(Some(scene.clone())).as_ref() != Some(&scene);
        let mut style = style.borrow_mut();
        if let Some(canvas) = target.cast().filter(|_| is_new || style.is_none()) {
            paint(&canvas, &scene, style.get_or_insert_with(|| style_of(&canvas)));
        }
    });
    html! { <canvas ref={node} class="drawing" aria-hidden="true" /> }
}

/// The colour and the font of text.
fn style_of(canvas: &HtmlCanvasElement) -> [String; 2] {
    let style = window().get_computed_style(canvas).ok().flatten();
    let property = |name| style.as_ref().and_then(|style| style.get_property_value(name).ok());
    ["color", "font-family"].map(|name| property(name).unwrap_or_default())
}

fn paint(canvas: &HtmlCanvasElement, scene: &Scene, style: &[String; 2]) {
    let Ok(Some(context)) = canvas.get_context("2d") else { return };
    let (context, [colour, font]): (Context, _) = (context.unchecked_into(), style.clone());
    let density = window().device_pixel_ratio().min(3.0) * f64::from(unit());
    let [width, height] = scene.size.map(|side| (f64::from(side) * density).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let _ = context.set_transform(density, 0.0, 0.0, density, 0.0, 0.0);
    context.clear_rect(0.0, 0.0, f64::from(width) / density, f64::from(height) / density);
    context.set_text_align("center");
    Painter { context, colour, font }.scene(scene);
}

impl Scene {
    /// A promise of a PNG blob that looks like [`Scene::to_file`].
    pub fn to_png(&self, scale: f32) -> Option<Promise> {
        let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
        let [width, height] = self.file_size().map(|side| (side * scale).round());
        canvas.set_width(width as u32);
        canvas.set_height(height as u32);
        let context: Context = canvas.get_context("2d").ok()??.unchecked_into();
        context.set_fill_style_str("#fff");
        context.fill_rect(0.0, 0.0, width.into(), height.into());
        let (scale, margin) = (f64::from(scale), f64::from(scale * FILE_MARGIN));
        context.set_transform(scale, 0.0, 0.0, scale, margin, margin).ok()?;
        context.set_text_align("center");
        Painter { context, colour: FILE_INK.into(), font: "sans-serif".into() }.scene(self);
        Some(Promise::new(&mut |resolve, _| drop(canvas.to_blob(&resolve))))
    }
}

struct Painter {
    context: Context,
    colour: String,
    font: String,
}

impl Painter {
    fn scene(&self, scene: &Scene) {
        let context = &self.context;
        // The browser parses each colour and font that it is given, so none is given twice running.
        let (mut last_ink, mut last_size) = (None, None);
        for (ink, mark) in &scene.marks {
            let colour = || ink.colour.map_or(self.colour.clone(), |colour| colour.to_string());
            if last_ink.replace(ink) != Some(ink) {
                context.set_global_alpha(ink.opacity.into());
                context.set_fill_style_str(&colour());
            }
            match mark {
                Mark::Rects(rects) => {
                    for [left, top, width, height] in rects.iter().map(|rect| rect.map(f64::from)) {
                        context.fill_rect(left, top, width, height);
                    }
                }
                Mark::Quads(quads) => {
                    self.trace(quads);
                    context.fill();
                }
                Mark::Lines(width, lines) => {
                    self.trace(lines);
                    context.set_stroke_style_str(&colour());
                    context.set_line_width((*width).into());
                    context.stroke();
                }
                Mark::Text([x, y], size, text) => {
                    if last_size.replace(size) != Some(size) {
                        context.set_font(&format!("600 {size:.1}px {}", self.font));
                    }
                    let _ = context.fill_text(text, (*x).into(), (y + size * 0.35).into());
                }
                Mark::Label([x, y], size, text) => {
                    context.save();
                    context.set_font(&format!("{size:.1}px {}", self.font));
                    context.set_text_align("left");
                    let _ = context.fill_text(text, (*x).into(), (y + size * 0.35).into());
                    context.restore();
                }
                Mark::Part([x, y], part) => {
                    context.save();
                    let _ = context.translate((*x).into(), (*y).into());
                    self.scene(part);
                    context.restore();
                }
            }
        }
    }

    fn trace<const CORNERS: usize>(&self, shapes: &[[Spot; CORNERS]]) {
        self.context.begin_path();
        for (index, &[x, y]) in shapes.as_flattened().iter().enumerate() {
            if index % CORNERS == 0 {
                self.context.move_to(x.into(), y.into());
            } else {
                self.context.line_to(x.into(), y.into());
            }
        }
    }
}
