//! The public data in `../shared`, for unit and integration tests alike.

use std::{io::Write, path::PathBuf};

/// The path of a shared file or folder. If it is missing, says that the test is skipped and gives
/// `None`; with `CI=true`, fails.
pub fn shared(name: &str) -> Option<PathBuf> {
    let path = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name);
    if path.exists() {
        return Some(path);
    }
    assert!(std::env::var("CI").as_deref() != Ok("true"), "../shared/{name} is missing");
    // The test harness would swallow `eprintln!`.
    let _ = writeln!(std::io::stderr(), "skipped: ../shared/{name} is missing");
    None
}
