//! Collects a scene's layers, turning positions into the user's coordinates.

use super::{Layer, Role, Shape};
use crate::geometry::{Point, Sites};
use crate::subdivision::{Frame, Node};

/// A position that can be drawn: a [`Point`] in working coordinates, an [`InFrame`], or a [`Node`].
pub(super) trait Position: Copy {
    fn working(self, frame: Option<&Frame>) -> Point;
}

/// A point in frame coordinates.
#[derive(Clone, Copy)]
pub(super) struct InFrame(pub Point);

impl Position for Point {
    fn working(self, _: Option<&Frame>) -> Point {
        self
    }
}

impl Position for InFrame {
    fn working(self, frame: Option<&Frame>) -> Point {
        frame.map_or(self.0, |frame| frame.to_working(self.0))
    }
}

impl Position for Node {
    fn working(self, frame: Option<&Frame>) -> Point {
        frame.map(|frame| frame.to_working(frame.point(self))).unwrap_or_default()
    }
}

/// Later layers lie on top.
pub(super) struct Drawing<'a> {
    sites: &'a Sites,
    frame: Option<&'a Frame>,
    pub layers: Vec<Layer>,
}

impl<'a> Drawing<'a> {
    pub fn new(sites: &'a Sites) -> Self {
        Self { sites, frame: None, layers: Vec::new() }
    }

    /// Needed for any position but a working one.
    pub fn in_frame(sites: &'a Sites, frame: &'a Frame) -> Self {
        Self { frame: Some(frame), ..Self::new(sites) }
    }

    pub fn place(&self, position: impl Position) -> Point {
        self.sites.to_input(position.working(self.frame))
    }

    pub fn dots(&mut self, role: Role, dots: impl IntoIterator<Item: Position>) {
        let points = dots.into_iter().map(|dot| self.place(dot)).collect();
        self.push(Layer { role, shape: Shape::Dots, points, ends: Vec::new(), texts: Vec::new() });
    }

    pub fn segments<P: Position>(
        &mut self,
        role: Role,
        segments: impl IntoIterator<Item = [P; 2]>,
    ) {
        let points = segments.into_iter().flatten().map(|end| self.place(end)).collect();
        self.push(Layer {
            role,
            shape: Shape::Segments,
            points,
            ends: Vec::new(),
            texts: Vec::new(),
        });
    }

    pub fn paths(
        &mut self,
        role: Role,
        paths: impl IntoIterator<Item: IntoIterator<Item: Position>>,
    ) {
        self.runs(role, Shape::Paths, paths);
    }

    pub fn polygons(
        &mut self,
        role: Role,
        rings: impl IntoIterator<Item: IntoIterator<Item: Position>>,
    ) {
        self.runs(role, Shape::Polygons, rings);
    }

    pub fn labels(&mut self, labels: impl IntoIterator<Item = (impl Position, String)>) {
        let (points, texts) = labels.into_iter().map(|(at, text)| (self.place(at), text)).unzip();
        self.push(Layer {
            role: Role::Label,
            shape: Shape::Labels,
            points,
            ends: Vec::new(),
            texts,
        });
    }

    fn runs(
        &mut self,
        role: Role,
        shape: Shape,
        runs: impl IntoIterator<Item: IntoIterator<Item: Position>>,
    ) {
        let mut layer =
            Layer { role, shape, points: Vec::new(), ends: Vec::new(), texts: Vec::new() };
        for run in runs {
            layer.points.extend(run.into_iter().map(|position| self.place(position)));
            layer.ends.push(layer.points.len() as u32);
        }
        self.push(layer);
    }

    fn push(&mut self, layer: Layer) {
        if !layer.points.is_empty() {
            self.layers.push(layer);
        }
    }
}
