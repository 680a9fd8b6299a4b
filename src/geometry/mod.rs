//! Points, the sets made of them, and spanning trees.
//!
//! Results must be the same natively and in WebAssembly, so anything beyond arithmetic and square
//! roots comes from `libm`.

mod bounds;
mod epsilon;
mod point;
mod point_set;
mod presets;
mod sites;
mod spanning_tree;

pub(crate) use bounds::Bounds;
pub use epsilon::Epsilon;
pub use point::Point;
pub(crate) use point::path_length;
pub use point_set::PointSet;
pub(crate) use presets::Preset;
pub(crate) use sites::Sites;
pub(crate) use spanning_tree::{delaunay_edges, euclidean_mst, kruskal};
