//! Geometric graphs, their shortest paths and their exact stretch.

use crate::geometry::Point;

/// A straight-line graph in working coordinates. Its first vertices are the sites, in order.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Graph {
    pub vertices: Vec<Point>,
    /// Each edge once, and no loops.
    pub edges: Vec<[u32; 2]>,
}
