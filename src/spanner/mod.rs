//! The spanners: the paper’s, our heuristic, and the classics.

pub(crate) mod exports {}
