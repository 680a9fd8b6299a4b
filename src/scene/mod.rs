//! A step of the construction as styled layers with a caption.
//!
//! One scene feeds the canvas and every figure format, so an export is what was on screen.

mod direction;
mod drawing;
mod layer;
mod ledger;
pub(crate) mod lessons;
mod partners;
mod report;
mod request;
mod stages;
mod studio;
mod style;
#[cfg(test)]
mod tests;
mod view;
mod wording;

pub(crate) use layer::{Layer, Scene, Shape};
pub(crate) use report::StretchHistogram;
pub(crate) use request::{SceneRequest, Stage};
pub(crate) use studio::Studio;
pub(crate) use style::{Ink, Role, Style, Theme};
pub(crate) use view::View;
