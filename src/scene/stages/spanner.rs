//! A whole graph, and each point's stretch from a chosen one.

use super::Sheet;
use crate::graph::{Search, stretches_from};
use crate::scene::Role;
use crate::scene::wording::{counted, figure, setting, stretch};
use crate::spanner::{Method, Spanner};

/// By quarters of ε, then over it.
pub(in crate::scene) const STRETCH_ROLES: [Role; 5] =
    [Role::Stretch1, Role::Stretch2, Role::Stretch3, Role::Stretch4, Role::StretchOver];

/// More dots than this would hide the edges.
const MOST_STEINER_DOTS: usize = 400;

pub(super) fn draw(sheet: &mut Sheet, spanner: Option<&Spanner>) {
    let Some(spanner) = spanner else {
        return sheet.say("Theorem 2", "The spanner is not built yet.".to_owned());
    };
    let graph = spanner.graph();
    sheet.drawing.paths(Role::Spanner, graph.trails());
    if spanner.steiner_points() <= MOST_STEINER_DOTS {
        sheet
            .drawing
            .dots(Role::Steiner, graph.vertices[sheet.studio.sites().len()..].iter().copied());
    }
    let caption = match sheet.request.source {
        Some(source) => colour_by_stretch(sheet, spanner, source),
        None => describe(sheet, spanner),
    };
    sheet.scene.lemma = is_the_papers(spanner).then_some("Theorem 2");
    sheet.scene.caption = caption;
}

pub(super) fn is_the_papers(spanner: &Spanner) -> bool {
    matches!(spanner.method(), Method::Full | Method::Lean)
}

fn describe(sheet: &Sheet, spanner: &Spanner) -> String {
    let studio = sheet.studio;
    let (lightness, bound) = (figure(spanner.lightness()), setting(studio.epsilon.max_stretch()));
    let directions = studio.directions();
    match spanner.method() {
        Method::Lean => format!(
            "Every pair of [points](point) has a path in this [spanner](spanner) within {bound} times \
             its distance. It is the lean part of the paper's graph: pairs are taken shortest first, \
             and a pair's route is added only if it is needed. It weighs {lightness} MST."
        ),
        Method::Full => {
            let complete = studio.complete_lightness();
            let verdict = if spanner.lightness() >= complete {
                "With so few points it is the heavier of the two."
            } else if 4.0 * spanner.lightness() >= complete {
                "At this size that is heavy."
            } else {
                "Here it has begun to win."
            };
            format!(
                "The [theorem's graph](spanner) is the routes of all pairs, in all {directions} \
                 directions. It weighs {lightness} MST, and the complete graph {}. {verdict} But as \
                 points are added its lightness levels off, while the complete graph's grows without bound.",
                figure(complete),
            )
        }
        method => format!(
            "This [{method} graph](spanner) has {} and {}, weighs {lightness} MST, and has stretch {}.",
            counted(spanner.edges().len(), "edge"),
            counted(spanner.steiner_points(), "Steiner point"),
            stretch(spanner.stretch()),
        ),
    }
}

fn colour_by_stretch(sheet: &mut Sheet, spanner: &Spanner, source: usize) -> String {
    let (sites, epsilon) = (sheet.studio.sites(), sheet.studio.epsilon);
    let stretches =
        stretches_from(spanner.network(), &mut Search::default(), sites.site_of(source));
    let class = |stretch: f64| {
        (1..=4)
            .filter(|&quarters| stretch > 1.0 + epsilon.get() * f64::from(quarters) / 4.0)
            .count()
    };
    for (index, role) in STRETCH_ROLES.into_iter().enumerate() {
        let members =
            sites.points().iter().zip(&stretches).filter(|(_, stretch)| class(**stretch) == index);
        sheet.drawing.dots(role, members.map(|(&site, _)| site));
    }
    format!(
        "Each point is coloured by the stretch of its shortest path from [point {source}](chosen) in \
         the [graph](spanner). The worst is {}, against $1+\\varepsilon = {}$.",
        stretch(stretches.into_iter().fold(1.0, f64::max)),
        setting(epsilon.max_stretch()),
    )
}
