//! Reading 20,000 points in each kind of file.

use criterion::{Criterion, criterion_group, criterion_main};
use steiner_spanner::read_points;

const POINTS: usize = 20_000;

fn file(start: &str, point: impl Fn(usize, f64, f64) -> String, end: &str) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let body: String =
        (1..=POINTS).map(|number| point(number, 60.0 * rng.f64(), 60.0 * rng.f64())).collect();
    format!("{start}{}{end}", body.trim_end_matches(','))
}

fn read(criterion: &mut Criterion) {
    let feature = |number, x, y| {
        format!(
            r#"{{"type":"Feature","properties":{{"name":"Site {number}"}},"geometry":{{"type":"Point","coordinates":[{x},{y}]}}}},"#
        )
    };
    let mark = |_, x, y| format!("<use name=\"mark/disk(sx)\" pos=\"{x} {y}\"/>\n");
    let files = [
        ("text", file("", |_, x, y| format!("{x} {y}\n"), "")),
        ("csv", file("name,x,y\n", |number, x, y| format!("\"Site {number}\",{x},{y}\r\n"), "")),
        ("decimal commas", file("x;y\n", |_, x, y| format!("{x};{y}\n").replace('.', ","), "")),
        ("json pairs", file("[", |_, x, y| format!("[{x},{y}],"), "]")),
        ("json objects", file("[", |_, x, y| format!(r#"{{"x":{x},"y":{y}}},"#), "]")),
        ("geojson", file(r#"{"type":"FeatureCollection","features":["#, feature, "]}")),
        ("tsplib", file("NODE_COORD_SECTION\n", |number, x, y| format!("{number} {x} {y}\n"), "")),
        ("ipe", file("<ipe><page>", mark, "</page></ipe>")),
    ];
    let mut group = criterion.benchmark_group("read 20,000 points");
    group.sample_size(10);
    for (name, file) in files {
        group.bench_function(name, |bencher| {
            bencher
                .iter(|| assert_eq!(read_points(file.as_bytes()).unwrap().points().len(), POINTS));
        });
    }
}

criterion_group!(benches, read);
criterion_main!(benches);
