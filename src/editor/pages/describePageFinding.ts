import type { ArticleFinding } from '../../views/article/article';
import * as words from '../../words/words';

export function describePageFinding({ kind, target }: ArticleFinding): string {
  switch (kind) {
    case 'block':
    case 'block-in-footer':
      return words.editBadBlock({ target });
    case 'unsafe-link':
      return words.editUnsafeLink({ target });
    case 'dead-link':
      return words.editDeadLink({ target });
    case 'remote-picture':
      return words.editRemotePicture({ target });
    case 'missing-picture':
      return words.editMissingPicture({ target });
    case 'foreign-mark':
      return words.editForeignMark({ target });
    case 'open-comment':
      return words.editOpenComment({ target });
    case 'bad-front-matter':
      return words.editBadFrontMatter;
    case 'no-text':
      return words.editEmptyPage;
    case 'too-long':
    case 'too-deep':
      return words.editPageTooLarge;
    case 'raw-html':
      return words.editRawHtml({ target });
  }
}
