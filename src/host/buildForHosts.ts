import { EDITOR_FOLDER } from '../editor/protocol';
import { Problem, type Report } from '../report';
import { buildSite, type BuildOptions, type BuildResult } from '../site/buildSite';
import { ownEditFolder } from '../site/editor/withEditor';
import type { Files } from '../site/files';
import type { Site } from '../site/site';
import { parsePolicy, withPolicyTag } from './contentPolicy';
import { ANY_OTHER_ADDRESS, headerRules } from './headerRules';
import { hostLimitWarnings } from './hostLimits';
import {
  AZURE_SETTINGS,
  AZURE_SETTINGS_MAX_BYTES,
  azureSettings,
  fitsCloudflare,
  HEADERS_FILE,
  headersFile,
} from './hostSettings';
import { policyWarnings } from './policyWarnings';
import { addressOf, isBuiltPhoto, isHostSetting, NOT_FOUND_PAGE } from './published';

/** A browser runs scripts in each of these when it is opened by itself. */
const DOCUMENT = /\.(x?html?|svgz?|xml)$/i;
const HARMLESS = ["'self'", "'none'", "'report-sample'", "'wasm-unsafe-eval'"];
const SCRIPT_DIRECTIVES = ['script-src-elem', 'script-src-attr', 'script-src'];

function weaknessOf(text: string, ownOrigin?: string): string | undefined {
  const policy = parsePolicy(text);
  for (const directive of SCRIPT_DIRECTIVES) {
    const ruling = [directive, 'script-src', 'default-src'].find((name) => policy.has(name));
    if (!ruling) return 'has a Content-Security-Policy with no script-src or default-src';
    const open = policy
      .get(ruling)
      ?.filter((source) => ![...HARMLESS, ownOrigin].includes(source.toLowerCase()));
    if (open?.length) return `admits scripts by "${ruling} ${open.join(' ')}"`;
  }
  return undefined;
}

/**
 * Describes the first page whose Content-Security-Policy admits scripts from elsewhere, if any. A
 * script in any page of the editor's origin could read the token and the sheet.
 */
function findWeakness(site: Site, files: string[]): string | undefined {
  const headersOf = headerRules(site.hosting);
  const ownOrigin = site.settings.url && new URL(site.settings.url).origin;
  const checked = new Set<string>();
  for (const address of ['index.html', ...files.filter((file) => DOCUMENT.test(file))].map(
    addressOf,
  )) {
    const header = headersOf(address)['content-security-policy']?.trim();
    if (!header) return `${address} has no Content-Security-Policy`;
    if (checked.has(header)) continue;
    checked.add(header);
    // Commas separate policies. A script must pass them all, so one strict policy is enough.
    const weaknesses = header.split(',').map((policy) => weaknessOf(policy, ownOrigin));
    if (weaknesses.every(Boolean)) return `${address} ${weaknesses[0]}`;
  }
  return undefined;
}

/** Checks, before the build, that the editor's address is free and is not on a shared domain. */
export function checkEditorAddress(site: Site, report: Report): void {
  const own = site.settings.editor && ownEditFolder(site.folder);
  if (own)
    report.note(
      `public/${own} takes the editor’s address, so the editor is left out. Rename it to have the editor.`,
    );
  if (site.editor?.kind === 'github' && site.base !== '/') {
    throw new Problem(
      `dogville.json: "editor" needs a site at the root of its own domain, and "url" has the sub-path ${site.base}. ` +
        'Other sites on that domain could read the volunteers\' tokens. Give the site a domain or subdomain of its own, or remove "editor".',
    );
  }
}

/**
 * If the site's policy is too weak for the editor, fails the build. Under `dogville serve` it
 * leaves the editor out instead.
 */
export function guardEditor(site: Site, files: Files, report: Report): void {
  const weakness = site.editor && findWeakness(site, [...files.keys()]);
  if (!weakness) return;
  const reason = `in firebase.json, ${weakness}, and any script on the site could read the sheet or a volunteer's token. Allow scripts from 'self' alone`;
  if (site.editor?.kind === 'github')
    throw new Problem(`dogville.json: "editor" is refused: ${reason}, or remove "editor".`);
  report.note(`The editor is off: ${reason} to have it.`);
  for (const file of files.keys()) if (file.startsWith(EDITOR_FOLDER)) files.delete(file);
}

/**
 * The 404 page is served at any unknown address, which `_headers` cannot list. So the page carries
 * its Content-Security-Policy in a `<meta>` tag.
 */
function protectNotFoundPage({ hosting }: Site, files: Files): void {
  const page = files.get(NOT_FOUND_PAGE);
  const policy = headerRules(hosting)(ANY_OTHER_ADDRESS)['content-security-policy'];
  if (typeof page === 'string' && policy) files.set(NOT_FOUND_PAGE, withPolicyTag(page, policy));
}

function addHeadersFile(site: Site, files: Files, served: string[], report: Report): void {
  if (files.has(HEADERS_FILE))
    return report.note(`public/${HEADERS_FILE} is used, in place of one made from firebase.json.`);
  const text = headersFile(site, served);
  files.set(HEADERS_FILE, text);
  protectNotFoundPage(site, files);
  if (!fitsCloudflare(text)) {
    report.warn(
      `firebase.json: its header rules make ${HEADERS_FILE} more than Cloudflare reads (100 rules, ` +
        'and 2,000 characters a line). If you host there, give headers by folder or by extension.',
    );
  }
}

function addAzureSettings(site: Site, files: Files, served: string[], report: Report): void {
  // Keep the owner's own file from public/, if there is one.
  if (files.has(AZURE_SETTINGS)) return;
  const settings = azureSettings(site, served);
  files.set(AZURE_SETTINGS, settings);
  if (Buffer.byteLength(settings) > AZURE_SETTINGS_MAX_BYTES) {
    report.warn(
      `firebase.json: its header rules make ${AZURE_SETTINGS} larger than Azure accepts. ` +
        'If you host there, give headers by folder or by extension.',
    );
  }
}

function warnOfFilesAmongPhotos(files: Files, report: Report): void {
  for (const file of files.keys()) {
    if (!file.startsWith('photos/') || isBuiltPhoto(file)) continue;
    report.warn(
      `public/${file}: browsers keep what is in photos/ for a year, and will miss a change to it. ` +
        'Move it to another folder.',
    );
  }
}

/** Builds a site with the settings that its hosts read, and warns of what their headers will break. */
export async function buildForHosts(
  site: Site,
  options: Omit<BuildOptions, 'finish'>,
): Promise<BuildResult> {
  const { report } = options;
  checkEditorAddress(site, report);
  const result = await buildSite(site, {
    ...options,
    finish(files, built) {
      guardEditor(built, files, report);
      for (const warning of policyWarnings(built, files)) report.warn(warning);
      warnOfFilesAmongPhotos(files, report);
      // The local server reads firebase.json itself, and its build goes to no other host.
      if (options.development) return;
      const served = [...files.keys()].filter((file) => !isHostSetting(file));
      addAzureSettings(built, files, served, report);
      addHeadersFile(built, files, served, report);
    },
  });
  for (const warning of hostLimitWarnings(site, result.record.files)) report.warn(warning);
  return result;
}
