//! `full`: the union of every pair's route.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::{Weave, check_edges, over_stretch};
use crate::error::{Error, Result};
use crate::geometry::{Epsilon, Sites};
use crate::graph::{Graph, Network, Stretch, stretch_below_bounds};
use crate::limits;
use crate::order::sort_by_number;
use crate::parallel::{Progress, map_indices, within};
use crate::routing::{Leg, RouteMap, Router};
use crate::subdivision::{Frame, Parameters};

/// A pair of sites, after the length of its route.
type Routed = (f64, [u32; 2]);

pub(crate) fn full(
    sites: &Sites,
    epsilon: Epsilon,
    progress: Progress,
) -> Result<(Graph, Stretch)> {
    if sites.len() > limits::MAX_POINTS_FULL {
        return Err(Error::OverLimit {
            what: "the method full",
            limit: limits::MAX_POINTS_FULL,
            unit: "points",
            advice: "use lean, which is a part of it",
        });
    }
    let (points, parameters) = (sites.points(), Parameters::new(epsilon));
    let mut classes = vec![Vec::new(); parameters.directions];
    for (b, &high) in (0..).zip(points) {
        for (a, &low) in (0..b).zip(points) {
            classes[parameters.direction_of(low, high)].push([a, b]);
        }
    }
    let edges = AtomicUsize::new(0);
    let parts = map_indices(
        classes.len(),
        &mut within(progress, 0.0..0.8),
        || (),
        |(), direction| {
            check_edges(edges.load(Ordering::Relaxed))?;
            let map = RouteMap::of(points, parameters, direction)?;
            weave_all_routes(sites, &map, &classes[direction], &edges)
        },
    );
    let mut graph = Graph { vertices: points.to_vec(), edges: Vec::new() };
    let mut bounds = Vec::new();
    for part in parts {
        let (part, routed) = part?;
        graph.append(&part, sites.len());
        bounds.extend(routed);
    }
    graph.drop_repeats_among(sites.len());
    // A path in the graph exceeds its route only where a vertex was rounded, or a site snapped.
    let slack =
        2.0 * (graph.vertices.len() as f64 * sites.grain() + sites.len() as f64 / Frame::GRID);
    for (bound, [a, b]) in &mut bounds {
        *bound = (*bound + slack) / points[*a as usize].distance(points[*b as usize]);
    }
    let stretch = stretch_below_bounds(
        &Network::of(&graph, sites.len()),
        bounds,
        &mut within(progress, 0.8..1.0),
    );
    if stretch.value > epsilon.max_stretch() {
        Err(over_stretch(sites))
    } else {
        Ok((graph, stretch))
    }
}

/// `edges` counts the edges of all directions.
fn weave_all_routes(
    sites: &Sites,
    map: &RouteMap,
    pairs: &[[u32; 2]],
    edges: &AtomicUsize,
) -> Result<(Graph, Vec<Routed>)> {
    let mut network = Network::new(sites.points());
    let (mut weave, mut router) = (Weave::new(sites, &map.frame), Router::default());
    let mut routed = Vec::with_capacity(pairs.len());
    // Left to right, so that one route finds the last one's vertices still in the cache.
    let mut pairs = pairs.to_vec();
    sort_by_number(&mut pairs, |pair| {
        pair.iter().map(|&site| map.frame.sites[site as usize].x as f64).sum()
    });
    for pair in pairs {
        let (route, before) = (router.route(map, pair)?.legs(), network.edge_count());
        weave.add(route, &mut network);
        routed.push((Leg::total_length(route) / map.frame.scale(), pair));
        let added = network.edge_count() - before;
        check_edges(edges.fetch_add(added, Ordering::Relaxed) + added)?;
    }
    Ok((network.into_graph(), routed))
}
