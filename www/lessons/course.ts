import { computed } from "@preact/signals";
import type { App } from "../app";
import { readDials, withDials } from "./dials";
import type { Lesson, Part } from "./lesson";
import type { LivePlate } from "./live-plate";
import { LESSONS } from "./texts";

/** Where the reader is among the lessons. It all lives in the page's settings, and so in its link. */
export class Course {
  /** The figures that are on the page. */
  readonly plates = new Map<Part, LivePlate>();
  /** The first lesson stands in for an unknown one. */
  readonly lesson = computed(
    () => LESSONS.find(({ name }) => name === this.settings.lesson) ?? LESSONS[0],
  );
  readonly partIndex = computed(() =>
    Math.min(this.settings.part, this.lesson.value.parts.length - 1),
  );
  /** Whether one figure fills the page. */
  readonly isSlide = computed(() => this.settings.present || this.settings.embed);

  constructor(readonly app: App) {}

  get settings() {
    return this.app.workspace.settings.value;
  }

  neighbour(offset: number): Lesson | undefined {
    return LESSONS[LESSONS.indexOf(this.lesson.value) + offset];
  }

  open(lesson: Lesson | undefined, part = 0) {
    if (!lesson) return;
    const dials = lesson === this.lesson.value ? this.settings.dials : [];
    this.app.workspace.set({ lesson: lesson.name, part, dials });
  }

  turn(part: Part, change: Record<string, number>) {
    this.app.workspace.set({
      part: this.lesson.value.parts.indexOf(part),
      dials: withDials(this.settings.dials, change),
    });
  }

  reset() {
    this.app.workspace.set({ dials: [] });
  }

  /** The figure before or after this one. An embedded lesson keeps to itself. */
  beside(offset: -1 | 1): [Lesson, number] | undefined {
    const [lesson, index] = [this.lesson.value, this.partIndex.value + offset];
    if (lesson.parts[index]) return [lesson, index];
    const next = this.settings.embed ? undefined : this.neighbour(offset);
    return next && [next, offset > 0 ? 0 : next.parts.length - 1];
  }

  /** Goes to that figure, and returns it. */
  flip(offset: -1 | 1) {
    const [lesson, index = 0] = this.beside(offset) ?? [];
    this.open(lesson, index);
    return lesson?.parts[index];
  }

  /** A clicker's press: the figure's next beat, or else the next figure from its beginning. */
  click(offset: -1 | 1) {
    const part = this.lesson.value.parts[this.partIndex.value]!;
    const beat = this.nextBeat(part, offset);
    if (beat) return this.turn(part, beat);
    const opened = this.flip(offset);
    if (opened?.opening && offset > 0) this.turn(opened, opened.opening);
  }

  private nextBeat(part: Part, offset: -1 | 1) {
    const live = this.plates.get(part);
    const beats = live?.plate.value?.beats;
    if (!beats) return undefined;
    const { name, stops } = beats;
    // The plate may not have caught up with the last press.
    const asked =
      live.isStale.value && readDials(this.settings.dials).find(([dial]) => dial === name);
    const value = asked ? asked[1] : beats.value;
    const onward = offset * Math.sign(stops.at(-1)! - stops[0]!);
    const ahead = stops.filter((stop) => (stop - value) * onward > 0).at(offset > 0 ? 0 : -1);
    return ahead === undefined ? undefined : { [name]: ahead };
  }
}
