//! Points in brackets: JSON, GeoJSON, our own documents, and tuples pasted from a program or a page.

mod geojson;
mod own;
mod point;
mod syntax;

use super::names::{Axes, find_label};
use super::number::is_number;
use super::{Place, Reading, counted, is_one_of, quoted, table, text};
use crate::error::Result;
use crate::{Point, PointSet};
use syntax::{Item, Items, Value};

/// Keys under which other programs keep their list of points.
const LISTS: &[&str] = &["points", "nodes", "vertices", "coordinates", "coords", "cities", "sites"];
/// How many wrappers are searched for the list. Each costs one pass over the file.
const MOST_WRAPPERS: usize = 6;
const MOST_TITLE_WORDS: usize = 20;

/// Whether a list or a tuple comes before any row of a table.
pub(super) fn recognises(opening: &str) -> bool {
    let numbers = |text: &str| {
        let is_break = |c: char| c.is_whitespace() || ",;|=[](){}\"".contains(c);
        text.split(is_break).filter(|word| is_number(word)).take(2).count()
    };
    for line in opening.lines().filter(|line| text::comment(line).is_none()).take(100) {
        let line = line.trim();
        let (before, after) = line.split_at(line.find(['[', '(', '{']).unwrap_or(line.len()));
        let (inside, after) = after.split_at(after.rfind([']', ')', '}']).unwrap_or(after.len()));
        let is_json = before.is_empty() && inside.contains(['{', '"', '\'']);
        let opens_list = !inside.is_empty() && inside.trim_matches(['[', '(', '{']).is_empty();
        if !is_json && numbers(before) + numbers(after) >= 2 {
            return false;
        }
        // A label in a table may hold a stray bracket.
        let is_closed = !after.is_empty() || before.is_empty();
        let is_tuple = (is_closed && numbers(inside) == 2)
            || (inside.starts_with("[[") && (before.is_empty() || before.contains('=')));
        if is_json || ((opens_list || is_tuple) && !before.contains('"')) {
            return true;
        }
        if numbers(line) == 2 || table::is_header(line) {
            return false;
        }
    }
    opening.trim_start().starts_with(['[', '(', '{'])
}

pub(super) fn read(text: &str, reading: &mut Reading) -> Result<()> {
    let mut items = Items::of_file(text);
    for _ in 0..MOST_TITLE_WORDS {
        let mut after = items.clone();
        match after.next().transpose()? {
            Some(title) if !title.value.is_group() => {
                reading.skip(title.value.place(), title.value.raw());
                items = after;
            }
            _ => break,
        }
    }
    collection(items, 0, reading)
}

/// The first items of a group: all of an object's, unless it maps many names to points.
struct Members<'a>(Vec<Item<'a>>);

impl<'a> Members<'a> {
    const MOST: usize = 256;

    fn of(items: Items<'a>) -> Result<Self> {
        Ok(Self(items.take(Self::MOST).collect::<Result<_>>()?))
    }

    fn get(&self, key: &str) -> Option<Value<'a>> {
        self.0.iter().find(|item| item.name().eq_ignore_ascii_case(key)).map(|item| item.value)
    }

    fn names(&self) -> Vec<&str> {
        self.0.iter().map(Item::name).collect()
    }

    fn axes(&self) -> Result<Option<Axes>> {
        if self.0.iter().all(|item| item.key.is_none()) {
            return Ok(None);
        }
        Axes::find(&self.names()).map_err(|cause| self.0[0].value.place().fault(cause))
    }

    fn ignore_others(&self, is_used: impl Fn(usize) -> bool, reading: &mut Reading) {
        for (_, item) in self.0.iter().enumerate().filter(|(index, _)| !is_used(*index)) {
            reading.ignore(item.key.as_deref().unwrap_or(item.value.raw()));
        }
    }
}

