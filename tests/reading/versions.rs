//! Files that version 1 wrote must open for ever. The fixtures are never written again.

use super::{THREE, assert_refused, pairs, read};

pub const VERSION_1: [&str; 4] = [
    include_str!("../fixtures/version-1/points.json"),
    include_str!("../fixtures/version-1/scene.json"),
    include_str!("../fixtures/version-1/graph.json"),
    include_str!("../fixtures/version-1/graph.graphml"),
];

#[test]
fn version_1_is_read() {
    for file in VERSION_1 {
        let set = read(file);
        assert_eq!(pairs(&set), THREE, "{file}");
        assert_eq!(set.labels().unwrap(), ["mill", "<b> & co", "=1+1"], "{file}");
    }
}

#[test]
fn a_graph_gives_its_terminals_in_order_and_a_scene_may_be_empty() {
    let graph = r#"{"format":"steiner-spanner/graph","version":1,
        "vertices":[[0,0],[5,5],[1,2]],"edges":[[0,1],[1,2]],"terminals":[2,0,2]}"#;
    assert_eq!(pairs(&read(graph)), [[1.0, 2.0], [0.0, 0.0], [1.0, 2.0]]);
    assert_refused(&[(&graph.replace("[2,0,2]", "[3]"), "line 2:", "“3” is not one of")]);
    let scene = r#"{"format":"steiner-spanner/scene","version":1,"points":[],"labels":null}"#;
    assert!(read(scene).points().is_empty());
}

#[test]
fn other_versions_and_documents_are_refused() {
    assert_refused(&[
        (r#"{"format":"steiner-spanner/scene","version":2,"points":[[1,2]]}"#, "line 1:", "newer"),
        (r#"{"format":"steiner-spanner/scene","points":[[1,2]]}"#, "line 1:", "“version”"),
        (r#"{"format":"steiner-spanner/scene","version":1}"#, "line 1:", "“points”"),
        (r#"{"format":"steiner-spanner/route","version":1,"chords":[]}"#, "line 1:", "no points"),
        (&VERSION_1[3].replace("\"version\">1", "\"version\">2"), "line", "newer"),
    ]);
}
