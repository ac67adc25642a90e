//! The file that `--results` names.

use crate::cli::{output::Failure, overwrite};
use std::{
    ffi::OsStr,
    fs::{self, File},
    io::{self, BufWriter, ErrorKind, Seek, Write},
    path::{Path, PathBuf},
};

/// The rows gather in a file with no name, and replace an old file only once they are all there.
/// So a run that fails or is interrupted costs no earlier results, and leaves nothing behind.
pub struct Results<'a> {
    path: &'a Path,
    rows: BufWriter<File>,
    /// The file to replace, past any symbolic link. A pipe or a device takes the rows as they come.
    replaces: Option<PathBuf>,
    /// Until the first row.
    header: Option<String>,
    /// The first fault, after which nothing is written.
    state: io::Result<()>,
}

impl<'a> Results<'a> {
    /// A path that cannot be written fails here, before the work.
    pub fn open(path: &'a Path, input: &OsStr, header: String) -> Result<Self, Failure> {
        overwrite::refuse_path(input, path, "--results")?;
        if overwrite::is_standard_output(path) {
            return Err(Failure::Usage("--results names the file that the output goes to".into()));
        }
        let (rows, replaces) = prepare(path).map_err(|cause| failure(path, &cause))?;
        Ok(Self { path, rows: BufWriter::new(rows), replaces, header: Some(header), state: Ok(()) })
    }

    pub fn write(&mut self, row: &str) {
        if self.state.is_ok() {
            let text = self.header.take().unwrap_or_default() + row;
            self.state = self.rows.write_all(text.as_bytes());
        }
    }

    pub fn close(mut self) -> Result<(), Failure> {
        let finish = |()| {
            self.rows.flush()?;
            match self.replaces.filter(|_| self.header.is_none()) {
                Some(old) => replace(&old, self.rows.get_mut()),
                None => Ok(()),
            }
        };
        self.state.and_then(finish).map_err(|cause| failure(self.path, &cause))
    }
}

fn prepare(path: &Path) -> io::Result<(File, Option<PathBuf>)> {
    let target = match File::options().write(true).open(path) {
        Ok(file) if !file.metadata()?.is_file() => return Ok((file, None)),
        Ok(_) => path.canonicalize()?,
        Err(cause) if cause.kind() == ErrorKind::NotFound => std::path::absolute(path)?,
        Err(cause) => return Err(cause),
    };
    Ok((tempfile::tempfile_in(folder(&target))?, Some(target)))
}

/// A rename within a folder happens whole or not at all.
fn replace(target: &Path, rows: &mut File) -> io::Result<()> {
    // Made in the usual way, so that it has the usual permissions.
    let create = |path: &Path| File::create_new(path);
    let mut new = tempfile::Builder::new().make_in(folder(target), create)?;
    if let Ok(old) = fs::metadata(target) {
        new.as_file().set_permissions(old.permissions())?;
    }
    rows.rewind()?;
    io::copy(rows, &mut new)?;
    new.as_file().sync_all()?;
    new.persist(target)?;
    Ok(())
}

fn folder(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

fn failure(path: &Path, cause: &io::Error) -> Failure {
    Failure::Fault(format!("cannot write \"{}\": {cause}", path.display()))
}
