//! The final tiling of the box (Lemma 9).

use super::lambda_path::LambdaPath;
use super::{Face, FaceKind, WindowPartition, staircase, tame};

pub(crate) struct Tiling {
    /// The staircases as they are peeled off, then the other faces as the sweep cuts them.
    pub faces: Vec<Face>,
}

impl Tiling {
    pub fn new(windows: &WindowPartition, steepness: i64) -> Self {
        let mut faces = Vec::new();
        let histograms = &windows.histograms;
        for histogram in histograms.iter().filter(|histogram| histogram.is_sideways()) {
            let path = LambdaPath::under(&histogram.profile);
            staircase::peel(&histogram.profile, &path, histogram.axes(), &mut faces);
        }
        for index in (0..histograms.len()).filter(|&index| !histograms[index].is_sideways()) {
            for chain in windows.rings(index, histograms.len()) {
                tame::sweep(&Face::new(FaceKind::TameHistogram, chain), steepness, &mut faces);
            }
        }
        Self { faces }
    }
}
