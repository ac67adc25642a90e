//! A picture as `INPUT`.

mod decode;

use super::{
    output::{self, Failure},
    source::InputStream,
};
use crate::{
    formats::Entry,
    puzzle::Shape,
    vision::{self, Cell, Hints, Reading, Trust},
};
use std::io::{self, Cursor, Read};

/// The puzzle of a source that is a picture. Any other source is left as it was.
pub fn read(source: &mut InputStream, shape: Option<Shape>) -> Result<Option<Entry>, Failure> {
    let prefix = &source.prefix;
    let fault = |cause: &dyn std::fmt::Display| Failure::Fault(format!("{prefix}{cause}"));
    let mut file = Vec::new();
    let mut take = |count: u64, file: &mut Vec<u8>| {
        let taken = source.bytes.by_ref().take(count).read_to_end(file);
        taken.map_err(|cause| fault(&format!("it cannot be read: {cause}")))
    };
    take(decode::SIGNATURE, &mut file)?;
    let Some(decoder) = decode::decoder(&file) else {
        let rest = std::mem::replace(&mut source.bytes, Box::new(io::empty()));
        source.bytes = Box::new(Cursor::new(file).chain(rest));
        return Ok(None);
    };
    take(vision::MOST_BYTES, &mut file)?;
    vision::check_bytes(file.len() as u64).map_err(|cause| fault(&cause))?;
    let pixels =
        decode::pixels(&file, decoder).map_err(|cause| match cause.is::<vision::TooLarge>() {
            true => fault(&cause),
            false => fault(&format!("the picture cannot be decoded: {}", cause.to_string().trim())),
        })?;
    let scan = vision::scan(&pixels, Hints { shape, corners: None }, &drop);
    let reading = scan.map_err(|cause| fault(&cause))?.reading;
    let size = reading.grid.shape().size();
    if let Some(shape) = shape.filter(|shape| shape.size() != size) {
        return Err(fault(&format!("the grid has {size} rows, which {shape} boxes do not fit")));
    }
    Ok(Some(entry(&reading, prefix)))
}

/// Says every doubt, and gives the digits as shown.
fn entry(reading: &Reading, prefix: &str) -> Entry {
    let tell =
        |label, text: &dyn std::fmt::Display| output::tell(label, format_args!("{prefix}{text}"));
    let names = |wanted: &dyn Fn(&Cell) -> bool| {
        let cells = reading.part(wanted);
        let names: Vec<_> = cells.filled().map(|(cell, _)| reading.name(cell)).collect();
        (!names.is_empty()).then(|| names.join(" "))
    };
    // Handwriting cannot be corrected here, so the printed puzzle is better off without it.
    let entries = || reading.cells.iter().filter(|cell| cell.is_entry);
    let by_hand = entries().filter(|cell| cell.trust == Trust::Handwritten).count();
    let is_left_out = |cell: &Cell| cell.is_entry && 2 * by_hand > entries().count();
    if let Some(names) = names(&is_left_out) {
        tell("warning", &format!("these cells seem handwritten, and were left blank: {names}"));
    }
    let kept = (0..reading.cells.len()).filter(|&cell| !is_left_out(&reading.cells[cell]));
    kept.filter_map(|cell| reading.doubt_about(cell)).for_each(|doubt| tell("warning", &doubt));
    reading.doubts.iter().for_each(|doubt| tell("warning", doubt));
    if let Some(names) = names(&|cell| cell.is_entry && !is_left_out(cell)) {
        tell("note", &format!("these digits seem to be a player's, and count as clues: {names}"));
    }
    Entry::new(reading.part(|cell| !is_left_out(cell)), reading.symbols, 1, "a picture")
}
