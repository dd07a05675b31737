import type { PhotoFinding } from '../../../records/reviewPhotos';
import { quoted } from '../../../records/text';
import { count } from '../../../report';
import { someOf, type Wording } from './wording';

export const photoWording: Wording<PhotoFinding> = {
  // The list is never shortened, because the text that was left out could be the private one.
  'text-from-photos': ({ dogs }, { note, shown }) => {
    const lines = dogs.map(({ file, name, story, tags }) => {
      const parts = [
        name && `the name ${quoted(name)}`,
        story && `the story ${quoted(story)}`,
        tags.length > 0 && `the tags ${tags.map(quoted).join(', ')}`,
      ];
      return `\n  ${shown(file)}: ${parts.filter(Boolean).join('; ')}`;
    });
    note(
      `This text is stored in the photos, and is published. To take none, set "photoText": false in dogville.json.${lines.join('')}`,
    );
  },

  'no-real-name': ({ files }, { warn, shown }) =>
    warn(
      `${count(files.length, 'dog')} ${files.length > 1 ? 'have' : 'has'} no real name: ${someOf(files.map((file) => shown(file)))}. Give each a "name" in the sheet, or name the file after the dog.`,
    ),

  'shared-photos': ({ copies }, { warn, shown }) => {
    const groups = copies.map((files) => files.map((file) => shown(file)).join(' = '));
    warn(
      `Different dogs have the very same photo: ${someOf(groups)}. If a file is only a copy, delete it.`,
    );
  },

  'turn-in-doubt': ({ file }, { warn, shown }) =>
    warn(
      `${shown(file)} may be on its side: the file gives two different rotations. If it looks wrong, export it as a JPEG.`,
    ),
};
