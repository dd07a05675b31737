import type { Size } from '../../catalog/variants';
import { sha256 } from '../cache/cacheFiles';
import type { Probe } from './probeClip';

/**
 * Every setting that affects a clip's encoded bytes. Raise `revision` when a change in the code
 * affects them.
 */
const RECIPE = {
  revision: 1,
  longSide: 1280,
  shortSide: 720,
  framesPerSecond: 30,
  quality: 26,
  // Slower presets take several times as long for a tenth fewer bytes.
  preset: 'veryfast',
  videoKilobits: 2500,
  audioKilobits: 96,
};

/** Cloudflare Pages takes no larger file. */
export const MAX_VIDEO_BYTES = 25 * 1024 * 1024;

const HLG = 'arib-std-b67';
const PQ = 'smpte2084';
const WIDE_PRIMARIES = ['bt2020', 'smpte432', 'smpte431'];
/** HDR's paper white, in nits. */
const REFERENCE_WHITE = 203;

/** Names a clip's files in the cache. */
export function clipKey(originalDigest: string): string {
  return sha256(JSON.stringify([RECIPE, originalDigest])).slice(0, 16);
}

/**
 * The size to encode to: never larger than the original, and with even sides, which H.264 requires.
 */
export function publishedSize({ width, height }: Size): Size {
  const scale = Math.min(
    1,
    RECIPE.longSide / Math.max(width, height),
    RECIPE.shortSide / Math.min(width, height),
  );
  const even = (side: number): number => Math.max(2, 2 * Math.floor(Math.round(side * scale) / 2));
  return { width: even(width), height: even(height) };
}

/**
 * The frame rate to encode to. It keeps every second frame of 60 or 50, so that motion stays even.
 */
export function publishedRate({ framesPerSecond = RECIPE.framesPerSecond }: Probe): number {
  return framesPerSecond / Math.ceil(framesPerSecond / (RECIPE.framesPerSecond + 1));
}

/**
 * The filters that scale to the published size and convert to BT.709, which every browser assumes.
 */
function pictureFilters(probe: Probe): string[] {
  const { width, height } = publishedSize(probe);
  const { transfer = 'bt709', primaries, matrix } = probe.colour;
  const isHdr = transfer === HLG || transfer === PQ;
  if (!isHdr && !WIDE_PRIMARIES.includes(primaries ?? '')) {
    // Players assume BT.709 for an untagged clip of HD size or more. ffmpeg does not, so it is
    // told.
    const guess =
      !matrix && Math.min(probe.width, probe.height) >= 720 ? ':in_color_matrix=bt709' : '';
    return [`scale=${width}:${height}${guess}:out_color_matrix=bt709:out_range=tv`];
  }
  // HLG is designed to look right on an SDR screen as it is, so only its gamut is converted.
  // Converting through linear light would make zscale oversaturate it, and turn a grey sky green.
  const curve = transfer === HLG ? 'bt709' : transfer;
  const source = `tin=${curve}:pin=${primaries ?? 'bt2020'}:min=${matrix ?? 'bt2020nc'}`;
  return [
    `scale=${width}:${height}`,
    `zscale=${source}:t=linear:npl=${transfer === PQ ? REFERENCE_WHITE : 100}`,
    'format=gbrpf32le',
    'zscale=p=bt709',
    // Mobius leaves the mid-tones as they are, and bends only the highlights.
    ...(transfer === PQ ? ['tonemap=mobius:param=0.3:desat=0:peak=5'] : []),
    'zscale=t=bt709:m=bt709:r=tv',
  ];
}

/** The bit rate that keeps even the busiest clip of this length under `MAX_VIDEO_BYTES`. */
function maxKilobits({ seconds }: Probe): number {
  const affordable = (0.9 * MAX_VIDEO_BYTES * 8) / 1000 / seconds - RECIPE.audioKilobits;
  return Math.floor(Math.min(RECIPE.videoKilobits, affordable));
}

/** ffmpeg's arguments between the input and the output. It turns the picture upright by itself. */
export function encodingArguments(probe: Probe): string[] {
  const rate = publishedRate(probe);
  const kilobits = maxKilobits(probe);
  const filters = [
    `fps=${rate}:eof_action=pass`,
    ...pictureFilters(probe),
    'setsar=1',
    'format=yuv420p',
  ];
  const audio =
    probe.audioStream === undefined
      ? []
      : [
          '-map',
          `0:${probe.audioStream}`,
          '-c:a',
          'aac',
          '-ac',
          '2',
          '-ar',
          '48000',
          '-b:a',
          `${RECIPE.audioKilobits}k`,
        ];
  return [
    ...['-map', `0:${probe.videoStream}`, '-vf', filters.join(',')],
    // One thread gives the same bytes every time.
    ...['-c:v', 'libx264', '-threads', '1', '-preset', RECIPE.preset, '-crf', `${RECIPE.quality}`],
    ...['-maxrate', `${kilobits}k`, '-bufsize', `${2 * kilobits}k`, '-g', `${Math.ceil(2 * rate)}`],
    ...[
      '-color_primaries',
      'bt709',
      '-color_trc',
      'bt709',
      '-colorspace',
      'bt709',
      '-color_range',
      'tv',
    ],
    ...audio,
    // NAL units of type 6 (SEI) carry metadata inside the video stream, such as captions.
    ...['-map_metadata', '-1', '-map_chapters', '-1', '-bsf:v', 'filter_units=remove_types=6'],
    ...['-fflags', '+bitexact', '-flags', '+bitexact'],
    // A clip that is longer than its header says is cut off a second after the stated length.
    ...['-t', `${probe.seconds + 1}`, '-movflags', '+faststart', '-f', 'mp4'],
  ];
}
