//! Standard output, standard error and the exit status.

use super::progress;
use serde::Serialize;
use std::{
    fmt::Display,
    io::{self, ErrorKind, Write},
    process::{self, ExitCode},
    sync::atomic::{AtomicU8, Ordering},
};

const FAULT: u8 = 1;
const USAGE: u8 = 2;

/// The exit status so far.
static STATUS: AtomicU8 = AtomicU8::new(0);

/// Why a subcommand cannot go on.
#[derive(Debug)]
pub enum Failure {
    /// Something could not be read, written or started.
    Fault(String),
    /// The arguments make no sense together.
    Usage(String),
}

/// Writes `text` as it is. When nobody is reading any more, as after `| head`, the process ends
/// quietly and at once, without waiting for the puzzles that are being solved.
pub fn print(text: &str) {
    let write = || io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush());
    if let Err(cause) = progress::aside(write) {
        if cause.kind() != ErrorKind::BrokenPipe {
            error(format_args!("cannot write the output: {cause}"));
        }
        process::exit(STATUS.load(Ordering::Relaxed).into());
    }
}

/// One line of JSON, with its line end.
pub fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is a string") + "\n"
}

/// Reports a fault that the rest of the work can go on from. The exit status becomes 1.
pub fn error(message: impl Display) {
    STATUS.fetch_max(FAULT, Ordering::Relaxed);
    tell("error", message);
}

/// Tells the user something on standard error. Control characters, which may come from a file,
/// are escaped so that they cannot drive the terminal.
pub fn tell(label: &str, message: impl Display) {
    let mut line = format!("{label}: ");
    for character in message.to_string().chars() {
        if character.is_control() {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line.push('\n');
    // If standard error is closed, there is nowhere left to say so.
    let _ = progress::aside(|| io::stderr().write_all(line.as_bytes()));
}

/// Reports how a subcommand ended, and gives the exit status.
pub fn finish(result: Result<(), Failure>) -> ExitCode {
    match result {
        Ok(()) => {}
        Err(Failure::Fault(message)) => error(message),
        Err(Failure::Usage(message)) => {
            error(message);
            STATUS.store(USAGE, Ordering::Relaxed);
        }
    }
    STATUS.load(Ordering::Relaxed).into()
}
