//! From a picture's file to its pixels, shrunk to the reader's size and turned as its tag says.

use crate::vision::{Pixels, check_pixels, shrinkage};
use std::{error::Error, io::Cursor};
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// Rows of grey or of red, green and blue, with or without alpha.
pub struct Raster {
    size: [u32; 2],
    bytes: Vec<u8>,
}

pub type Decoder = fn(&[u8]) -> Outcome<Raster>;

/// So many bytes tell a format.
pub const SIGNATURE: u64 = 12;

/// The decoder for a file that starts so, if it is a picture.
pub fn decoder(start: &[u8]) -> Option<Decoder> {
    match start {
        [0x89, b'P', b'N', b'G', ..] => Some(png),
        [0xFF, 0xD8, 0xFF, ..] => Some(jpeg),
        [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => Some(gif),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(webp),
        [0, 0, 0, _, b'f', b't', b'y', b'p', ..]
        | [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..]
        | [b'I', b'I', b'*', 0, ..]
        | [b'M', b'M', 0, b'*', ..] => Some(|_| Err("save it as PNG, JPEG or WebP".into())),
        _ => None,
    }
}

fn png(file: &[u8]) -> Outcome<Raster> {
    let mut decoder = png::Decoder::new(Cursor::new(file));
    decoder.set_transformations(png::Transformations::normalize_to_color8());
    let (width, height) = decoder.read_header_info()?.size();
    check_pixels(width, height)?;
    let mut reader = decoder.read_info()?;
    let mut bytes = vec![0; reader.output_buffer_size().ok_or("it is too large")?];
    let frame = reader.next_frame(&mut bytes)?;
    bytes.truncate(frame.buffer_size());
    Ok(Raster { size: [frame.width, frame.height], bytes })
}

fn jpeg(file: &[u8]) -> Outcome<Raster> {
    let options = DecoderOptions::default().jpeg_set_out_colorspace(ColorSpace::RGB);
    let options = options.set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers()?;
    let info = decoder.info().ok_or("it has no size")?;
    let [width, height] = [info.width, info.height].map(u32::from);
    check_pixels(width, height)?;
    Ok(Raster { size: [width, height], bytes: decoder.decode()? })
}

fn webp(file: &[u8]) -> Outcome<Raster> {
    let mut decoder = image_webp::WebPDecoder::new(Cursor::new(file))?;
    let (width, height) = decoder.dimensions();
    check_pixels(width, height)?;
    let mut bytes = vec![0; decoder.output_buffer_size().ok_or("it is too large")?];
    decoder.read_image(&mut bytes)?;
    Ok(Raster { size: [width, height], bytes })
}

fn gif(file: &[u8]) -> Outcome<Raster> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(file)?;
    let frame = decoder.next_frame_info()?.ok_or("it has no frame")?;
    let [width, height] = [frame.width, frame.height].map(u32::from);
    check_pixels(width, height)?;
    let mut bytes = vec![0; decoder.buffer_size()];
    decoder.read_into_buffer(&mut bytes)?;
    Ok(Raster { size: [width, height], bytes })
}

/// The Exif orientation. At 1 the picture is stored as it is to be shown.
fn orientation(file: &[u8]) -> Option<u32> {
    let mut reader = exif::Reader::new();
    let tags = reader.continue_on_error(true).read_from_container(&mut Cursor::new(file));
    let tags = tags.or_else(|error| error.distill_partial_result(drop)).ok()?;
    tags.get_field(exif::Tag::Orientation, exif::In::PRIMARY)?.value.get_uint(0)
}

pub fn pixels(file: &[u8], decoder: Decoder) -> Outcome<Pixels> {
    let Raster { size, bytes } = decoder(file)?;
    let factor = shrinkage(size[0], size[1]) as usize;
    let [width, height] = size.map(|length| length as usize);
    let channels = bytes.len().checked_div(width * height).ok_or("it has no pixels")?;
    let mean = |left: usize, top: usize| {
        let (mut sums, count) = ([0; 4], factor * factor);
        for row in top..top + factor {
            let run = &bytes[(row * width + left) * channels..][..factor * channels];
            for pixel in run.chunks_exact(channels) {
                sums.iter_mut().zip(pixel).for_each(|(sum, &value)| *sum += usize::from(value));
            }
        }
        let [a, b, c, d] = sums.map(|sum| (sum / count) as u8);
        [[a, a, a, 255], [a, a, a, b], [a, b, c, 255], [a, b, c, d]][channels - 1]
    };
    let tag = orientation(file).unwrap_or(1);
    let is_transposed = (5..=8).contains(&tag);
    let (columns, rows) = (width / factor, height / factor);
    let shown = if is_transposed { (rows, columns) } else { (columns, rows) };
    let pixel = |index: usize| {
        let (x, y) = (index % shown.0, index / shown.0);
        let (x, y) = if is_transposed { (y, x) } else { (x, y) };
        let x = if matches!(tag, 2 | 3 | 7 | 8) { columns - 1 - x } else { x };
        let y = if matches!(tag, 3 | 4 | 6 | 7) { rows - 1 - y } else { y };
        mean(x * factor, y * factor)
    };
    let rgba: Vec<[u8; 4]> = (0..columns * rows).map(pixel).collect();
    Ok(Pixels::from_rgba(shown.0, shown.1, rgba.as_flattened()).ok_or("it is too narrow")?)
}
