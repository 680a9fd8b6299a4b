//! Readers and writers.

mod document;
mod figure;
mod figures;
mod graph;
mod read;
mod sweep_table;

pub use document::{write_points, write_route, write_stages};
pub(crate) use figure::write_figure;
pub use figure::{FigureFormat, draw_chart};
#[cfg(feature = "wasm")]
pub(crate) use figure::{series_style, write_chart};
pub use figures::{FigureOptions, Figures};
pub use graph::{GraphFormat, write_graph};
pub use read::{MAX_FILE_BYTES, read_points};
pub use sweep_table::write_sweep;

pub(crate) mod exports {
    pub use super::{
        FigureFormat, FigureOptions, Figures, GraphFormat, MAX_FILE_BYTES, draw_chart, read_points,
        write_graph, write_points, write_route, write_stages, write_sweep,
    };
}

/// The version of every JSON document that is written, and the newest that is read.
const VERSION: u32 = 1;
/// The start of every document's `format`.
const FORMAT_PREFIX: &str = "steiner-spanner/";

/// Text for an element or an attribute. XML has no way at all to write most control characters.
fn xml_escaped(text: &str) -> String {
    let mut xml = String::new();
    for letter in text.chars() {
        match letter {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '"' => xml.push_str("&quot;"),
            '\t' | '\n' | '\r' => xml.push_str(&format!("&#{};", u32::from(letter))),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => xml.push(char::REPLACEMENT_CHARACTER),
            _ => xml.push(letter),
        }
    }
    xml
}
