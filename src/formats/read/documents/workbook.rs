//! Excel and OpenDocument workbooks, which are zip files, as the text of their sheets.

use super::{element::Element, sheets};
use miniz_oxide::inflate::decompress_to_vec_with_limit;
use rawzip::{CompressionMethod, ZipArchive};
use std::io::{self, Chain, Cursor, ErrorKind, Read};

const MAGIC: &[u8] = b"PK\x03\x04";
/// Of the file, and of all that is unpacked from it.
const MOST_BYTES: usize = 20 << 20;
const TOO_LARGE: &str = "this workbook is over the limit of 20 MB, unpacked; save the sheet as CSV";
const DAMAGED: &str =
    "this workbook or zip file is damaged; save the sheet as CSV, or copy its cells";
const NO_WORKBOOK: &str = "this is not text but a zip file, and no .xlsx or .ods workbook; unpack \
    it, or copy the puzzle out of it";

/// A stream as it is, or if it is a workbook, its sheets as lines with tabs.
pub struct Unzipped<R> {
    stream: Chain<Cursor<Vec<u8>>, R>,
    is_known: bool,
}

impl<R: Read> Unzipped<R> {
    pub fn new(stream: R) -> Self {
        Self { stream: Cursor::new(Vec::new()).chain(stream), is_known: false }
    }
}

impl<R: Read> Read for Unzipped<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if !std::mem::replace(&mut self.is_known, true) {
            let (start, rest) = self.stream.get_mut();
            let bytes = start.get_mut();
            rest.by_ref().take(MAGIC.len() as u64).read_to_end(bytes)?;
            if bytes == MAGIC {
                rest.take(MOST_BYTES as u64).read_to_end(bytes)?;
                *bytes = text(bytes)
                    .map_err(|cause| io::Error::new(ErrorKind::InvalidData, cause))?
                    .into();
            }
        }
        self.stream.read(buffer)
    }
}

fn text(zip: &[u8]) -> Result<String, &'static str> {
    let is_wanted = |path: &str| {
        matches!(path, "content.xml" | "xl/sharedStrings.xml")
            || path.starts_with("xl/worksheets/") && path.ends_with(".xml")
    };
    let mut room = MOST_BYTES.checked_sub(zip.len()).ok_or(TOO_LARGE)?;
    let archive = ZipArchive::from_slice(zip).map_err(|_| DAMAGED)?;
    let (mut entries, mut files) = (archive.entries(), Vec::new());
    while let Some(entry) = entries.next_entry().map_err(|_| DAMAGED)? {
        let path = String::from_utf8_lossy(entry.file_path().as_ref()).into_owned();
        if !is_wanted(&path) {
            continue;
        }
        let packed = archive.get_entry(entry.wayfinder()).map_err(|_| DAMAGED)?;
        let fault = if entry.uncompressed_size_hint() > room as u64 { TOO_LARGE } else { DAMAGED };
        let bytes = match entry.compression_method() {
            CompressionMethod::DEFLATE => {
                decompress_to_vec_with_limit(packed.data(), room).or(Err(fault))?
            }
            CompressionMethod::STORE => packed.data().to_vec(),
            _ => return Err(DAMAGED),
        };
        room = room.checked_sub(bytes.len()).ok_or(TOO_LARGE)?;
        files.push((path, Element::parse(&String::from_utf8_lossy(&bytes))));
    }
    // So that the tenth sheet comes after the second.
    files.sort_by(|a, b| (a.0.len(), &a.0).cmp(&(b.0.len(), &b.0)));
    let strings = files.iter().find(|(path, _)| path == "xl/sharedStrings.xml");
    let strings = strings.map(|(_, root)| sheets::shared_strings(root)).unwrap_or_default();
    let sheets: Vec<String> =
        files.iter().flat_map(|(_, root)| sheets::all(root, &strings)).collect();
    if sheets.is_empty() { Err(NO_WORKBOOK) } else { Ok(sheets.join("\n")) }
}
