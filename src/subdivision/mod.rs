//! One direction’s box, cut into faces.
