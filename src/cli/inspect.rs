//! The verbs that print one value as JSON.

use clap::{Args, ValueEnum};
use steiner_spanner::write_points;

use crate::failure::Outcome;
use crate::input::Input;
use crate::output::{Format, Output};

#[derive(Clone, Copy, Default, ValueEnum)]
enum OnlyJson {
    #[default]
    Json,
}

impl Format for OnlyJson {
    fn extensions(self) -> &'static [&'static str] {
        &["json"]
    }
}

/// Print the points and labels as they are read, in JSON
#[derive(Args)]
#[command(after_help = "Example:\n  steiner-spanner points towns.csv")]
pub struct Points {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
}

impl Points {
    pub fn run(self) -> Outcome {
        self.output.prepare::<OnlyJson>(None, Some(&self.input.file))?;
        let points = self.input.read()?;
        self.output.write(|out| write_points(&points, out))
    }
}
