import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useApp } from "../app";
import { Button } from "./Button";

/** A panel over the side column. It is not modal, so that its effect on the picture shows. */
export function Drawer({ title, children }: { title: string; children: ComponentChildren }) {
  const { panel } = useApp();
  const element = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    element.current!.focus();
    return () => void (opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <section ref={element} class="drawer" role="dialog" aria-label={title} tabIndex={-1}>
      <div class="drawer-head">
        <h2>{title}</h2>
        <Button icon="close" label="Close" onClick={() => (panel.value = null)} />
      </div>
      {children}
    </section>
  );
}
