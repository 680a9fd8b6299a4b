import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useApp } from "../app";
import { addressOf } from "../state/address";
import { EXAMPLE } from "../state/example";
import { writeLink } from "../state/link";
import { DEFAULTS, type Settings } from "../state/settings";
import { Button } from "../ui/Button";
import { useKeys } from "../ui/events";
import { Course } from "./course";
import { Figure } from "./Figure";
import type { Lesson } from "./lesson";
import { LESSONS } from "./texts";
import "./lessons.css";
import "./figure.css";

const numberOf = (lesson: Lesson) => LESSONS.indexOf(lesson) + 1;

/** A link to the lesson as it stands, without the reader's own points. */
function linkTo({ lesson, part, dials }: Settings, embed: boolean) {
  const settings = { ...DEFAULTS, view: "lessons", lesson, part, dials, embed };
  return addressOf(writeLink({ points: EXAMPLE, settings }));
}

export function Lessons() {
  const app = useApp();
  const course = useMemo(() => new Course(app), [app]);
  const isSlide = course.isSlide.value;
  const shift = (offset: number) => () => course.open(course.neighbour(offset));
  useKeys({
    ArrowLeft: isSlide ? () => course.click(-1) : shift(-1),
    ArrowRight: isSlide ? () => course.click(1) : shift(1),
    ...(isSlide && { PageUp: () => course.click(-1), PageDown: () => course.click(1) }),
    ...(course.settings.present && { ArrowUp: shift(-1), ArrowDown: shift(1) }),
    ...(!course.settings.embed && {
      "[": shift(-1),
      "]": shift(1),
      ...Object.fromEntries(LESSONS.map((one) => [numberOf(one), () => course.open(one)])),
    }),
    "0": () => course.reset(),
  });
  return isSlide ? <Slide course={course} /> : <Article course={course} />;
}

function Article({ course }: { course: Course }) {
  const lesson = course.lesson.value;
  const [list, article] = [useRef<HTMLOListElement>(null), useRef<HTMLElement>(null)];
  useLayoutEffect(() => {
    // On a phone the list scrolls sideways, and the page scrolls in place of the article.
    const item = list.current!.children[numberOf(lesson) - 1] as HTMLElement;
    list.current!.scrollLeft = item.offsetLeft - (list.current!.clientWidth - item.offsetWidth) / 2;
    const part = course.partIndex.peek();
    if (part > 0) article.current!.querySelectorAll(".part")[part]?.scrollIntoView();
    else scrollTo(0, 0);
  }, [lesson]);
  return (
    <main class="lessons">
      <nav class="contents" aria-label="Lessons">
        <ol ref={list}>
          {LESSONS.map((one) => (
            <li key={one.name}>
              <button
                aria-current={one === lesson ? "page" : undefined}
                onClick={() => course.open(one)}
              >
                <span class="ordinal" aria-hidden="true">
                  {numberOf(one)}
                </span>
                {one.short}
              </button>
            </li>
          ))}
        </ol>
      </nav>
      <article key={lesson.name} ref={article} class="lesson">
        <header>
          <h2>{lesson.title}</h2>
          <p class="hint">
            Lesson {numberOf(lesson)} · {lesson.source}
          </p>
          <button
            class="plain"
            disabled={course.settings.dials.length === 0}
            onClick={() => course.reset()}
          >
            Reset the figures
          </button>
        </header>
        {lesson.parts.map((part) => (
          <Figure key={part.figure} course={course} part={part} />
        ))}
        <footer>
          <Neighbour course={course} offset={-1} />
          <button class="plain" onClick={() => void copyEmbedding(course)}>
            Copy the code to embed this lesson
          </button>
          <Neighbour course={course} offset={1} />
        </footer>
      </article>
    </main>
  );
}

async function copyEmbedding(course: Course) {
  const address = linkTo(course.settings, true).replaceAll("&", "&amp;");
  const code = `<iframe src="${address}" title="${course.lesson.value.title}" width="960" height="600"></iframe>`;
  try {
    await navigator.clipboard.writeText(code);
    course.app.tell("Copied the code for an iframe.");
  } catch {
    course.app.tell(`The browser would not copy it, so here is the code: ${code}`);
  }
}

function Neighbour({ course, offset }: { course: Course; offset: -1 | 1 }) {
  const lesson = course.neighbour(offset);
  if (!lesson) return <span />;
  return (
    <button class="neighbour" onClick={() => course.open(lesson)}>
      <small>{offset < 0 ? "← Previous" : "Next →"}</small> {lesson.short}
    </button>
  );
}

/** One figure at a time: for presenting, and in a frame on another page. */
function Slide({ course }: { course: Course }) {
  const [lesson, index] = [course.lesson.value, course.partIndex.value];
  const part = lesson.parts[index]!;
  const turner = (offset: -1 | 1) => (
    <Button
      icon={offset < 0 ? "back" : "forward"}
      label={offset < 0 ? "Previous figure" : "Next figure"}
      aria-disabled={!course.beside(offset)}
      onClick={() => course.flip(offset)}
    />
  );
  return (
    <main class="lessons slide">
      <header>
        <h2>
          {!course.settings.embed && `${numberOf(lesson)}. `}
          {lesson.title}
        </h2>
        {course.settings.embed && (
          <a href={linkTo(course.settings, false)} target="_blank" rel="noopener">
            Open in the full page
          </a>
        )}
        <div class="turner">
          {turner(-1)}
          <span class="hint">
            {index + 1} of {lesson.parts.length}
          </span>
          {turner(1)}
          {course.settings.present && (
            <Button
              icon="close"
              label="Stop presenting"
              onClick={() => course.app.present(false)}
            />
          )}
        </div>
      </header>
      <Figure key={part.figure} course={course} part={part} />
    </main>
  );
}
