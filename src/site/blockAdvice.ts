import { BLOCK_TABLE, MOST_IN_BLOCK, type Attribute, type BlockFault } from '../catalog/blocks';
import type { EmbedFault } from '../catalog/embeds';

const EMBED_ADVICE: Record<EmbedFault, string> = {
  'not-https': 'is not embedded, since it is not a plain address that starts with https://.',
  'own-site': 'is not embedded, since it is on this site. Link to it instead.',
  script: "is a script, and is not embedded. Use the address of the form's own page.",
  'short-link':
    'is a short link, and is not embedded, since it redirects. Open it, and use the address that it leads to.',
};

const WANTED: Record<Attribute['kind'], string> = {
  text: 'text',
  count: `a number from 1 to ${MOST_IN_BLOCK}`,
  amount: 'an amount, such as 1250',
  address: 'a web address',
  dogs: "dogs' ids",
};

/** What is wrong with a block and how to mend it, to follow its file and line in a warning. */
export function blockAdvice(fault: BlockFault): string {
  switch (fault.kind) {
    case 'unknown-block': {
      const names = Object.keys(BLOCK_TABLE).map((name) => `::${name}`);
      return `::${fault.name} is not a block, and was left out. The blocks are ${names.join(', ')}.`;
    }
    case 'malformed':
      return `::${fault.name} could not be read, and was left out. Give it a line of its own, with quotes around a value that has spaces, as in ${BLOCK_TABLE[fault.name].example}.`;
    case 'unknown-attribute':
      return `::${fault.name} has no "${fault.key}". Write it like ${BLOCK_TABLE[fault.name].example}.`;
    case 'missing-value':
      return `::${fault.name} needs "${fault.key}", and was left out. Write it like ${BLOCK_TABLE[fault.name].example}.`;
    case 'bad-value':
      return `"${fault.key}" in ::${fault.name} must be ${WANTED[fault.wanted]}, not "${fault.value}".`;
    case 'bad-embed':
      return `${fault.address} ${EMBED_ADVICE[fault.why]}`;
    case 'unknown-filter':
      return `::dogs shows no dog, since none has "${fault.key}" to filter by. Choose the filters on the site, and copy them from its address.`;
    case 'unknown-dog':
      return `no published dog has the id "${fault.id}", so it is not shown. A dog's id is the end of its address.`;
  }
}
