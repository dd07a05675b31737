// The small form of a block. Its controls come from the table of blocks.

import {
  BLOCK_TABLE,
  parseBlock,
  readBlock,
  writeBlock,
  type Attribute,
  type BlockName,
} from '../../catalog/blocks';
import { readEmbed } from '../../catalog/embeds';
import {
  traitFilters,
  UNKNOWN_WITH_KEY,
  VIEW_KEY,
  writtenFilters,
  TAG_KEY,
  type Filter,
} from '../../catalog/search/searchFilters';
import { filterLabel } from '../../views/grid/filterLabels';
import { html, type Html } from '../../views/html';
import * as words from '../../words/words';
import type { Session } from '../session/session';
import { draw, part } from '../ui/dom';
import {
  ADDRESS_INPUT,
  controlNamed,
  inputView,
  startChooser,
  type Choice,
  type FindFault,
  type PartField,
} from './partField';
import { dogChooser, shownDogs } from './siteContent';

export const BLOCK_LABELS: Record<BlockName, string> = {
  dogs: words.editDogsBlock,
  events: words.editEventsBlock,
  news: words.editNewsBlock,
  goal: words.editGoalBlock,
  embed: words.editEmbedBlock,
};

type AttributeName = {
  [Name in BlockName]: keyof (typeof BLOCK_TABLE)[Name]['attributes'];
}[BlockName];

const ATTRIBUTE_LABELS: Record<AttributeName, string> = {
  count: words.editHowMany,
  ids: words.editOnlyDogs,
  raised: words.editRaised,
  of: words.editGoal,
  src: words.editAddress,
  title: words.editPageTitle,
};

const KEYBOARDS: Record<Exclude<Attribute['kind'], 'dogs'>, Html | undefined> = {
  text: undefined,
  count: html`inputmode="numeric"`,
  amount: html`inputmode="decimal"`,
  address: ADDRESS_INPUT,
};

const filterValue = (filter: Filter): string => filter.join('=');
const filterOf = (value: string): Filter => value.split(/=(.*)/s, 2) as Filter;

/** The traits and tags that the site's dogs have. */
function filterChoices(session: Session): Choice[] {
  const today = new Date();
  const filters = shownDogs(session).flatMap(({ dog }) => [
    ...traitFilters(dog, today).filter(([key]) => key !== UNKNOWN_WITH_KEY && key !== VIEW_KEY),
    ...writtenFilters(dog).filter(([key]) => key === TAG_KEY),
  ]);
  return [...new Set(filters.map(filterValue))]
    .sort()
    .map((value) => [value, filterLabel(filterOf(value))]);
}

export function blockNameOf(source: string): BlockName {
  return parseBlock(source)!.name as BlockName;
}

export function startBlockPart(field: PartField): FindFault {
  const { root, session } = field;
  const block = parseBlock(field.source)!;
  const { attributes, takesFilters } = BLOCK_TABLE[blockNameOf(field.source)];
  const declared = Object.entries(attributes) as [AttributeName, Attribute][];
  const isFilter = ([key]: Filter): boolean => !Object.hasOwn(attributes, key);
  const typed = new Map(block.attributes);

  function write(written: Filter[]): void {
    block.attributes = written;
    field.write(writeBlock(block));
  }
  function set(key: string, value: string): void {
    const others = block.attributes.filter(([name]) => name !== key);
    const place = block.attributes.findIndex(([name]) => name === key);
    others.splice(place < 0 ? others.length : place, 0, [key, value]);
    write(others);
  }

  draw(root, [
    declared.map(([key, { kind }]) =>
      kind === 'dogs'
        ? html`<div data-dogs="${key}"></div>`
        : inputView(key, ATTRIBUTE_LABELS[key], typed.get(key), KEYBOARDS[kind]),
    ),
    takesFilters && html`<div data-filters></div>`,
  ]);
  for (const [key, { kind }] of declared) {
    if (kind === 'dogs') {
      startChooser(part(root, `[data-dogs="${key}"]`), {
        ...dogChooser(session),
        label: ATTRIBUTE_LABELS[key],
        chosen: (typed.get(key) ?? '').split(/[\s,]+/).filter(Boolean),
        onChange: (ids) => set(key, ids.join(' ')),
      });
    } else {
      const control = controlNamed(root, key);
      control.addEventListener('input', () => set(key, control.value));
    }
  }
  if (takesFilters) {
    startChooser(part(root, '[data-filters]'), {
      label: words.editFilters,
      prompt: words.editChoose,
      choices: filterChoices(session),
      chosen: block.attributes.filter(isFilter).map(filterValue),
      describeOther: (value) => filterLabel(filterOf(value)),
      onChange: (values) =>
        write([...block.attributes.filter((one) => !isFilter(one)), ...values.map(filterOf)]),
    });
  }

  return () => {
    const { block: read, faults } = readBlock(writeBlock(block));
    for (const fault of faults) {
      if (fault.kind === 'missing-value')
        return { control: controlNamed(root, fault.key), text: words.editFillIn };
      if (fault.kind === 'bad-value')
        return { control: controlNamed(root, fault.key), text: words.editNotUnderstood };
    }
    const embed = read?.name === 'embed' && readEmbed(read.values.src, session.info.site.url);
    // A short link is shown as a link.
    return typeof embed === 'string' && embed !== 'short-link'
      ? { control: controlNamed(root, 'src'), text: words.editNotUnderstood }
      : undefined;
  };
}
