//! Notices when an output is the very file that is read, by whatever name, link or redirection.

use super::output::Failure;
use same_file::Handle;
use std::{ffi::OsStr, io, path::Path};

/// Refuses to write to `path` what is read from the `INPUT` argument.
pub fn refuse_path(input: &OsStr, path: &Path, flag: &str) -> Result<(), Failure> {
    match is_same(of_input(input), of_path(path)) {
        true => Err(Failure::Usage(format!("{flag} would overwrite the input"))),
        false => Ok(()),
    }
}

/// Refuses `INPUT >> INPUT`, which would read its own output without end.
pub fn refuse_standard_output(input: &OsStr) -> Result<(), Failure> {
    match is_same(of_input(input), ordinary(Handle::stdout())) {
        true => Err(Failure::Usage("the output goes to the input's file; choose another".into())),
        false => Ok(()),
    }
}

/// Whether standard output was redirected to this file.
pub fn is_standard_output(path: &Path) -> bool {
    is_same(of_path(path), ordinary(Handle::stdout()))
}

fn is_same(one: Option<Handle>, other: Option<Handle>) -> bool {
    one.is_some() && one == other
}

fn of_input(input: &OsStr) -> Option<Handle> {
    if input == "-" { ordinary(Handle::stdin()) } else { of_path(Path::new(input)) }
}

/// A named pipe is left alone, as opening it would wait for its other end.
fn of_path(path: &Path) -> Option<Handle> {
    path.is_file().then(|| Handle::from_path(path).ok())?
}

/// A terminal may well be both input and output.
fn ordinary(handle: io::Result<Handle>) -> Option<Handle> {
    handle.ok().filter(|handle| handle.as_file().metadata().is_ok_and(|data| data.is_file()))
}
