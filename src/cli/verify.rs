//! `sudoku-lp verify`.

use super::{
    output::{self, Failure},
    source::InputStream,
};
use crate::{
    api::VerifyReport,
    methods::Verdict,
    proof::{self, Proof},
};
use std::ffi::OsString;

#[derive(clap::Args)]
pub struct Verify {
    /// A file of proofs in JSON, - for standard input, or a proof itself
    proof: OsString,
    /// Print one JSON object for each proof
    #[arg(long)]
    json: bool,
}

impl Verify {
    pub fn run(self) -> Result<(), Failure> {
        let InputStream { prefix, bytes } = InputStream::open(&self.proof)?;
        let fault = |cause: String| Failure::Fault(format!("{prefix}{cause}"));
        let bytes = encoding_rs_io::DecodeReaderBytesBuilder::new().strip_bom(true).build(bytes);
        let mut count = 0u64;
        for proof in proof::read(bytes) {
            count += 1;
            let proof =
                proof.map_err(|cause| fault(format!("proof {count} cannot be read: {cause}")))?;
            self.report(&proof, count, &prefix);
        }
        if count == 0 { Err(fault("there is no proof in it".into())) } else { Ok(()) }
    }

    fn report(&self, proof: &Proof, number: u64, prefix: &str) {
        let report = VerifyReport::of(proof);
        match &report.flaw {
            Some(flaw) => output::error(format_args!("{prefix}proof {number}: {flaw}")),
            None if self.json => {}
            None => output::print(&format!("Proof {number} holds: {}.\n", shown(proof))),
        }
        if self.json {
            output::print(&output::json_line(&report));
        }
    }
}

/// What a proof that holds has shown.
fn shown(proof: &Proof) -> &'static str {
    match proof.verdict {
        Verdict::Unique => "the puzzle has exactly one solution",
        Verdict::None => "the puzzle has no solution",
        Verdict::Multiple => "the puzzle has several solutions, and the steps remove none",
        Verdict::Timeout => "its steps are sound, but it is unfinished and claims no verdict",
    }
}
