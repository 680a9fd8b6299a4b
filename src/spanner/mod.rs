//! The spanners: the paper's, our heuristic, and the classics.

mod classic;
mod compare;
mod light;
mod measured;
mod method;

pub use measured::Spanner;
pub use method::{BuildOptions, Method};

pub(crate) mod exports {
    pub use super::{BuildOptions, Method, Spanner};
}