fn collection(items: Items, wrappers: usize, reading: &mut Reading) -> Result<()> {
    let members = Members::of(items.clone())?;
    if own::recognises(&members) {
        return own::read(&members, reading);
    }
    if geojson::recognises(&members) {
        return geojson::read(&members, reading);
    }
    let is_whole = members.0.len() < Members::MOST;
    let holds_columns = |axes: &Axes| {
        // Points that happen to be called X and Y come with others.
        let is_pair = |item: &Item| item.value.items().take(3).count() == 2;
        let names_points = members.0.len() > 2
            && members.0.iter().all(is_pair)
            && find_label(&members.names()).is_none();
        members.0[axes.x].value.is_group() && !names_points
    };
    if is_whole && let Some(axes) = members.axes().ok().flatten().filter(holds_columns) {
        return columns(&members, axes, reading);
    }
    if is_whole
        && wrappers < MOST_WRAPPERS
        && let Some(index) = wrapped_list(&members)?
    {
        collection(members.0[index].value.items(), wrappers + 1, reading)?;
        let labels = find_label(&members.names()).filter(|&at| members.0[at].value.is_group());
        members.ignore_others(|other| other == index || Some(other) == labels, reading);
        return labels.map_or(Ok(()), |at| read_labels(members.0[at].value, reading));
    }
    // In `Point(1, 2), Point(3, 4)` the prefix is not a name.
    let has_names = members.0.iter().any(|item| item.prefix != members.0[0].prefix);
    for item in items {
        let item = item?;
        let label = item.key.as_deref().or(item.prefix.filter(|_| has_names));
        point::read(item.value, label.filter(|label| !is_one_of(label, LISTS)), reading)?;
    }
    Ok(())
}

/// The one member that holds all the points, if the group is only a wrapper around it.
fn wrapped_list(members: &Members) -> Result<Option<usize>> {
    let groups = || (0..members.0.len()).filter(|&index| members.0[index].value.is_group());
    let named = LISTS.iter().find_map(|list| {
        groups().find(|&index| members.0[index].name().eq_ignore_ascii_case(list))
    });
    let only = groups().next().filter(|_| groups().count() == 1);
    let Some(index) = named.or(only) else { return Ok(None) };
    // Loose values beside a point are more likely a broken point than a wrapper's details.
    let is_loose = |other: usize| other != index && members.0[other].key.is_none();
    let is_list = !(0..members.0.len()).any(is_loose) && !point::is_one(members.0[index].value)?;
    Ok(is_list.then_some(index))
}

/// `{"x": [1, 2], "y": [3, 4]}`
fn columns(members: &Members, axes: Axes, reading: &mut Reading) -> Result<()> {
    let [xs, ys] = [axes.x, axes.y].map(|index| members.0[index].value);
    let [x_name, y_name] = axes.names();
    let (mut x_items, mut y_items) = (xs.items(), ys.items());
    loop {
        match (x_items.next().transpose()?, y_items.next().transpose()?) {
            (Some(x), Some(y)) if x.key == y.key => {
                let point =
                    Point::new(point::number(x.value, x_name)?, point::number(y.value, y_name)?);
                reading.push(point, axes.geographic, y.value.place())?;
            }
            (None, None) => break,
            _ => {
                let matched = counted(reading.count(), "value");
                let cause = format!("{x_name} and {y_name} do not match after {matched}");
                return Err(ys.place().fault(cause));
            }
        }
    }
    let labels = find_label(&members.names()).filter(|&at| members.0[at].value.is_group());
    members.ignore_others(|index| axes.holds(index) || Some(index) == labels, reading);
    labels.map_or(Ok(()), |at| read_labels(members.0[at].value, reading))
}

fn read_labels(list: Value, reading: &mut Reading) -> Result<()> {
    let mut count = 0;
    for item in list.items() {
        PointSet::check_count(count + 1)?;
        reading.label(count, &label_text(item?.value));
        count += 1;
    }
    if count == reading.count() || count == 0 {
        return Ok(());
    }
    let (labels, points) = (counted(count, "label"), counted(reading.count(), "point"));
    Err(list.place().fault(format!("the file has {labels} for {points}")))
}

fn label_text(value: Value) -> String {
    let is_absent = value.is_group() || is_one_of(value.raw(), &["null", "None"]);
    if is_absent { String::new() } else { value.text().into_owned() }
}

fn not_a_point(value: Value) -> crate::Error {
    value.place().fault(format!(
        "{} is not a point; write one as [x, y], (x, y) or {{\"x\": …, \"y\": …}}",
        quoted(value.raw())
    ))
}

fn required<'a>(members: &Members<'a>, key: &str) -> Result<Value<'a>> {
    let place = members.0.first().map_or(Place::Line(1), |item| item.value.place());
    let list = members.get(key).filter(|value| value.is_group());
    list.ok_or_else(|| place.fault(format!("“{key}” is missing, or is not a list")))
}
