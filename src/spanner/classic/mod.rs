//! The classical spanners and reference graphs.
