//! The lessons’ figures.
