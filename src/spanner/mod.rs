//! The spanners: the paper's, our heuristic, and the classics.

mod build;
mod classic;
mod compare;
mod light;
mod measured;
mod method;
mod paper;

pub use build::{build, build_with_progress};
pub use measured::Spanner;
pub use method::{BuildOptions, Method};
pub(crate) use paper::Weave;
pub use paper::{Construction, Route, RoutedChord, Stages, Tile};

pub(crate) mod exports {
    pub use super::{
        BuildOptions, Construction, Method, Route, RoutedChord, Spanner, Stages, Tile, build,
        build_with_progress,
    };
}
