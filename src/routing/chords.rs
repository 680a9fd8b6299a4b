//! Cuts a segment into chords of faces, exactly, by walking from face to face.

use std::cmp::Ordering;

use super::atlas::{Atlas, Side, milestone};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::subdivision::{Face, Frame, Node, compare_products};

const LOST: Error = Error::Internal("a segment left the tiling");

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Chord {
    pub face: u32,
    /// In frame coordinates. One chord's end is the next one's start, to the bit.
    pub ends: [Point; 2],
    /// The face's edge at each end.
    pub edges: [u32; 2],
    /// Whether it runs along that edge.
    pub on_boundary: bool,
}

impl Chord {
    pub fn length(&self) -> f64 {
        self.ends[0].distance(self.ends[1])
    }

    pub(super) fn reversed(mut self) -> Self {
        self.ends.reverse();
        self.edges.reverse();
        self
    }
}

/// How far along the segment a point is: a numerator and a positive denominator.
#[derive(Clone, Copy)]
struct Share([i64; 2]);

impl Share {
    fn compare(self, other: Self) -> Ordering {
        compare_products([self.0[0], other.0[1]], [other.0[0], self.0[1]])
    }
}

/// Where the segment meets the boundary of a face.
#[derive(Clone, Copy)]
enum Stop {
    /// Other edges may meet here, so the faces on both sides must be looked up.
    Node(Node),
    /// Between nodes, where one face is left and one entered.
    Crossing { share: Share, at: Point, left_by: u32, into: Side },
}

pub(super) struct Cutter<'a> {
    frame: &'a Frame,
    faces: &'a [Face],
    atlas: &'a Atlas,
    start: Node,
    /// From the lower end to the upper.
    offset: Node,
}

impl<'a> Cutter<'a> {
    /// Both ends are on the boundary of faces, and the first is the lower.
    pub fn new(
        frame: &'a Frame,
        faces: &'a [Face],
        atlas: &'a Atlas,
        [start, end]: [Node; 2],
    ) -> Self {
        Self { frame, faces, atlas, start, offset: end - start }
    }

    /// Appends the chords from the lower end to the upper.
    pub fn cut(&self, chords: &mut Vec<Chord>) -> Result<()> {
        let mut stop = Stop::Node(self.start);
        loop {
            let (share, at, side) = match stop {
                Stop::Crossing { share, at, into, .. } => (share, at, into),
                Stop::Node(node) if node == self.start + self.offset => return Ok(()),
                Stop::Node(node) => {
                    if let Some((chord, end)) = self.along_edge(node) {
                        chords.push(chord);
                        stop = Stop::Node(end);
                        continue;
                    }
                    let side = self.atlas.entered(node, self.offset).ok_or(LOST)?;
                    (self.share_of(node), self.frame.point(node), side)
                }
            };
            stop = self.exit(side.face, share)?;
            let (end, edge) = match stop {
                Stop::Crossing { at, left_by, .. } => (at, left_by),
                Stop::Node(node) => {
                    let back = self.atlas.entered(node, self.offset * -1);
                    (
                        self.frame.point(node),
                        back.filter(|back| back.face == side.face).ok_or(LOST)?.edge,
                    )
                }
            };
            chords.push(Chord {
                face: side.face,
                ends: [at, end],
                edges: [side.edge, edge],
                on_boundary: false,
            });
        }
    }

    fn share_of(&self, node: Node) -> Share {
        Share([node.y - self.start.y, self.offset.y])
    }

    fn along_edge(&self, node: Node) -> Option<(Chord, Node)> {
        let up = Node::new(self.offset.x.signum(), 1);
        if up.cross(self.offset) != 0 {
            return None;
        }
        let side = self.atlas.leaving(node, up).or_else(|| self.atlas.arriving(node, up * -1))?;
        let [a, b] = self.faces[side.face as usize].edge(side.edge as usize);
        let end = node + up * (a.y.max(b.y).min(self.start.y + self.offset.y) - node.y);
        let ends = [node, end].map(|end| self.frame.point(end));
        Some((Chord { face: side.face, ends, edges: [side.edge; 2], on_boundary: true }, end))
    }

    /// Where the segment next meets the boundary of the face that it is in.
    fn exit(&self, face: u32, after: Share) -> Result<Stop> {
        let face = &self.faces[face as usize];
        let side_of = |node: Node| {
            let to_node = node - self.start;
            compare_products([self.offset.x, to_node.y], [self.offset.y, to_node.x])
        };
        let outward = if face.rise > 0 { Ordering::Greater } else { Ordering::Less };
        let ring = face.ring();
        let mut first: Option<(Share, usize, bool)> = None;
        let mut next_side = side_of(ring[0]);
        for (edge, &corner) in ring.iter().enumerate().rev() {
            let side = side_of(corner);
            let share = if side.is_eq() {
                Some(self.share_of(corner))
            } else if side == outward && next_side == outward.reverse() {
                let [from, to] = face.edge(edge);
                let heading = from.heading_to(to);
                Some(Share([heading.cross(from - self.start), heading.cross(self.offset)]))
            } else {
                None
            };
            if let Some(share) = share
                && share.compare(after).is_gt()
                && first.is_none_or(|(first, ..)| share.compare(first).is_lt())
            {
                first = Some((share, edge, side.is_eq()));
            }
            next_side = side;
        }
        match first.filter(|(Share([part, whole]), ..)| part <= whole).ok_or(LOST)? {
            (_, corner, true) => Ok(Stop::Node(ring[corner])),
            (share, edge, false) => self.cross(face.edge(edge), edge as u32, share),
        }
    }

    fn cross(&self, [from, to]: [Node; 2], left_by: u32, share: Share) -> Result<Stop> {
        let Share([part, whole]) = share;
        let back = to.heading_to(from);
        // The crossing's milestone, counted from the segment's start, is `total · share`.
        let total = milestone(back, self.offset);
        let estimate = total as f64 * (part as f64 / whole as f64);
        let nearest = (estimate + 0.5_f64.copysign(estimate)) as i64;
        let past_nearest = compare_products([total, part], [nearest, whole]);
        let at = milestone(back, self.start) + nearest;
        let node = to + back * (at - milestone(back, to));
        if past_nearest.is_eq() {
            return Ok(Stop::Node(node));
        }
        let into = self.atlas.along(back, to, at - i64::from(past_nearest.is_lt())).ok_or(LOST)?;
        let at = self.frame.point(node) + self.frame.point(back) * (estimate - nearest as f64);
        Ok(Stop::Crossing { share, at, left_by, into })
    }
}
