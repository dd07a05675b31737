// Makes the site of a rescue that has homed 300 dogs a year, with five photos of each.
const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { withComment } = require('./manyDogs.js');
const { storyOf } = require('./stories.js');
const tools = require('../tools.js');

const PHOTOS_A_DOG = 5;
/** After five years, 60 of 1,560 dogs want a home. */
const SHARE_WANTING_A_HOME = 60 / 1560;
const DAY_MS = 24 * 60 * 60 * 1000;
const DAYS_BETWEEN_DOGS = 365 / 300;
const DAYS_TO_ADOPTION = 40;

const dayOf = (days) => new Date(Date.UTC(2022, 0) + days * DAY_MS).toISOString().slice(0, 10);

/** Writes the sheet from `site.rows`, as it is now. */
function writeSheet({ folder, rows }) {
  const lines = rows.map(
    ({ id, status, arrived, adopted = '', story }) =>
      `${id},${status},${arrived},${adopted},Collie,"${story}"\n`,
  );
  const header = 'file,status,date,adopted on,breed,description\n';
  fs.writeFileSync(path.join(folder, 'images', 'dogs.csv'), header + lines.join(''));
}

/** Its photos are 16 pixels wide, so that it builds in minutes. Each is still encoded for itself. */
async function fifthYearSite(dogs) {
  const folder = tools.scratchFolder();
  const create = { width: 16, height: 12, channels: 3, background: 'tan' };
  const tiny = await sharp({ create }).jpeg().toBuffer();
  const adopted = dogs - Math.ceil(dogs * SHARE_WANTING_A_HOME);

  const rows = Array.from({ length: dogs }, (_, index) => {
    const id = `dog-${index}`;
    fs.mkdirSync(path.join(folder, 'images', id), { recursive: true });
    for (let number = 1; number <= PHOTOS_A_DOG; number++) {
      const photo = withComment(tiny, index * PHOTOS_A_DOG + number);
      fs.writeFileSync(path.join(folder, 'images', id, `${number}.jpg`), photo);
    }
    const day = index * DAYS_BETWEEN_DOGS;
    const state =
      index < adopted
        ? { status: 'adopted', adopted: dayOf(day + DAYS_TO_ADOPTION) }
        : { status: 'available' };
    return { id, arrived: dayOf(day), story: storyOf(index), ...state };
  });
  const settings = {
    url: 'https://dogs.example.org/',
    editor: { repository: 'our-rescue/dogs' },
    adoptedInFull: 100,
  };
  fs.writeFileSync(path.join(folder, 'dogville.json'), JSON.stringify(settings));
  const site = { folder, rows, today: dayOf(dogs * DAYS_BETWEEN_DOGS + DAYS_TO_ADOPTION) };
  writeSheet(site);
  return site;
}

module.exports = { fifthYearSite, PHOTOS_A_DOG, writeSheet };
