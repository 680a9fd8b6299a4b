//! Peels fuzzy histograms into fuzzy staircases (Lemma 14).

use super::histogram::{Axes, Piece, clip};
use super::lambda_path::LambdaPath;
use super::{Face, FaceKind, Node};

/// Tiles what lies between a Λ-path and its profile, the staircases nearest the path first.
///
/// The bases at least halve every two levels, so the recursion is shallow.
pub(super) fn peel(profile: &[Piece], path: &LambdaPath, axes: Axes, faces: &mut Vec<Face>) {
    for [start, apex, end] in path.tents() {
        if end != apex {
            let half: Vec<Piece> = clip(profile, apex.x, end.x).collect();
            peel_half(&half, [apex, end], axes, faces);
        }
        if start != apex {
            let mirror = |piece: Piece| Piece { from: -piece.to, to: -piece.from, ..piece };
            let half: Vec<Piece> = clip(profile, start.x, apex.x).rev().map(mirror).collect();
            let side = [apex, start].map(|node| Node::new(-node.x, node.y));
            peel_half(&half, side, Axes { along: axes.along * -1, ..axes }, faces);
        }
    }
}

/// One staircase: the running minimum of depth away from the apex, with each step's window bent.
fn peel_half(profile: &[Piece], [apex, foot]: [Node; 2], axes: Axes, faces: &mut Vec<Face>) {
    let mut pockets = Vec::new();
    let mut rest = profile;
    while let Some(&Piece { depth: step, .. }) = rest.first() {
        let (run, after) =
            rest.split_at(rest.iter().take_while(|piece| piece.depth >= step).count());
        let pocket: Vec<Piece> =
            run.iter().map(|&piece| Piece { depth: piece.depth - step, ..piece }).collect();
        let path = LambdaPath::under(&pocket);
        pockets.push((pocket, path, Axes { origin: axes.origin + axes.ahead * step, ..axes }));
        rest = after;
    }
    let stairs =
        pockets.iter().flat_map(|(_, path, axes)| path.nodes().map(|node| axes.place(node)));
    faces.push(Face::new(
        FaceKind::FuzzyStaircase,
        stairs.chain([foot, apex].map(|node| axes.place(node))),
    ));
    for (pocket, path, axes) in &pockets {
        peel(pocket, path, *axes, faces);
    }
}
