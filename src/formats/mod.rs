//! Readers and writers.

mod read;

pub use read::read_points;

pub(crate) mod exports {
    pub use super::read_points;
}

/// The version of every JSON document that is written, and the newest that is read.
const VERSION: u32 = 1;
/// The start of every document's `format`.
const FORMAT_PREFIX: &str = "steiner-spanner/";
