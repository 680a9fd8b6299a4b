//! A sweep's figures as CSV.

use std::io::{self, BufWriter, Write};

use crate::{Measurement, Sweep};

/// Writes a row for each graph that the sweep has built so far, with its series' fitted slope.
pub fn write_sweep(sweep: &Sweep, out: &mut dyn Write) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    writeln!(
        out,
        "method,plane,points,epsilon,lightness,stretch,edges,steiner_points,max_degree,slope"
    )?;
    for series in sweep.series() {
        let slope = series.fit.map(|fit| fit.slope.to_string()).unwrap_or_default();
        for sample in &series.samples {
            let Measurement {
                points, lightness, stretch, edges, steiner_points, max_degree, ..
            } = sample.measurement;
            write!(out, "{},{},{points},{},", series.method, series.plane, sample.epsilon)?;
            writeln!(out, "{lightness},{stretch},{edges},{steiner_points},{max_degree},{slope}")?;
        }
    }
    out.flush()
}
