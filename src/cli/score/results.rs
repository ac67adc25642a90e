//! The file that `--results` names.

use crate::cli::output::Failure;
use std::{
    fs::File,
    io::{self, BufWriter, Write},
    path::Path,
};

/// It is opened at once, so that a bad path fails before the work. It is emptied only for the first
/// row, so that an input that cannot be read does not cost the results of an earlier run.
pub struct Results<'a> {
    path: &'a Path,
    file: BufWriter<File>,
    /// Until the first row.
    header: Option<String>,
    /// The first fault, after which nothing is written.
    state: io::Result<()>,
}

impl<'a> Results<'a> {
    pub fn open(path: &'a Path, input: Option<&Path>, header: String) -> Result<Self, Failure> {
        let real = |path: &Path| path.canonicalize().ok();
        if input.and_then(real).is_some_and(|input| Some(input) == real(path)) {
            return Err(Failure::Usage("--results would overwrite the input".into()));
        }
        let file = File::options().write(true).create(true).truncate(false).open(path);
        let file = BufWriter::new(file.map_err(|cause| failure(path, &cause))?);
        Ok(Self { path, file, header: Some(header), state: Ok(()) })
    }

    pub fn write(&mut self, row: &str) {
        if self.state.is_ok() {
            self.state = self.begin().and_then(|()| self.file.write_all(row.as_bytes()));
        }
    }

    fn begin(&mut self) -> io::Result<()> {
        let Some(header) = self.header.take() else { return Ok(()) };
        if self.file.get_ref().metadata()?.is_file() {
            self.file.get_ref().set_len(0)?;
        }
        self.file.write_all(header.as_bytes())
    }

    pub fn close(mut self) -> Result<(), Failure> {
        self.state.and_then(|()| self.file.flush()).map_err(|cause| failure(self.path, &cause))
    }
}

fn failure(path: &Path, cause: &io::Error) -> Failure {
    Failure::Fault(format!("cannot write \"{}\": {cause}", path.display()))
}
