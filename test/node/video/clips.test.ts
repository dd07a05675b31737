import fs from 'node:fs';
import path from 'node:path';
import { variantPath } from '../../../src/catalog/variants';
import { videoPath } from '../../../src/catalog/videos';
import { runTool } from '../../../src/media/video/ffmpeg';
import { isRunning } from '../../../src/site/output/processes';
import { runCli, startCli } from '../../support/cli';
import { expectColour, imagesFolder } from '../../support/content';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';
import { clip, probe, turnedClockwise } from '../../support/video/clip';

const [RED, BLUE] = ['#c83c28', '#2850b4'];
const POSITION = '+48.8584+002.2945/';
const hdr = (transfer: string) => ({
  filter: `zscale=min=470bg:pin=709:tin=709:t=${transfer}:p=2020:m=2020_ncl:npl=203`,
  flags: `-pix_fmt yuv420p10le -c:v libx265 -x265-params log-level=none -color_trc ${transfer} -color_primaries bt2020 -colorspace bt2020nc`,
});

describe('clips as phones and editors write them', () => {
  let content: Awaited<ReturnType<ReturnType<typeof imagesFolder>['read']>>;
  const videoOf = (id: string) => content.dog(id).videos![0]!;
  const fileOf = (id: string) => content.photoFiles.get(videoPath(videoOf(id)))!;
  const posterOf = (id: string) =>
    content.photoFiles.get(variantPath(videoOf(id).poster, 'share.jpg'))!;

  beforeAll(async () => {
    const whole = clip({
      seconds: 3,
      filter: 'noise=alls=30:allf=t',
      flags: '-movflags +faststart',
    });
    const elsewhere = path.join(scratchFolder(), 'private.mp4');
    fs.writeFileSync(elsewhere, clip());
    const images = imagesFolder({
      'turned.mov': turnedClockwise(
        clip({
          ending: 'mov',
          hasSound: true,
          flags: `-metadata location=${POSITION} -metadata title=Elm_Street`,
        }),
      ),
      'hlg.mp4': clip(hdr('arib-std-b67')),
      'pq.mkv': clip({ ending: 'mkv', ...hdr('smpte2084') }),
      'odd.webm': clip({
        ending: 'webm',
        size: '66x50',
        filter: 'scale=65:49,setsar=1',
        flags: '-c:v libvpx -live 1',
      }),
      'old.3gp': clip({
        ending: '3gp',
        size: '176x144',
        filter: 'setsar=12/11',
        flags: '-c:v h263',
      }),
      'large.m4v': clip({ ending: 'm4v', size: '1920x1080', rate: 60, seconds: 0.1 }),
      '-fades 100%: "in".mp4': clip({ seconds: 2, filter: 'fade=in:st=1.2:d=0.1' }),
      'rex/1.svg': picture('rex'),
      'rex/1.mov': clip({ ending: 'mov', seconds: 3 }),
      'max/1.svg': picture('max'),
      'max/1.mp4': clip({ seconds: 4.5 }),
      'bad/1.svg': picture('bad'),
      'bad/long.mp4': clip({ seconds: 182, rate: 1 }),
      'bad/huge.mp4': '',
      'bad/cut.mp4': whole.subarray(0, whole.length / 2),
      'bad/list.mp4': `ffconcat version 1.0\nfile '${elsewhere}'\n`,
      'gone.mp4': clip({ size: '32x32' }),
      'dogs.csv': 'name,status\ngone,Deceased',
    });
    fs.truncateSync(path.join(images.folder, 'bad/huge.mp4'), 101 * 2 ** 20);
    content = await images.read({ video: true });
  });

  test.each([
    ['turned', 48, 64],
    ['hlg', 64, 48],
    ['pq', 64, 48],
    ['odd', 64, 48],
    ['old', 192, 144],
    ['large', 1280, 720],
  ])('%s is an 8-bit H.264 of %i by %i that starts before it has loaded', (id, width, height) => {
    const { streams } = probe(fileOf(id));
    expect(streams[0]).toMatchObject({
      codec_name: 'h264',
      pix_fmt: 'yuv420p',
      color_transfer: 'bt709',
      width,
      height,
    });
    expect(streams[0].side_data_list).toBeUndefined();
    const bytes = fs.readFileSync(fileOf(id));
    expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'));
    expect(videoOf(id)).toMatchObject({ width, height, bytes: bytes.length });
  });

  test('a phone’s clip is upright, and keeps its sound and none of its metadata', async () => {
    await expectColour(posterOf('turned'), [0.5, 0.2], RED);
    await expectColour(posterOf('turned'), [0.5, 0.8], BLUE);
    expect(probe(fileOf('turned')).streams.map(({ codec_name }) => codec_name)).toEqual([
      'h264',
      'aac',
    ]);
    expect(fs.readFileSync(fileOf('turned'), 'latin1')).not.toMatch(/48\.858|Elm_Street|xyz|loci/);
    expect(content.withPosition).toBe(1);
  });

  test.each(['hlg', 'pq'])('%s keeps its colours', async (id) => {
    await expectColour(posterOf(id), [0.2, 0.5], RED, 45);
    await expectColour(posterOf(id), [0.8, 0.5], BLUE, 45);
  });

  test('a clip that starts black gets a later frame, which is also its dog’s picture', async () => {
    await expectColour(posterOf('fades-100-in'), [0.2, 0.5], RED);
    expect(content.dog('fades-100-in').photos).toEqual([videoOf('fades-100-in').poster]);
  });

  test('a Live Photo’s clip and a hidden dog’s are not published, and a longer twin is', () => {
    expect(content.dog('rex').videos).toBeUndefined();
    expect(content.ids).not.toContain('gone');
    expect(videoOf('max').seconds).toBe(4.5);
    expect([...content.photoFiles.keys()].filter((name) => name.endsWith('.mp4'))).toHaveLength(8);
  });

  test('clips that are too long, too large, cut off or no video are named and skipped', () => {
    expect(content.dog('bad').videos).toBeUndefined();
    expect(content.warnings.filter((warning) => warning.startsWith('bad/')).sort()).toEqual([
      expect.stringMatching(/cut\.mp4.*(breaks off|damaged)/),
      expect.stringMatching(/huge\.mp4.*100 MB/),
      expect.stringMatching(/list\.mp4.*not a MOV/),
      expect.stringMatching(/long\.mp4.*3 minutes/),
    ]);
  });
});

