const MILLISECONDS = 500;
const PIXELS = 24;

const controlAt = ({ target }: MouseEvent): HTMLElement | null =>
  (target as Element).closest<HTMLElement>('a, button');

/** The same for a control and its redrawn copy. */
const identityOf = (control?: HTMLElement | null): string =>
  JSON.stringify([
    control?.id,
    control?.dataset.action,
    control?.dataset.value,
    control?.getAttribute('href'),
  ]);

/**
 * A tap on Undo or Save puts another control under the finger, which the second tap of a double
 * tap would press. This ignores that second tap. Keys and assistive software are not affected.
 */
export function ignoreDoubleTaps(): void {
  let last: { event: MouseEvent; control: HTMLElement | null } | undefined;
  document.addEventListener(
    'click',
    (event) => {
      if (event.detail === 0) return;
      const control = controlAt(event);
      const isSecondTap =
        last?.control &&
        event.timeStamp - last.event.timeStamp < MILLISECONDS &&
        Math.hypot(event.clientX - last.event.clientX, event.clientY - last.event.clientY) < PIXELS;
      if (isSecondTap && identityOf(control) !== identityOf(last?.control)) {
        event.preventDefault();
        event.stopPropagation();
      } else last = { event, control };
    },
    { capture: true },
  );
}
