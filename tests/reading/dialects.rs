//! Random tables in random dialects. None may be read as other points than were written.

use fastrand::Rng;
use steiner_spanner::read_points;

use super::fuzz::setting;
use super::pairs;

const LABELS: &[&str] = &[
    "mill",
    "Old Town",
    "O'Neil",
    "P7",
    "a-b",
    "ford (east)",
    "x",
    "y",
    "Łódź",
    "<b>",
    "=1+1",
    "[q]",
];
const TITLES: &[&str] =
    &["Wells", "Survey of May", "# x and y in metres", "Data (draft)", "Map: north"];
const FLAWS: &[&str] = &["", "?", "NaN", "n/a", "1.2.3", "12m", "#REF!"];

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Number,
    Label,
    X,
    Y,
}

struct Table {
    text: String,
    points: Vec<[f64; 2]>,
}

fn pick<T: Copy>(rng: &mut Rng, items: &[T]) -> T {
    items[rng.usize(..items.len())]
}

/// With `is_flawed`, one coordinate is spoilt.
fn table(rng: &mut Rng, is_flawed: bool) -> Table {
    let separator = pick(rng, &[",", ", ", ";", "\t", " ", "   ", " | "]);
    let has_decimal_comma = !separator.contains(',') && rng.bool();
    let (has_header, has_quotes) = (rng.bool(), rng.u8(..4) == 0);
    let mut columns = vec![Column::X, Column::Y];
    if rng.bool() {
        columns.insert(2 * rng.usize(..2), Column::Label);
    }
    if rng.bool() {
        columns.insert(0, Column::Number);
    }
    let mut lines: Vec<String> = rng.bool().then(|| pick(rng, TITLES).into()).into_iter().collect();
    let join = |cells: Vec<String>| {
        let quote = |cell: String| if has_quotes { format!("\"{cell}\"") } else { cell };
        cells.into_iter().map(quote).collect::<Vec<_>>().join(separator)
    };
    if has_header {
        rng.shuffle(&mut columns);
        lines.push(join(
            columns.iter().map(|&c| ["id", "name", "x", "y"][c as usize].into()).collect(),
        ));
    }
    let (count, divisor) = (rng.usize(3..8), pick(rng, &[1.0, 2.0, 100.0]));
    let points: Vec<[f64; 2]> =
        (0..count).map(|_| [(); 2].map(|()| f64::from(rng.i32(-999..9999)) / divisor)).collect();
    let spoilt = is_flawed.then(|| (rng.usize(..count), pick(rng, &[Column::X, Column::Y])));
    for (row, point) in points.iter().enumerate() {
        let mark = if has_decimal_comma { "," } else { "." };
        let cells = columns.iter().map(|&column| match column {
            _ if spoilt == Some((row, column)) => pick(rng, FLAWS).to_owned(),
            Column::Number => (row + 1).to_string(),
            Column::Label => pick(rng, LABELS).to_owned(),
            Column::X => point[0].to_string().replace('.', mark),
            Column::Y => point[1].to_string().replace('.', mark),
        });
        lines.push(join(cells.collect()));
    }
    Table { text: lines.join(pick(rng, &["\n", "\r\n"])), points }
}

fn assert_no_faults(is_flawed: bool, fault: impl Fn(&Table) -> Option<String>) {
    let mut rng = Rng::with_seed(setting("FUZZ_SEED", 1));
    let tables = (0..setting("FUZZ_ROUNDS", 3000)).map(|_| table(&mut rng, is_flawed));
    let faults: Vec<String> =
        tables.filter_map(|table| Some(format!("{:?}: {}", table.text, fault(&table)?))).collect();
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(20)].join("\n")
    );
}

#[test]
fn a_sound_table_is_read_exactly() {
    assert_no_faults(false, |table| match read_points(table.text.as_bytes()) {
        Ok(set) => (pairs(&set) != table.points).then(|| format!("{:?}", pairs(&set))),
        Err(error) => Some(error.to_string()),
    });
}

#[test]
fn a_spoilt_coordinate_is_refused() {
    assert_no_faults(true, |table| {
        let set = read_points(table.text.as_bytes()).ok()?;
        Some(format!("{:?} {:?}", pairs(&set), set.notices()))
    });
}