test('a build publishes clips only when told to, encodes them once, and says how to get ffmpeg', async () => {
  const site = makeSite({ files: { 'images/bella.mp4': clip({ seconds: 5 }) } });
  const withoutFfmpeg = { PATH: scratchFolder() };
  const build = (env = {}, ...flags: string[]) => runCli(site, ['build', ...flags], env);
  const hasVideos = () => fs.existsSync(path.join(site, 'dist', 'videos'));

  expect(await build(withoutFfmpeg, '--strict')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('"video": true'),
  });
  writeFiles(site, { 'dogville.json': { video: true } });
  expect(await build(withoutFfmpeg)).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('install ffmpeg'),
  });
  expect(hasVideos()).toBe(false);
  expect((await build(withoutFfmpeg, '--strict')).code).toBe(1);

  expect((await build()).stdout).toContain('and 1 video');
  expect((await build(withoutFfmpeg, '--strict')).code).toBe(0);
  const [video] = readJson(site, 'dist', 'catalog.json').dogs.find(
    ({ id }) => id === 'bella',
  ).videos;
  expect(fs.statSync(path.join(site, 'dist', videoPath(video))).size).toBe(video.bytes);
});

test('an ffmpeg that gets nowhere is stopped', async () => {
  const endless = ['-re', '-f', 'lavfi', '-i', 'color', '-f', 'null', '-'];
  await expect(runTool('ffmpeg', endless, { patienceMs: 100 })).rejects.toThrow('was stopped');
});

describe('a process that is killed', () => {
  /** An "ffmpeg" that runs this shell script. */
  function pathWithTool(script: string) {
    const folder = scratchFolder();
    fs.writeFileSync(path.join(folder, 'ffmpeg'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return { PATH: `${folder}${path.delimiter}${process.env.PATH}` };
  }
  const videoSite = () =>
    makeSite({ files: { 'dogville.json': { video: true }, 'images/rex.mp4': clip() } });

  test('a killed ffmpeg does not have the clip called damaged', async () => {
    const { stderr } = await runCli(videoSite(), ['build'], pathWithTool('kill -9 $$'));
    expect(stderr).toMatch(/rex.mp4 was skipped: ffmpeg was ended from outside/);
  });

  test('a killed build ends its ffmpeg', async () => {
    const site = videoSite();
    // The tool writes its id only after a moment, by when the build has begun to watch it.
    const { child } = startCli(
      site,
      ['build'],
      pathWithTool('sleep 0.5; echo $$ > pid; exec sleep 100'),
    );
    const pid = await until(() => /\d+/.exec(readText(site, 'pid'))![0], 30_000);
    child.kill('SIGKILL');
    await until(() => expect(isRunning(Number(pid))).toBe(false));
  });
});
