// What the build would refuse or warn of in a page, in the volunteer's words.

import { addressFaults, articlePath } from '../../catalog/articles';
import { folderPath } from '../../catalog/addresses';
import { decoded } from '../../catalog/links';
import { pictureName } from '../../records/edit/editPage';
import { isPostPath } from '../../records/edit/snapshot';
import { hasPhotoExtension } from '../../records/folder/fileNames';
import type { Article } from '../../views/article/article';
import { isDraft } from '../../views/article/frontMatter';
import { deadLinkFinder } from '../../views/article/links';
import { refusalOf } from '../../views/article/refusal';
import { pictureTargets, renderArticle } from '../../views/article/renderArticle';
import { html } from '../../views/html';
import * as words from '../../words/words';
import type { PageForm } from '../session/device';
import type { Session } from '../session/session';
import { describePageFinding } from './describePageFinding';
import { findPicture, publicAddress } from './pagePictures';
import { pageName, type PageText } from '../say/pageText';
import { linkChoices, shownPages } from './siteContent';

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

/** A page marked as a draft shows no pictures. */
const shownPictures = (text?: string): string[] =>
  text && !isDraft(text) ? pictureTargets(text) : [];

/** Drafts are not published, so they take no address until they are shown. */
function wouldShareAddress(session: Session, page: PageText): boolean {
  if (isPostPath(page.path) || isDraft(page.text)) return false;
  const others = shownPages(session).flatMap(({ path }) =>
    path === page.path ? [] : pageName(path),
  );
  return addressFaults([...others, pageName(page.path)]).length > addressFaults(others).length;
}

/** Why the page would fail the build, if it would. */
export function whyNotSavable(
  session: Session,
  page: PageText,
  { before }: PageForm,
): string | undefined {
  const { kind } = refusalOf(page.text) ?? {};
  if (kind === 'too-long' || kind === 'too-deep') return words.editPageTooLarge;
  const old = shownPictures(before?.text);
  const file = shownPictures(page.text).find(
    (target) => !old.includes(target) && !hasPhotoExtension(target),
  );
  if (file) return words.editNotAPicture({ file });
  return page.text !== before?.text && wouldShareAddress(session, page)
    ? words.editNotAPage
    : undefined;
}

/** Goes by the files' content, so that it also finds a copy of a hidden dog's photo. */
function hiddenDogRemarks({ state }: Session, shas: (string | undefined)[]): string[] {
  return state
    .view!.dogs.filter(
      ({ state, photos }) =>
        state === 'hidden' && photos.some(({ file }) => shas.includes(file.sha)),
    )
    .map(({ name }) => words.editHiddenDogPhoto({ name }));
}

/** What the build would warn of in a page. */
export async function checkPage(
  session: Session,
  page: PageText,
  { newPhotos = [] }: PageForm,
): Promise<string[]> {
  const refusal = refusalOf(page.text);
  // An event may have no text, and a new page has none yet.
  if (refusal)
    return refusal.kind === 'no-text' && (isPostPath(page.path) || isDraft(page.text))
      ? []
      : [describePageFinding(refusal)];
  const known = new Set(
    linkChoices(session).flatMap(([, choices]) =>
      choices.map(([address]) => decoded(address.slice(1))),
    ),
  );
  const missing = new Set<string>();
  const render = ({ path, text }: PageText): Article =>
    renderArticle(pageName(path), text, {
      ...session.info.site,
      picture: (target) => (missing.has(target) ? undefined : html``),
    });

  const targets = pictureTargets(page.text);
  const shas = targets.map(
    (target) =>
      (
        newPhotos.find((photo) => pictureName(photo) === target) ??
        findPicture(session, page.path, target)
      )?.sha,
  );
  const linked = render(page).links.map(({ path }) => path);
  const unknown = [
    ...targets.filter((_, index) => !shas[index]),
    ...linked.filter((path) => !known.has(path)),
  ];
  await Promise.all(
    [...new Set(unknown)].map(async (target) => {
      if (await isMissing(session, target)) missing.add(target);
    }),
  );
  const article = render(page);
  const isLinked = ({ path }: PageText): boolean =>
    path !== page.path && linked.map(folderPath).includes(decoded(articlePath(pageName(path))));
  const others = shownPages(session).filter(isLinked).map(render);
  const deadLinks = deadLinkFinder(
    [article, ...others],
    (path) => !missing.has(path),
  )(article.links);
  return [
    ...hiddenDogRemarks(session, shas),
    ...[...article.findings, ...deadLinks].map(describePageFinding),
  ];
}
