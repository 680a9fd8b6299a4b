use super::{assert_notice, assert_refused, pairs, read};

#[test]
fn every_kind_of_longitude_and_latitude_lands_north_up_in_kilometres() {
    // The second place is half a degree north, and the third one degree east, where that is as far.
    for file in [
        "lat,lon\n59.75,10\n60.25,10\n59.75,11",
        "Longitude (°E);Latitude (°N)\n10;59,75\n10;60,25\n11;59,75",
        "stop_lat,stop_lon\n59.75,179.5\n60.25,179.5\n59.75,-179.5",
        r#"[{"lng":10,"lat":59.75},{"lng":10,"lat":60.25},{"lng":11,"lat":59.75}]"#,
        r#"{"type":"MultiPoint","coordinates":[[10,59.75],[10,60.25,5],[11,59.75]]}"#,
        "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 59.45 -0.30\n2 60.15 -0.30\n3 59.45 0.30",
    ] {
        let set = read(file);
        let [home, north, east] = pairs(&set)[..] else { panic!("{file}") };
        let steps = [north[0] - home[0], north[1] - home[1], east[0] - home[0], east[1] - home[1]];
        for (step, expected) in steps.into_iter().zip([0.0, 55.6, 55.6, 0.0]) {
            assert!((step - expected).abs() < 0.01, "{steps:?} from {file}");
        }
        assert_notice(&set, "off by up to 0.8%");
    }
}

#[test]
fn a_continent_keeps_its_lengths_and_the_world_keeps_north_up() {
    let places: [[f64; 2]; 5] =
        [[-22.0, 64.0], [33.0, 35.0], [-9.0, 39.0], [25.0, 60.0], [25.0, 40.0]];
    let rows: String = places.iter().map(|[lon, lat]| format!("{lon},{lat}\n")).collect();
    let set = read(format!("lon,lat\n{rows}"));
    assert_notice(&set, "off by up to 3.2%");
    let points = pairs(&set);
    for (one, other) in (0..5).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let [[lon1, lat1], [lon2, lat2]] = [one, other].map(|at| places[at].map(f64::to_radians));
        let cosine = lat1.sin() * lat2.sin() + lat1.cos() * lat2.cos() * (lon1 - lon2).cos();
        let flat = (points[one][0] - points[other][0]).hypot(points[one][1] - points[other][1]);
        assert!((0.999..1.032).contains(&(flat / (6371.0 * cosine.acos()))), "{one} {other}");
    }
    assert!(points[3][1] > points[4][1] && points[1][0] > points[2][0]);

    let world = pairs(&read("lon,lat\n-100,50\n-100,-30\n20,0\n120,10"));
    assert!(world[0][0] == world[1][0] && world[0][1] > world[1][1]);
}

#[test]
fn geojson_gives_its_points_with_their_names_and_tells_of_the_rest() {
    let set = read(
        r#"{"features":[
          {"type":"Feature","properties":{"name":"Quay"},"geometry":{"type":"Point","coordinates":[1,2]}},
          {"type":"Feature","properties":{"name":"Road"},"geometry":{"type":"LineString","coordinates":[[0,0],[1,1]]}},
          {"type":"Feature","properties":null,"geometry":null},
          {"type":"Feature","geometry":{"type":"GeometryCollection","geometries":[{"type":"Point","coordinates":[3,4]}]}}
        ],"type":"FeatureCollection"}"#,
    );
    assert_eq!(set.labels().unwrap(), ["Quay", ""]);
    assert_notice(&set, "“LineString”, empty feature");
}

#[test]
fn impossible_places_are_refused() {
    assert_refused(&[
        ("lat,lon\n10,20\n120,30", "line 3:", "swapped"),
        ("lon,lat\n500000,40", "line 2:", "not degrees"),
        ("[{\"lat\":1,\"lon\":2},\n{\"x\":1,\"y\":2}]", "line 2:", "mixed"),
        (r#"{"type":"Polygon","coordinates":[[[0,0],[1,1],[0,1]]]}"#, "the file", "“Polygon”"),
    ]);
}
