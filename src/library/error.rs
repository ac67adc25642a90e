//! The one error of the calls beyond reading.

/// Why a proof does not hold, a puzzle cannot be written, or a request makes no sense. It displays
/// as a sentence that names the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    pub(crate) fn new(cause: impl ToString) -> Self {
        Self(cause.to_string())
    }
}
