// Reads the owner's Markdown files, keeps back those that must not be published, and words what is
// wrong with the others.
import { ARTICLES_FOLDER, MAX_NESTING, MAX_PAGE_BYTES, MAX_PAGES } from '../catalog/articles';
import { POSTS_FOLDER } from '../catalog/posts';
import type { FoundFile } from '../media/original';
import { Problem, type Report } from '../report';
import type { ArticleFinding } from '../views/article/article';
import { blockAdvice } from './blockAdvice';
import { readTextFile } from './settings/readOwnerFile';

/** A page with a mistake on every line must not bury the build's other messages. */
const MOST_WARNINGS = 20;

function advice(finding: ArticleFinding, folder: string): string {
  const oneLine = finding.target.replace(/\s+/g, ' ');
  const target = oneLine.length > 80 ? `${oneLine.slice(0, 79)}…` : oneLine;
  switch (finding.kind) {
    case 'block':
      return blockAdvice(finding.fault);
    case 'dead-link':
      return `the link to ${target} leads nowhere. Name a page, a heading, a dog or a file in public/, or start another site's address with https://.`;
    case 'unsafe-link':
      return `${target} is shown as text, not as a link. Use a web address, an e-mail address or tel:.`;
    case 'missing-picture':
      return `the picture ${target} was not found. Put it in ${folder}/.`;
    case 'remote-picture':
      return `the picture ${target} is not a file of this site, and was left out. Put a copy in ${folder}/.`;
    case 'raw-html':
      return `visitors will see ${target} as it is typed, since only simple HTML is understood. Use Markdown, or ::embed for a form or a video.`;
    case 'foreign-mark':
      return `${target} is meant for another site generator, and was left out. Write what it stood for, or remove it.`;
    case 'block-in-footer':
      return `${target} was left out, since the footer shows no blocks. Use a link, or put the block on a page.`;
    case 'open-comment':
      return `the comment that starts with ${target} never ends, so the rest of the page was left out. Close it.`;
    case 'bad-front-matter':
      return 'its front matter cannot be read, so it is not published. Mend that line: text with a colon needs quotes, and the block must be closed.';
    case 'no-text':
      return 'it has no text, so it is not published. Write some, or remove the file.';
    case 'too-long':
      return `it is larger than the limit of ${MAX_PAGE_BYTES / 1e6} MB. Split it, and keep pictures in files of their own.`;
    case 'too-deep':
      return `lists, quotations and tables may be nested at most ${MAX_NESTING} deep. Indent less.`;
  }
}

/** `file` is a path from the site's folder, such as `pages/about.md`. */
export function describeFinding(file: string, finding: ArticleFinding): string {
  const folder = file.startsWith(`${POSTS_FOLDER}/`) ? POSTS_FOLDER : ARTICLES_FOLDER;
  return `${file}, line ${finding.line}: ${advice(finding, folder)}`;
}

export function warnOfFindings(file: string, findings: ArticleFinding[], report: Report): void {
  const inOrder = findings.toSorted((one, other) => one.line - other.line);
  for (const finding of inOrder.slice(0, MOST_WARNINGS))
    report.warn(describeFinding(file, finding));
  const more = findings.length - MOST_WARNINGS;
  if (more > 0) report.warn(`${file} has ${more} more to mend after these.`);
}

export interface MarkdownFile {
  /** Inside its folder. */
  name: string;
  source: string;
}

/**
 * The files of `folder` that may be published. One past a limit stops the build. `mayBeEmpty` is for
 * files whose front matter says enough, as an event's does.
 */
export async function readMarkdownFiles(
  folder: string,
  files: FoundFile[],
  report: Report,
  mayBeEmpty = false,
): Promise<MarkdownFile[]> {
  if (files.length === 0) return [];
  if (files.length > MAX_PAGES) {
    throw new Problem(
      `${folder}/ has ${files.length} Markdown files, and the limit is ${MAX_PAGES}. Remove some, or start their names with _.`,
    );
  }
  // Only a site with pages pays for loading these libraries.
  const { isDraft } = await import('../views/article/frontMatter');
  const { refusalOf } = await import('../views/article/refusal');
  return files.flatMap(({ name, path }) => {
    const file = `${folder}/${name}`;
    const source = readTextFile(path);
    const refusal = refusalOf(source);
    if (refusal?.kind !== 'bad-front-matter' && isDraft(source)) {
      report.note(`${file} is marked as a draft, and is not published.`);
      return [];
    }
    if (!refusal || (refusal.kind === 'no-text' && mayBeEmpty)) return { name, source };
    if (refusal.kind === 'too-long' || refusal.kind === 'too-deep')
      throw new Problem(describeFinding(file, refusal));
    report.warn(describeFinding(file, refusal));
    return [];
  });
}
