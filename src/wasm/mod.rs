//! The bindings that the page and the npm package call.
