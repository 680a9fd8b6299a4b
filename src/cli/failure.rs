//! Why a command stopped, and the exit code that says so.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

use steiner_spanner::Error;

use crate::terminal;

pub type Outcome<T = ()> = Result<T, Failure>;

pub enum Failure {
    /// The points, or a file, will not do.
    Input(String),
    /// The arguments make no sense, whatever the points.
    Usage(String),
    /// The reader of the output has had enough, as `head` does. That is no fault.
    ClosedPipe,
}

impl Failure {
    pub fn of_file(path: &Path, cause: impl Display) -> Self {
        Self::Input(format!("{}: {cause}", path.display()))
    }

    pub fn report(self) -> ExitCode {
        let (code, message) = match self {
            Self::Input(message) => (1, message),
            Self::Usage(message) => (2, message),
            Self::ClosedPipe => return ExitCode::SUCCESS,
        };
        terminal::tell("error", &message);
        ExitCode::from(code)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::BadOption(_) | Error::BadEpsilon(_) => Self::Usage(error.to_string()),
            _ => Self::Input(error.to_string()),
        }
    }
}
