//! Brings the last few pairs within their stretch by cutting corners off their paths.
//!
//! A cut only adds to the graph, so it harms no other pair, and its length is in proportion to the
//! excess that it removes.

use std::collections::BTreeMap;

use super::mesh::{Mesh, edge_of, reversed};
use super::pairs::Pair;
use crate::graph::Graph;
use crate::order::sort_by_number;

/// Cuts from the two ends of an edge must not meet.
const MAX_DEPTH: f64 = 0.45;

/// The mesh's graph, with every one of `pairs` within `stretch`.
pub(super) fn mend<'a>(mesh: &Mesh, pairs: impl Iterator<Item = &'a Pair>, stretch: f64) -> Graph {
    let mut graph = mesh.graph.clone();
    // A corner is two arcs out of one vertex. Its cut joins the points at this depth along both.
    let mut depths: BTreeMap<[u32; 2], f64> = BTreeMap::new();
    let saving_rate = |[a, b]: [u32; 2]| 2.0 - mesh.heading(a).distance(mesh.heading(b));
    for pair in pairs {
        let corner =
            |step: &[u32]| [reversed(step[0]).min(step[1]), reversed(step[0]).max(step[1])];
        let mut corners: Vec<_> = pair.path.windows(2).map(corner).collect();
        sort_by_number(&mut corners, |&corner| -saving_rate(corner));
        let depth = |corner: [u32; 2]| depths.get(&corner).copied().unwrap_or(0.0);
        let saved: f64 = corners.iter().map(|&corner| depth(corner) * saving_rate(corner)).sum();
        let mut excess = pair.length - stretch * pair.straight - saved;
        let mut deepened = Vec::new();
        for corner in corners.into_iter().filter(|&corner| saving_rate(corner) > 0.0) {
            if excess <= 0.0 {
                break;
            }
            let [a, b] = corner.map(|arc| mesh.length(edge_of(arc)));
            let (wanted, room) =
                (excess / saving_rate(corner), MAX_DEPTH * a.min(b) - depth(corner));
            deepened.push((corner, depth(corner) + wanted.min(room)));
            excess = (wanted - room) * saving_rate(corner);
        }
        if excess <= 0.0 {
            depths.extend(deepened);
        } else {
            graph.edges.push(pair.ends);
        }
    }
    // By edge, the new vertices with their distances from its first end.
    let mut stops: BTreeMap<usize, Vec<(f64, u32)>> = BTreeMap::new();
    for (corner, depth) in depths {
        let cut = corner.map(|arc| {
            let (edge, vertex) = (edge_of(arc), graph.vertices.len() as u32);
            graph.vertices.push(mesh.point(mesh.tail(arc)) + mesh.heading(arc) * depth);
            let along = if arc % 2 == 0 { depth } else { mesh.length(edge) - depth };
            stops.entry(edge).or_default().push((along, vertex));
            vertex
        });
        graph.edges.push(cut);
    }
    for (edge, mut stops) in stops {
        sort_by_number(&mut stops, |stop| stop.0);
        for (_, vertex) in stops {
            let before = std::mem::replace(&mut graph.edges[edge][0], vertex);
            graph.edges.push([before, vertex]);
        }
    }
    graph
}
