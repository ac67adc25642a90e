//! How large a picture may be. Both limits are checked before it is decoded.

/// The reader looks at no more pixels than this.
const WORKING_PIXELS: f64 = 4.2e6;

const MOST_MEGABYTES: u64 = 50;
pub const MOST_BYTES: u64 = MOST_MEGABYTES * 1_000_000;
const MOST_MEGAPIXELS: u64 = 120;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TooLarge {
    #[error("the picture's file is over the limit of {MOST_MEGABYTES} MB")]
    Bytes,
    #[error("the picture has {0} × {1} pixels, over the limit of {MOST_MEGAPIXELS} megapixels")]
    Pixels(u32, u32),
}

pub fn check_bytes(bytes: u64) -> Result<(), TooLarge> {
    if bytes > MOST_BYTES { Err(TooLarge::Bytes) } else { Ok(()) }
}

pub fn check_pixels(width: u32, height: u32) -> Result<(), TooLarge> {
    let is_over = u64::from(width) * u64::from(height) > MOST_MEGAPIXELS * 1_000_000;
    if is_over { Err(TooLarge::Pixels(width, height)) } else { Ok(()) }
}

/// What the sides of a picture are divided by before it is read.
pub fn shrinkage(width: u32, height: u32) -> u32 {
    (f64::from(width) * f64::from(height) / WORKING_PIXELS).sqrt().ceil().max(1.0) as u32
}
