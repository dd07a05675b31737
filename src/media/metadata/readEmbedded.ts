// Picks the title, caption, keywords and date out of a photo's metadata. It leaves out what a
// camera or an app wrote by itself, and the names of people and places.

import { fold } from '../../catalog/ids';
import { yearFirstDate } from '../../records/calendar';
import { isMachineName } from '../../records/folder/fileNames';
import type { Embedded } from '../../records/photoText';
import { oneLine } from '../../records/text';
import { textsOf, textsWithin, type Tags } from './tags';

const MAKERS =
  'agfa|benq|canon|casio|dji|fuji(film)?|gopro|hp|kodak|konica|leica|lg|minolta|motorola|nikon|nokia|olympus|panasonic|pentax|polaroid|ricoh|samsung|sanyo|sony|vivitar';
const APPS =
  '(the )?gimp|adobe|photoshop|lightroom|canva|vsco|picsart|snapseed|instagram|facetune|meitu|picmonkey|pixlr|fotor|polarr|photoroom|prisma|lensa|moldiv|rookie|focos|acd systems|gd-jpeg|google ai';

const BOILERPLATE = [
  /^([\w-]+ ){0,3}digital (still |video )?camera$/i,
  // A dog may be called Kodak, so the maker alone is not enough.
  new RegExp(
    `^(${MAKERS})( (${MAKERS}|dsc|digital|action|cam(era)?|pictures|techwin|\\S*\\d\\S*))+$`,
    'i',
  ),
  new RegExp(`^(created|made|edited|processed|designed) (with|in|by|using) (${APPS})\\b`, 'i'),
  /^(samsung|hellomoto|default|description|title|caption|camera|dcf ?1\.0|binary comment)$/i,
  /^(my beautiful picture|enter (a )?(caption|description|title) here|sent from my \w+)$/i,
  /^(exif_jpeg\w*|lead technologies.*|intel\(r\) .*|file written by .*|oplus_\d+)$/i,
  /^(dcim[\\/]|[a-z]:\\|\/(storage|users|var|private)\/)/i,
  // A camera's model in angle brackets, JSON, or a list of settings.
  /^(<[^<>]*>|\{\s*".*\})$/s,
  /^[\w ]+=[^=]*\w=/,
  /^([\w ]+: ?[-\d.(][-\d.,() ]*[;,\n]\s*){2}/,
  /^[^\p{L}\p{N}\p{So}]*$/u,
];

/** Whether a camera or an app wrote this by itself. */
function isBoilerplate(text: string): boolean {
  return isMachineName(text) || BOILERPLATE.some((pattern) => pattern.test(text));
}

/**
 * Whether a caption is a phone's code, such as "oznor", "_cuva" or "sdr_HDRB". New codes keep
 * appearing, so it goes by their shape.
 */
function isShootingMode(caption: string): boolean {
  return /^([a-z]{1,5}|[a-z\d]*_\w*)$/.test(caption);
}

/**
 * Whether a title is only a file's name, which apps copy there: a camera's, such as "4B2A9913", or
 * any name with an extension.
 */
function isFileName(title: string): boolean {
  const ending = /\S\.(jpe?g|hei[cf]|png|tiff?|psd|cr[23]|nef|arw|dng|raf|orf|rw2)$/i;
  return /^[A-Z\d_]{4}\d{4}(-\w+)*$/.test(title) || ending.test(title);
}

/** The branches of a keyword tree that hold people and places, as photo managers name them. */
const PRIVATE_BRANCH = new RegExp(
  `^\\P{L}*(${[
    'people|persons?|faces?|names?|who|family|friends|staff|(foster|adopter|owner|volunteer)s?',
    'places?|locations?|where|address(es)?|countries|country|cities|city',
    'personen|menschen|leute|gesichter|orte?|mensen|plaatsen|locaties',
    'personnes?|gens|visages|lieux?|endroits|emplacements?',
    'personas?|gente|lugar(es)?|ubicaci(ón|ones)|pessoas|locais|persone|luoghi',
    'osoby|ludzie|miejsca|personer|platser|steder|люди|места|人物|場所|地点|사람|장소',
  ].join('|')})\\P{L}*$`,
  'u',
);

const TOOL_TAGS = [
  /^(darktable|_digikam_\w+|digikam|lightroom|shotwell|picasa|excire|auto(-?tags)?)[|/]/i,
  // Machine tags: "geo:lat=51.5", "uploaded:by=instagram".
  /^[\w-]+:\S/,
  /^(\d stars?|geotagged|i(photo|movie) (original|edited)|photo stream|imported.*|instagram app)$/i,
  /^(photoshop|lightroom|darktable|digikam|picasa|snapseed|vsco(cam)?|xmp|\.?(jpe?g|heic|raw))$/i,
];

/** "12 Sample Lane", and an e-mail address. */
const ADDRESS =
  /^\d+\w? .+ (st(reet)?|r(oa)?d|lane|ln|ave(nue)?|dr(ive)?|way|court|ct|close|place|blvd)\b|\S@\S/i;

const TREES = /^(hierarchicalSubject|TagsList|LastKeyword(XMP|IPTC)|CatalogSets)$/;
const PEOPLE = /^(PersonInImage|PersonName|PersonDisplayName|People|creator|By-line|Artist)$/;
const PLACES =
  /^(Location(Name)?|Sub-?location|City|State|Province\/?State|Country(Name|\/Primary Location Name)?)$/;

const stepsOf = (keyword: string): string[] => keyword.split(/[|/\\>]/).map(oneLine);

/**
 * The parts of a keyword path from its first private branch on: "Who|Fosters|Sam" gives all three.
 */
function privateSteps(keyword: string): string[] {
  const steps = stepsOf(keyword);
  const branch = steps.slice(0, -1).findIndex((step) => PRIVATE_BRANCH.test(fold(step)));
  return branch < 0 ? [] : steps.slice(branch);
}

function keywordsAsWritten({ xmp, iptc, exif }: Tags): string[] {
  const lists = [xmp.subject, iptc.Keywords, exif.XPKeywords].map(textsOf);
  const texts = lists.find((list) => list.some(Boolean)) ?? [];
  return texts.flatMap((text) => text.split(';').map(oneLine)).filter(Boolean);
}

/** The people and places that a photo names anywhere, folded. */
function privateNames(tags: Tags): Set<string> {
  const { xmp, iptc, exif } = tags;
  const paths = [...textsWithin(xmp, TREES), ...keywordsAsWritten(tags)];
  const names = [
    ...[PEOPLE, PLACES].flatMap((field) => textsWithin([xmp, iptc, exif], field)),
    ...textsWithin(xmp.Regions, /^Name$/),
    ...paths.flatMap(privateSteps),
  ];
  return new Set(names.map((name) => fold(oneLine(name))));
}

/**
 * The keywords that may be published. Photo managers mix people, places and their own bookkeeping
 * in with the owner's keywords.
 */
function publicKeywords(tags: Tags): string[] {
  const isToolTag = (keyword: string): boolean => TOOL_TAGS.some((tag) => tag.test(keyword));
  const toolPaths = textsWithin(tags.xmp, TREES).filter(isToolTag);
  // Photo managers also write each part of a keyword path as a plain keyword.
  const keptBack = new Set([...privateNames(tags), ...toolPaths.flatMap(stepsOf).map(fold)]);
  const isPublic = (keyword: string): boolean =>
    !isToolTag(keyword) &&
    !ADDRESS.test(keyword) &&
    ![keyword, ...stepsOf(keyword)].some((step) => keptBack.has(fold(step)));
  return keywordsAsWritten(tags)
    .filter(isPublic)
    .map((keyword) => keyword.replace(/.*\|\s*/, ''))
    .filter(Boolean);
}

/** Reads a photo's metadata, and keeps only the text that a person wrote about the dog. */
export function readEmbedded(tags: Tags): Embedded {
  const { xmp, iptc, exif, gps } = tags;
  const [make = '', model = '', program = ''] = [exif.Make, exif.Model, exif.Software].map(
    (tag) => textsOf(tag)[0],
  );
  const camera = [make, model, `${make} ${model}`, program].map(fold);
  const isMeant = (text: string): boolean =>
    !camera.includes(fold(text)) && !isBoilerplate(text) && !isFileName(text);

  const captions = [xmp.description, iptc['Caption/Abstract'], exif.ImageDescription]
    .flatMap(textsOf)
    .filter(isMeant);
  // Windows copies a title into the caption, and other programs a caption into the title.
  const title = [xmp.title, iptc['Object Name'], exif.XPTitle]
    .flatMap(textsOf)
    .find((text) => isMeant(text) && !(isShootingMode(text) && captions.includes(text)));
  const names = privateNames(tags);
  const caption = captions.find(
    (text) => text !== title && !isShootingMode(text) && !names.has(fold(text)),
  );
  // Only the dates of when the photo was taken. An image editor resets the dates of creation and
  // change when it saves.
  const dates = [
    exif.DateTimeOriginal,
    xmp.DateTimeOriginal,
    xmp.DateCreated,
    iptc['Date Created'],
  ];

  return {
    title: title && !names.has(fold(title)) ? oneLine(title) : undefined,
    caption,
    keywords: publicKeywords(tags),
    date: dates.flatMap(textsOf).map(yearFirstDate).find(Boolean),
    hasPosition: Boolean(
      gps?.Latitude || gps?.Longitude || /[1-9]/.test(textsOf(xmp.GPSLatitude).join()),
    ),
  };
}
