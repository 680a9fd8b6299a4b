//! Readers and writers.

pub(crate) mod exports {}
