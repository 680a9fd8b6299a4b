//! Light Euclidean Steiner (1+ε)-spanners in the plane, after Bhore and Tóth (SoCG 2021).

mod error;
mod formats;
mod geometry;
mod graph;
mod limits;
mod parallel;
mod routing;
mod scene;
mod spanner;
mod subdivision;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::Error;
pub use formats::exports::*;
pub use geometry::{Epsilon, Point, PointSet};
pub use spanner::exports::*;
