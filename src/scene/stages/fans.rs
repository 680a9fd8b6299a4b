//! The gadgets: their trees level by level, their shadows one by one, and what routes use of them.

use super::Sheet;
use crate::error::Result;
use crate::routing::{Fans, Leg, Part};
use crate::scene::direction::{Usage, draw_faces, ring_of, role_of};
use crate::scene::drawing::{Drawing, InFrame};
use crate::scene::report::FaceReport;
use crate::scene::studio::Shown;
use crate::scene::wording::{counted, figure};
use crate::scene::{Role, Stage};

pub(super) fn draw(sheet: &mut Sheet, shown: &Shown) -> Result<()> {
    let (direction, only) = (&shown.direction, sheet.face(shown)?);
    let fans = direction.fans(only, sheet.request.zoom.unwrap_or(1.0));
    if let Some(face) = only {
        sheet.drawing.polygons(Role::OtherFaces, direction.map.faces.iter().map(ring_of));
        sheet.scene.face = Some(report(sheet, shown, face, &fans));
    }
    draw_faces(&mut sheet.drawing, direction.faces(only).iter());
    let levels = fans.base_legs.iter().map(|leg| level_of(leg) + 1).max().unwrap_or(0);
    match sheet.step_among(levels + fans.shadows.len()) {
        Some(level) if level < levels => draw_level(sheet, shown, &fans, level),
        Some(step) => draw_shadow(sheet, shown, &fans, step - levels),
        None => draw_finished(sheet, shown, &fans, only)?,
    }
    Ok(())
}

/// Trunks come with the roots.
fn level_of(leg: &Leg) -> usize {
    if let Part::Branch(level) = leg.part { level.into() } else { 0 }
}

fn ends(leg: &Leg) -> [InFrame; 2] {
    [InFrame(leg.from), InFrame(leg.to)]
}

fn draw_legs<'a>(drawing: &mut Drawing, legs: impl Iterator<Item = &'a Leg>) {
    let (trunks, branches): (Vec<_>, Vec<_>) = legs.partition(|leg| leg.part == Part::Trunk);
    drawing.segments(Role::Trunk, trunks.into_iter().map(ends));
    drawing.segments(Role::Fan, branches.into_iter().map(ends));
}

fn draw_level(sheet: &mut Sheet, shown: &Shown, fans: &Fans, level: usize) {
    let (new, old): (Vec<&Leg>, Vec<_>) = fans
        .base_legs
        .iter()
        .filter(|leg| level_of(leg) <= level)
        .partition(|leg| leg.part == Part::Branch(level as u8));
    draw_legs(&mut sheet.drawing, old.into_iter());
    sheet.drawing.segments(Role::NewFan, new.iter().copied().map(ends));
    shown.direction.draw_outline(&mut sheet.drawing);
    let weight = new.iter().map(|leg| leg.length()).sum::<f64>() / shown.direction.frame().scale();
    let weight = sheet.studio.in_msts(weight);
    if level == 0 {
        let caption = format!(
            "For chords from the base that rise between $H$ and $2H$, with $H$ a power of two, \
             [roots](new-fan) stand $\\sqrt\\eta\\,H/4$ apart along both boundaries. \
             [Trunks](trunk) join the roots that a chord could; where they crowd, only the \
             straightest are drawn. The stems that show weigh {weight}."
        );
        return sheet.say("Lemma 19", caption);
    }
    let caption = format!(
        "[Level {level}](new-fan) halves the gaps between the [trees'](fan) leaves. It has twice the \
         branches, but they hang $2^{{3/2}}$ times closer, so the levels' weights shrink \
         geometrically. What shows of this one weighs {weight}."
    );
    sheet.say("Lemma 4", caption);
}

