// A chunk of its own, fetched after the first picture.

import "katex/dist/katex.min.css";

export { render } from "katex";
