//! Figures. A scene or a chart is laid out once, as a [`Sheet`], which each format then spells.

mod chart;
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

use crate::Sweep;
use crate::scene::{Scene, Theme, View};
#[cfg(feature = "wasm")]
pub(crate) use chart::series_style;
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

/// A log-log chart of the sweep so far, with each method's fitted slope in the legend.
///
/// ```
/// use steiner_spanner::{Epsilon, FigureFormat, Method, Sweep, draw_chart};
///
/// let methods = [Method::Greedy.into()];
/// let mut sweep = Sweep::over_preset("rails", &[8, 16], Epsilon::new(0.1)?, &methods, 0)?;
/// while sweep.advance() {}
/// assert!(draw_chart(&sweep, FigureFormat::Svg).contains("greedy: slope"));
/// # Ok::<(), steiner_spanner::Error>(())
/// ```
pub fn draw_chart(sweep: &Sweep, format: FigureFormat) -> String {
    write_chart(sweep, Theme::Light, true, format)
}

pub(crate) fn write_chart(
    sweep: &Sweep,
    theme: Theme,
    legend: bool,
    format: FigureFormat,
) -> String {
    format.write(&chart::lay_out(sweep, theme, legend))
}
