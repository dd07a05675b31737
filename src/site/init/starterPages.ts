// A new site's front page, and drafts of the pages that most rescues have. They are not among
// `starterFiles`, since `upgrade` must not add them to an older site.
import { escapeMarkdown } from '../../records/siteName';
import { fill } from '../../words/intl/fill';
import { wordingFor } from '../../words/languages';
import type { Key } from '../../words/types';
import type { Generated } from '../files';
import type { Identity } from './identity';

export function starterPages({ name, lang }: Identity): Generated {
  const { phrases } = wordingFor(lang);
  const say = (key: Key): string => escapeMarkdown(fill(phrases[key], { site: name ?? '' }));
  const page = (...parts: string[]): string => `${parts.join('\n\n')}\n`;
  const draft = (title: Key, ...parts: string[]): string =>
    page('---\ndraft: true\n---', `# ${say(title)}`, ...parts);
  const toDogs = `[${say('seeTheDogs')}](/dogs/)`;
  const steps: Key[] = ['sampleAdoptChoose', 'sampleAdoptMeet', 'sampleAdoptHome'];
  return {
    'pages/index.md': page(
      `# ${say(name ? 'sampleWelcome' : 'sampleHeading')}`,
      say('sampleIntro'),
      toDogs,
      '::dogs{count=8}',
    ),
    'pages/1-how-to-adopt.md': draft(
      'sampleAdoptTitle',
      steps.map((step, index) => `${index + 1}. ${say(step)}`).join('\n'),
      toDogs,
    ),
    'pages/2-foster.md': draft(
      'sampleFosterTitle',
      say('sampleFosterText'),
      '::dogs{listing=needs-foster}',
    ),
    'pages/3-donate.md': draft('donate', say('sampleDonateText')),
  };
}
