//! Methods side by side.
