//! Which face lies beside a point of the subdivision.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::subdivision::{Face, Node};

/// An edge of a face, directed so that the face is on its right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Side {
    pub face: u32,
    pub edge: u32,
}

/// A directed line: a code for its heading, and its offset.
type Line = (u8, i64);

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

/// Every edge of every face, sorted along its line.
pub(super) struct Atlas {
    lines: FxHashMap<Line, Range<u32>>,
    /// Each with the milestones of its ends.
    sides: Vec<([i64; 2], Side)>,
}

fn line(heading: Node, through: Node) -> Line {
    ((3 * heading.y + heading.x + 4) as u8, heading.cross(through))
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
                (
                    line(heading, ends[0]),
                    ends.map(|end| milestone(heading, end)),
                    Side { face, edge },
                )
            }));
        }
        all.sort_unstable_by_key(|&((heading, offset), [start, _], _)| (offset, heading, start));
        let mut lines = FxHashMap::with_capacity_and_hasher(all.len() * 3 / 4, Default::default());
        let mut start = 0;
        for run in all.chunk_by(|a, b| a.0 == b.0) {
            lines.insert(run[0].0, start..start + run.len() as u32);
            start += run.len() as u32;
        }
        Self { lines, sides: all.into_iter().map(|(_, span, side)| (span, side)).collect() }
    }

    /// The side on the line through `through` that runs from milestone `at`, or before, to past it.
    pub fn along(&self, heading: Node, through: Node, at: i64) -> Option<Side> {
        let range = self.lines.get(&line(heading, through))?;
        let sides = &self.sides[range.start as usize..range.end as usize];
        let &([start, _], side) = sides.get(sides.partition_point(|([_, end], _)| *end <= at))?;
        (start <= at).then_some(side)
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
