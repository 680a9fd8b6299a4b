//! One reader for every kind of file, which it tells from the content.
//!
//! Whatever is skipped, projected or assumed gets a notice; whatever is ambiguous gets an error with
//! its line. No reader builds a tree of the file, so memory stays near the file's own size.

mod graphml;
mod ipe;
mod literal;
mod names;
mod number;
mod projection;
mod reading;
mod table;
mod text;
mod tsplib;
mod xml;

use super::VERSION;
use crate::error::Result;
use crate::{Error, PointSet, limits};
use reading::Reading;

/// The most bytes that [`read_points`] takes. To refuse a longer stream, read one more and stop.
pub const MAX_FILE_BYTES: usize = limits::MAX_FILE_BYTES;

/// Reads points from the bytes of a file, telling the format from the content.
///
/// It takes CSV, TSV and plain text; JSON, GeoJSON and pasted tuples; TSPLIB; Ipe drawings; and this
/// crate's own graphs. Show the user [`PointSet::notices`]: they say what was skipped, projected or
/// assumed.
///
/// # Errors
///
/// [`Error::Unreadable`], with the line and the cause, for a broken or ambiguous file, and
/// [`Error::OverLimit`] for too many bytes, points or levels of nesting.
///
/// # Examples
///
/// ```
/// use steiner_spanner::{Point, read_points};
///
/// let set = read_points(b"name;y;x\nmill;1,5;4\nford;2;0,25\n")?;
/// assert_eq!(set.points(), [Point::new(4.0, 1.5), Point::new(0.25, 2.0)]);
/// assert_eq!(set.labels().unwrap(), ["mill", "ford"]);
///
/// let error = read_points(b"x,y\n1,2\n3,oops\n").unwrap_err();
/// assert_eq!(error.to_string(), "line 3: y is “oops”, which is not a number");
/// # Ok::<(), steiner_spanner::Error>(())
/// ```
pub fn read_points(bytes: &[u8]) -> Result<PointSet> {
    if bytes.len() > limits::MAX_FILE_BYTES {
        return Err(Error::OverLimit {
            what: "a file",
            limit: limits::MAX_FILE_BYTES >> 20,
            unit: "MiB",
            advice: "save only the coordinates and labels, or a part of the points",
        });
    }
    let mut reading = Reading::default();
    let text = text::decode(bytes, &mut reading)?;
    let opening = text::opening(&text);
    if text.trim_start().is_empty() {
        return Err(file_fault("the file is empty"));
    } else if xml::recognises(opening) {
        xml::read(&text, &mut reading)?;
    } else if tsplib::recognises(opening) {
        tsplib::read(&text, &mut reading)?;
    } else if literal::recognises(opening) {
        literal::read(&text, &mut reading)?;
    } else {
        table::read(&text, &mut reading)?;
    }
    reading.finish()
}

/// A place in the file. Counting lines is left until a message needs it.
#[derive(Clone, Copy)]
enum Place<'a> {
    Line(usize),
    /// Just after this start of the file.
    After(&'a str),
}

impl Place<'_> {
    fn line(self) -> usize {
        match self {
            Self::Line(line) => line,
            Self::After(start) => 1 + start.bytes().filter(|&byte| byte == b'\n').count(),
        }
    }

    fn fault(self, cause: impl Into<String>) -> Error {
        Error::Unreadable { line: Some(self.line()), cause: cause.into() }
    }
}

fn file_fault(cause: impl Into<String>) -> Error {
    Error::Unreadable { line: None, cause: cause.into() }
}

fn check_nesting(depth: usize) -> Result<()> {
    if depth <= limits::MAX_NESTING {
        return Ok(());
    }
    Err(Error::OverLimit {
        what: "a file's nesting",
        limit: limits::MAX_NESTING,
        unit: "levels",
        advice: "save the points as one flat list",
    })
}

/// Refuses a version of one of our own formats that this one cannot read.
fn check_version(version: &str, place: Place) -> Result<()> {
    match version.trim().parse::<u32>() {
        Ok(1..=VERSION) => Ok(()),
        Ok(newer @ 1..) => Err(place.fault(format!(
            "the file is version {newer} of its format, from a newer steiner-spanner; this one \
             reads up to version {VERSION}, so update it"
        ))),
        _ => Err(place.fault("“version” is missing, or is not a whole number from 1")),
    }
}

/// The user's text as a message shows it: short, on one line, and harmless to a terminal.
fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut letters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = letters.by_ref().take(LONGEST).collect();
    format!("“{start}{}”", if letters.next().is_some() { "…" } else { "" })
}

/// As in "1 point" and "2 points".
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

fn is_one_of(word: &str, words: &[&str]) -> bool {
    words.iter().any(|other| word.eq_ignore_ascii_case(other))
}
