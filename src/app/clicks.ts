/** Delegates clicks on elements that match `selector`. Clicks with a modifier key are ignored. */
export function onClick<Target extends HTMLElement>(
  selector: string,
  handle: (target: Target, event: MouseEvent) => unknown,
): void {
  document.addEventListener('click', (event) => {
    const target = (event.target as Element).closest<Target>(selector);
    const isModified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (target && !isModified && !event.defaultPrevented) handle(target, event);
  });
}
