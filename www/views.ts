import type { ComponentType } from "preact";
import { Construction } from "./construction/Construction";
import { LazyLessons } from "./lessons/LazyLessons";

/** The header's views, by their name in links. The first also stands in for an unknown name. */
export const VIEWS: [PageView, ...PageView[]] = [
  { name: "construction", title: "Construction", Body: Construction },
  { name: "lessons", title: "Lessons", Body: LazyLessons },
];

export interface PageView {
  name: string;
  title: string;
  /** Renders the page's `<main>`. */
  Body: ComponentType;
}
