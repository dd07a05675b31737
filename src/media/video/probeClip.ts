import type { Size } from '../../catalog/variants';
import { clipInput, runTool } from './ffmpeg';

/** What encoding needs to know of a clip. Its size is upright, in square pixels. */
export interface Probe extends Size {
  seconds: number;
  framesPerSecond?: number;
  videoStream: number;
  audioStream?: number;
  colour: { transfer?: string; primaries?: string; matrix?: string };
  hasPosition: boolean;
}

interface Stream extends Partial<Size> {
  index: number;
  codec_type?: string;
  codec_name?: string;
  duration?: string;
  sample_aspect_ratio?: string;
  avg_frame_rate?: string;
  color_transfer?: string;
  color_primaries?: string;
  color_space?: string;
  disposition?: { attached_pic?: number };
  side_data_list?: { rotation?: number }[];
}

interface Description {
  streams?: Stream[];
  format?: { duration?: string; tags?: Record<string, string> };
}

/** An iPhone's spatial audio, which ffmpeg names in later versions but cannot decode. */
const UNDECODABLE = [undefined, 'none', 'unknown', 'apple_apac'];

/** "30000/1001" or "4:3" as a number. Gives undefined for "0/0". */
function ratioOf(text = ''): number | undefined {
  const [above = 0, below = 0] = text.split(/[/:]/).map(Number);
  return above > 0 && below > 0 ? above / below : undefined;
}

const named = (value?: string): string | undefined =>
  value === 'unknown' || value === 'reserved' ? undefined : value;

function uprightSize({ width = 0, height = 0, ...stream }: Stream): Size {
  const shownWidth = Math.round(width * (ratioOf(stream.sample_aspect_ratio) ?? 1));
  const rotation = stream.side_data_list?.find((data) => data.rotation)?.rotation ?? 0;
  const isSideways = Math.abs(Math.round(rotation)) % 180 === 90;
  return isSideways ? { width: height, height: shownWidth } : { width: shownWidth, height };
}

/** Finds a clip's length from its last packet, because a browser's recorder writes no duration. */
async function measureSeconds(
  input: string[],
  stream: number,
  patienceMs: number,
): Promise<number> {
  const show = [
    '-select_streams',
    String(stream),
    '-show_entries',
    'packet=pts_time',
    '-of',
    'csv=p=0',
  ];
  const times = String(await runTool('ffprobe', [...show, ...input], { patienceMs })).split('\n');
  return times.reduce((last, time) => Math.max(last, parseFloat(time) || 0), 0);
}

export async function probeClip(file: string, patienceMs: number): Promise<Probe> {
  const input = clipInput(file);
  const show = ['-show_streams', '-show_format', '-of', 'json'];
  const output = await runTool('ffprobe', [...show, ...input], { patienceMs });
  const { streams = [], format = {} } = JSON.parse(String(output)) as Description;

  // The first video track, because a motion photo's second track is a larger still picture.
  const video = streams.find(
    ({ codec_type, disposition }) => codec_type === 'video' && !disposition?.attached_pic,
  );
  if (!video?.width || !video.height)
    throw new Error('it has no picture. Export it again as an MP4.');
  const audio = streams.find(
    ({ codec_type, codec_name }) => codec_type === 'audio' && !UNDECODABLE.includes(codec_name),
  );
  return {
    ...uprightSize(video),
    seconds:
      Number(video.duration) ||
      Number(format.duration) ||
      (await measureSeconds(input, video.index, patienceMs)),
    framesPerSecond: ratioOf(video.avg_frame_rate),
    videoStream: video.index,
    audioStream: audio?.index,
    colour: {
      transfer: named(video.color_transfer),
      primaries: named(video.color_primaries),
      matrix: named(video.color_space),
    },
    hasPosition: Object.keys(format.tags ?? {}).some((name) => /location/i.test(name)),
  };
}
