import { declaredIn, parseStyles, removeDeclared } from './declarations';
import { WITHOUT } from './detectCopy';

/** 1.0.0's physical properties, and the logical ones that the components now use in their place. */
const RENAMED = new Map([
  ['left', ['inset-inline-start']],
  ['right', ['inset-inline-end']],
  ['margin', ['margin-block', 'margin-inline']],
  ['padding', ['padding-block', 'padding-inline']],
]);

export interface Sheets {
  components: string;
  own: string;
}

/** Takes what a site lists in `@dogville-without` out of the components, and drops the list. */
export function leaveOut(sheets: Sheets): Sheets {
  const [components, own] = [parseStyles(sheets.components), parseStyles(sheets.own)];
  const unwanted = new Set<string>();
  own.walkAtRules(WITHOUT, (list) => {
    for (const { place, node } of declaredIn(list)) {
      for (const property of [node.prop, ...(RENAMED.get(node.prop) ?? [])])
        unwanted.add(`${place} { ${property}`);
    }
    list.remove();
  });
  removeDeclared(declaredIn(components), ({ place, node }) =>
    unwanted.has(`${place} { ${node.prop}`),
  );
  return { components: components.toString(), own: own.toString() };
}
