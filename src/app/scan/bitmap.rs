//! Pixels: getting them from a file, and showing them.

use crate::{
    app::browser::{document, window},
    vision::{check_bytes, check_pixels, shrinkage},
};
use js_sys::{Array, Promise, Reflect, Uint8ClampedArray};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, CanvasRenderingContext2d as Context, HtmlCanvasElement, HtmlImageElement, ImageBitmap,
    ImageData, Url,
};
use yew::prelude::*;

/// The file's picture, turned as its tag says and shrunk to the reader's size.
pub async fn decode(file: &Blob) -> Result<ImageData, String> {
    let broken = |_| "this browser cannot decode it; save it as PNG or JPEG".to_owned();
    check_bytes(file.size() as u64).map_err(|cause| cause.to_string())?;
    let (width, height) = size_of(file).await.map_err(broken)?;
    check_pixels(width, height).map_err(|cause| cause.to_string())?;
    shrunk(file).await.map_err(broken)
}

/// An image that is never shown is not decoded: the browser reads only its header.
async fn size_of(file: &Blob) -> Result<(u32, u32), JsValue> {
    let (image, url) = (HtmlImageElement::new()?, Url::create_object_url_with_blob(file)?);
    let loading = Promise::new(&mut |resolve, reject| {
        image.set_onload(Some(&resolve));
        image.set_onerror(Some(&reject));
    });
    image.set_src(&url);
    let loaded = JsFuture::from(loading).await;
    Url::revoke_object_url(&url)?;
    loaded.map(|_| (image.natural_width(), image.natural_height()))
}

async fn shrunk(file: &Blob) -> Result<ImageData, JsValue> {
    let bitmap = JsFuture::from(window().create_image_bitmap_with_blob(file)?).await?;
    let bitmap: ImageBitmap = bitmap.unchecked_into();
    let factor = shrinkage(bitmap.width(), bitmap.height());
    let size = [bitmap.width(), bitmap.height()].map(|side| side.div_ceil(factor));
    let context = context_of(&document().create_element("canvas")?.unchecked_into(), size)?;
    // The default blends only four pixels, and would drop thin lines.
    if factor > 2 {
        Reflect::set(&context, &"imageSmoothingQuality".into(), &"medium".into())?;
    }
    let [width, height] = size.map(f64::from);
    context.draw_image_with_image_bitmap_and_dw_and_dh(&bitmap, 0.0, 0.0, width, height)?;
    bitmap.close();
    context.get_image_data(0.0, 0.0, width, height)
}

fn context_of(canvas: &HtmlCanvasElement, [width, height]: [u32; 2]) -> Result<Context, JsValue> {
    canvas.set_width(width);
    canvas.set_height(height);
    Ok(canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into())
}

/// The bytes of the pixels, as a file for a worker. They never pass through the page's own memory.
pub fn to_blob(pixels: &ImageData) -> Option<Blob> {
    let bytes = Reflect::get(pixels, &"data".into()).ok()?;
    Blob::new_with_u8_array_sequence(&Array::of1(&bytes)).ok()
}

/// It copies the bytes, for a view of the page's memory would change under the picture.
pub fn of_bytes(bytes: &[u8], width: u32) -> ImageData {
    ImageData::new_with_js_u8_clamped_array(&Uint8ClampedArray::from(bytes), width)
        .expect("the bytes are whole rows")
}

#[derive(PartialEq, Properties)]
pub struct BitmapProps {
    pub pixels: ImageData,
    pub label: &'static str,
}

#[component]
pub fn Bitmap(props: &BitmapProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.pixels.clone()), |(node, pixels)| {
        let size = [pixels.width(), pixels.height()];
        if let Some(Ok(context)) = node.cast().map(|canvas| context_of(&canvas, size)) {
            let _ = context.put_image_data(pixels, 0.0, 0.0);
        }
    });
    html! { <canvas ref={node} role="img" aria-label={props.label} /> }
}
