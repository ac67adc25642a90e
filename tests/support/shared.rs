//! What tests need from outside the checkout, for unit and integration tests alike.

use std::{io::Write, path::PathBuf};

/// The path of a file or folder of the public data in `../shared`, if the test is to run.
pub fn shared(name: &str) -> Option<PathBuf> {
    let path = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("../shared").join(name);
    needs(&format!("../shared/{name}"), || path.exists()).then_some(path)
}

/// Whether a test that needs `what` is to run, which in `scripts/test quick` it never is. If `what`
/// is missing, says that the test is skipped; with `CI=true`, fails.
pub fn needs(what: &str, is_there: impl FnOnce() -> bool) -> bool {
    if std::env::var_os("SUDOKU_LP_QUICK").is_some() {
        return false;
    }
    let is_there = is_there();
    if !is_there {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{what} is missing");
        // The test harness would swallow `eprintln!`.
        let _ = writeln!(std::io::stderr(), "skipped: {what} is missing");
    }
    is_there
}
