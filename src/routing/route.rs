//! A pair's route in its direction (Lemma 11).

use std::sync::OnceLock;

use super::atlas::Atlas;
use super::chords::Cutter;
use super::gadget::Gadget;
use super::{Case, Chord, Leg};
use crate::error::{Error, Result};
use crate::geometry::Point;
use crate::subdivision::{Face, Frame, Node, Parameters, Subdivision, Tiling};

/// All that routing needs of a direction.
pub(crate) struct RouteMap {
    pub frame: Frame,
    pub faces: Vec<Face>,
    atlas: OnceLock<Atlas>,
}

impl RouteMap {
    pub fn new(frame: Frame, tiling: Tiling) -> Self {
        Self { frame, faces: tiling.faces, atlas: OnceLock::new() }
    }

    /// Keeps none of the earlier stages, and builds now what the first route would.
    pub fn of(sites: &[Point], parameters: Parameters, direction: usize) -> Result<Self> {
        let Subdivision { frame, tiling, .. } = Subdivision::new(sites, parameters, direction)?;
        let map = Self::new(frame, tiling);
        map.atlas();
        Ok(map)
    }

    fn atlas(&self) -> &Atlas {
        self.atlas.get_or_init(|| Atlas::new(&self.faces))
    }
}

/// The last route that it was asked for, in frame coordinates.
#[derive(Default)]
pub(crate) struct Router {
    gadget: Gadget,
    chords: Vec<Chord>,
    /// For each chord, how it was routed and where its legs end.
    paths: Vec<(Case, usize)>,
    legs: Vec<Leg>,
}

impl Router {
    /// The two sites must differ, and be in the map's direction class.
    pub fn route(&mut self, map: &RouteMap, pair: [u32; 2]) -> Result<&Self> {
        let ends = pair.map(|site| map.frame.sites[site as usize]);
        self.route_between(map, ends)?;
        let straight = map.frame.point(ends[1] - ends[0]).length();
        if Leg::total_length(&self.legs) > (1.0 + 2.0 * map.frame.parameters.eta) * straight {
            return Err(Error::Internal("a route is longer than its bound"));
        }
        Ok(self)
    }

    /// For any two nodes on the boundaries of faces, within the class's slope.
    pub(super) fn route_between(&mut self, map: &RouteMap, [from, to]: [Node; 2]) -> Result<()> {
        self.chords.clear();
        self.paths.clear();
        self.legs.clear();
        let downward = to.y < from.y;
        let upward = if downward { [to, from] } else { [from, to] };
        Cutter::new(&map.frame, &map.faces, map.atlas(), upward).cut(&mut self.chords)?;
        if downward {
            self.chords.reverse();
            self.chords.iter_mut().for_each(|chord| *chord = chord.reversed());
        }
        for &chord in &self.chords {
            let case = self.gadget.route(
                &map.frame,
                &map.faces[chord.face as usize],
                chord,
                &mut self.legs,
            )?;
            self.paths.push((case, self.legs.len()));
        }
        Ok(())
    }

    pub fn legs(&self) -> &[Leg] {
        &self.legs
    }

    /// Each chord in order, with its path.
    pub fn chords(&self) -> impl Iterator<Item = (Chord, Case, &[Leg])> {
        self.chords.iter().zip(&self.paths).scan(0, |start, (&chord, &(case, end))| {
            Some((chord, case, &self.legs[std::mem::replace(start, end)..end]))
        })
    }
}
