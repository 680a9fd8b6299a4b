//! The shallow-light tree in the proof of Lemma 4, which the router's own tree grew out of.

use crate::geometry::{Point, path_length};

/// A tree from the source (0, 1/√ε) to leaves spread evenly over [−½, ½] on the x-axis.
pub(super) struct SolomonTree {
    pub source: Point,
    /// Where the two segments of level 0 meet the stem.
    pub root: Point,
    /// One for each leaf, from the left.
    pub segments: Vec<Segment>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Segment {
    pub level: usize,
    pub leaf: Point,
    /// Where it meets its parent, and is trimmed.
    pub joint: Point,
    /// Where it ends as printed: above the other end of its interval.
    pub tip: Point,
    /// The leaf at that other end, unless this is level 0.
    parent: Option<usize>,
    /// dx/dy.
    lean: f64,
}

impl SolomonTree {
    /// With 2^`levels` leaves. Level j has intervals of 2^(`levels` − j) of them, and leans by
    /// √ε·2^(j/2) radians.
    pub fn new(epsilon: f64, levels: usize) -> Self {
        let count = 1_usize << levels;
        let leaf = |index: usize| Point::new(spread(index, count), 0.0);
        let mut segments = vec![Segment::default(); count];
        for level in 0..levels {
            let (size, slope) =
                (count >> level, libm::tan((epsilon * f64::from(1 << level)).sqrt()));
            for interval in 0..1 << level {
                let ends = [interval * size, (interval + 1) * size - 1];
                // An interval shares its outer end with the one that it is half of.
                let new = if level == 0 { 0..2 } else { 1 - interval % 2..2 - interval % 2 };
                for side in new {
                    let (own, other) = (ends[side], ends[1 - side]);
                    let (leaf, width) = (leaf(own), leaf(other).x - leaf(own).x);
                    let lean = slope.copysign(width);
                    let other_lean = if level == 0 { -lean } else { segments[other].lean };
                    let at = |height: f64| leaf + Point::new(lean, 1.0) * height;
                    let (joint, tip) = (at(width / (lean - other_lean)), at(width / lean));
                    let parent = (level > 0).then_some(other);
                    segments[own] = Segment { level, leaf, joint, tip, parent, lean };
                }
            }
        }
        Self { source: Point::new(0.0, epsilon.sqrt().recip()), root: segments[0].joint, segments }
    }

    /// From a point of the x-axis along it to the nearest leaf, and up the tree.
    pub fn path(&self, from: Point) -> Vec<Point> {
        let leaf = &self.segments[nearest(from.x, self.segments.len())];
        let ancestors = std::iter::successors(Some(leaf), |segment| {
            segment.parent.map(|parent| &self.segments[parent])
        });
        let joints = ancestors.map(|segment| segment.joint);
        [from, leaf.leaf].into_iter().chain(joints).chain([self.source]).collect()
    }

    /// The weight of one level's segments.
    pub fn level_weight(&self, level: usize, end: fn(&Segment) -> Point) -> f64 {
        let segments = self.segments.iter().filter(|segment| segment.level == level);
        segments.map(|segment| path_length(&[segment.leaf, end(segment)])).sum()
    }
}

/// The x of one of `count` points from −½ to ½.
pub(super) fn spread(index: usize, count: usize) -> f64 {
    index as f64 / (count - 1) as f64 - 0.5
}

/// Which of those is nearest to `x`.
pub(super) fn nearest(x: f64, count: usize) -> usize {
    ((x.clamp(-0.5, 0.5) + 0.5) * (count - 1) as f64).round() as usize
}
