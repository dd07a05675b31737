import { EDITOR_FOLDER } from '../../editor/protocol';
import type { HeaderRule, Site } from '../site';

/** A policy without `frame-src` falls back on the next of these. */
const FRAME_DIRECTIVES = ['frame-src', 'child-src', 'default-src'];

function policyWithFrames(policy: string, origins: string[]): string {
  const directives = policy.split(';').flatMap((directive) => directive.trim() || []);
  const named = (name: string): string | undefined =>
    directives.find((directive) => directive.split(/\s/)[0]!.toLowerCase() === name);
  const ruling = FRAME_DIRECTIVES.map(named).find(Boolean);
  if (!ruling) return policy;
  // Keywords such as 'unsafe-inline' mean nothing for a frame, and 'none' must stand alone.
  const allowed = ruling
    .split(/\s+/)
    .slice(1)
    .filter((source) => /^([^']|'self')/i.test(source));
  const widened = ['frame-src', ...new Set([...allowed, ...origins])].join(' ');
  return [...directives.filter((directive) => directive !== named('frame-src')), widened].join(
    '; ',
  );
}

/**
 * Adds the origins of a site's embeds to `frame-src` in each of its policies, but not the editor's.
 * A build records them, so that `serve`, `deploy` and `check` use the same headers as it did.
 */
export function allowFrames(site: Site, origins: string[] = []): Site {
  if (origins.length === 0) return site;
  const widen = (rule: HeaderRule): HeaderRule => ({
    ...rule,
    headers: rule.headers.map(({ key, value }) => {
      if (key.toLowerCase() !== 'content-security-policy') return { key, value };
      // Commas separate policies, and a frame must pass them all.
      const policies = value.split(',').map((policy) => policyWithFrames(policy, origins));
      return { key, value: policies.join(',') };
    }),
  });
  const headers = site.hosting.headers?.map((rule) =>
    rule.source === `/${EDITOR_FOLDER}**` ? rule : widen(rule),
  );
  return { ...site, hosting: { ...site.hosting, headers } };
}
