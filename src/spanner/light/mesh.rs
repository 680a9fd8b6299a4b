//! The graph of one round, laid out for searching.
//!
//! Edge `e` has the *arcs* `2e` and `2e + 1`, one for each way along it. A path is a list of arcs.

use crate::geometry::Point;
use crate::graph::Graph;

/// No edge counts as shorter, so that every step changes the length of a path.
const LEAST_LENGTH: f64 = 4e-15;

#[derive(Clone, Copy, Default)]
pub(super) struct Link {
    pub to: u32,
    pub arc: u32,
    /// Infinite while the edge is closed.
    pub length: f64,
}

#[derive(Clone, Default)]
pub(super) struct Mesh {
    pub graph: Graph,
    pub site_count: usize,
    lengths: Vec<f64>,
    /// Where each vertex's links begin, and where the last one's end.
    starts: Vec<u32>,
    links: Vec<Link>,
    link_of_arc: Vec<u32>,
}

pub(super) fn edge_of(arc: u32) -> usize {
    arc as usize / 2
}

pub(super) fn reversed(arc: u32) -> u32 {
    arc ^ 1
}

impl Mesh {
    pub fn new(graph: Graph, site_count: usize) -> Self {
        let length = |[a, b]: [Point; 2]| a.distance(b).max(LEAST_LENGTH);
        let lengths: Vec<f64> = graph.edges.iter().map(|&edge| length(graph.ends(edge))).collect();
        let tails = graph.edges.as_flattened();
        let mut starts = vec![0; graph.vertices.len() + 1];
        for &tail in tails {
            starts[tail as usize] += 1;
        }
        for vertex in 1..starts.len() {
            starts[vertex] += starts[vertex - 1];
        }
        let mut links = vec![Link::default(); tails.len()];
        let mut link_of_arc = Vec::with_capacity(tails.len());
        for (arc, &tail) in (0..).zip(tails) {
            let start = &mut starts[tail as usize];
            *start -= 1;
            let to = tails[reversed(arc) as usize];
            links[*start as usize] = Link { to, arc, length: lengths[edge_of(arc)] };
            link_of_arc.push(*start);
        }
        Self { graph, site_count, lengths, starts, links, link_of_arc }
    }

    pub fn vertex_count(&self) -> usize {
        self.graph.vertices.len()
    }

    pub fn point(&self, vertex: u32) -> Point {
        self.graph.vertices[vertex as usize]
    }

    pub fn links(&self, vertex: u32) -> &[Link] {
        &self.links
            [self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }

    pub fn tail(&self, arc: u32) -> u32 {
        self.graph.edges.as_flattened()[arc as usize]
    }

    pub fn head(&self, arc: u32) -> u32 {
        self.tail(reversed(arc))
    }

    /// The unit vector along an arc.
    pub fn heading(&self, arc: u32) -> Point {
        (self.point(self.head(arc)) - self.point(self.tail(arc)))
            * self.length(edge_of(arc)).recip()
    }

    /// Whether the edge is open or closed.
    pub fn length(&self, edge: usize) -> f64 {
        self.lengths[edge]
    }

    pub fn path_length(&self, path: &[u32]) -> f64 {
        path.iter().fold(0.0, |sum, &arc| sum + self.length(edge_of(arc)))
    }

    pub fn is_open(&self, edge: usize) -> bool {
        self.links[self.link_of_arc[2 * edge] as usize].length.is_finite()
    }

    /// Searches do not pass a closed edge.
    pub fn set_open(&mut self, edge: usize, open: bool) {
        for &link in &self.link_of_arc[2 * edge..][..2] {
            self.links[link as usize].length =
                if open { self.lengths[edge] } else { f64::INFINITY };
        }
    }
}