fn draw_shadow(sheet: &mut Sheet, shown: &Shown, fans: &Fans, index: usize) {
    let (earlier, shadow) = (&fans.shadows[..index], &fans.shadows[index]);
    // What every shadow's step shares lies lowest, where the page can keep it painted.
    draw_legs(&mut sheet.drawing, fans.base_legs.iter());
    draw_shadows(&mut sheet.drawing, fans, index + 1);
    draw_legs(&mut sheet.drawing, earlier.iter().flat_map(|shadow| &shadow.legs));
    sheet.drawing.segments(Role::NewFan, shadow.legs.iter().map(ends));
    shown.direction.draw_outline(&mut sheet.drawing);
    sheet.drawing.polygons(Role::Current, [shadow.ring.iter().copied().map(InFrame)]);
    let caption = match shadow.parent {
        None => format!(
            "Chords from a wall can reach the edge across the corner. That edge casts a \
             [shadow](current) at twice their slope, {} wide. A path climbs the wall to the shadow's \
             foot, and [trees](new-fan) take it on from there.",
            sheet.studio.in_msts(shadow.width() / shown.direction.frame().scale()),
        ),
        Some(parent) => format!(
            "A chord that starts inside a [shadow](shadow) is above its foot, so the same is done \
             again within it. This [shadow](current) is {} times as wide as the one around it. The \
             widths shrink geometrically, so all the shadows together cost little more than the first.",
            figure(shadow.width() / fans.shadows[parent].width()),
        ),
    };
    sheet.say("Lemma 21", caption);
}

fn draw_shadows(drawing: &mut Drawing, fans: &Fans, count: usize) {
    drawing.polygons(
        Role::Shadow,
        fans.shadows[..count].iter().map(|shadow| shadow.ring.iter().copied().map(InFrame)),
    );
}

fn draw_finished(sheet: &mut Sheet, shown: &Shown, fans: &Fans, only: Option<usize>) -> Result<()> {
    let (direction, sites) = (&shown.direction, sheet.studio.sites());
    let everywhere = direction.usage(sites)?;
    sheet.scene.ledger = shown.ledger.rows(Stage::Fans, Some(everywhere));
    let in_face = only.map(|_| direction.usage_in(sites, only)).transpose()?;
    let Usage { graph, partners } = in_face.as_ref().unwrap_or(everywhere);
    if only.is_some() {
        draw_shadows(&mut sheet.drawing, fans, fans.shadows.len());
    }
    draw_legs(&mut sheet.drawing, fans.legs());
    sheet.drawing.segments(Role::UsedFan, graph.edges.iter().map(|&edge| graph.ends(edge)));
    direction.draw_outline(&mut sheet.drawing);
    let subject = match only.map(|face| direction.map.faces[face].kind) {
        Some(kind) => format!("This [{}]({})", kind.name(), role_of(kind).name()),
        None => "Each face".to_owned(),
    };
    let pairs = counted(partners.pairs.len(), "pair");
    let users = if partners.complete {
        format!("This class's {pairs}")
    } else {
        format!("Of this class's many pairs, a sample of short ones is routed here. The {pairs}")
    };
    let caption = format!(
        "{subject} gets fans of [shallow-light trees](fan) that serve every nearly vertical chord, \
         whatever the points. They grow finer without end toward the corners, and are drawn as deep \
         as shows. {users} {} only [these pieces](used-fan), which weigh {}.",
        if partners.pairs.len() == 1 { "uses" } else { "use" },
        sheet.studio.in_msts(graph.weight()),
    );
    sheet.say("Lemma 10", caption);
    Ok(())
}

fn report(sheet: &Sheet, shown: &Shown, index: usize, fans: &Fans) -> FaceReport {
    let (frame, face, sites) =
        (shown.direction.frame(), &shown.direction.map.faces[index], sheet.studio.sites());
    FaceReport {
        index,
        kind: face.kind.name(),
        perimeter: sites.input_length(face.perimeter(frame)),
        horizontal_perimeter: sites.input_length(face.horizontal_perimeter(frame)),
        shadows: fans.shadows.len(),
        trees: fans.trees,
    }
}
