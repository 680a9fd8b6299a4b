//! The plane turned so that one direction class is vertical.

use super::{Node, Parameters};
use crate::geometry::{Bounds, Point};

/// The sites turned and snapped to a grid.
///
/// *Frame coordinates* are the lattice with its y multiplied by K, so that lengths are true again.
/// Every node is exact in them.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    pub parameters: Parameters,
    pub direction: usize,
    /// Each site's snapped copy.
    pub sites: Vec<Node>,
    center: Point,
    turn: Point,
}

impl Frame {
    /// Grid cells to a working unit. More would leave the router's floats too few bits within a
    /// cell; fewer would bend the closest pairs, which are 3,400 cells long, by too much.
    pub const GRID: f64 = (1_u64 << 36) as f64;

    pub fn new(sites: &[Point], parameters: Parameters, direction: usize) -> Self {
        let center = Bounds::around(sites.iter().copied()).center();
        let turn = Point::at_angle(parameters.turn(direction));
        let snap = |&site: &Point| {
            let cells = (site - center).turned(turn) * Self::GRID;
            Node::new(cells.x.round() as i64 * 2 * parameters.steepness, cells.y.round() as i64 * 2)
        };
        Self { parameters, direction, sites: sites.iter().map(snap).collect(), center, turn }
    }

    /// One grid cell, on the lattice.
    pub fn cell(&self) -> Node {
        Node::new(2 * self.parameters.steepness, 2)
    }

    /// A node in frame coordinates.
    pub fn point(&self, node: Node) -> Point {
        Point::new(node.x as f64, (node.y * self.parameters.steepness) as f64)
    }

    /// A working unit in frame coordinates.
    pub fn scale(&self) -> f64 {
        Self::GRID * self.cell().x as f64
    }

    pub fn to_working(&self, point: Point) -> Point {
        (point * self.scale().recip()).turned(Point::new(self.turn.x, -self.turn.y)) + self.center
    }

    pub fn of_working(&self, point: Point) -> Point {
        (point - self.center).turned(self.turn) * self.scale()
    }

    /// In working units.
    pub fn perimeter(&self, ring: &[Node]) -> f64 {
        self.length(ring) + self.length(&[ring[ring.len() - 1], ring[0]])
    }

    /// The length of a path on the lattice, in working units.
    pub fn length(&self, path: &[Node]) -> f64 {
        let legs = path.windows(2).map(|leg| self.point(leg[1] - leg[0]).length());
        legs.fold(0.0, |sum, leg| sum + leg) / self.scale()
    }
}
