//! The points, and the tree that weights are measured in.

use super::Sheet;
use crate::scene::Role;
use crate::scene::wording::{counted, setting};

pub(super) fn draw(sheet: &mut Sheet) {
    let (studio, mst) = (sheet.studio, sheet.studio.mst());
    let step = sheet.step_among(mst.edges.len() + 1);
    let edges = &mst.edges[..step.unwrap_or(mst.edges.len())];
    sheet.drawing.segments(Role::Mst, edges.iter().map(|&edge| mst.ends(edge)));
    let points = counted(studio.sites().len(), "point");
    let bound = setting(studio.epsilon.max_stretch());
    let caption = match (step, edges.last()) {
        (None, _) => format!(
            "No network on these [{points}](point) with edges only between them is lighter than \
             their [minimum spanning tree](mst), so every weight is given in MSTs. But its paths \
             wander, and a spanner must join each pair within $1+\\varepsilon = {bound}$ times its \
             distance."
        ),
        (_, None) => format!(
            "Here are [{points}](point). We want a light network in which every pair has a path at \
             most $1+\\varepsilon = {bound}$ times its distance. First, a yardstick for weight."
        ),
        (_, Some(&edge)) => {
            let [a, b] = mst.ends(edge);
            sheet.drawing.segments(Role::Current, [[a, b]]);
            format!(
                "[Edge {} of {}](current) is the shortest that joins two parts of the [forest](mst). \
                 It weighs {}.",
                edges.len(),
                mst.edges.len(),
                studio.in_msts(a.distance(b)),
            )
        }
    };
    sheet.say("Theorem 2", caption);
}
