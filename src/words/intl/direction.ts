const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg'];

/** Decides by the script, since Node's versions and browsers differ in their API for direction. */
export function isRightToLeft(lang = 'en'): boolean {
  try {
    return RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(lang).maximize().script ?? '');
  } catch {
    return false;
  }
}
