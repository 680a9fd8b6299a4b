//! Sweeps a Λ-histogram toward its base, cutting off tame histograms (Lemma 15).

use super::{Face, FaceKind, Node};

/// The chain up to the falling wall that the sweep is on, with its cuts made. Here y is the height
/// over the base, and a wall's length is taken as its height.
struct Sweep<'a> {
    kept: Vec<Node>,
    /// The length of `kept` up to each corner.
    lengths: Vec<i64>,
    /// Where the rising walls start that no falling wall has got below yet.
    rising: Vec<usize>,
    steepness: i64,
    histogram: &'a Face,
    faces: &'a mut Vec<Face>,
}

pub(super) fn sweep(histogram: &Face, steepness: i64, faces: &mut Vec<Face>) {
    let base = histogram.chain[0].y;
    let upright = |node: Node| Node::new(node.x, (node.y - base) * histogram.rise);
    let kept = vec![upright(histogram.chain[0])];
    let mut sweep =
        Sweep { kept, lengths: vec![0], rising: Vec::new(), steepness, histogram, faces };
    let mut kind = FaceKind::TameHistogram;
    for edge in histogram.chain.windows(2) {
        let [from, to] = [edge[0], edge[1]].map(upright);
        if to.y < from.y {
            kind = sweep.descend([from, to]);
        }
        sweep.push(to);
    }
    let rest = std::mem::take(&mut sweep.kept);
    sweep.emit(kind, rest.into_iter());
}

/// The point of a wall at a height.
fn at_height([from, to]: [Node; 2], y: i64) -> Node {
    let heading = from.heading_to(to);
    from + heading * ((y - from.y) * heading.y)
}

impl Sweep<'_> {
    fn push(&mut self, node: Node) {
        let last = self.kept.len() - 1;
        let step = node - self.kept[last];
        if step.y > 0 {
            self.rising.push(last);
        }
        if step != Node::default() {
            self.lengths.push(self.lengths[last] + step.x.abs().max(step.y.abs() * self.steepness));
            self.kept.push(node);
        }
    }

    /// Goes down one wall, a trapezoid at a time. Returns the kind of what is left above its foot.
    fn descend(&mut self, falling: [Node; 2]) -> FaceKind {
        let mut kind = FaceKind::TameHistogram;
        let mut top = falling[0].y;
        while top > falling[1].y {
            let Some(&left) = self.rising.last() else { break };
            if self.kept[left].y >= top {
                self.rising.pop();
                continue;
            }
            let bottom = self.kept[left].y.max(falling[1].y);
            kind = self.cross_trapezoid(left, falling, top, bottom);
            top = bottom;
        }
        kind
    }

    /// The first cut goes where the path becomes twice its chord. If a second is due, the walls are
    /// too close for cuts to end soon, so the rest of the trapezoid is one shaft.
    fn cross_trapezoid(
        &mut self,
        left: usize,
        falling: [Node; 2],
        top: i64,
        bottom: i64,
    ) -> FaceKind {
        let (at_top, at_bottom) =
            (self.excess(left, falling, top), self.excess(left, falling, bottom));
        if at_bottom <= 0 {
            return FaceKind::TameHistogram;
        }
        let under_a_peak = self.kept.len() == left + 2 && self.kept[left + 1].y == top;
        if !under_a_peak {
            // The excess grows by the same whole number with each step down.
            let per_step = (at_bottom - at_top) / (top - bottom);
            let due = (top + at_top.div_euclid(per_step)).clamp(bottom, top - 1);
            if due == 0 {
                return FaceKind::TameHistogram;
            }
            self.cut(FaceKind::TameHistogram, left, falling, due);
            if due == bottom || self.excess(left, falling, bottom) <= 0 {
                return FaceKind::TameHistogram;
            }
        }
        if bottom == 0 {
            return FaceKind::Shaft;
        }
        self.cut(FaceKind::Shaft, left, falling, bottom);
        FaceKind::TameHistogram
    }

    /// The length of the path above the chord at height `y`, less twice the chord.
    fn excess(&self, left: usize, falling: [Node; 2], y: i64) -> i64 {
        let last = self.kept.len() - 1;
        let walls = (self.kept[last].y - y) - (y - self.kept[left].y);
        let [from, to] = self.chord(left, falling, y);
        self.lengths[last] - self.lengths[left] + walls * self.steepness - 2 * (to.x - from.x)
    }

    fn chord(&self, left: usize, falling: [Node; 2], y: i64) -> [Node; 2] {
        [[self.kept[left], self.kept[left + 1]], falling].map(|wall| at_height(wall, y))
    }

    fn cut(&mut self, kind: FaceKind, left: usize, falling: [Node; 2], y: i64) {
        let [from, to] = self.chord(left, falling, y);
        let above = self.kept.split_off(left + 1);
        self.emit(kind, [from].into_iter().chain(above).chain([to]));
        self.lengths.truncate(left + 1);
        self.rising.pop();
        self.push(from);
        self.push(to);
    }

    fn emit(&mut self, kind: FaceKind, chain: impl Iterator<Item = Node>) {
        let Face { chain: whole, rise, .. } = self.histogram;
        self.faces
            .push(Face::new(kind, chain.map(|node| Node::new(node.x, whole[0].y + node.y * rise))));
    }
}
