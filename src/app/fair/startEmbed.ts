import { DOGS_PER_PAGE } from '../../catalog/addresses';
import { siteSearch } from '../../views/grid/searchWords';
import { messageView } from '../../views/messageView';
import type { SiteInfo } from '../../views/siteInfo';
import * as words from '../../words/words';
import { paintAges } from '../ages';
import { createResults } from '../browse/results';
import { createFavourites } from '../favourites';
import { loadCatalog } from '../loadCatalog';

/** Filters the grid by the address, and lets it grow. It starts no worker and stores nothing. */
export async function startEmbed(site: SiteInfo): Promise<void> {
  const main = document.querySelector('main')!;
  const { search: query } = location;
  paintAges();
  if (!query && main.querySelectorAll('.tile').length < DOGS_PER_PAGE) return;

  // Hide the prerendered dogs until the filtered ones are drawn.
  if (query) main.setAttribute('aria-busy', 'true');
  try {
    const catalog = await loadCatalog(site);
    const results = createResults({ site, favourites: createFavourites(site.base) });
    if (query) {
      const search = siteSearch(catalog);
      const none = messageView(words.embedNoMatch, words.noDogsAdvice);
      results.replaceWith(search.find(search.parse(query)), none, DOGS_PER_PAGE);
    } else results.continueWith(catalog.dogs);
  } catch {
    const failure = messageView(words.loadFailed, words.loadFailedAdvice);
    if (query) document.getElementById('results')!.innerHTML = failure.markup;
  }
  main.removeAttribute('aria-busy');
}
