//! One set of points at one ε, with the last graph built on it.

use js_sys::{Date, Function};
use wasm_bindgen::prelude::*;

use super::convert::{from_js, scene_to_js, to_js, with};
use crate::formats::write_graph;
use crate::scene::{SceneRequest, Studio};
use crate::{BuildOptions, Epsilon, Method, Point, PointSet, Spanner, build_with_progress};

#[wasm_bindgen]
pub struct Session {
    epsilon: Epsilon,
    studio: Studio,
    built: Option<Built>,
}

struct Built {
    options: BuildOptions,
    spanner: Spanner,
    milliseconds: f64,
    /// The figure that `full` is to be judged beside.
    complete_lightness: Option<f64>,
}

#[wasm_bindgen]
impl Session {
    /// `coordinates` holds x and y in turn; `labels` is an array of strings, or null.
    #[wasm_bindgen(constructor)]
    pub fn new(coordinates: &[f64], labels: JsValue, epsilon: f64) -> Result<Self, JsError> {
        let mut points = PointSet::new(coordinates.as_chunks::<2>().0.iter().copied())?;
        if let Some(labels) = from_js(labels)? {
            points = points.with_labels(labels);
        }
        let epsilon = Epsilon::new(epsilon)?;
        Ok(Self { studio: Studio::new(points, epsilon), epsilon, built: None })
    }

    /// Does nothing if this graph is the one already built. `progress` is given shares of 1.
    pub fn build(&mut self, options: JsValue, progress: &Function) -> Result<(), JsError> {
        let options: BuildOptions = from_js(options)?;
        if self.built.as_ref().is_some_and(|built| built.options == options) {
            return Ok(());
        }
        self.built = None;
        let start = Date::now();
        let spanner =
            build_with_progress(self.studio.points(), self.epsilon, &options, &mut |share| {
                // A listener that throws is no reason to lose the graph.
                progress.call1(&JsValue::NULL, &share.into()).ok();
            })?;
        let milliseconds = Date::now() - start;
        let complete_lightness =
            (options.method == Method::Full).then(|| self.studio.complete_lightness());
        self.built = Some(Built { options, spanner, milliseconds, complete_lightness });
        Ok(())
    }

    pub fn scene(&self, request: JsValue, with_graph: bool) -> Result<JsValue, JsError> {
        let spanner = if with_graph { Some(&required(&self.built)?.spanner) } else { None };
        let request: SceneRequest = from_js(request)?;
        let direction = self.clamped(request.direction);
        scene_to_js(&self.studio.scene(&SceneRequest { direction, ..request }, spanner)?)
    }

    #[wasm_bindgen(js_name = faceAt)]
    pub fn face_at(&self, direction: usize, x: f64, y: f64) -> Result<Option<usize>, JsError> {
        Ok(self.studio.face_at(self.clamped(direction), Point::new(x, y))?)
    }

    pub fn summary(&self) -> Result<JsValue, JsError> {
        let built = required(&self.built)?;
        Ok(with(
            to_js(built.spanner.summary())?,
            [
                ("milliseconds", built.milliseconds.into()),
                ("completeLightness", to_js(&built.complete_lightness)?),
            ],
        ))
    }

    pub fn histogram(&self) -> Result<JsValue, JsError> {
        to_js(&self.studio.stretch_histogram(&required(&self.built)?.spanner))
    }

    pub fn graph(&self, format: JsValue) -> Result<Vec<u8>, JsError> {
        let mut file = Vec::new();
        write_graph(
            &required(&self.built)?.spanner,
            self.studio.points(),
            from_js(format)?,
            &mut file,
        )?;
        Ok(file)
    }

    /// A larger ε has fewer directions, and the page learns how many only from the answer.
    fn clamped(&self, direction: usize) -> usize {
        direction.min(self.studio.directions() - 1)
    }
}

fn required(built: &Option<Built>) -> Result<&Built, JsError> {
    built.as_ref().ok_or_else(|| JsError::new("no graph has been built"))
}
