//! Where the search starts: the greedy rule, with each crossing made a vertex as it appears.

use crate::error::Result;
use crate::geometry::Point;
use crate::graph::{Graph, serve_shortest_first};
use crate::order::sort_by_number;
use crate::spanner::plane::crossing;

/// The segment between two sites.
struct Road {
    ends: [Point; 2],
    /// Its vertices, with their distances from the first.
    stops: Vec<(f64, u32)>,
}

pub(super) fn crossing_greedy(sites: &[Point], stretch: f64) -> Result<Graph> {
    let mut roads: Vec<Road> = Vec::new();
    let network = serve_shortest_first(sites, stretch, &mut |_| (), |network, [a, b]| {
        let ends = [a, b].map(|site| sites[site as usize]);
        let mut stops = Vec::new();
        for road in &mut roads {
            let Some(point) = crossing(road.ends, ends) else { continue };
            let (vertex, along) = (network.add_vertex(point), road.ends[0].distance(point));
            let next = road.stops.partition_point(|stop| stop.0 < along);
            let next = next.clamp(1, road.stops.len() - 1);
            network.split_edge(road.stops[next - 1].1, road.stops[next].1, vertex);
            road.stops.insert(next, (along, vertex));
            stops.push((ends[0].distance(point), vertex));
        }
        let length = ends[0].distance(ends[1]);
        sort_by_number(&mut stops, |stop| stop.0);
        stops.insert(0, (0.0, a));
        stops.push((length, b));
        for piece in stops.windows(2) {
            network.add_edge(piece[0].1, piece[1].1);
        }
        roads.push(Road { ends, stops });
        Ok(length)
    })?;
    Ok(network.into_graph())
}
