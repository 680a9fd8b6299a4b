//! Routes through the faces of one direction.
