use super::*;
use crate::geometry::{Epsilon, PointSet, Preset};
use crate::spanner::{BuildOptions, build};
use crate::{Error, limits};

fn uniform(count: usize) -> PointSet {
    PointSet::new(Preset::Uniform.points(count, 1)).unwrap()
}

fn epsilon(value: f64) -> Epsilon {
    Epsilon::new(value).unwrap()
}

fn finished(mut sweep: Sweep) -> Vec<Series> {
    while sweep.advance() {}
    assert_eq!(sweep.done(), sweep.total());
    sweep.series().to_vec()
}

fn xs(series: &Series) -> Vec<f64> {
    series.samples.iter().map(|sample| sample.x).collect()
}

#[test]
fn a_fit_finds_a_power_law() {
    let fit = Fit::through([1.0, 2.0, 5.0].into_iter().map(|x| [x, 3.0 * x * x])).unwrap();
    assert!((fit.slope - 2.0).abs() < 1e-12 && (fit.intercept - libm::log(3.0)).abs() < 1e-12);
    assert_eq!(Fit::through([[2.0, 1.0], [2.0, 3.0]].into_iter()), None);
    assert_eq!(Fit::through([].into_iter()), None);
}

#[test]
fn results_arrive_one_at_a_time_and_are_those_of_build() {
    let (points, methods) = (uniform(30), [Method::Greedy.into(), Method::Mst.into()]);
    let mut sweep = Sweep::over_epsilon(&points, &[0.1, 0.5, 0.1].map(epsilon), &methods).unwrap();
    assert!(sweep.advance());
    assert_eq!([xs(&sweep.series()[0]), xs(&sweep.series()[1])], [vec![2.0], vec![]]);
    let series = finished(sweep);
    let greedy = build(&points, epsilon(0.1), &methods[0]).unwrap();
    assert_eq!(series[0].samples[1].measurement, Measurement::of(&greedy, None));
    assert!(series[0].fit.unwrap().slope > 0.3 && series[1].fit.unwrap().slope.abs() < 1e-9);
}

#[test]
fn samples_follow_the_seed_and_end_with_the_whole_set() {
    let (points, methods) = (uniform(40), [Method::Greedy.into()]);
    let run =
        |seed| finished(Sweep::over_size(&points, &[], epsilon(0.2), &methods, seed).unwrap());
    assert_eq!(xs(&run(1)[0]), [5.0, 10.0, 20.0, 40.0]);
    assert_eq!(run(1), run(1));
    assert_ne!(run(1), run(2));
    assert_eq!(run(1)[0].samples[3], run(2)[0].samples[3]);
}

#[test]
fn a_refused_method_drops_out_and_the_others_go_on() {
    let sizes = [10, limits::MAX_POINTS_COMPLETE + 1];
    let methods = [Method::Complete.into(), Method::Mst.into()];
    let series =
        finished(Sweep::over_preset("uniform", &sizes, epsilon(1.0), &methods, 0).unwrap());
    assert!(series[0].refusal.as_ref().unwrap().contains("complete graph"));
    assert_eq!([series[0].samples.len(), series[1].samples.len()], [1, 2]);
}

#[test]
fn senseless_sweeps_are_refused_by_name() {
    let (points, half, greedy) = (uniform(10), epsilon(0.5), [Method::Greedy.into()]);
    let tireless = [BuildOptions { effort: Some(u32::MAX), ..Method::Light.into() }];
    let says = |result: Result<Sweep, Error>, word| result.unwrap_err().to_string().contains(word);
    assert!(says(Sweep::over_epsilon(&points, &[], &[]), "method"));
    assert!(says(Sweep::over_epsilon(&points, &[], &tireless), "effort"));
    assert!(says(Sweep::over_size(&points, &[11], half, &greedy, 0), "10 distinct"));
    assert!(says(Sweep::over_size(&uniform(1), &[], half, &greedy, 0), "at least 2"));
    assert!(says(Sweep::over_preset("hexagon", &[], half, &greedy, 0), "rails"));
    assert!(says(Sweep::over_preset("grid", &[usize::MAX], half, &greedy, 0), "limited"));
    assert!(says(Sweep::over_preset("grid", &Vec::from_iter(2..200), half, &greedy, 0), "steps"));
}
