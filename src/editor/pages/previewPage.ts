// Previews a page or a post with the site's own views. No embed is loaded: its button is disabled.

import { paintAges } from '../../app/ages';
import { lastDayOf, newestFirst, postDate, type PostSummary } from '../../catalog/posts';
import type { Dog, Photo } from '../../catalog/types';
import { variantPath } from '../../catalog/variants';
import { POSTS } from '../../records/edit/snapshot';
import type { DogView } from '../../records/edit/viewSite';
import type { Article } from '../../views/article/article';
import { isDraft } from '../../views/article/frontMatter';
import { renderArticle } from '../../views/article/renderArticle';
import { blockDrawer } from '../../views/blocks/blockView';
import { dogFinder } from '../../views/blocks/dogsBlock';
import type { DrawBlock } from '../../views/blocks/drawBlocks';
import { frontView } from '../../views/front/frontPage';
import { pictureView, WHOLE } from '../../views/pictureView';
import { postView, type WholePost } from '../../views/posts/postPages';
import { readPostSettings } from '../../views/posts/postSettings';
import * as words from '../../words/words';
import { withoutAddresses } from '../dog/previewDog';
import { createPictures } from '../photos/pictures';
import { today } from '../session/freshForms';
import { openPreview } from '../ui/dialogs';
import { attempt } from '../ui/dom';
import { callout, type Screen } from '../ui/screen';
import type { PagePictures } from './pagePictures';
import { isFrontPage, pageName, type PageText } from '../say/pageText';
import { shownDogs, shownPages, shownPosts, typeOf } from './siteContent';

type LoadPicture = () => Promise<{ url: string; width?: number; height?: number } | undefined>;

export function previewPage(
  { session, signal }: Screen,
  page: PageText,
  pictures: PagePictures,
): void {
  const type = typeOf(page);
  const hasFrontPage = [page, ...shownPages(session)].some(({ path }) => isFrontPage(path));
  const site = { ...session.info.site, hasFrontPage };
  const dogPictures = createPictures(session, signal);

  // The views get stand-ins for photos, and only those that end up on the page are loaded.
  const loaders: LoadPicture[] = [];
  const standIn = (load: LoadPicture): Photo => ({
    hash: `preview${loaders.push(load) - 1}`,
    width: 1200,
    height: 900,
    bytes: [],
  });
  const withStandIn = ({ dog, cover, photos: [first] }: DogView): Dog => ({
    ...dog,
    photos: [
      standIn(async () =>
        cover
          ? { url: site.base + variantPath(cover, 'tile.avif') }
          : first && dogPictures.whole(first),
      ),
    ],
  });
  const finder = dogFinder({ format: 1, dogs: shownDogs(session).map(withStandIn) }, new Date());

  function render(
    { path, text }: PageText,
    block?: DrawBlock,
  ): { article: Article; photos: Photo[] } {
    const photos: Photo[] = [];
    const article = renderArticle(pageName(path), text, {
      ...site,
      block,
      picture(target, alt) {
        photos.push(standIn(() => pictures.load(target, path)));
        return pictureView(site, photos.at(-1)!, WHOLE, alt);
      },
    });
    return { article, photos };
  }

  function readPost(post: PageText, block?: DrawBlock): WholePost {
    const { article, photos } = render(post, block);
    const { dogs: ids, event } = readPostSettings(post.text);
    const dogs = ids.flatMap((id) => finder.byId(id) ?? []);
    const { path, title, summary } = article;
    const date = postDate(post.path.slice(POSTS.length))!;
    const hasEnded = !!event && lastDayOf(event) < today();
    return {
      path,
      title,
      summary,
      date,
      event,
      dogs,
      article,
      hasEnded,
      photo: photos[0] ?? dogs[0]?.photos[0],
    };
  }

  const posts: PostSummary[] = shownPosts(session)
    .map((post) => readPost(post))
    .filter(({ hasEnded }) => !hasEnded)
    .sort(newestFirst);
  const block = blockDrawer({ site, dogs: finder, posts });
  const views = {
    page: () => render(page, block).article.body,
    front: () => frontView(render(page, block).article),
    post: () => postView(site, readPost(page, block)),
  };
  const dialog = openPreview([
    isDraft(page.text) && callout('warning', words.editDraft),
    withoutAddresses(views[type === 'event' ? 'post' : type]()),
  ]);

  paintAges(dialog);
  for (const image of dialog.querySelectorAll('img')) {
    attempt(async () => {
      const picture = await loaders[Number(image.dataset.photo)]?.();
      if (!picture) return;
      image.src = picture.url;
      if (picture.width && image.closest('.figure'))
        Object.assign(image, { width: picture.width, height: picture.height });
    });
  }
}
