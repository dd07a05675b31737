import path from 'node:path';
import Ajv from 'ajv';
import { parse } from 'yaml';
import { starterFiles } from '../../../src/site/init/starterFiles';
import { repository } from '../../support/cli';
import { pipeline } from '../../support/hosting/pipeline';
import { readJson } from '../../support/site';

const schema = readJson(path.join(repository, '..', 'shared', 'schemas', 'circleci.json'));
const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);

test("the pipeline passes CircleCI's schema", () => {
  validate(pipeline);
  expect(validate.errors).toBeNull();
});

test("so does a site's", () => {
  validate(parse(String(starterFiles()['.circleci/config.yml'])));
  expect(validate.errors).toBeNull();
});

test('a job with no steps does not', () => {
  expect(validate({ ...pipeline, jobs: { test: { docker: [] } } })).toBe(false);
});
