/**
 * The `accept` of a picker for pictures. Most browsers list HEIC files only if these are named.
 * Safari converts HEIC to JPEG by itself, and would turn other pictures into HEIC if it were named.
 * It has no test for that, so it is known by `GestureEvent`, which no other engine has.
 */
export function pictureTypes(): string {
  return 'GestureEvent' in window ? 'image/*' : 'image/*,.heic,.heif';
}
