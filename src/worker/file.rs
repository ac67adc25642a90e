//! Reads a browser's file piece by piece, so that its size costs no memory.

use js_sys::Uint8Array;
use std::io::{self, Read, Seek, SeekFrom};
use web_sys::{Blob, FileReaderSync};

pub struct BlobReader {
    blob: Option<Blob>,
    position: u64,
}

impl BlobReader {
    /// Without a blob, the file is empty.
    pub fn new(blob: Option<Blob>) -> Self {
        Self { blob, position: 0 }
    }
}

impl Read for BlobReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(blob) = &self.blob else { return Ok(0) };
        let start = self.position as f64;
        let piece = blob
            .slice_with_f64_and_f64(start, start + buffer.len() as f64)
            .and_then(|piece| FileReaderSync::new()?.read_as_array_buffer(&piece))
            .map_err(|_| io::Error::other("it is a folder, or it was moved or changed"))?;
        let bytes = Uint8Array::new(&piece);
        let length = bytes.length() as usize;
        bytes.copy_to(&mut buffer[..length]);
        self.position += length as u64;
        Ok(length)
    }
}

impl Seek for BlobReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let size = self.blob.as_ref().map_or(0, |blob| blob.size() as u64);
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => size.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
