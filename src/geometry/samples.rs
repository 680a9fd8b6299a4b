//! The point sets that property tests run on: the ordinary ones that break geometry code.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Epsilon, Point, PointSet, Preset};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2021),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Family {
    Uniform,
    Lattice,
    JitteredLattice,
    Clustered,
    NearCollinear,
    Regular,
}

impl Family {
    pub const ALL: [Self; 6] = [
        Self::Uniform,
        Self::Lattice,
        Self::JitteredLattice,
        Self::Clustered,
        Self::NearCollinear,
        Self::Regular,
    ];

    /// Lattices and clusters may repeat a point.
    pub fn points(self, count: usize, seed: u64) -> PointSet {
        let mut rng = fastrand::Rng::with_seed(seed);
        let side = (count.isqrt() as u32 + 1) * rng.u32(1..4);
        let small = 10_f64.powi(-rng.i32(1..14));
        let heading = match rng.u8(..4) {
            0 => Point::new(1.0, 0.0),
            1 => Point::new(0.0, 1.0),
            _ => Point::at_angle(rng.f64() * 7.0),
        };
        let centers = Preset::Uniform.points(5, seed);
        let regular =
            [Preset::Grid, Preset::Circle, Preset::Spiral, Preset::Rails, Preset::Staircase];
        let regular = regular[rng.usize(..5)].points(count, seed);
        let place = |index: usize| {
            let random = Point::new(rng.f64(), rng.f64());
            let node = Point::new(rng.u32(..side).into(), rng.u32(..side).into());
            match self {
                Self::Uniform => random,
                Self::Lattice => node,
                Self::JitteredLattice => node + random * small,
                Self::Clustered => {
                    centers[index % 5] + random * 0.03_f64.powi(index as i32 % 5 + 1)
                }
                Self::NearCollinear => Point::new(random.x, random.y * small).turned(heading),
                Self::Regular => regular[index].turned(heading),
            }
        };
        PointSet::new((0..count).map(place)).unwrap()
    }
}

pub(crate) fn any_points(most: usize) -> impl Strategy<Value = PointSet> {
    (0..Family::ALL.len(), 0..=most, any::<u64>().no_shrink())
        .prop_map(|(family, count, seed)| Family::ALL[family].points(count, seed))
}

/// Even on a log scale, and often at the ends.
pub(crate) fn any_epsilon() -> impl Strategy<Value = Epsilon> {
    (-2.2..0.2).prop_map(|power| Epsilon::new(10_f64.powf(power).clamp(0.01, 1.0)).unwrap())
}

pub(crate) fn distance_to_segment(point: Point, [a, b]: [Point; 2]) -> f64 {
    let share = ((point - a).dot(b - a) / (b - a).dot(b - a)).clamp(0.0, 1.0);
    point.distance(if a == b { a } else { a.lerp(b, share) })
}
