import { dogPath } from '../../catalog/addresses';
import { addressFaults } from '../../catalog/articles';
import { PAGES, type StoredFile } from '../../records/edit/snapshot';
import type { ArticleFinding } from '../../views/article/article';
import { decoded } from '../../catalog/links';
import { deadLinkFinder } from '../../views/article/links';
import { isDraft } from '../../views/article/frontMatter';
import { refusalOf } from '../../views/article/refusal';
import { pictureTargets, renderArticle } from '../../views/article/renderArticle';
import { html } from '../../views/html';
import type { Session } from '../session/session';
import { pageName, type PageText } from './pageText';

const pathFrom = (folder: string, target: string): string =>
  decoded(new URL(`./${target.replace(/^\/+/, '')}`, `file:///${folder}`).pathname.slice(1));

/** Where the build looks for a page's picture: beside the page, then from the site's folder. */
export function findPicture({ state }: Session, target: string): StoredFile | undefined {
  const paths = [pathFrom(PAGES, target), pathFrom('', target)];
  return paths.flatMap(
    (path) => state.reading?.files.find((file) => file.path.normalize() === path) ?? [],
  )[0];
}

/** The address that a file in `public/` would have. */
export function publicAddress({ info }: Session, target: string): string {
  return info.site.base + encodeURI(pathFrom('', target).replace(/^(public\/)?\/*/, ''));
}

/**
 * The editor cannot see `public/`, so it asks the live site. Offline, it assumes that the file
 * exists.
 */
async function isMissing(session: Session, target: string): Promise<boolean> {
  const answer = await fetch(publicAddress(session, target), { method: 'HEAD' }).catch(
    () => undefined,
  );
  return answer?.status === 404;
}

/** The pictures that `text` shows and `before` did not. A page marked as a draft shows none. */
export function newPictures(text?: string | null, before?: string | null): string[] {
  const shownBy = (source?: string | null): string[] =>
    source && !isDraft(source) ? pictureTargets(source) : [];
  const old = shownBy(before);
  return shownBy(text).filter((target) => !old.includes(target));
}

/**
 * Whether the page's address is already taken, which would fail the build. Pages marked as drafts
 * are not published, so they take no address.
 */
export function isAddressTaken({ state }: Session, page: PageText): boolean {
  const others = state.view!.pages.filter(({ path }) => path !== page.path);
  const faultsAmong = (pages: PageText[]): number =>
    addressFaults(pages.flatMap(({ path, text }) => (isDraft(text) ? [] : pageName(path)))).length;
  return faultsAmong([...others, page]) > faultsAmong(others);
}

/** What the build would warn of in a page. */
export async function checkPage(session: Session, page: PageText): Promise<ArticleFinding[]> {
  const refusal = page.text.trim() && refusalOf(page.text);
  if (refusal) return [refusal];
  const { pages, dogs } = session.state.view!;
  const dogPaths = new Set(
    dogs.flatMap(({ id, state }) => (state === 'hidden' ? [] : decoded(dogPath(id)))),
  );
  const missing = new Set<string>();
  const render = ({ path, text }: PageText): ReturnType<typeof renderArticle> =>
    renderArticle(pageName(path), text, {
      ...session.info.site,
      picture: (target) => (missing.has(target) ? undefined : html``),
    });

  const pictures = pictureTargets(page.text).filter((target) => !findPicture(session, target));
  const links = render(page)
    .links.map(({ path }) => path)
    .filter((path) => !dogPaths.has(path));
  await Promise.all(
    [...new Set([...pictures, ...links])].map(async (target) => {
      if (await isMissing(session, target)) missing.add(target);
    }),
  );
  const article = render(page);
  const others = pages.filter(({ path }) => path !== page.path).map(render);
  return [
    ...article.findings,
    ...deadLinkFinder([article, ...others], (path) => !missing.has(path))(article.links),
  ];
}
