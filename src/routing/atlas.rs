//! Which face lies beside a point of the subdivision.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::subdivision::{Face, Node};

/// An edge of a face, directed so that the face is on its right.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Side {
    pub face: u32,
    pub edge: u32,
}

/// A directed line: its offset, with a code for its heading in the lowest four bits.
type Line = i64;

/// Counterclockwise.
const HEADINGS: [Node; 8] = [
    Node::new(1, 0),
    Node::new(1, 1),
    Node::new(0, 1),
    Node::new(-1, 1),
    Node::new(-1, 0),
    Node::new(-1, -1),
    Node::new(0, -1),
    Node::new(1, -1),
];

#[derive(Clone, Copy, Default)]
struct Entry {
    line: Line,
    /// The milestones of the side's ends.
    start: i64,
    end: i64,
    side: Side,
}

/// Every edge of every face, shelved by the hash of its line, so that finding one misses the cache
/// about once.
pub(super) struct Atlas {
    /// Where each shelf starts, and the last ends.
    shelves: Vec<u32>,
    /// Each shelf is sorted by line, and along each line.
    entries: Vec<Entry>,
}

fn line(heading: Node, through: Node) -> Line {
    heading.cross(through) << 4 | (3 * heading.y + heading.x + 4)
}

fn shelf_of(line: Line, count: usize) -> usize {
    ((u64::from(FxBuildHasher.hash_one(line) as u32) * count as u64) >> 32) as usize
}

/// The coordinate that places a point along a line, signed to grow with the heading.
pub(super) fn milestone(heading: Node, node: Node) -> i64 {
    if heading.y == 0 { heading.x * node.x } else { heading.y * node.y }
}

impl Atlas {
    pub fn new(faces: &[Face]) -> Self {
        let mut all = Vec::with_capacity(faces.iter().map(|face| face.chain.len()).sum());
        for (face, shape) in (0..).zip(faces) {
            all.extend((0..).zip(shape.edges()).map(|(edge, ends)| {
                let heading = ends[0].heading_to(ends[1]);
                let [start, end] = ends.map(|end| milestone(heading, end));
                Entry { line: line(heading, ends[0]), start, end, side: Side { face, edge } }
            }));
        }
        let count = all.len() / 2 + 1;
        let mut shelves = vec![0; count + 1];
        all.iter().for_each(|entry| shelves[shelf_of(entry.line, count)] += 1);
        for shelf in 1..=count {
            shelves[shelf] += shelves[shelf - 1];
        }
        let mut entries = vec![Entry::default(); all.len()];
        for entry in all {
            let free = &mut shelves[shelf_of(entry.line, count)];
            *free -= 1;
            entries[*free as usize] = entry;
        }
        for shelf in shelves.windows(2) {
            entries[shelf[0] as usize..shelf[1] as usize]
                .sort_unstable_by_key(|entry| (entry.line, entry.end));
        }
        Self { shelves, entries }
    }

    /// The side on the line through `through` that runs from milestone `at`, or before, to past it.
    pub fn along(&self, heading: Node, through: Node, at: i64) -> Option<Side> {
        let line = line(heading, through);
        let shelf = shelf_of(line, self.shelves.len() - 1);
        let shelf = &self.entries[self.shelves[shelf] as usize..self.shelves[shelf + 1] as usize];
        let entry =
            shelf.get(shelf.partition_point(|entry| (entry.line, entry.end) <= (line, at)))?;
        (entry.line == line && entry.start <= at).then_some(entry.side)
    }

    /// The side that leaves `node` by `heading`, from its start or its middle.
    pub fn leaving(&self, node: Node, heading: Node) -> Option<Side> {
        self.along(heading, node, milestone(heading, node))
    }

    /// The side that comes into `node` by `heading`, at its end or its middle.
    pub fn arriving(&self, node: Node, heading: Node) -> Option<Side> {
        self.along(heading, node, milestone(heading, node) - 1)
    }

    /// A side, at `node`, of the face that a ray from there enters. A weakly simple face may pass
    /// a node more than once, and this finds the right pass.
    pub fn entered(&self, node: Node, ray: Node) -> Option<Side> {
        let is_left = |index: usize| HEADINGS[index % 8].cross(ray) < 0;
        let first = (1..=8).find(|&index| is_left(index) && !is_left(index - 1))?;
        (first..first + 8).find_map(|index| self.leaving(node, HEADINGS[index % 8]))
    }
}
