// A plain gallery in Eleventy: eleventy-img's default formats, inline styles and no script.
// `node eleventy.js CONTENT` writes dist/. CONTENT is a JSON file with `photos`, each { id, name, file },
// the ids that are `onFront`, and the `folder` of the DogVille site whose front page it copies.
const fs = require('node:fs');
const path = require('node:path');
const Image = require('@11ty/eleventy-img');
const markdown = require('markdown-it')({ html: true });

const STYLES = [
  'body{margin:1rem;font-family:system-ui}',
  'ul{display:grid;grid-template-columns:repeat(auto-fill,minmax(10rem,1fr));gap:1rem;padding:0}',
  'li{list-style:none;overflow-wrap:anywhere}',
  'img{width:100%;max-width:40rem;height:auto}',
  'li img{aspect-ratio:1;object-fit:cover}',
].join('');

const WHOLE = '(max-width: 40rem) 100vw, 40rem';

const page = (title, body) => `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title>
<meta name="description" content="${title}"><link rel="icon" href="data:,"><style>${STYLES}</style>
<main>${body}</main></html>`;

async function picture({ file, name }, sizes, loading) {
  const options = { widths: [400, 800, 1600], outputDir: 'dist/img', urlPath: '/img/' };
  const attributes = { alt: `Photo of ${name}`, sizes, loading, decoding: 'async' };
  return Image.generateHTML(await Image(file, options), attributes);
}

async function tiles(photos) {
  const tile = async (photo) =>
    `<li><a href="/dogs/${photo.id}/">${await picture(photo, '45vw', 'lazy')}${photo.name}</a></li>`;
  return `<ul>${(await Promise.all(photos.map(tile))).join('')}</ul>`;
}

const gridPage = async (photos) => page('Dogs', `<h1>Dogs</h1>${await tiles(photos)}`);

function postLinks(folder, { eventsOnly }) {
  const links = fs.readdirSync(path.join(folder, 'posts')).flatMap((name) => {
    const text = fs.readFileSync(path.join(folder, 'posts', name), 'utf8');
    if (eventsOnly && !/^starts:/m.test(text)) return [];
    return `[${/^title: (.*)/m.exec(text)[1]}](/news/${path.parse(name).name}/)`;
  });
  return links.join('\n\n');
}

/** The same Markdown and pictures as DogVille's front page, with plain markup for each block. */
async function frontPage(folder, featured) {
  const blocks = {
    dogs: await tiles(featured),
    events: postLinks(folder, { eventsOnly: true }),
    news: postLinks(folder, { eventsOnly: false }),
    goal: '<progress aria-label="Raised" value="0.4"></progress>',
  };
  let text = fs.readFileSync(path.join(folder, 'pages', 'index.md'), 'utf8');
  for (const [index, [written, name, file]] of [...text.matchAll(/!\[(.*)\]\((.*)\)/g)].entries()) {
    const photo = { name, file: path.join(folder, 'pages', file) };
    text = text.replace(written, await picture(photo, WHOLE, index === 0 ? 'eager' : 'lazy'));
  }
  return page('Welcome', markdown.render(text.replace(/^::(\w+).*/gm, (_, name) => blocks[name])));
}

async function dogPage(photo) {
  const whole = await picture(photo, WHOLE, 'eager');
  return page(photo.name, `<h1>${photo.name}</h1>${whole}<p><a href="/dogs/">All dogs</a></p>`);
}

async function main() {
  const { photos, onFront, folder } = JSON.parse(fs.readFileSync(process.argv[2], 'utf8'));
  const featured = onFront.map((id) => photos.find((photo) => photo.id === id));
  const config = (eleventy) => {
    eleventy.addTemplate('index.11ty.js', { render: () => frontPage(folder, featured) });
    eleventy.addTemplate('dogs/index.11ty.js', { render: () => gridPage(photos) });
    for (const photo of photos)
      eleventy.addTemplate(`dogs/${photo.id}.11ty.js`, { render: () => dogPage(photo) });
  };
  const { Eleventy } = await import('@11ty/eleventy');
  await new Eleventy('.', 'dist', { config, quietMode: true }).write();
}

void main();
