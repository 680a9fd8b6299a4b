//! A local search for a light Steiner spanner.
