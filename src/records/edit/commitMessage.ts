import { oneLine } from '../text';
import { namedColumns, type Change, type DogChange } from './changes';

const MAX_SUBJECT = 72;

function describeEdit({ dog, values, photos, focus, removedClips }: DogChange): string {
  const columns = namedColumns(values);
  if (photos || Object.keys(focus).length > 0) columns.push('photos');
  if (removedClips.length > 0) columns.push('clips');
  if (columns.length === 1 && values.status) return `Mark ${dog.name} as ${values.status.to}`;
  if (columns.length === 1 && values.name) return `Rename ${dog.name} to ${values.name.to}`;
  return `Update ${dog.name}: ${columns.join(', ')}`;
}

function describe(change: Change): string {
  switch (change.kind) {
    case 'add-dog':
      return `Add ${change.dog.name}`;
    case 'edit-dog':
      return describeEdit(change);
    case 'remove-dog':
      return `Remove ${change.dog.name}`;
    case 'edit-page':
      if (change.text.to === null) return `Remove ${change.path}`;
      return `${change.text.from === null ? 'Add' : 'Update'} ${change.path}`;
    case 'restore-dog':
      return `Bring back ${change.dog.name}`;
    case 'replace-file':
      if (!change.to) return `Remove ${change.path}`;
      return `${change.from === undefined ? 'Add' : 'Update'} ${change.path}`;
    case 'edit-settings':
      return `Update the settings: ${Object.keys(change.settings).join(', ')}`;
    case 'convert-workbook':
      return 'Convert the workbook to dogs.csv';
  }
}

/**
 * For example "Add Bella; Mark Max as adopted". If that is too long, the changes go in the body.
 */
export function commitMessage(changes: Change[]): string {
  // Pipelines obey words in square brackets, so a dog named "[skip ci]" would stop the deploy.
  const lines = changes.map((change) =>
    oneLine(describe(change)).replaceAll('[', '(').replaceAll(']', ')'),
  );
  const whole = lines.join('; ');
  if (whole.length <= MAX_SUBJECT) return whole;
  const subject = lines.length === 1 ? 'Make a change' : `Make ${lines.length} changes`;
  return `${subject} in the editor\n\n${lines.map((line) => `- ${line}`).join('\n')}`;
}
