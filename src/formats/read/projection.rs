//! Longitude and latitude to the plane.
//!
//! The projection is equirectangular: north is up at every point, even on a map of the world.

use crate::Point;
use crate::geometry::Bounds;

/// One degree of a great circle, on a sphere of the Earth's mean radius.
const KILOMETRES_PER_DEGREE: f64 = 6371.0088 * std::f64::consts::PI / 180.0;

pub(super) fn check(Point { x: longitude, y: latitude }: Point) -> Result<(), String> {
    let (name, value, range) = if latitude.abs() > 90.0 {
        ("latitude", latitude, "±90°")
    } else if longitude.abs() > 360.0 {
        ("longitude", longitude, "±360°")
    } else {
        return Ok(());
    };
    Err(format!(
        "the {name} {value:?} is beyond {range}; if the two are swapped, swap them back, and if \
         they are not degrees, call them x and y"
    ))
}

/// Turns degrees into kilometres from the middle of the set, and returns the notice.
pub(super) fn project(points: &mut [Point]) -> String {
    let west = western_edge(points);
    for point in points.iter_mut() {
        point.x = wrapped(point.x);
        if point.x < west {
            point.x += 360.0;
        }
    }
    let bounds = Bounds::around(points.iter().copied());
    let middle = bounds.center();
    let parallel = |latitude: f64| libm::cos(latitude.to_radians());
    let squeeze = parallel(middle.y);
    let error = [bounds.min.y, bounds.max.y, 0f64.clamp(bounds.min.y, bounds.max.y)]
        .map(|latitude| (squeeze / parallel(latitude) - 1.0).abs())
        .into_iter()
        .fold(0.0, f64::max);
    for point in points {
        let offset = *point - middle;
        *point = Point::new(offset.x * squeeze, offset.y) * KILOMETRES_PER_DEGREE;
    }
    let distortion = if error < 1.0 {
        format!("off by up to {}%", ((error * 1000.0).ceil() / 10.0).max(0.1))
    } else {
        "more than doubled nearest the pole".to_owned()
    };
    format!(
        "Longitudes and latitudes were projected to kilometres, north up (equirectangular, true \
         at latitude {:.1}°). East–west lengths are {distortion}.",
        middle.y
    )
}

fn wrapped(longitude: f64) -> f64 {
    longitude - 360.0 * ((longitude + 180.0) / 360.0).floor()
}

/// The map is cut in the widest gap between longitudes, so a set across the date line stays whole.
fn western_edge(points: &[Point]) -> f64 {
    let mut longitudes: Vec<f64> = points.iter().map(|point| wrapped(point.x)).collect();
    longitudes.sort_unstable_by(f64::total_cmp);
    let (Some(&first), Some(&last)) = (longitudes.first(), longitudes.last()) else { return 0.0 };
    let gaps = longitudes.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    gaps.fold(
        (first + 360.0 - last, first),
        |widest, gap| if gap.0 > widest.0 { gap } else { widest },
    )
    .1
}
