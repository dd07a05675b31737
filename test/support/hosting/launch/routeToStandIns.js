// Loaded with --require: what the CLI sends to GitHub's and CircleCI's APIs goes to STAND_INS, on loopback.
const { fetch } = globalThis;
const APIS = /^https:\/(?=\/(api\.github\.com|circleci\.com)\/)/;

globalThis.fetch = (url, options) =>
  fetch(typeof url === 'string' ? url.replace(APIS, process.env.STAND_INS) : url, options);
