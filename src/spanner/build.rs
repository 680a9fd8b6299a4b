//! Builds the graph that the options ask for.

use super::{BuildOptions, Method, Spanner, paper};
use crate::Error;
use crate::geometry::{Epsilon, PointSet};
use crate::graph::{exact_stretch, path_greedy};
use crate::parallel::within;

/// Builds a graph on the points, and measures it.
///
/// ```
/// use steiner_spanner::{Epsilon, Method, PointSet, build};
///
/// let points = PointSet::new([[0.0, 0.0], [4.0, 1.0], [1.0, 3.0], [5.0, 5.0]])?;
/// let spanner = build(&points, Epsilon::new(0.1)?, &Method::Lean.into())?;
/// assert!(spanner.stretch() <= 1.1);
/// # Ok::<(), steiner_spanner::Error>(())
/// ```
pub fn build(
    points: &PointSet,
    epsilon: Epsilon,
    options: &BuildOptions,
) -> Result<Spanner, Error> {
    build_with_progress(points, epsilon, options, &mut |_| ())
}

/// As [`build`], telling `progress` now and then what share of the work is done, from 0 to 1.
pub fn build_with_progress(
    points: &PointSet,
    epsilon: Epsilon,
    options: &BuildOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<Spanner, Error> {
    let sites = points.sites();
    let (graph, stretch) = match options.method {
        Method::Full => paper::full(sites, epsilon, progress)?,
        Method::Lean => paper::lean(sites, epsilon, progress)?,
        Method::Greedy => {
            let bound = epsilon.max_stretch();
            let network = path_greedy(sites.points(), bound, &mut within(progress, 0.0..0.6))?;
            let stretch = exact_stretch(&network, bound, &mut within(progress, 0.6..1.0));
            (network.into_graph(), stretch)
        }
    };
    Ok(Spanner::new(points, options.method, graph, stretch))
}
