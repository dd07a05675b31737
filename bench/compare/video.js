const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { thumbsupArguments } = require('../sites/thumbsup.js');
const { printTable, ratioAtMost, row } = require('../table.js');
const tools = require('../tools.js');

/** 30 s of 1080p H.264 with sound, at a phone's bit rate: a pan over a photo, with a sensor's grain. */
function makeClip(photo, file) {
  const still = 'scale=2400:1350:force_original_aspect_ratio=increase,format=yuv420p,loop=-1:1';
  const pan = "setpts=N/30/TB,crop=1920:1080:'240+240*sin(t/2)':'135+135*cos(t/3)'";
  execFileSync('ffmpeg', [
    ...['-loglevel', 'error', '-framerate', '30', '-i', photo, '-f', 'lavfi', '-i', 'sine'],
    ...['-vf', `${still},${pan},noise=alls=4:allf=t`, '-t', '30', '-r', '30'],
    ...['-c:v', 'libx264', '-preset', 'ultrafast', '-b:v', '16M', '-c:a', 'aac', file],
  ]);
}

function timeBuild(site, args) {
  const { seconds } = tools.timeNode(args, site);
  const dist = path.join(site, 'dist');
  const clip = fs.readdirSync(dist, { recursive: true }).find((name) => name.endsWith('.mp4'));
  if (!clip) throw new Error(`${args[0]} published no clip.`);
  return { seconds, megabytes: fs.statSync(path.join(dist, clip)).size / 1e6 };
}

async function compareVideo(images) {
  tools.requirePrograms({ ffmpeg: 'ffmpeg' });
  console.error('Making a clip, and building it…');
  const clips = tools.scratchFolder();
  makeClip(tools.listPhotos(images)[0], path.join(clips, 'bella.mp4'));

  const theirs = timeBuild(tools.scratchFolder(), thumbsupArguments(clips));
  const site = tools.scratchFolder();
  fs.writeFileSync(path.join(site, 'dogville.json'), JSON.stringify({ video: true }));
  const ours = timeBuild(site, [tools.DOGVILLE, 'build', '--images', clips]);
  printTable('thumbsup', 'DogVille', [
    row('Build of a 30 s 1080p clip, s', theirs.seconds, ours.seconds, ratioAtMost(1)),
    row('The published clip, MB', theirs.megabytes, ours.megabytes),
  ]);
}

module.exports = { compareVideo };
