//! Figures. A scene or a chart is laid out once, as a [`Sheet`], which each format then spells.

mod clip;
mod ipe;
mod legend;
mod picture;
mod sheet;
mod svg;
#[cfg(test)]
mod tests;
mod tex;
mod tikz;

use serde::{Deserialize, Serialize};

use crate::scene::{Scene, View};
pub(super) use picture::label_overhang;
use sheet::Sheet;

/// The file format of a figure.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FigureFormat {
    /// SVG, with a named layer for each kind of mark.
    #[default]
    Svg,
    /// A drawing for Ipe 7, with the same layers.
    Ipe,
    /// A TikZ picture that compiles alone, or through `\input` where TikZ is loaded.
    Tikz,
}

impl FigureFormat {
    fn write(self, sheet: &Sheet) -> String {
        match self {
            Self::Svg => svg::write(sheet),
            Self::Ipe => ipe::write(sheet),
            Self::Tikz => tikz::write(sheet),
        }
    }
}

/// What the canvas shows of `scene` through `view`.
pub(crate) fn write_figure(scene: &Scene, view: &View, format: FigureFormat) -> String {
    let mut sheet = picture::lay_out(scene, view);
    if view.legend {
        legend::add(&mut sheet, scene, view);
    }
    format.write(&sheet)
}
