//! Reading a picture that the browser has decoded.

use super::{Job, Module, Port};
use crate::vision::{self, Corners, Failure, Hints, Pixels, Reading};
use serde::{Deserialize, Serialize};

/// The job's file is the picture's rows of red, green, blue and alpha.
#[derive(Serialize, Deserialize)]
pub struct ScanPicture {
    pub width: u32,
    pub height: u32,
    /// The grid's, if the user has placed them.
    pub corners: Option<Corners>,
}

#[derive(Serialize, Deserialize)]
pub enum ScanNews {
    /// This share of the work is done.
    Progress(f32),
    Read(Box<Scanned>),
    Failed(Failure),
}

#[derive(Serialize, Deserialize)]
pub struct Scanned {
    pub reading: Reading,
    pub corners: Corners,
    /// The grid alone, flat and upright, in [`Self::SIDE`] rows like those of the job's file.
    #[serde(with = "serde_bytes")]
    pub straightened: Vec<u8>,
}

impl Scanned {
    pub const SIDE: u32 = 576;
}

impl Job for ScanPicture {
    const NAME: &'static str = "scan";
    const MODULE: Module = Module::Vision;
    type Reply = ScanNews;

    fn run(self, port: Port<'_, ScanNews>) {
        let (width, height) = (self.width as usize, self.height as usize);
        let mut bytes = vec![0; 4 * width * height];
        port.file.read_exact(&mut bytes).expect("the page sends every pixel");
        let pixels = Pixels::from_rgba(width, height, &bytes).expect("a picture has pixels");
        drop(bytes);
        let report = |share| (port.send)(ScanNews::Progress(share));
        report(0.15);
        let hints = Hints { corners: self.corners, shape: None };
        (port.send)(match vision::scan(&pixels, hints, &report) {
            Ok(scan) => ScanNews::Read(Box::new(Scanned {
                corners: scan.corners(),
                straightened: scan.straightened(&pixels, Scanned::SIDE as usize),
                reading: scan.reading,
            })),
            Err(failure) => ScanNews::Failed(failure),
        });
    }
}
