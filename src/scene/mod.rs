//! A step of the construction as styled layers with a caption.
//!
//! One scene feeds the canvas and every figure format, so an export is what was on screen.

mod layer;
mod report;
mod request;
mod style;
mod view;

pub(crate) use layer::{Layer, Scene, Shape};
pub(crate) use request::{SceneRequest, Stage};
pub(crate) use style::{Ink, Role, Style, Theme};
pub(crate) use view::View;
