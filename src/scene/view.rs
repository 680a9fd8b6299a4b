//! Where a scene lands on a canvas or a sheet.

use serde::{Deserialize, Serialize};

use super::{Role, Theme};
use crate::geometry::Point;

/// A position goes to the sheet thus: subtract `center`, turn, multiply x by `widen`, multiply by
/// `scale`, flip y, and add half the sheet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct View {
    /// In pixels.
    pub width: f64,
    pub height: f64,
    /// In the user's coordinates.
    pub center: Point,
    /// Counterclockwise, in radians.
    pub turn: f64,
    pub widen: f64,
    /// Pixels to one of the user's units.
    pub scale: f64,
    /// Multiplies line widths, dashes, dot radii and type size.
    pub emphasis: f64,
    pub theme: Theme,
    pub hidden: Vec<Role>,
}
