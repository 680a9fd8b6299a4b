//! The stretch that a spanner may have beyond 1.

use crate::{Error, limits};

/// The ε of a (1+ε)-spanner: a number from 0.01 to 1.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Epsilon(f64);

impl Epsilon {
    /// Refuses anything outside the range, NaN included, with [`Error::BadEpsilon`].
    pub fn new(value: f64) -> Result<Self, Error> {
        if limits::EPSILON.contains(&value) {
            Ok(Self(value))
        } else {
            Err(Error::BadEpsilon(value))
        }
    }

    /// The number itself.
    pub fn get(self) -> f64 {
        self.0
    }

    pub(crate) fn max_stretch(self) -> f64 {
        1.0 + self.0
    }
}
