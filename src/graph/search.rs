//! Shortest paths from one site, steered toward one target after another.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Network;
use crate::geometry::Point;

#[derive(Clone, Copy)]
struct Label {
    distance: f64,
    parent: u32,
    settled: bool,
}

const UNSEEN: Label = Label { distance: f64::INFINITY, parent: u32::MAX, settled: false };

/// A* with straight-line estimates. What it has settled stays settled when the target changes, so
/// asking for every site in turn costs no more than a few runs of Dijkstra's algorithm.
#[derive(Default)]
pub(crate) struct Search {
    labels: Vec<Label>,
    seen: Vec<u32>,
    /// Keyed by the bits of an estimate, which sort as the estimate does.
    open: BinaryHeap<Reverse<(u64, u32)>>,
    aim: Point,
    /// Earned by settling and spent on re-aiming, which sorts the open junctions again.
    credit: usize,
}

impl Search {
    const CREDIT_PER_SETTLED: usize = 8;

    pub fn start(&mut self, network: &Network, source: u32) {
        for junction in self.seen.drain(..) {
            self.labels[junction as usize] = UNSEEN;
        }
        self.labels.resize(network.junctions().len().max(self.labels.len()), UNSEEN);
        self.labels[source as usize].distance = 0.0;
        self.seen.push(source);
        self.open.clear();
        self.open.push(Reverse((0, source)));
        self.credit = 1;
    }

    pub(super) fn has_settled(&self, site: u32) -> bool {
        self.labels[site as usize].settled
    }

    /// From the site last given to [`Self::start`]. Infinite if there is no path.
    pub fn distance_to(&mut self, network: &Network, target: u32) -> f64 {
        self.run(network, target, f64::INFINITY)
    }

    /// A search of its own, which gives up on paths longer than `limit`.
    pub(super) fn distance_within(
        &mut self,
        network: &Network,
        [source, target]: [u32; 2],
        limit: f64,
    ) -> Option<f64> {
        self.start(network, source);
        Some(self.run(network, target, limit)).filter(|&distance| distance <= limit)
    }

    /// Every vertex of a shortest path, in order; none if there is no path.
    pub fn path(&mut self, network: &Network, [source, target]: [u32; 2]) -> Vec<Point> {
        // Parents lead back to the start, so search from the far end.
        self.start(network, target);
        if self.distance_to(network, source).is_infinite() {
            return Vec::new();
        }
        let mut at = source;
        let mut path = vec![network.sites()[source as usize]];
        while at != target {
            let parent = self.labels[at as usize].parent;
            let links = network.junctions()[at as usize].links.iter();
            let link = links.filter(|link| link.to == parent).min_by_key(|l| l.length.to_bits());
            path.extend(link.into_iter().flat_map(|&link| network.chain(at, link)));
            at = parent;
        }
        path
    }

    fn run(&mut self, network: &Network, target: u32, limit: f64) -> f64 {
        let junctions = network.junctions();
        if !self.has_settled(target) && self.open.len() <= self.credit {
            self.aim_at(network, junctions[target as usize].at);
        }
        while !self.has_settled(target) {
            let Some(Reverse((_, from))) = self.open.pop() else { return f64::INFINITY };
            let label = &mut self.labels[from as usize];
            if std::mem::replace(&mut label.settled, true) {
                continue;
            }
            self.credit += Self::CREDIT_PER_SETTLED;
            let so_far = label.distance;
            for link in &junctions[from as usize].links {
                let distance = so_far + link.length;
                let label = &mut self.labels[link.to as usize];
                if distance >= label.distance || label.settled {
                    continue;
                }
                let estimate = distance + junctions[link.to as usize].at.distance(self.aim);
                if estimate <= limit {
                    if label.distance.is_infinite() {
                        self.seen.push(link.to);
                    }
                    *label = Label { distance, parent: from, settled: false };
                    self.open.push(Reverse((estimate.to_bits(), link.to)));
                }
            }
        }
        self.labels[target as usize].distance
    }

    fn aim_at(&mut self, network: &Network, aim: Point) {
        self.aim = aim;
        self.credit -= self.open.len();
        let mut open = std::mem::take(&mut self.open).into_vec();
        open.retain_mut(|Reverse((key, junction))| {
            let label = self.labels[*junction as usize];
            let rest = network.junctions()[*junction as usize].at.distance(aim);
            *key = (label.distance + rest).to_bits();
            !label.settled
        });
        self.open = open.into();
    }
}
