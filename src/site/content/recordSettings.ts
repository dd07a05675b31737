import type { RecordSettings, ValueWords } from '../../records/settings';
import type { GoodWithLabels } from '../../records/values/answer';
import { vocabularyFor } from '../../records/vocabulary/vocabularyFor';
import { fill } from '../../words/intl/fill';
import type { Key, Wording } from '../../words/types';
import type { Site } from '../site';
import { siteWording } from '../siteWording';

function valueWords({ phrases }: Wording): ValueWords {
  const text = (key: Key): string => fill(phrases[key], {});
  return {
    male: text('sexMale'),
    female: text('sexFemale'),
    small: text('sizeSmall'),
    medium: text('sizeMedium'),
    large: text('sizeLarge'),
    'extra-large': text('sizeExtraLarge'),
    puppy: text('agePuppy'),
    young: text('ageYoung'),
    adult: text('ageAdult'),
    senior: text('ageSenior'),
    available: text('available'),
    pending: text('pending'),
    adopted: text('adopted'),
  };
}

function goodWithLabels({ phrases }: Wording): GoodWithLabels {
  const text = (key: Key): string => fill(phrases[key], {});
  return {
    [text('goodWithKids')]: { kids: true },
    [text('goodWithDogs')]: { dogs: true },
    [text('goodWithCats')]: { cats: true },
    [text('notGoodWithKids')]: { kids: false },
    [text('notGoodWithDogs')]: { dogs: false },
    [text('notGoodWithCats')]: { cats: false },
  };
}

/** The settings that records/ needs to read a site's sheet and photos. */
export function recordSettings(site: Site): RecordSettings {
  const { settings, manifest } = site;
  const { facts, areFactsChosen, columns, statuses, photoText, video, links } = settings;
  const publishAnimalIds = Object.values(links).some((link) =>
    /(\{|%7B)animalId(\}|%7D)/.test(link),
  );
  return {
    facts,
    areFactsChosen,
    columns,
    statuses,
    onlyListed: settings.onlyListed,
    photoText,
    video,
    adoptedInFull: settings.adoptedInFull,
    publishAnimalIds,
    currency: settings.currency,
    lang: manifest.lang,
    vocabulary: vocabularyFor(manifest.lang),
    valueWords: valueWords(siteWording(site)),
    goodWithLabels: goodWithLabels(siteWording(site)),
  };
}
