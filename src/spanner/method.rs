//! The graphs that can be built, and the options that choose one.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::Error;

/// Which graph to build.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Method {
    /// The union of every pair's route: the theorem's graph, less the pieces that no pair uses.
    Full,
    /// The part of `Full` left by taking pairs shortest first and skipping those already served.
    #[default]
    Lean,
    /// The path-greedy spanner, which has no Steiner points.
    Greedy,
}

impl Method {
    /// Every method, the paper's first.
    pub const ALL: &[Self] = &[Self::Full, Self::Lean, Self::Greedy];

    /// The name used on the command line and in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Full => "full",
            Self::Lean => "lean",
            Self::Greedy => "greedy",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|method| method.name()).collect();
            Error::BadOption(format!("there is no method “{name}”; use {}", names.join(", ")))
        })
    }
}

/// What [`build`](crate::build) makes. Start from `BuildOptions::default()` or from a [`Method`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct BuildOptions {
    /// Which graph to build.
    pub method: Method,
    /// Makes every crossing a vertex.
    pub plane: bool,
    /// Seeds the local search of `light`.
    pub seed: u64,
    /// How many rounds `light` searches for; `None` is its default.
    pub effort: Option<u32>,
}

impl From<Method> for BuildOptions {
    fn from(method: Method) -> Self {
        Self { method, ..Self::default() }
    }
}
