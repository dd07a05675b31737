import { en } from './en';
import type { Translation } from './types';

/** Only what differs from `en.ts`, which is British. */
export const enUS: Translation = {
  ...en,
  menuFavourites: 'Favorites',
  favourite: 'Favorite {name}',
  favourites: 'Your favorites',
  noFavourites: 'No favorites yet',
  favouriteRemoved: 'Removed from your favorites',
  favouritesNotKept: 'This browser cannot keep your favorites after you leave.',
  keepAsFavourite: 'Keep as a favorite',
  askAboutAnimals: 'Ask about your favorites',
  copyAnimalsMessage: 'Copy a message about your favorites',
  wantHomes: { one: '{count} dog needs a home', other: '{count} dogs need a home' },
  editColour: 'Color',
  editSiteLinkHint: 'Give a web address, an email address, or a page such as /donate/.',
  emailInstead: 'Write an email',
  cardsAdvice: {
    one: '{count} card, for Letter or A4 paper.',
    other: '{count} cards, two to a sheet of Letter or A4.',
  },
  saveAllMeasuring: 'Calculating the size…',
  editGoOn: 'Continue with {title}',
  editWorkingOffline:
    'No connection. Keep going: your changes are kept on this device until you publish them.',
  editStoryHint: 'What is this dog like, and what kind of home would be a good fit?',
  editNotALink:
    'This is not a web address, an email address or a phone number, so the site will leave it out.',
};
