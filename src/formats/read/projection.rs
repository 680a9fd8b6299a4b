//! Longitude and latitude to the plane.
//!
//! A town or the whole world gets the equirectangular projection, in which north is up everywhere.
//! A country or a continent gets the azimuthal equidistant one, which keeps its lengths far truer.

use crate::Point;
use crate::geometry::Bounds;

/// One degree of a great circle, on a sphere of the Earth's mean radius.
const KILOMETRES_PER_DEGREE: f64 = 6371.0088 * std::f64::consts::PI / 180.0;

/// Up to this share of error in lengths, upright meridians are worth more than truer lengths.
const HARMLESS_ERROR: f64 = 0.01;
/// In degrees from the middle. Further out, meridians lean so far that north is not up.
const WIDEST_AZIMUTHAL: f64 = 60.0;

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
    let upright_error = [bounds.min.y, bounds.max.y, 0f64.clamp(bounds.min.y, bounds.max.y)]
        .map(|latitude| (squeeze / parallel(latitude) - 1.0).abs())
        .into_iter()
        .fold(0.0, f64::max);
    let reach = points.iter().map(|&point| azimuthal(point, middle).length()).fold(0.0, f64::max);
    let azimuthal_error = reach.to_radians() / libm::sin(reach.to_radians()) - 1.0;
    let is_azimuthal = upright_error > HARMLESS_ERROR
        && reach <= WIDEST_AZIMUTHAL
        && azimuthal_error < upright_error;
    for point in points {
        let upright = Point::new((point.x - middle.x) * squeeze, point.y - middle.y);
        let degrees = if is_azimuthal { azimuthal(*point, middle) } else { upright };
        *point = degrees * KILOMETRES_PER_DEGREE;
    }
    let (how, error) = if is_azimuthal {
        ("north up in the middle (azimuthal equidistant)", azimuthal_error)
    } else {
        ("north up (equirectangular)", upright_error)
    };
    let distortion = if error < 1.0 {
        format!("off by up to {}%", ((error * 1000.0).ceil() / 10.0).max(0.1))
    } else {
        "more than doubled nearest the pole".to_owned()
    };
    format!(
        "Longitudes and latitudes were projected to kilometres, {how}. Lengths are {distortion}."
    )
}

/// At its true distance, in degrees, and its true bearing from `middle`.
fn azimuthal(place: Point, middle: Point) -> Point {
    let [around, from, to] = [place.x - middle.x, middle.y, place.y]
        .map(|degrees| Point::at_angle(degrees.to_radians()));
    let bearing = Point::new(to.x * around.y, from.x * to.y - from.y * to.x * around.x);
    let distance = libm::atan2(bearing.length(), from.y * to.y + from.x * to.x * around.x);
    Point::at_angle(libm::atan2(bearing.y, bearing.x)) * distance.to_degrees()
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
